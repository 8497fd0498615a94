package org.setm.engine.relax;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.Term;

/**
 * A cost, and the linear constraints that bear on it, as a {@link BinaryProgram}. In every solution
 * of the model the columns meet the rows, and {@code end.rank(cost) ≥ offset + step * (the
 * program's cost)}.
 *
 * @param cost an integer, or a set whose size is meant
 * @param end the end of its values that is cheap
 * @param grounds by row id, and last for the cost: what that relies on
 * @param covering how many rows ask for at least one of some columns that each cost something
 * @param whole whether the program leaves out nothing of the model. A hint, which no answer rests
 *     on.
 */
public record Relaxation(
    Term cost,
    End end,
    List<Column> columns,
    BinaryProgram program,
    List<Ground> grounds,
    BigInteger offset,
    long step,
    int covering,
    boolean whole) {
  /** Conditions that hold, and terms that stay within the bounds that they had. */
  public record Ground(List<BoolTerm> conditions, Collection<Term> bounded) {}

  /** The most that the program can cost if the cost's rank is at most this. */
  public long upperBound(long rank) {
    BigInteger room = BigInteger.valueOf(rank).subtract(offset);
    BigInteger steps =
        room.subtract(room.mod(BigInteger.valueOf(step))).divide(BigInteger.valueOf(step));
    return steps
        .max(BigInteger.valueOf(program.cheapest() - 1))
        .min(BigInteger.valueOf(program.dearest()))
        .longValue();
  }

  /** The least rank that the cost can have if the program costs this much. */
  public long lowerBound(long bound) {
    BigInteger rank = BigInteger.valueOf(bound).multiply(BigInteger.valueOf(step)).add(offset);
    return rank.bitLength() < Long.SIZE
        ? rank.longValue()
        : rank.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** The highest rank among these values of the cost. */
  public long dearest(IntSet values) {
    return end.rank(end.opposite().of(values));
  }
}
