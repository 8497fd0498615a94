package org.setm.api;

import java.util.List;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.Place;
import org.setm.engine.explain.Core;
import org.setm.server.output.ConflictOutput;

/**
 * Cases that cannot all hold, as {@code setm explain} finds them.
 *
 * @param cases none if a declaration contradicts itself, or time ran out before they were found
 * @param minimal whether the others can hold without any one of them
 * @param text the explanation for a person
 */
public record Conflict(List<Case> cases, boolean minimal, String text) {
  static Conflict of(Findings findings) {
    Core core = findings.core();
    return core == null
        ? new Conflict(
            List.of(), false, "No solution. Its conflict was not found in the time allowed.\n")
        : new Conflict(
            core.constraints().stream()
                .map(one -> Case.of((Place.OfConstraint) one.origin()))
                .toList(),
            core.minimal(),
            ConflictOutput.text(findings));
  }
}
