package org.setm.dsl.oracle;

import java.util.List;

/**
 * Whether variables decide a value. An undefined constant is an error and an undefined open value
 * is not, so an operand that can make its operation undefined must be plainly one or the other.
 */
enum Dependence {
  CONSTANT,
  OPEN,
  /** Mentions a variable that may not matter, as in {@code false and b}. */
  UNCLEAR;

  /** For an operation that needs all of its operands. */
  static Dependence ofAny(List<Expr> operands) {
    return operands.stream().anyMatch(Expr::isOpen) ? OPEN : ofAll(operands);
  }

  /** For an operation whose value may come from just some of its operands. */
  static Dependence ofAll(List<Expr> operands) {
    if (operands.stream().allMatch(Expr::isConstant)) {
      return CONSTANT;
    }
    return operands.stream().allMatch(Expr::isOpen) ? OPEN : UNCLEAR;
  }

  /** For the value of {@code body}, where {@code context} gives values to its local names. */
  static Dependence ofBody(Expr body, List<Expr> context) {
    return body.isConstant() && ofAll(context) != CONSTANT ? UNCLEAR : body.dependence();
  }
}
