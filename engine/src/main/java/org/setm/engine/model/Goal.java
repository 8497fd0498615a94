package org.setm.engine.model;

import java.math.BigInteger;
import java.util.List;

/** What makes one solution better than another. */
public sealed interface Goal permits Objective, Goal.OfReal, Goal.WideSum, Goal.Ranked {
  End best();

  Origin origin();

  List<? extends Term> terms();

  /** Its priorities, the greatest first. None of them is {@link Ranked}. */
  default List<Goal> levels() {
    return List.of(this);
  }

  /** One or more goals, of which each wins over any amount of those after it. */
  static Goal ranked(List<? extends Goal> goals) {
    List<Goal> levels = goals.stream().flatMap(goal -> goal.levels().stream()).toList();
    return levels.size() == 1 ? levels.get(0) : new Ranked(levels);
  }

  record OfReal(RealTerm value, End best, Origin origin) implements Goal {
    @Override
    public List<RealTerm> terms() {
      return List.of(value);
    }
  }

  /**
   * {@code (constant + Σ weight * term) / denominator}, with weights that are too large for an
   * engine. The denominator is positive, and no weight is zero.
   */
  record WideSum(
      List<Addend> addends, BigInteger constant, BigInteger denominator, End best, Origin origin)
      implements Goal {
    /** Every engine is exact up to here, on a sum as a goal and as a constraint. */
    public static final BigInteger NARROW = BigInteger.ONE.shiftLeft(44);

    public record Addend(BigInteger weight, IntTerm term) {}

    @Override
    public List<IntTerm> terms() {
      return addends.stream().map(Addend::term).toList();
    }

    /** The greatest power of ten that could be every weight, and leave the sum narrow. */
    public BigInteger base() {
      BigInteger spread = BigInteger.ONE;
      for (IntTerm term : terms()) {
        spread =
            spread
                .add(BigInteger.valueOf(term.extent().max()))
                .subtract(BigInteger.valueOf(term.extent().min()));
      }
      return BigInteger.TEN.pow(NARROW.divide(spread).toString().length() - 1);
    }
  }

  /** A lexicographic order of two or more levels. Its end and its origin are the first one's. */
  record Ranked(List<Goal> levels) implements Goal {
    @Override
    public End best() {
      return levels.get(0).best();
    }

    @Override
    public Origin origin() {
      return levels.get(0).origin();
    }

    @Override
    public List<Term> terms() {
      return levels.stream().<Term>flatMap(level -> level.terms().stream()).toList();
    }
  }
}
