package org.setm.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * Lexicographic optimisation, at any time. Each <i>stage</i>, which is a level or a digit of one,
 * is optimised among the solutions that are no worse than the best in the stages before it. The
 * stages that are not proved take turns that grow, so one that is never proved starves no other.
 */
final class Lexicographic implements BestSearch {
  private static final double GROWTH = 3;

  /** The given one, with a level for each stage. */
  private final Model model;

  private final SearchOptions options;
  private final Budget budget;
  private final Journal journal;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Supplier<ObjectiveBounds>> levels = new ArrayList<>();
  private final Ranking ranking;
  private @Nullable Assignment best;

  /** The best solution's, by stage. */
  private List<BigFraction> values = List.of();

  private @Nullable Method winner;

  Lexicographic(Model given, SearchOptions options, Budget budget, Journal journal) {
    this.options = options;
    this.budget = budget;
    this.journal = journal;
    Terms terms = Terms.beside(given);
    for (Goal level : given.goal().orElseThrow().levels()) {
      if (level instanceof Goal.WideSum sum) {
        Digits digits = new Digits(sum, terms);
        List<Stage> own = digits.goals().stream().map(this::addStage).toList();
        levels.add(() -> digits.combine(own.stream().map(Stage::standing).toList()));
      } else {
        levels.add(addStage(level)::standing);
      }
    }
    Goal whole = Goal.ranked(stages.stream().map(stage -> stage.goal).toList());
    model = given.aimingAt(whole);
    ranking = new Ranking(whole);
  }

  private Stage addStage(Goal goal) {
    Stage stage = new Stage(goal, stages.size());
    stages.add(stage);
    return stage;
  }

  @Override
  public Optional<Assignment> best() {
    return Optional.ofNullable(best);
  }

  @Override
  public ObjectiveBounds bounds() {
    return ObjectiveBounds.ranked(levels.stream().map(Supplier::get).toList());
  }

  @Override
  public @Nullable Method winner() {
    return winner;
  }

  @Override
  public Model equallyGood() {
    return noWorseBefore(stages.size()).aimingAt(null);
  }

  @Override
  public boolean run(Reduction reduction, @Nullable Assignment start) {
    if (start != null && Verdict.on(model, start).isSolution()) {
      take(start);
      winner = Method.START;
      journal.progressed(bounds(), start);
    }
    double length = Turn.FIRST_SECONDS;
    int next = 0;
    while (waiting(0, stages.size()) > 0) {
      budget.check();
      if (waiting(next, stages.size()) == 0) {
        next = 0;
        length *= GROWTH;
      }
      Stage stage = stages.stream().skip(next).filter(Stage::waits).findFirst().orElseThrow();
      StageSearch search = new StageSearch(stage, length);
      boolean exhausted = search.run();
      if (best == null) {
        return exhausted;
      }
      next = search.firstImproved + 1;
    }
    return bounds().ending() != ObjectiveBounds.Ending.OPEN;
  }

  private int waiting(int from, int to) {
    return (int) stages.subList(from, to).stream().filter(Stage::waits).count();
  }

  /** Returns the first stage that the solution improves, or -1 if it is not the best so far. */
  private int take(Assignment solution) {
    List<BigFraction> own = ranking.valuesOf(solution);
    if (best != null && !ranking.beats(own, values)) {
      return -1;
    }
    int improved = Math.max(0, Ranking.firstDifference(own, values));
    boolean hasMoreRoom = false;
    for (Stage stage : stages.subList(improved, stages.size())) {
      if (stage.index > improved) {
        stage.reopen(hasMoreRoom);
      }
      hasMoreRoom |= Ranking.beats(stage.goal, stage.value(), own.get(stage.index));
    }
    best = solution;
    values = own;
    return improved;
  }

  private Model noWorseBefore(int stage) {
    Terms terms = Terms.beside(model);
    return model.with(
        stages.stream()
            .limit(stage)
            .map(one -> Optimisation.noWorse(one.goal, values.get(one.index), terms))
            .toList());
  }

  private final class Stage {
    final Goal goal;
    final int index;

    /** Among the solutions that are no worse than the best in the stages before. */
    @Nullable BigFraction bound;

    /** Open, unless it has no best value. */
    ObjectiveBounds.Ending limit = ObjectiveBounds.Ending.OPEN;

