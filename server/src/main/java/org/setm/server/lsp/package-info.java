/** The language server: Xtext's, and the only code that knows the protocol. */
@NullMarked
package org.setm.server.lsp;

import org.jspecify.annotations.NullMarked;
