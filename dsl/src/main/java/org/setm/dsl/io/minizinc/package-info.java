/** Writes a ground model in MiniZinc. */
@NullMarked
package org.setm.dsl.io.minizinc;

import org.jspecify.annotations.NullMarked;
