/** Results as JSON and as readable text, for the terminal and the editor alike. */
@NullMarked
package org.setm.server.output;

import org.jspecify.annotations.NullMarked;
