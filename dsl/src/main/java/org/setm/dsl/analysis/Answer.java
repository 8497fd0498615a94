package org.setm.dsl.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.plan.Plan;
import org.setm.engine.base.Budget;
import org.setm.engine.explain.Core;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Families;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.Origin;
import org.setm.engine.model.Term;

/**
 * Whether a model has a solution, as one search has settled it. It holds for any other reading of
 * the same texts, and for no others.
 *
 * @param solution null if there is none
 * @param conflict the positions of its members among the ground constraints and the cases of
 *     families, once it is known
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
    Model model = inCases(ground);
    Map<Origin, List<Integer>> byOrigin = new HashMap<>();
    core.constraints().forEach(one -> byOrigin.put(one.origin(), new ArrayList<>()));
    for (int i = 0; i < model.constraints().size(); i++) {
      List<Integer> own = byOrigin.get(model.constraints().get(i).origin());
      if (own != null) {
        own.add(i);
      }
    }
    List<Integer> positions =
        core.constraints().stream()
            .flatMap(
                member ->
                    requireNonNull(byOrigin.get(member.origin())).stream()
                        .filter(i -> isSame(member, model.constraints().get(i)))
                        .limit(1))
            .toList();
    return positions.size() < core.constraints().size()
        ? refuted(texts)
        : new Answer(texts, null, positions, core.minimal());
  }

  private static Model inCases(GroundModel ground) {
    return Families.areSmall(ground.model())
        ? Families.spelledOut(ground.model(), Budget.unlimited())
        : ground.model();
  }

  /**
   * For two of one origin. A case gets new terms each time that it is spelled out, on the same
   * sets.
   */
  private static boolean isSame(Constraint member, Constraint other) {
    Function<Constraint, List<Term>> variables =
        one ->
            Term.closure(List.of(one.condition())).stream()
                .filter(term -> term.op() instanceof Op.Declared)
                .toList();
    return member.condition() == other.condition()
        || (member.condition().op().getClass() == other.condition().op().getClass()
            && variables.apply(member).equals(variables.apply(other)));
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
    List<Constraint> members = conflict.stream().map(inCases(ground).constraints()::get).toList();
    return last == null || minimal || members.size() < last.constraints().size()
        ? refuted.explainedBy(new Core(members, minimal), budget)
        : refuted;
  }

  private boolean isAbout(Findings findings) {
    return findings.status() != Findings.Status.INVALID
        && texts.equals(Texts.of(findings.analysis().program()));
  }
}
