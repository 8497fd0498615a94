package org.setm.engine.reduce;

import java.util.List;
import org.setm.engine.model.Constraint;

/**
 * A fact about a variable, told in one step from what the user can see: constraints, and earlier
 * facts about variables. With the declared domains, they imply it.
 *
 * @param premises at most one of each kind for each variable
 * @param byCostBound whether it takes a lower bound on a cost to see that
 * @param position where on the trail the fact was found
 */
public record Derivation(
    Fact fact,
    List<Constraint> constraints,
    List<Fact> premises,
    boolean byCostBound,
    int position) {}
