/**
 * SAT solvers, behind a small interface. Literals are as in DIMACS: a variable from 1, or its
 * negative.
 */
@NullMarked
package org.setm.engine.sat;

import org.jspecify.annotations.NullMarked;
