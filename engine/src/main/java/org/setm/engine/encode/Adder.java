package org.setm.engine.encode;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Adds up weighted literals in binary, modulo two to the power of its width. */
final class Adder {
  private final Circuit circuit;
  private final List<Queue<Integer>> columns = new ArrayList<>();
  private BigInteger constant = BigInteger.ZERO;

  Adder(Circuit circuit, int width) {
    this.circuit = circuit;
    for (int i = 0; i < width; i++) {
      columns.add(new ArrayDeque<>());
    }
  }

  void add(BigInteger weight, Word word) {
    for (int i = 0; i < word.width(); i++) {
      add(weight.multiply(word.weight(i)), word.bit(i));
    }
  }

  void add(BigInteger weight, int literal) {
    if (literal == Circuit.TRUE) {
      constant = constant.add(weight);
    } else if (literal != Circuit.FALSE && weight.signum() < 0) {
      constant = constant.add(weight);
      place(weight.negate(), -literal);
    } else if (literal != Circuit.FALSE) {
      place(weight, literal);
    }
  }

  /** Full adders reduce each column to one bit, and pass their carries on. */
  Word total() {
    place(constant, Circuit.TRUE);
    int[] bits = new int[columns.size()];
    for (int i = 0; i < bits.length; i++) {
      Queue<Integer> column = columns.get(i);
      while (column.size() > 1) {
        int a = column.remove();
        int b = column.remove();
        int c = column.isEmpty() ? Circuit.FALSE : column.remove();
        column.add(circuit.xor(circuit.xor(a, b), c));
        if (i + 1 < bits.length) {
          columns.get(i + 1).add(majority(circuit, a, b, c));
        }
      }
      bits[i] = column.isEmpty() ? Circuit.FALSE : column.remove();
    }
    return new Word(circuit, bits);
  }

  static int majority(Circuit circuit, int a, int b, int c) {
    int[] literals = {a, b, c};
    for (int i = 0; i < 3; i++) {
      int first = literals[(i + 1) % 3];
      int second = literals[(i + 2) % 3];
      if (Math.abs(literals[i]) == Circuit.TRUE) {
        return literals[i] == Circuit.TRUE ? circuit.or(first, second) : circuit.and(first, second);
      }
    }
    return circuit.gate(
        (value, clauses) -> {
          int sign = value ? 1 : -1;
          clauses.add(sign * a, sign * b);
          clauses.add(sign * a, sign * c);
          clauses.add(sign * b, sign * c);
        });
  }

  private void place(BigInteger weight, int literal) {
    for (int i = 0; i < columns.size(); i++) {
      if (weight.testBit(i)) {
        columns.get(i).add(literal);
      }
    }
  }
}
