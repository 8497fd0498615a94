/** The command line. */
@NullMarked
package org.setm.server.cli;

import org.jspecify.annotations.NullMarked;
