package org.setm.dsl.io.flatzinc;

import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Term;

/** What the names of a file stand for. */
interface Scope {
  Term term(Expression scalar);

  List<Expression> entries(Expression array);

  /** Known before the meaning of the name is. */
  IntSet declaredDomain(Expression integer);
}
