package org.setm.engine.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.reduce.RuleName;
import org.setm.engine.reduce.Step;

/**
 * Shrinks the constraints of a model that has no solution to a minimal conflict, by dropping one at
 * a time. Each refutation names the constraints that it used, which drops many at once.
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

  private final Model model;
  private final Budget budget;
  private List<Constraint> core;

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
    CoreSearch search = new CoreSearch(model, budget);
    boolean minimal;
    try {
      minimal = search.run(reduction);
    } catch (StoppedException stopped) {
      minimal = false;
    }
    return new Core(search.core, minimal);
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

  private boolean dropEach(Trial trial) {
    boolean minimal = true;
    Set<Constraint> tried = Collections.newSetFromMap(new IdentityHashMap<>());
    // One constraint is a minimal conflict, as the declarations alone have a solution.
    for (int next = 0; next < core.size() && core.size() > 1; next++) {
      if (tried.add(core.get(next))) {
        budget.check();
        List<Constraint> rest = new ArrayList<>(core);
        rest.remove(next);
        try {
          Optional<List<Constraint>> smaller = trial.refute(rest);
          core = smaller.orElse(core);
          next = smaller.isPresent() ? -1 : next;
        } catch (TooLargeException cannotTell) {
          minimal = false;
        }
      }
    }
    return minimal || core.size() == 1;
  }

  private Optional<List<Constraint>> afresh(List<Constraint> constraints) {
    Model part = model.about(constraints);
    Reduction reduction = Reduction.of(part, budget);
    if (reduction.conflict() != null) {
      return Optional.of(causes(constraints, reduction));
    }
    return Witness.find(part, reduction, budget).isPresent()
        ? Optional.empty()
        : Optional.of(constraints);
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
