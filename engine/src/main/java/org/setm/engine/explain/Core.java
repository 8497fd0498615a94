package org.setm.engine.explain;

import java.util.List;
import org.setm.engine.model.Constraint;

/**
 * Constraints that have no solution together, given the declarations.
 *
 * @param constraints in the model's order; none if a declaration contradicts itself
 * @param minimal whether the rest was shown to have a solution, whichever one is dropped
 */
public record Core(List<Constraint> constraints, boolean minimal) {}
