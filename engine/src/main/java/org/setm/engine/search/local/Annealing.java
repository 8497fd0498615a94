package org.setm.engine.search.local;

import java.util.function.DoubleSupplier;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.local.graph.Dice;
import org.setm.engine.search.local.graph.Graph;
import org.setm.engine.search.local.graph.Repair;
import org.setm.engine.search.local.graph.State;

/**
 * Simulated annealing on the cost plus the weighted violations, in rounds that grow and reheat.
 *
 * <p>A round either descends on the cost, with a penalty factor that oscillates about the edge of
 * feasibility; or it asks for one better than the best, and only repairs. The second suits a cost
 * with plateaus, and is all there is without a cost. It runs with fixed weights, which suits
 * constraints that are alike, or with weights that grow. The kind that has lately paid gets more of
 * the work.
 */
final class Annealing {

  /** Edges that take about a microsecond, and what a move costs beyond its edges. */
  private static final int EDGES_PER_WORK = 250;

  private static final int EDGES_PER_MOVE = 20;

  /** In moves. */
  private static final int WEIGHT_PERIOD = 100;

  private static final int PERIODS_PER_ADAPTATION = 20;

  private static final double ROUND_GROWTH = 1.5;

  /** With less time left than this many rounds take, the next is the last. */
  private static final double LAST_ROUND = 4;

  private static final int FEWEST_TIMED_ROUNDS = 2;

  /** In edges. */
  private static final long FIRST_ROUND = 5_000_000;

  /** Temperatures, as shares of the typical and of the least rise of the cost. */
  private static final double HOT = 0.12;

  private static final double COLD = 0.08;

  // What a typical violation costs in a round of repair, in temperatures.
  private static final double PLAIN_START = 4;
  private static final double PLAIN_END = 8;
  private static final double WEIGHTED_START = 5;
  private static final double WEIGHTED_END = 12;

  // By period: the change of the penalty factor, and of the weights of single constraints.
  private static final double OSCILLATION = 1.02;
  private static final double GROWTH = 0.15;
  private static final double DECAY = 0.004;

  /** What a move earns that only mends a constraint, beside one that lowers the cost. */
  private static final double MENDING_GAIN = 0.05;

  /** The penalty factor, in typical rises of the cost. */
  private static final double MOST_FACTOR = 30;

  /**
   * With so many decisions, a round takes long to cool, so a quench of so many periods comes first.
   */
  private static final int FEWEST_QUENCHED = 10_000;

  private static final int QUENCH_PERIODS = 1000;

  private static final int FORCING_TRIES = 12;
  private static final int MOST_FORCED = 200;

  private final Graph graph;
  private final SharedState shared;
  private final Budget budget;
  private final Dice dice;
  private final State state;
  private final Moves moves;
  private final Best best;

  private final int[] targets;
  private final double begun;
  private long reported;

  Annealing(Graph graph, int terms, long seed, SharedState shared, Budget budget) {
    this.graph = graph;
    this.shared = shared;
    this.budget = budget;
    begun = budget.secondsSpent();
    dice = new Dice(seed);
    state = new State(graph, Construction.start(graph.decisions(), dice));
    moves = new Moves(graph, state, dice);
    best = new Best(graph, state, shared, terms);
    targets = graph.targets();
  }

  /** Until the budget ends. */
  void run() {
    try {
      Construction.sweep(state, moves, dice, this::pace);
      moves.tours().forEach(tour -> tour.construct(budget));
      best.commit();
      best.offer();
      if (moves.open().length > 0) {
        improve();
      }
    } finally {
      best.offer();
    }
  }

  private void improve() {
    Landscape landscape = Landscape.sample(graph, state, moves, this::pace);
    if (targets.length == 1) {
      landscape.penalties().harden(targets[0]);
    }
    if (moves.open().length >= FEWEST_QUENCHED) {
      quench();
    }
    Strategy descent = new Strategy(landscape.isFlat() ? 0.25 : 1);
    double repairShare = landscape.isFlat() || targets.length > 1 ? 0.6 : 0.03;
    Strategy plain = new Strategy(repairShare);
    Strategy weighted = new Strategy(repairShare);
    while (true) {
      best.offer();
      pace();
      best.restore();
      long before = best.cost();
      Strategy repair = plain.due() <= weighted.due() ? plain : weighted;
      boolean descends =
          best.exists()
              && graph.hasCost()
              && (targets.length == 0 || descent.due() <= repair.due());
      Strategy strategy = descends ? descent : repair;
      if (descends) {
        descend(landscape, strategy);
      } else {
        repair(landscape, strategy, strategy == weighted);
      }
      strategy.end(best.cost() < before);
    }
  }

  /**
   * Repairs at zero temperature, until there is a solution. The greedy start is often a few moves
   * from one, and any heat would take it far away, as most moves of a long sum lead the same way.
   */
  private void quench() {
    Strategy strategy = new Strategy(1);
    while (!best.exists() && strategy.periods < QUENCH_PERIODS) {
      period(strategy, 0, Float.MAX_VALUE);
    }
  }

