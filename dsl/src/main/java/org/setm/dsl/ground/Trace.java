package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.source.ProblemException;

/** Builds the tree of {@link Phrase}s while an expression is grounded. */
final class Trace {
  static final Trace NONE = new Trace(false);

  /** A larger case is given up, to spare the memory. */
  private static final int MOST_PHRASES = 2_000_000;

  private record Call(Form.Instance definition, List<Value> arguments) {}

  private final boolean on;

  /** The finished phrases that are not yet part of another. */
  private final List<Phrase> pending = new ArrayList<>();

  /** The expander works each call out only once. */
  private final Map<Call, Phrase> bodies = new HashMap<>();

  private int count;

  private Trace(boolean on) {
    this.on = on;
  }

  static Trace recording() {
    return new Trace(true);
  }

  /** What to pass to {@link #end}. */
  int begin() {
    return pending.size();
  }

  void end(int mark, Expr expr, Value value, @Nullable Environment bindings) {
    if (!on) {
      return;
    } else if (++count > MOST_PHRASES) {
      throw ProblemException.alreadyReported();
    }
    List<Phrase> parts = pending.subList(mark, pending.size());
    if (expr.form() instanceof Form.Invoke invoke && parts.size() >= invoke.arguments().size()) {
      int arity = invoke.arguments().size();
      Call call =
          new Call(invoke.definition(), parts.stream().limit(arity).map(Phrase::value).toList());
      if (parts.size() > arity) {
        bodies.put(call, parts.get(parts.size() - 1));
      } else if (bodies.containsKey(call)) {
        parts.add(bodies.get(call));
      }
    }
    boolean isData = expr.constant() && expr.type() != Basic.BOOL;
    Phrase phrase = new Phrase(expr, bindings, value, isData ? List.of() : List.copyOf(parts));
    parts.clear();
    pending.add(phrase);
  }

  /** The phrase that ended last. */
  Phrase last() {
    return pending.get(pending.size() - 1);
  }

  void clear() {
    pending.clear();
    count = 0;
  }
}
