package org.setm.dsl.io.flatzinc;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;

/** A value or an annotation in a FlatZinc file. */
sealed interface Expression {
  Span span();

  record Whole(Span span, long value) implements Expression {}

  record Members(Span span, IntSet members) implements Expression {}

  /** {@code true} and {@code false} are names too. */
  record Name(Span span) implements Expression {}

  record Entries(Span span, List<Expression> entries) implements Expression {}

  /** The span is that of the name. */
  record Call(Span span, List<Expression> arguments) implements Expression {}

  /** A string, a float or a set of floats. Only annotations may hold them. */
  record Other(Span span) implements Expression {}

  /** The annotation of that name, with or without arguments. */
  static Optional<Expression> named(String name, List<Expression> annotations) {
    return annotations.stream().filter(one -> one.span().text().equals(name)).findFirst();
  }
}
