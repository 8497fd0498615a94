package org.setm.engine.encode;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;

/**
 * An integer in a circuit. It offers the direct, the order and the binary encoding, each made on
 * demand, so that every operator can ask for the one that suits the size of its operands.
 */
abstract class IntCode {
  /** Integers with more values than this are worked on in binary. */
  static final int MOST_LISTED = 2048;

  final Circuit circuit;

  /** Includes every value that the integer can take. Not empty. */
  final IntSet values;

  private final Map<Long, Integer> atLeast = new HashMap<>();
  private final Map<Long, Integer> equalTo = new HashMap<>();
  private @Nullable Word word;

  IntCode(Circuit circuit, IntSet values) {
    this.circuit = circuit;
    this.values = values;
  }

  /** For one of the values, but not the least. */
  abstract int defineAtLeast(long value);

  /** For one of three or more values. */
  int defineEqualTo(long value) {
    return circuit.and(atLeast(value), atMost(value));
  }

  /** For two or more values. A code that may have very many values overrides this. */
  Word defineWord() {
    long[] listed = values.toArray();
    int[] bits = new int[Word.widthOf(values)];
    for (int bit = 0; bit < bits.length; bit++) {
      Literals ones = new Literals();
      for (long value : listed) {
        if ((value >> bit & 1) == 1) {
          ones.add(equalTo(value));
        }
      }
      bits[bit] = ones.size() == listed.length ? Circuit.TRUE : circuit.or(ones.toArray());
    }
    return new Word(circuit, bits);
  }

  final boolean isListable() {
    return values.size() <= MOST_LISTED;
  }

  final int atLeast(long value) {
    if (value <= values.min() || value > values.max()) {
      return value <= values.min() ? Circuit.TRUE : Circuit.FALSE;
    }
    return atLeast.computeIfAbsent(values.ceiling(value), this::defineAtLeast);
  }

  final int atMost(long value) {
    return value >= values.max() ? Circuit.TRUE : -atLeast(value + 1);
  }

  final int equalTo(long value) {
    if (!values.contains(value)) {
      return Circuit.FALSE;
    }
    return values.size() <= 2
        ? circuit.and(atLeast(value), atMost(value))
        : equalTo.computeIfAbsent(value, this::defineEqualTo);
  }

  final Word word() {
    if (word == null) {
      word = values.isSingleton() ? Word.constant(circuit, values.min()) : defineWord();
    }
    return word;
  }

  /** Holds when the integer is one of the allowed. */
  int within(IntSet allowed) {
    IntSet left = values.inter(allowed);
    if (left.size() <= 1) {
      return left.isEmpty() ? Circuit.FALSE : equalTo(left.min());
    }
    IntSet gaps = values.hull().minus(allowed);
    Literals outside = new Literals();
    for (int i = 0; i < gaps.rangeCount(); i++) {
      long first = values.ceiling(gaps.low(i));
      long last = values.floor(gaps.high(i));
      if (first <= last) {
        boolean hole = first == last && (gaps.low(i) > values.min() && gaps.high(i) < values.max());
        outside.add(
            hole || (first == last && prefersEquality())
                ? -equalTo(first)
                : -circuit.and(atLeast(first), atMost(last)));
      }
    }
    return circuit.and(outside.toArray());
  }

  /** Whether "not the least value" is better said with an equality than with the order. */
  boolean prefersEquality() {
    return false;
  }
}
