package org.setm.engine.explain;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Families;
import org.setm.engine.model.Model;
import org.setm.engine.model.Term;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.CaseConflict;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.reduce.RuleName;
import org.setm.engine.reduce.Step;

/**
 * Shrinks the constraints of a model that has no solution to a minimal conflict, by dropping whole
 * statements first, and then their cases. A refutation that names the constraints that it used
 * drops many at once.
 */
public final class CoreSearch {
  /**
   * Tries some constraints. Returns a part of them that has no solution, or nothing if they have
   * one.
   */
  @FunctionalInterface
  interface Trial {
    Optional<List<Constraint>> refute(List<Constraint> constraints);
  }

  /** A smaller part is decided soonest by the SAT solver. */
  private static final int FEWEST_GUESSED_TERMS = 400;

  private static final double GUESSING_SECONDS = 0.3;
  private static final int MOST_MISSES = 3;

  private final Model model;
  private final Budget budget;
  private List<Constraint> core;

  /** How often in a row the local search has missed a solution that there was. */
  private int misses;

  private CoreSearch(Model model, Budget budget) {
    this.model = model;
    this.budget = budget;
    core = model.constraints();
  }

  /**
   * For a model that is known to have no solution. If the budget ends, the smallest conflict so
   * far.
   */
  public static Core shrink(Model model, Reduction reduction, Budget budget) {
    if (Reduction.ofDeclarations(model).conflict() != null) {
      return new Core(List.of(), true);
    }
    if (Families.caseCount(model) > 0) {
      return shrinkCases(model, reduction, budget);
    }
    CoreSearch search = new CoreSearch(model, budget);
    boolean minimal;
    try {
      minimal = search.run(reduction);
    } catch (StoppedException stopped) {
      minimal = false;
    }
    return new Core(search.core, minimal);
  }

  /** The conflict names single cases in place of the families, unless they are too many. */
  private static Core shrinkCases(Model model, Reduction reduction, Budget budget) {
    List<Constraint> statements = model.constraints();
    try {
      if (reduction.conflict() != null) {
        Optional<CaseConflict> few = CaseConflict.of(model, reduction, budget);
        if (few.isPresent()) {
          return shrink(few.get().model(), few.get().reduction(), budget);
        }
        statements = new CoreSearch(model, budget).causes(statements, reduction);
      }
      if (!Families.areSmall(model)) {
        return new Core(statements, false);
      }
      Model all = Families.spelledOut(model, budget);
      return shrink(all, Reduction.of(all, budget), budget);
    } catch (StoppedException stopped) {
      return new Core(statements, false);
    }
  }

  private boolean run(Reduction reduction) {
    if (reduction.conflict() != null) {
      // Counting may have found this conflict, and a SAT solver is poor at counting.
      core = causes(core, reduction);
      return dropEach(this::afresh);
    }
    Trial trial;
    try {
      trial = new Switches(model.about(core), this::afresh, budget)::refute;
    } catch (TooLargeException onlyOnceReduced) {
      return dropEach(this::afresh);
    }
    core =
        trial
            .refute(core)
            .orElseThrow(() -> new IllegalStateException("two encodings of one model disagree"));
    return dropEach(trial);
  }

  /** The number of cases that it tries to drop at once doubles while that works. */
  private boolean dropEach(Trial trial) {
    dropStatements(trial);
    boolean minimal = true;
    Set<Constraint> needed = Collections.newSetFromMap(new IdentityHashMap<>());
    // One constraint is a minimal conflict, as the declarations alone have a solution.
    for (int step = 1; core.size() > 1; ) {
      Set<Constraint> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
      core.stream()
          .filter(one -> !needed.contains(one))
          .limit(Math.min(step, core.size() - 1))
          .forEach(dropped::add);
      if (dropped.isEmpty()) {
        break;
      }
      boolean shrank = false;
      try {
        shrank = drop(dropped::contains, trial);
      } catch (TooLargeException cannotTell) {
        minimal &= dropped.size() > 1;
      }
      if (!shrank && dropped.size() == 1) {
        needed.addAll(dropped);
      }
      step = shrank ? 2 * dropped.size() : Math.max(1, dropped.size() / 2);
    }
    return minimal || core.size() == 1;
  }

  private void dropStatements(Trial trial) {
    for (Object statement : core.stream().map(one -> one.origin().group()).distinct().toList()) {
      Predicate<Constraint> isOwn = one -> one.origin().group().equals(statement);
      long cases = core.stream().filter(isOwn).count();
      try {
        if (cases > 1 && cases < core.size()) {
          drop(isOwn, trial);
        }
      } catch (TooLargeException cannotTell) {
        // Its cases are tried one by one.
      }
    }
  }

  /** Returns whether the rest is a conflict too. */
  private boolean drop(Predicate<Constraint> dropped, Trial trial) {
    budget.check();
    Optional<List<Constraint>> smaller =
        trial.refute(core.stream().filter(dropped.negate()).toList());
    core = smaller.orElse(core);
    return smaller.isPresent();
  }

  private Optional<List<Constraint>> afresh(List<Constraint> constraints) {
    Model part = model.about(constraints);
    Reduction reduction = Reduction.of(part, budget);
    if (reduction.conflict() != null) {
      return Optional.of(causes(constraints, reduction));
    }
    boolean guesses = misses < MOST_MISSES && part.terms().size() >= FEWEST_GUESSED_TERMS;
    if (guesses && Planner.guess(part, reduction, budget.atMost(GUESSING_SECONDS)).isPresent()) {
      misses = 0;
      return Optional.empty();
    } else if (Witness.find(part, reduction, budget).isEmpty()) {
      return Optional.of(constraints);
    }
    misses += guesses ? 1 : 0;
    return Optional.empty();
  }

  /** The trail is followed only so far, so what it names is confirmed by reducing that alone. */
  private List<Constraint> causes(List<Constraint> constraints, Reduction reduction) {
    Set<Term> used = new HashSet<>();
    for (Step step : reduction.trail().causes(requireNonNull(reduction.conflict()))) {
      if (step.reason().rule() == RuleName.REQUIRED) {
        used.add(step.fact().term());
      }
    }
    List<Constraint> named =
        constraints.stream().filter(one -> used.remove(one.condition())).toList();
    return named.size() < constraints.size()
            && Reduction.of(model.about(named), budget).conflict() != null
        ? named
        : constraints;
  }
}
