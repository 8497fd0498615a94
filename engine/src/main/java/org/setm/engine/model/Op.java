package org.setm.engine.model;

import java.util.List;

/** What a term computes from its operands. */
public sealed interface Op permits BoolOp, IntOp, RealOp, SetOp {
  default List<? extends Term> operands() {
    return List.of();
  }

  /** The operation of a declared variable. */
  interface Declared {
    int index();
  }
}
