/** Writes a ground model in MiniZinc. */
@NullMarked
package org.setm.server.export;

import org.jspecify.annotations.NullMarked;
