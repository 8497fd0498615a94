package org.setm.engine.encode;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;

/** A set in a circuit: its sure members as ranges, and a literal for each undecided element. */
final class SetCode {
  private static final int MOST_UNDECIDED = 1_000_000;

  final IntSet sure;
  final IntSet undecided;

  /** The undecided elements in ascending order, and their literals. */
  final long[] elements;

  final int[] literals;
  private @Nullable IntCode size;

  private SetCode(IntSet sure, long[] elements, int[] literals) {
    this.sure = sure;
    this.undecided = IntSet.of(elements);
    this.elements = elements;
    this.literals = literals;
  }

  /** The sure members, and each other candidate if its literal holds. */
  static SetCode of(IntSet sure, IntSet candidates, LongToIntFunction literalOf) {
    IntSet open = candidates.minus(sure);
    requireListable(open);
    long[] elements = open.toArray();
    Literals literals = new Literals();
    IntSetBuilder found = new IntSetBuilder();
    for (long element : elements) {
      int literal = literalOf.applyAsInt(element);
      if (literal == Circuit.TRUE) {
        found.add(element);
      } else if (literal != Circuit.FALSE) {
        elements[literals.size()] = element;
        literals.add(literal);
      }
    }
    return new SetCode(
        sure.union(found.build()), Arrays.copyOf(elements, literals.size()), literals.toArray());
  }

  static void requireListable(IntSet open) {
    if (open.size() > Allowance.ofInt(MOST_UNDECIDED)) {
      throw new TooLargeException(
          String.format(
                  Locale.ROOT,
                  "a set has %,d undecided elements, and the limit is %,d",
                  open.size(),
                  Allowance.ofInt(MOST_UNDECIDED))
              + Allowance.ADVICE);
    }
  }

  static SetCode constant(IntSet members) {
    return new SetCode(members, new long[0], new int[0]);
  }

  IntSet possible() {
    return sure.union(undecided);
  }

  int holds(long element) {
    int position = Arrays.binarySearch(elements, element);
    return position >= 0
        ? literals[position]
        : sure.contains(element) ? Circuit.TRUE : Circuit.FALSE;
  }

  IntCode size(Circuit circuit) {
    if (size == null) {
      size = SumCode.count(circuit, literals, sure.size());
    }
    return size;
  }

  int holdsNone(IntSet members, Circuit circuit) {
    return sure.intersects(members)
        ? Circuit.FALSE
        : circuit.and(
            Arrays.stream(undecided.inter(members).toArray())
                .mapToInt(element -> -holds(element))
                .toArray());
  }
}
