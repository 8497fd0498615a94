/** Reads propositional formulas and DIMACS CNF straight into the engine's model. */
@NullMarked
package org.setm.dsl.formula;

import org.jspecify.annotations.NullMarked;
