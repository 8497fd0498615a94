/** What the editor shows, as plain records. Nothing here knows the protocol. */
@NullMarked
package org.setm.server.editor;

import org.jspecify.annotations.NullMarked;
