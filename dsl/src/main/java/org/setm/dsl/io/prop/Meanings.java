package org.setm.dsl.io.prop;

import java.util.List;
import org.setm.dsl.source.Span;

/** What to make of the parts of a formula. Operands are made before what joins them. */
public interface Meanings<T> {
  T variable(String name, Span span);

  T constant(boolean value);

  T not(T operand);

  /** Two or more operands with the same connective between them. */
  T chain(Connective connective, List<T> operands, Span span);

  /** Takes the whole formula, or in turn each operand of a conjunction that is in no brackets. */
  void require(T condition, Span span);
}
