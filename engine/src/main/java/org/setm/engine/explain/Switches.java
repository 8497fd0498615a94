package org.setm.engine.explain;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.Encoding;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.search.Inquiry;

/** A model whose constraints can each be turned off, so that one solver tries many parts of it. */
final class Switches {
  private final Model model;
  private final Budget budget;
  private final IdentityHashMap<Constraint, Integer> switches = new IdentityHashMap<>();
  private final Inquiry inquiry;

  Switches(Model model, Budget budget) {
    this.model = model;
    this.budget = budget;
    inquiry = new Inquiry(model, sink -> Encoding.switched(model, switches, sink, budget));
  }

  /** A part of the constraints that has no solution, or nothing if they have one. */
  Optional<List<Constraint>> refute(List<Constraint> constraints) {
    if (holdTogether(constraints)) {
      return Optional.empty();
    }
    Set<Integer> blamed = Arrays.stream(inquiry.unsatCore()).boxed().collect(Collectors.toSet());
    List<Constraint> named =
        constraints.stream().filter(one -> blamed.contains(switches.get(one))).toList();
    return Optional.of(
        named.size() < constraints.size() && !holdTogether(named) ? named : constraints);
  }

  private boolean holdTogether(List<Constraint> constraints) {
    Optional<Assignment> found =
        inquiry.values(
            budget,
            constraints.stream()
                .mapToInt(one -> requireNonNull(switches.get(one)))
                .distinct()
                .toArray());
    found.ifPresent(values -> Verdict.on(model.about(constraints), values).confirm());
    return found.isPresent();
  }
}
