package org.setm.engine.model;

/** A truth value: what {@link #op} says, or its negation. */
public final class BoolTerm extends Term {
  private final BoolOp op;
  private final boolean negated;
  private final BoolTerm opposite;

  BoolTerm(int id, BoolOp op) {
    super(id);
    this.op = op;
    this.negated = false;
    this.opposite = new BoolTerm(id, op, this);
  }

  private BoolTerm(int id, BoolOp op, BoolTerm opposite) {
    super(id);
    this.op = op;
    this.negated = true;
    this.opposite = opposite;
  }

  @Override
  public BoolOp op() {
    return op;
  }

  public boolean isNegated() {
    return negated;
  }

  public BoolTerm not() {
    return opposite;
  }

  /** This term if {@code truth}, else its negation. */
  public BoolTerm is(boolean truth) {
    return truth ? this : opposite;
  }

  /** A small number that, unlike the id, tells a condition from its negation. */
  public int slot() {
    return 2 * id() + (isNegated() ? 1 : 0);
  }

  public boolean isConstant() {
    return op instanceof BoolOp.True;
  }

  public boolean isTrue() {
    return isConstant() && !negated;
  }

  public boolean isFalse() {
    return isConstant() && negated;
  }

  @Override
  public BoolTerm unsigned() {
    return is(!negated);
  }
}
