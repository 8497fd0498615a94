package org.setm.engine.encode;

import java.util.Arrays;

/** A growing list of literals. */
final class Literals {
  private int[] items = new int[4];
  private int size;

  void add(int literal) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = literal;
  }

  int removeLast() {
    return items[--size];
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  static int[] negated(int[] literals) {
    int[] negations = new int[literals.length];
    Arrays.setAll(negations, i -> -literals[i]);
    return negations;
  }
}
