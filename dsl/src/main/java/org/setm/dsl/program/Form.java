package org.setm.dsl.program;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;

/** The shapes of an {@link Expr}. */
public sealed interface Form {
  /** An integer, or the position of an enum value. */
  record Whole(long value) implements Form {}

  record Fraction(BigFraction value) implements Form {}

  record Truth(boolean value) implements Form {}

  record Members(IntSet members) implements Form {}

  record Local(Binding binding) implements Form {}

  record Global(Declaration declaration) implements Form {}

  record Apply(Operation operation, List<Expr> operands) implements Form {}

  /** A list with one item for each index. */
  record Items(IntSet indices, List<Expr> items) implements Form {}

  record Comprehension(List<Loop> loops, Expr item) implements Form {}

  record Quantified(boolean universal, List<Loop> loops, Expr body) implements Form {}

  record Index(Expr array, List<Expr> indices) implements Form {}

  record If(Expr condition, Expr whenTrue, Expr whenFalse) implements Form {}

  record Bind(Binding binding, Expr value, Expr body) implements Form {}

  record Invoke(Instance definition, List<Expr> arguments) implements Form {}

  /** One generator: each name ranges over the source, and the filter sees them all. */
  record Loop(List<Binding> bindings, Expr source, @Nullable Expr filter) {}

  /** A {@code def}, checked for one list of argument types. Compared by identity. */
  final class Instance {
    private final List<Binding> parameters;
    private final Expr body;

    public Instance(List<Binding> parameters, Expr body) {
      this.parameters = List.copyOf(parameters);
      this.body = body;
    }

    public List<Binding> parameters() {
      return parameters;
    }

    public Expr body() {
      return body;
    }
  }
}
