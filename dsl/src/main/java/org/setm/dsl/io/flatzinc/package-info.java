/**
 * Reads FlatZinc, the language in which MiniZinc speaks to solvers, straight into a ground model.
 */
@NullMarked
package org.setm.dsl.io.flatzinc;

import org.jspecify.annotations.NullMarked;
