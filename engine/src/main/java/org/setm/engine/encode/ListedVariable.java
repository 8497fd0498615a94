package org.setm.engine.encode;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;

/**
 * An integer variable with few values. It gets the direct or the order encoding when a constraint
 * first asks for it, and clauses that tie the two together if both are asked for.
 */
final class ListedVariable extends DirectCode implements VariableCode {
  private final long[] listed;
  private int @Nullable [] direct;

  /** Literal i says that the value is at least the i-th. The first is true and the last false. */
  private int @Nullable [] order;

  ListedVariable(Circuit circuit, IntSet domain) {
    super(circuit, domain);
    listed = domain.toArray();
  }

  @Override
  int defineAtLeast(long value) {
    return order()[Arrays.binarySearch(listed, value)];
  }

  @Override
  int defineEqualTo(long value) {
    if (direct == null) {
      direct = new int[listed.length];
      Arrays.setAll(direct, i -> circuit.input());
      circuit.require(direct);
      if (order == null) {
        AtMostOne.write(circuit, direct, circuit::require);
      } else {
        channel(direct, order);
      }
    }
    return direct[Arrays.binarySearch(listed, value)];
  }

  private int[] order() {
    if (order == null) {
      order = new int[listed.length + 1];
      Arrays.setAll(
          order, i -> i == 0 ? Circuit.TRUE : i == listed.length ? Circuit.FALSE : circuit.input());
      for (int i = 2; i < listed.length; i++) {
        circuit.require(-order[i], order[i - 1]);
      }
      if (direct != null) {
        channel(direct, order);
      }
    }
    return order;
  }

  private void channel(int[] equal, int[] atLeast) {
    for (int i = 0; i < listed.length; i++) {
      circuit.require(-equal[i], atLeast[i]);
      circuit.require(-equal[i], -atLeast[i + 1]);
      circuit.require(equal[i], -atLeast[i], atLeast[i + 1]);
    }
  }

  @Override
  public void finish() {
    if (direct == null) {
      order();
    }
  }

  @Override
  public void decode(IntPredicate holds, int index, Assignment values) {
    int position = 0;
    if (direct != null) {
      while (!holds.test(direct[position])) {
        position++;
      }
    } else {
      while (holds.test(order()[position + 1])) {
        position++;
      }
    }
    values.put(index, listed[position]);
  }

  @Override
  public void describe(Legend legend) {
    for (int i = 0; i < listed.length; i++) {
      if (direct != null) {
        legend.add(direct[i], Meaning.Kind.EQUALS, listed[i]);
      } else {
        legend.add(order()[i], Meaning.Kind.AT_LEAST, listed[i]);
      }
    }
  }
}
