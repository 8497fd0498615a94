package org.setm.engine.model;

import org.setm.engine.base.IntSet;

/** A set of integers. */
public final class SetTerm extends Term {
  private final SetOp op;
  private final IntSet extent;

  SetTerm(int id, SetOp op, IntSet extent) {
    super(id);
    this.op = op;
    this.extent = extent;
  }

  @Override
  public SetOp op() {
    return op;
  }

  /** Includes every member that the declarations allow this set. */
  public IntSet extent() {
    return extent;
  }

  /** A constant's value is its extent. */
  public boolean isConstant() {
    return op instanceof SetOp.Constant;
  }
}
