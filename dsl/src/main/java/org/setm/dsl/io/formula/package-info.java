/** Turns a propositional formula or DIMACS CNF straight into a ground model. */
@NullMarked
package org.setm.dsl.io.formula;

import org.jspecify.annotations.NullMarked;
