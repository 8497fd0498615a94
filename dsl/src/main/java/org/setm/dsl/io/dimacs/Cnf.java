package org.setm.dsl.io.dimacs;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import org.setm.dsl.source.Span;

/** Clauses over the variables numbered from 1 to {@code variables}. */
public record Cnf(Span header, int variables, List<Clause> clauses) {
  /** A negative literal is the negation of a variable. */
  public record Clause(ImmutableIntArray literals, Span span) {}
}
