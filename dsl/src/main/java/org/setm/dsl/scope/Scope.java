package org.setm.dsl.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Symbol;

/** The local names that a place sees, innermost first. */
final class Scope {
  private final @Nullable Symbol symbol;
  private @Nullable Scope outer;

  private Scope(@Nullable Symbol symbol, @Nullable Scope outer) {
    this.symbol = symbol;
    this.outer = outer;
  }

  static Scope empty() {
    return new Scope(null, null);
  }

  Scope with(Symbol local) {
    return new Scope(local, this);
  }

  /** For the item of a comprehension, whose generators are only read after it. */
  Scope provisional() {
    return new Scope(null, this);
  }

  void moveInto(Scope generators) {
    outer = generators;
  }

  List<Symbol> locals() {
    List<Symbol> locals = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.symbol != null) {
        locals.add(scope.symbol);
      }
    }
    return locals;
  }
}
