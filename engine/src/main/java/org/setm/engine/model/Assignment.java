package org.setm.engine.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;

/** A value for each variable of a model, by its index. A Boolean is 0 or 1. */
public final class Assignment {
  private final long[] numbers;
  private final IntSet[] sets;
  private final Map<Integer, BigFraction> reals = new HashMap<>();

  /** Starts with every number zero and every set empty. */
  public Assignment(int variableCount) {
    numbers = new long[variableCount];
    sets = new IntSet[variableCount];
    Arrays.fill(sets, IntSet.EMPTY);
  }

  public Assignment copy() {
    Assignment copy = new Assignment(numbers.length);
    System.arraycopy(numbers, 0, copy.numbers, 0, numbers.length);
    System.arraycopy(sets, 0, copy.sets, 0, sets.length);
    copy.reals.putAll(reals);
    return copy;
  }

  public BigFraction real(int variable) {
    return reals.getOrDefault(variable, BigFraction.ZERO);
  }

  public void put(int variable, BigFraction real) {
    reals.compute(variable, (key, last) -> real.signum() == 0 ? null : real);
  }

  public long number(int variable) {
    return numbers[variable];
  }

  public IntSet set(int variable) {
    return sets[variable];
  }

  public void put(int variable, long number) {
    numbers[variable] = number;
  }

  public void put(int variable, IntSet set) {
    sets[variable] = set;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assignment that
        && Arrays.equals(numbers, that.numbers)
        && Arrays.equals(sets, that.sets)
        && reals.equals(that.reals);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(numbers) + Arrays.hashCode(sets) + reals.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.toString(numbers) + Arrays.toString(sets) + reals;
  }
}
