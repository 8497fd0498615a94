package org.setm.engine.model;

import org.setm.engine.base.IntSet;

/** A 64-bit integer. */
public final class IntTerm extends Term {
  private final IntOp op;
  private final IntSet extent;

  IntTerm(int id, IntOp op, IntSet extent) {
    super(id);
    this.op = op;
    this.extent = extent;
  }

  @Override
  public IntOp op() {
    return op;
  }

  /** Includes every value that the declarations allow this term. Never empty. */
  public IntSet extent() {
    return extent;
  }

  /** A constant's value is the one member of its extent. */
  public boolean isConstant() {
    return op instanceof IntOp.Constant;
  }
}
