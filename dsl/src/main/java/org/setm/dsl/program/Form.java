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

  /**
   * A list with one item for each index.
   *
   * @param labelled whether data gave the indices, so that they are no mere positions
   */
  record Items(IntSet indices, List<Expr> items, boolean labelled) implements Form {
    public Items(IntSet indices, List<Expr> items) {
      this(indices, items, !indices.equals(IntSet.range(1, items.size())));
    }
  }

  /** An array with an entry for each combination of its named indices. */
  record Tabulated(List<Declaration.Axis> axes, Expr entry) implements Form {}

  record Tuple(List<Expr> fields) implements Form {}

  /** The position counts from 0. */
  record Field(Expr tuple, int position) implements Form {}

  record Comprehension(List<Loop> loops, Expr item) implements Form {}

  record Quantified(boolean universal, List<Loop> loops, Expr body) implements Form {}

  record Index(Expr array, List<Expr> indices) implements Form {}

  record If(Expr condition, Expr whenTrue, Expr whenFalse) implements Form {}

  record Bind(Pattern pattern, Expr value, Expr body) implements Form {}

  record Invoke(Instance definition, List<Expr> arguments) implements Form {}

  /** One generator: each pattern ranges over the source, and the filter sees them all. */
  record Loop(List<Pattern> patterns, Expr source, @Nullable Expr filter) {}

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
