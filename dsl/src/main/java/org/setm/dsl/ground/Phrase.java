package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Expr;
import org.setm.engine.model.Term;

/** An expression of the source in one of its cases, and what it came to. Compared by identity. */
public final class Phrase {
  private final Expr expr;
  private final @Nullable Environment bindings;
  private final Value value;
  private final List<Phrase> parts;

  Phrase(Expr expr, @Nullable Environment bindings, Value value, List<Phrase> parts) {
    this.expr = expr;
    this.bindings = bindings;
    this.value = value;
    this.parts = parts;
  }

  public Expr expr() {
    return expr;
  }

  public @Nullable Environment bindings() {
    return bindings;
  }

  public Value value() {
    return value;
  }

  /** In the order in which they were worked out. A call of a {@code def} ends with its body. */
  public List<Phrase> parts() {
    return parts;
  }

  /** Null for a list, a tuple, and a constant that is no truth value. A ratio has its numerator. */
  public @Nullable Term term() {
    return termOf(value);
  }

  static @Nullable Term termOf(Value value) {
    if (value instanceof Value.Array || value instanceof Value.Tuple) {
      return null;
    }
    List<Term> terms = new ArrayList<>(2);
    value.forEachTerm(terms::add);
    return terms.isEmpty() ? null : terms.get(0);
  }

  /** This phrase and those inside it that pass a test, the outermost first. */
  public List<Phrase> all(Predicate<Phrase> test) {
    List<Phrase> all = new ArrayList<>(List.of(this));
    // Calls with the same arguments share one body.
    Set<Phrase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < all.size(); i++) {
      for (Phrase part : all.get(i).parts) {
        if (part.parts.isEmpty() || seen.add(part)) {
          all.add(part);
        }
      }
    }
    return all.stream().filter(test).toList();
  }
}
