package org.setm.engine.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;

/**
 * Decides the choices, and learns clauses on bounds from its conflicts. It takes first the choice
 * whose times have the least room and the most conflicts, and tries it as in a guiding solution.
 */
public final class OrderSolver {
  private static final int RESTART = 200;
  private static final int MOST_CLAUSES = 4000;
  private static final double GROWTH = 1.02;
  private static final double RESCALE = 1e50;

  public enum Answer {
    FOUND,
    NONE,
    UNDECIDED,
    GAVE_UP
  }

  private final Disjunctive problem;
  private final Propagation propagation;
  private final History history;
  private final double[] activity;

  /** For each choice, the two times of its first precedence. */
  private final int[] ends;

  private int @Nullable [] guide;
  private double bump = 1;
  private long conflicts;
  private boolean refuted;

  public OrderSolver(Disjunctive problem, Random random) {
    this.problem = problem;
    propagation = new Propagation(problem);
    history = propagation.history;
    activity = random.doubles(history.least.length / 2, 1, 2).toArray();
    ends =
        problem.choices.stream()
            .map(one -> one.first().get(0))
            .flatMapToInt(one -> IntStream.of(one.earlier(), one.later()))
            .toArray();
  }

  /** From now on, only solutions that cost at most this count. */
  public void demand(long upperBound) {
    propagation.undoTo(0);
    int value = (int) Math.max(Integer.MIN_VALUE / 2, Math.min(upperBound, Integer.MAX_VALUE / 2));
    refuted |= !history.raise(objective() + 1, -value, null);
  }

  /** After {@link #demand}: no solution that counts costs less. */
  public long lowerBound() {
    return history.least[objective()];
  }

  public void guideBy(Assignment solution) {
    guide = problem.timesIn(solution);
  }

  public long conflicts() {
    return conflicts;
  }

  /** After {@link Answer#FOUND}: each time is at its earliest. */
  public Assignment solution() {
    return problem.assignment(time -> history.least[2 * time]);
  }

  /** Searches until the next restart. */
  public Answer attempt(Budget budget) {
    for (long end = conflicts + RESTART; !refuted; ) {
      budget.check();
      Propagation.Result result = propagation.run(budget);
      if (result == Propagation.Result.TOO_LONG) {
        return Answer.GAVE_UP;
      } else if (result == Propagation.Result.CONFLICT) {
        conflicts++;
        history
            .analyse(side -> activity[side / 2] += bump)
            .ifPresentOrElse(propagation::learn, () -> refuted = true);
        age();
      } else if (conflicts >= end) {
        propagation.undoTo(0);
        propagation.forgetBeyond(MOST_CLAUSES + (int) (20 * Math.sqrt((double) conflicts)));
        return Answer.UNDECIDED;
      } else if (!decide()) {
        return Answer.FOUND;
      }
    }
    return Answer.NONE;
  }

  private int objective() {
    return 2 * (problem.domains.size() - 1);
  }

  private boolean decide() {
    int best = -1;
    double most = -1;
    for (int c = 0, v = problem.domains.size(); v < activity.length; c++, v++) {
      if (room(v) > 0) {
        int a = ends[2 * c];
        int b = ends[2 * c + 1];
        double score = (activity[v] + activity[a] + activity[b]) / (1.0 + room(a) + room(b));
        if (score > most) {
          most = score;
          best = c;
        }
      }
    }
    if (best >= 0) {
      Disjunctive.Either choice = problem.choices.get(best);
      long first = Propagation.firstWay(problem, best);
      history.decide(slack(choice.first()) >= slack(choice.second()) ? first : Limit.not(first));
    }
    return best >= 0;
  }

  private int room(int variable) {
    return -history.least[2 * variable + 1] - history.least[2 * variable];
  }

  /** In the guide, or else within the bounds. */
  private int slack(List<Disjunctive.Precedence> way) {
    int slack = Integer.MAX_VALUE;
    for (Disjunctive.Precedence one : way) {
      int gap =
          guide != null
              ? guide[one.later()] - guide[one.earlier()]
              : -history.least[2 * one.later() + 1] - history.least[2 * one.earlier()];
      slack = Math.min(slack, gap - one.lag());
    }
    return slack;
  }

  private void age() {
    bump *= GROWTH;
    if (bump > RESCALE) {
      Arrays.setAll(activity, v -> activity[v] / RESCALE);
      bump /= RESCALE;
    }
  }
}