    /** Whether the engines have nothing more to try. */
    boolean isSpent;

    Stage(Goal goal, int index) {
      this.goal = goal;
      this.index = index;
      bound = declaredBound();
    }

    private @Nullable BigFraction declaredBound() {
      return goal instanceof Objective ratio && ratio.denominator().isConstant()
          ? BigFraction.of(
              goal.best().of(ratio.numerator().extent()), ratio.denominator().extent().min())
          : null;
    }

    @Nullable BigFraction value() {
      return values.isEmpty() ? null : values.get(index);
    }

    boolean isProved() {
      return bound != null && !values.isEmpty() && Fractions.compare(bound, values.get(index)) == 0;
    }

    /** After a stage with no best value, any value of this one would soon be beaten. */
    boolean waits() {
      return !isProved()
          && !isSpent
          && stages.stream().limit(index).allMatch(one -> one.limit == ObjectiveBounds.Ending.OPEN);
    }

    /** A stage before has improved. The bound still holds, unless one between has got worse. */
    void reopen(boolean hasMoreRoom) {
      bound = hasMoreRoom ? declaredBound() : bound;
      limit = ObjectiveBounds.Ending.OPEN;
      isSpent = false;
    }

    ObjectiveBounds standing() {
      return new ObjectiveBounds(
          value(), bound, isProved() ? ObjectiveBounds.Ending.OPTIMAL : limit);
    }
  }

  /** One turn of a stage. It ends early if a stage before improves, as its limits are then old. */
  private final class StageSearch {
    private final Stage stage;
    private final Turn turn;
    private final @Nullable BigFraction known;
    int firstImproved;

    StageSearch(Stage stage, double length) {
      this.stage = stage;
      turn = new Turn(budget, length);
      known = stage.bound;
      firstImproved = stage.index;
    }

    boolean run() {
      try {
        Model capped = noWorseBefore(stage.index).aimingAt(stage.goal);
        Reduction reduction = options.prepare(capped, budget);
        if (reduction.conflict() != null && best != null) {
          throw new IllegalStateException("a checked solution contradicts a refutation");
        }
        pace();
        return search(
            new Optimisation(capped, options, turn.budget(), journal, this::tell), reduction);
      } catch (NoEngineException | TooLargeException unsuited) {
        if (best == null) {
          throw unsuited;
        }
        journal.warn("a part of the goals was not optimised: " + unsuited.getMessage());
        stage.isSpent = true;
        return false;
      } catch (StoppedException stopped) {
        return false;
      }
    }

    private boolean search(Optimisation search, Reduction reduction) {
      try {
        boolean exhausted = search.run(reduction, best);
        stage.isSpent = firstImproved == stage.index && (exhausted || !turn.budget().hasEnded());
        return exhausted;
      } finally {
        winner = search.winner() != null ? search.winner() : winner;
      }
    }

    private void tell(ObjectiveBounds standing, @Nullable Assignment found) {
      ObjectiveBounds before = bounds();
      int improved = found == null ? -1 : take(found);
      firstImproved = improved < 0 ? firstImproved : Math.min(firstImproved, improved);
      if (firstImproved == stage.index) {
        // An engine's bound is withdrawn if another engine contradicts it.
        BigFraction claimed = standing.bound();
        stage.bound = known == null || Ranking.beats(stage.goal, known, claimed) ? claimed : known;
        stage.limit = standing.proved() ? ObjectiveBounds.Ending.OPEN : standing.ending();
      }
      if (Ranking.beats(stage.goal, stage.value(), stage.bound)) {
        throw new IllegalStateException("a checked solution contradicts a bound");
      } else if (firstImproved < stage.index || stage.isProved()) {
        turn.budget().cancel();
      } else if (improved >= 0) {
        pace();
        if (waiting(stage.index + 1, stages.size()) > 0) {
          turn.unsettledTheLesser();
        }
      }
      if (improved >= 0 || !bounds().equals(before)) {
        journal.progressed(bounds(), improved >= 0 ? requireNonNull(best) : null);
      }
    }

    /** Until there is a solution, no other stage could begin. */
    private void pace() {
      if (best != null) {
        turn.waitedFor(waiting(0, stage.index), waiting(stage.index + 1, stages.size()));
      }
    }
  }
}
