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
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.plan.Planner;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.session.IncrementalSession;

/** A model whose constraints can each be turned off, so that one solver tries many parts of it. */
final class Switches {
  private static final long MOST_CONFLICTS = 10_000;
  private static final long FEWEST_CONFLICTS = 200;

  private final CoreSearch.Trial afresh;
  private final Model model;
  private final Budget budget;
  private final IdentityHashMap<Constraint, Integer> switches = new IdentityHashMap<>();
  private final IncrementalSession session;

  /** It falls while trials prove too hard, so that other engines get them sooner. */
  private long patience = MOST_CONFLICTS;

  /** {@code afresh} decides the parts that are too hard for this solver. */
  Switches(Model model, CoreSearch.Trial afresh, Budget budget) {
    this.afresh = afresh;
    this.model = model;
    this.budget = budget;
    session = Planner.session(model, sink -> Encoding.switched(model, switches, sink, budget));
  }

  /** A part of the constraints that has no solution, or nothing if they have one. */
  Optional<List<Constraint>> refute(List<Constraint> constraints) {
    SatSolver.Answer answer = holdTogether(constraints);
    if (answer != SatSolver.Answer.NO) {
      return answer == SatSolver.Answer.YES ? Optional.empty() : afresh.refute(constraints);
    }
    Set<Integer> core = Arrays.stream(session.unsatCore()).boxed().collect(Collectors.toSet());
    List<Constraint> named =
        constraints.stream().filter(one -> core.contains(switches.get(one))).toList();
    return Optional.of(
        named.size() < constraints.size() && holdTogether(named) == SatSolver.Answer.NO
            ? named
            : constraints);
  }

  private SatSolver.Answer holdTogether(List<Constraint> constraints) {
    int[] on =
        constraints.stream()
            .mapToInt(one -> requireNonNull(switches.get(one)))
            .distinct()
            .toArray();
    SatSolver.Answer answer = session.attempt(on, patience, budget);
    patience =
        answer == SatSolver.Answer.UNDECIDED
            ? Math.max(FEWEST_CONFLICTS, patience / 4)
            : Math.min(MOST_CONFLICTS, 2 * patience);
    if (answer == SatSolver.Answer.YES) {
      Verdict.on(model.about(constraints), session.lastValues()).confirm();
    }
    return answer;
  }
}
