package org.setm.cpsat.translate;

import java.util.Arrays;

/** {@code constant + Σ weight * variable}, over CP-SAT's variables. A variable may come twice. */
final class LinearExpression {
  private int[] variables = new int[2];
  private long[] weights = new long[2];
  private int size;
  private long constant;

  static LinearExpression ofConstant(long value) {
    return new LinearExpression().add(value);
  }

  static LinearExpression ofVariable(int variable) {
    return new LinearExpression().addLiteral(1, variable);
  }

  LinearExpression add(long value) {
    constant = Math.addExact(constant, value);
    return this;
  }

  /** A variable, or the negation of a Boolean one. */
  LinearExpression addLiteral(long weight, int literal) {
    if (literal == ProtoWriter.TRUE || literal == ProtoWriter.FALSE) {
      return add(literal == ProtoWriter.TRUE ? weight : 0);
    } else if (literal < 0) {
      return add(weight).addLiteral(Math.negateExact(weight), ~literal);
    } else if (weight != 0) {
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      variables[size] = literal;
      weights[size++] = weight;
    }
    return this;
  }

  LinearExpression add(long factor, LinearExpression other) {
    for (int i = 0; i < other.size; i++) {
      addLiteral(Math.multiplyExact(factor, other.weights[i]), other.variables[i]);
    }
    return add(Math.multiplyExact(factor, other.constant));
  }

  LinearExpression times(long factor) {
    return new LinearExpression().add(factor, this);
  }

  LinearExpression minus(LinearExpression other) {
    return times(1).add(-1, other);
  }

  int size() {
    return size;
  }

  int variable(int place) {
    return variables[place];
  }

  long weight(int place) {
    return weights[place];
  }

  long constant() {
    return constant;
  }
}
