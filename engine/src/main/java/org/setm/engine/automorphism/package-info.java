/** Finds the interchangeable variables and values of a model, and constraints that order them. */
@NullMarked
package org.setm.engine.automorphism;

import org.jspecify.annotations.NullMarked;
