package org.setm.dsl.analysis;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.plan.Plan;
import org.setm.engine.base.Budget;
import org.setm.engine.explain.Core;
import org.setm.engine.model.Constraint;

/**
 * Whether a model has a solution, as one search has settled it. It holds for any other reading of
 * the same texts, and for no others.
 *
 * @param solution null if there is none
 * @param conflict the positions of its members among the ground constraints, once it is known
 */
public record Answer(
    Texts texts, @Nullable Plan solution, @Nullable List<Integer> conflict, boolean minimal) {
  public static Answer solved(Texts texts, Plan solution) {
    return new Answer(texts, solution, null, false);
  }

  public static Answer refuted(Texts texts) {
    return new Answer(texts, null, null, false);
  }

  /** For findings that there is no solution. */
  public static Answer refuted(Findings findings) {
    Texts texts = Texts.of(findings.analysis().program());
    GroundModel ground = findings.analysis().ground();
    Core core = findings.core();
    if (ground == null || core == null) {
      return refuted(texts);
    }
    IdentityHashMap<Constraint, Integer> positions = new IdentityHashMap<>();
    ground.model().constraints().forEach(one -> positions.put(one, positions.size()));
    if (!positions.keySet().containsAll(core.constraints())) {
      // The single cases of a family have no positions, so that conflict is shrunk again.
      return refuted(texts);
    }
    return new Answer(
        texts, null, core.constraints().stream().map(positions::get).toList(), core.minimal());
  }

  /** Whether there is no solution of the program. */
  public boolean refutes(Findings findings) {
    return solution == null && isAbout(findings);
  }

  /** The same findings if they are of other texts, or know as much already. */
  public Findings addedTo(Findings known, Budget budget) {
    if (!isAbout(known)) {
      return known;
    }
    GroundModel ground = known.analysis().ground();
    if (solution != null) {
      return known.status() != Findings.Status.UNDECIDED
          ? known
          : ground == null
              ? known.settled(Findings.Status.SOLVABLE)
              : solution.solutionOf(ground).map(known::solvedBy).orElse(known);
    } else if (known.status().hasSolution()) {
      return known;
    }
    Findings refuted = known.settled(Findings.Status.UNSATISFIABLE);
    if (ground == null || conflict == null || known.isExplained()) {
      return refuted;
    }
    Core last = known.core();
    List<Constraint> members = conflict.stream().map(ground.model().constraints()::get).toList();
    return last == null || minimal || members.size() < last.constraints().size()
        ? refuted.explainedBy(new Core(members, minimal), budget)
        : refuted;
  }

  private boolean isAbout(Findings findings) {
    return findings.status() != Findings.Status.INVALID
        && texts.equals(Texts.of(findings.analysis().program()));
  }
}
