package org.setm.engine.repair;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Goal;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Ranking;
import org.setm.engine.reduce.Conflict;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.reduce.RuleName;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * Finds the plan that misses a model's constraints by the least total. Ties go to the plan that
 * breaks the fewest strict comparisons of rationals, and then to the model's own goal.
 *
 * <p>Engines are better at constraints than at costs. So the search of the whole elastic model
 * takes turns with one that bends only the <i>suspects</i>: the statements that reduction blames.
 * With no suspect, that is a plain search for a solution.
 */
public final class RepairSearch {
  /** For breaking ties, if nothing else would end that. */
  private static final double SPARE_SECONDS = 3;

  private final ElasticModel elastic;
  private final SearchOptions options;
  private final Budget budget;
  private final Consumer<LeastRepair> progress;
  private final Consumer<Outcome> onOutcome;
  private final Optimum total;

  /** By {@link Origin#group}. */
  private final Set<Object> suspects = new HashSet<>();

  /** The suspects, without those that a shortage only takes as given, such as leave. */
  private final Set<Object> culprits = new HashSet<>();

  /** The search whose best solution is the plan. */
  private Optimum current;

  private @Nullable Optimum openMisses;
  private @Nullable Optimum objective;

  private RepairSearch(
      ElasticModel elastic,
      SearchOptions options,
      Budget budget,
      Consumer<LeastRepair> progress,
      Consumer<Outcome> onOutcome) {
    this.elastic = elastic;
    this.options = options;
    this.budget = budget;
    this.progress = progress;
    this.onOutcome = onOutcome;
    total = new Optimum(elastic.whole(), options, elastic::tightened, this::tell, onOutcome);
    current = total;
  }

  /** {@code onOutcome} hears how each search ended, with its warnings. */
  public static LeastRepair run(
      ElasticModel elastic,
      SearchOptions options,
      Budget budget,
      Consumer<LeastRepair> progress,
      Consumer<Outcome> onOutcome) {
    RepairSearch search = new RepairSearch(elastic, options, budget, progress, onOutcome);
    search.minimise();
    if (search.total.isSettled() && !search.total.isRefuted()) {
      search.breakTies();
    }
    return search.standing();
  }

  private void minimise() {
    total.limit(BigFraction.ZERO);
    offerEmptyPlan();
    boolean isCleared = findSuspects();
    if (!suspects.isEmpty()
        && (isCleared || Reduction.of(elastic.kept(), budget).conflict() == null)) {
      needsRepair();
      Model blamed = elastic.bending(this::isSuspect, one -> false);
      blamed.objective().ifPresent(goal -> boundByCounting(blamed, goal));
      tell();
    }
    if (isCleared && elastic.bendsAny(one -> !isCulprit(one))) {
      Model focus = elastic.bending(this::isCulprit);
      Rounds.alternate(time -> total.probe(focus, time, this::needsRepair), total::search, budget);
    } else {
      total.search(budget);
    }
  }

  /** Doing nothing often breaks little, and no answer should be worse than that. */
  private void offerEmptyPlan() {
    Model whole = elastic.whole();
    if (whole.hasReals()) {
      return;
    }
    Assignment empty = whole.newAssignment();
    for (Variable variable : whole.variables()) {
      if (variable.term().op() instanceof SetOp.Unknown set) {
        empty.put(variable.index(), set.declared().lower());
      } else {
        empty.put(
            variable.index(),
            variable.term() instanceof IntTerm number ? number.extent().min() : 0);
      }
    }
    if (Verdict.on(whole, empty).isSolution() && total.offer(empty)) {
      tell();
    }
  }

  private void needsRepair() {
    total.limit(elastic.leastMiss());
  }

