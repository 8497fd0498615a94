package org.setm.engine.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Fractions;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Term;
import org.setm.engine.search.ObjectiveBounds;

/** Compares solutions by a goal. Values are lists, with one for each of its levels. */
public final class Ranking {
  private final List<Goal> levels;
  private final List<Term> terms;

  public Ranking(Goal goal) {
    levels = goal.levels();
    terms = Term.closure(goal.terms());
  }

  /** For a goal of one level. */
  public static BigFraction valueOf(Goal goal, Evaluation values) {
    if (goal instanceof Objective ratio) {
      return BigFraction.of(values.of(ratio.numerator()), values.of(ratio.denominator()));
    } else if (goal instanceof Goal.WideSum sum) {
      BigInteger total = sum.constant();
      for (Goal.WideSum.Addend addend : sum.addends()) {
        total = total.add(addend.weight().multiply(BigInteger.valueOf(values.of(addend.term()))));
      }
      return BigFraction.of(total, sum.denominator());
    }
    return values.of(((Goal.OfReal) goal).value());
  }

  /** For a goal of one level. False if either value is unknown. */
  public static boolean beats(Goal goal, @Nullable BigFraction one, @Nullable BigFraction other) {
    return one != null
        && other != null
        && Fractions.compare(one, other) * (goal.best() == End.LEAST ? 1 : -1) < 0;
  }

  /** The first level that both lists have and differ in, or -1. */
  public static int firstDifference(List<BigFraction> one, List<BigFraction> other) {
    return IntStream.range(0, Math.min(one.size(), other.size()))
        .filter(level -> Fractions.compare(one.get(level), other.get(level)) != 0)
        .findFirst()
        .orElse(-1);
  }

  /** Lexicographically, on the levels that both lists have. */
  public boolean beats(List<BigFraction> one, List<BigFraction> other) {
    int level = firstDifference(one, other);
    return level >= 0 && beats(levels.get(level), one.get(level), other.get(level));
  }

  public List<BigFraction> valuesOf(Assignment solution) {
    Evaluation values = new Evaluation(terms, solution);
    return levels.stream().map(level -> valueOf(level, values)).toList();
  }

  /** A solution's own values, with no bound. */
  public ObjectiveBounds standingOf(Assignment solution) {
    return ObjectiveBounds.ranked(
        valuesOf(solution).stream().map(value -> new ObjectiveBounds(value, null, false)).toList());
  }
}
