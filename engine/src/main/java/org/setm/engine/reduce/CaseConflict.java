package org.setm.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Families;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetTerm;

/** A conflict in a model that has, in place of its families, just the cases that take part. */
public record CaseConflict(Model model, Reduction reduction) {
  /** Whether a case of a family takes part in the reduction's conflict. */
  public static boolean isInvolved(Reduction refuted) {
    return !refuted.trail().cases(requireNonNull(refuted.conflict())).isEmpty();
  }

  /** Nothing, if the conflict needs a whole family, or the trail is too long to tell. */
  public static Optional<CaseConflict> of(Model model, Reduction refuted, Budget budget) {
    IdentityHashMap<Op, Set<List<SetTerm>>> named = new IdentityHashMap<>();
    for (Reason reason : refuted.trail().cases(requireNonNull(refuted.conflict()))) {
      named
          .computeIfAbsent(reason.subject().op(), family -> new LinkedHashSet<>())
          .add(OverlapsRule.caseOf(reason));
    }
    Model spelled =
        Families.spelledOut(model, family -> named.getOrDefault(family, Set.of()).stream(), budget);
    Reduction again = Reduction.of(spelled, budget);
    return again.conflict() == null
        ? Optional.empty()
        : Optional.of(new CaseConflict(spelled, again));
  }
}