  /** Returns whether reduction finds no conflict among the other statements. */
  private boolean findSuspects() {
    while (true) {
      Reduction reduction = Reduction.of(elastic.holding(one -> !isCulprit(one)), budget);
      Conflict conflict = reduction.conflict();
      if (conflict == null) {
        return true;
      }
      List<Object> blamed =
          Stream.concat(Stream.of(conflict.wanted()), reduction.trail().causes(conflict).stream())
              .filter(step -> step.reason().rule() == RuleName.REQUIRED)
              .map(step -> step.reason().origin().group())
              .toList();
      List<Object> counted =
          reduction.shortage().stream()
              .flatMap(shortage -> shortage.parts().stream())
              .map(part -> part.source().origin().group())
              .filter(blamed::contains)
              .toList();
      suspects.addAll(blamed);
      if (!culprits.addAll(counted.isEmpty() ? blamed : counted) && !culprits.addAll(blamed)) {
        return false;
      }
    }
  }

  private boolean isCulprit(Constraint constraint) {
    return culprits.contains(constraint.origin().group());
  }

  private boolean isSuspect(Constraint constraint) {
    return suspects.contains(constraint.origin().group());
  }

  /** What the suspects alone must be missed by, such as the size of a shortage. */
  private void boundByCounting(Model blamed, Objective goal) {
    Reduction reduction = Reduction.of(blamed, budget);
    if (reduction.conflict() == null) {
      total.limit(
          BigFraction.of(
              reduction.bounds().domain(goal.numerator()).min(),
              goal.denominator().extent().min()));
    }
  }

  private void breakTies() {
    Budget spare = budget.orAtMost(SPARE_SECONDS);
    BigFraction least = standing().total();
    Model tied = elastic.capped(elastic.whole(), least);
    List<Constraint> caps = new ArrayList<>();
    Optional<Goal> fewest = elastic.fewestOpenMisses();
    if (fewest.isPresent()) {
      Optimum search = next(tied.aimingAt(fewest.get()));
      openMisses = search;
      search.limit(BigFraction.ZERO);
      // At a total of 0, this decides whether the model needs a repair at all.
      search.search(least.signum() == 0 ? budget : spare);
      caps.add(elastic.atMost(fewest.get(), requireNonNull(search.standing().objective())));
    }
    Goal goal = elastic.original().goal().orElse(null);
    if (goal == null) {
      return;
    }
    boolean isSolvable = standing().misses().isEmpty();
    Optimum search =
        next((isSolvable ? elastic.bending(one -> false) : tied.with(caps)).aimingAt(goal));
    objective = search;
    if (isSolvable || !elastic.bendsAny(one -> !isCulprit(one))) {
      search.search(spare);
    } else {
      Model focus =
          elastic.capped(elastic.bending(this::isCulprit), least).with(caps).aimingAt(goal);
      Rounds.alternate(time -> search.probe(focus, time, () -> {}), search::search, spare);
    }
  }

  private Optimum next(Model tied) {
    Optimum search = new Optimum(tied, options, elastic::tightened, this::tell, onOutcome);
    search.offer(requireNonNull(current.best()));
    current = search;
    return search;
  }

  private void tell() {
    progress.accept(standing());
  }

  private LeastRepair standing() {
    Assignment plan = current.best();
    List<Miss> misses = plan == null ? List.of() : elastic.misses(plan);
    return new LeastRepair(
        plan,
        misses,
        requireNonNullElse(total.standing().bound(), BigFraction.ZERO),
        ending(misses),
        objective != null ? objective.standing() : plan == null ? null : score(plan));
  }

  private LeastRepair.Ending ending(List<Miss> misses) {
    if (total.isRefuted()) {
      return LeastRepair.Ending.IMPOSSIBLE;
    } else if (total.standing().ending() == ObjectiveBounds.Ending.UNATTAINED) {
      return LeastRepair.Ending.UNATTAINED;
    }
    boolean mayNeedNone =
        !misses.isEmpty()
            && ElasticModel.total(misses).signum() == 0
            && (openMisses == null || !openMisses.isSettled());
    return total.isSettled() && !mayNeedNone ? LeastRepair.Ending.LEAST : LeastRepair.Ending.OPEN;
  }

  private @Nullable ObjectiveBounds score(Assignment plan) {
    return elastic.original().goal().map(goal -> new Ranking(goal).standingOf(plan)).orElse(null);
  }
}
