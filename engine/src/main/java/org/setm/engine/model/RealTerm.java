package org.setm.engine.model;

/** An exact rational. */
public final class RealTerm extends Term {
  private final RealOp op;

  RealTerm(int id, RealOp op) {
    super(id);
    this.op = op;
  }

  @Override
  public RealOp op() {
    return op;
  }
}