  private void descend(Landscape landscape, Strategy strategy) {
    double cold = COLD * landscape.leastRise();
    // Every other round keeps more of the best solution.
    double hot =
        Math.max(2 * cold, HOT * landscape.typicalRise() / (strategy.rounds % 2 == 0 ? 1 : 3));
    double factor = landscape.typicalRise();
    DoubleSupplier progress = schedule(strategy);
    for (double done = 0; done < 1; done = progress.getAsDouble()) {
      double temperature = hot * Math.pow(cold / hot, done);
      period(strategy, 1 / temperature, factor / temperature);
      landscape.penalties().update(GROWTH, DECAY, dice);
      factor = state.isFeasible() ? factor / OSCILLATION : factor * OSCILLATION;
      factor = Math.max(temperature / 10, Math.min(MOST_FACTOR * landscape.typicalRise(), factor));
    }
  }

  /**
   * How far a round has got, from 0 to 1. The last one before a time limit takes just the time that
   * is left, as a round pays only once it has cooled.
   */
  private DoubleSupplier schedule(Strategy strategy) {
    long start = state.work();
    double left = budget.secondsLeft();
    double expected = (budget.secondsSpent() - begun) * (double) strategy.length / (double) start;
    return strategy.rounds >= FEWEST_TIMED_ROUNDS
            && left < LAST_ROUND * expected
            && left > 0.2 * expected
        ? () -> (left - budget.secondsLeft()) / (0.98 * left)
        : () -> (double) (state.work() - start) / (double) strategy.length;
  }

  /** Without a solution, it ends at the first. */
  private void repair(Landscape landscape, Strategy strategy, boolean weighs) {
    if (!weighs) {
      landscape.penalties().reset();
    }
    boolean asksForBetter = best.exists() && targets.length > 0;
    long start = state.work();
    for (double done = 0;
        done < 1;
        done = (double) (state.work() - start) / (double) strategy.length) {
      if (state.isFeasible()) {
        if (!asksForBetter) {
          return;
        }
        askForBetter();
      }
      if (weighs) {
        period(strategy, 0, WEIGHTED_START * Math.pow(WEIGHTED_END / WEIGHTED_START, done));
        landscape.penalties().update(GROWTH, DECAY, dice);
      } else {
        period(strategy, 0, PLAIN_START * Math.pow(PLAIN_END / PLAIN_START, done));
      }
    }
    if (asksForBetter) {
      best.keep();
      state.limitCost(State.NO_LIMIT);
    }
  }

  /** A plateau gives no lead, so the cost is forced down, breaking as little as possible. */
  private void askForBetter() {
    best.keep();
    state.limitCost(Math.min(best.cost() - 1, shared.upperBound()));
    Repair repair = moves.repair();
    for (int step = 0;
        targets.length == 1 && state.value(targets[0]) > 0 && step < MOST_FORCED;
        step++) {
      int decision = -1;
      long value = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < FORCING_TRIES; i++) {
        if (repair.lessen(targets[0])) {
          double nearness = repair.distanceLeft();
          state.assign(repair.decision(), repair.value());
          state.settle();
          double change = state.penaltyChange() + FORCING_TRIES * nearness;
          if (change < least) {
            least = change;
            decision = repair.decision();
            value = repair.value();
          }
          state.undo();
        }
      }
      if (decision >= 0) {
        state.assign(decision, value);
        state.settle();
        best.commit();
      }
    }
  }

  /** Some moves, each taken by the Metropolis rule. The factors are over the temperature. */
  private void period(Strategy strategy, double costFactor, double penaltyFactor) {
    MoveChooser chooser = strategy.chooser;
    for (int i = 0; i < WEIGHT_PERIOD; i++) {
      long work = state.work();
      long cost = state.cost();
      double gain = 0;

      state.charge(EDGES_PER_MOVE);
      if (moves.make(chooser.next(dice))) {
        double costRise = costFactor * ((double) state.cost() - (double) cost);
        double rise = costRise + penaltyFactor * state.penaltyChange();
        if (rise <= 0 || (rise < 20 && dice.fraction() < Math.exp(-rise))) {
          // Breaking a constraint for a gain, and mending it at a loss, would reward each other.
          gain =
              rise >= 0 || state.penaltyChange() > 0
                  ? 0
                  : costRise < 0 || costFactor == 0 ? 1 : MENDING_GAIN;
          if (best.commit() && costFactor == 0) {
            break;
          }
        } else {
          state.undo();
        }
      }
      chooser.reward(gain, state.work() - work);
    }
    if (++strategy.periods % PERIODS_PER_ADAPTATION == 0) {
      chooser.adapt();
      state.centrePivots();
      best.commit();
    }
    best.offerIfDue();
    pace();
  }

  private void pace() {
    budget.check();
    long due = state.work() / EDGES_PER_WORK - reported;
    reported += due;
    budget.spend(due);
  }

  /** One kind of round. */
  private final class Strategy {
    final MoveChooser chooser = new MoveChooser(moves);
    private final double share;
    long length = Math.max(FIRST_ROUND, 10_000L * moves.open().length);
    int rounds;
    long periods;
    private double charged;

    Strategy(double share) {
      this.share = share;
    }

    /** The one for which this is least comes next. */
    double due() {
      return (charged + (double) length) / share;
    }

    void end(boolean hasPaid) {
      charged += (double) length / (hasPaid ? 4 : 1);
      length = (long) Math.min(1e15, (double) length * ROUND_GROWTH);
      rounds++;
    }
  }
}
