package org.setm.dsl.io.flatzinc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.End;

/** A statement of a FlatZinc file, as it is written. */
sealed interface Item {
  enum Kind {
    BOOL,
    INT,
    SET,
    FLOAT
  }

  /**
   * A parameter or a variable, or an array of them.
   *
   * @param kind of each entry, if it is an array
   * @param domain of an integer, or of a set's members
   */
  record Declaration(
      Span span,
      String name,
      boolean isVariable,
      boolean isArray,
      Kind kind,
      @Nullable IntSet domain,
      List<Expression> annotations,
      @Nullable Expression value)
      implements Item {}

  record Constraint(Expression.Call call, List<Expression> annotations) implements Item {}

  /** With no end, any solution will do. */
  record Solve(Span span, @Nullable End best, @Nullable Expression objective) implements Item {}
}
