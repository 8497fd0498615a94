package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.source.Span;
import org.setm.engine.model.BoolTerm;

/** The values that each subexpression came to while a model was grounded, for hover. */
public final class Sightings {
  static final Sightings NONE = new Sightings(false);

  /** An expression is followed through this many different values. */
  public static final int MOST_VALUES = 1000;

  /** The different values of an expression, each with the first bindings that gave it. */
  public record Sighting(Expr expr, Map<Value, @Nullable Environment> values) {}

  /** A {@code def} with the arguments that it was given. */
  public record Call(Form.Instance definition, List<Value> arguments) {}

  /** Those of one statement, which may be of an earlier text. */
  record Part(Sightings sightings, Correspondence moved) {}

  private final Map<Span, Set<Call>> callsBySite = new LinkedHashMap<>();
  private final IdentityHashMap<Expr, Sighting> byExpr = new IdentityHashMap<>();
  private final List<Sighting> inOrder = new ArrayList<>();
  private final IdentityHashMap<Expr, Integer> caseCounts = new IdentityHashMap<>();
  private final List<BoolTerm> samples = new ArrayList<>();
  private final boolean on;

  /** They are taken in when something is first asked, which most texts never see. */
  private List<Part> parts = List.of();

  private Sightings(boolean on) {
    this.on = on;
  }

  static Sightings recording() {
    return new Sightings(true);
  }

  static Sightings joining(List<Part> parts) {
    Sightings all = recording();
    all.parts = parts;
    return all;
  }

  private synchronized void join() {
    for (Part part : parts) {
      Correspondence moved = part.moved;
      for (Sighting one : part.sightings.inOrder) {
        Expr expr = moved.later(one.expr);
        one.values.forEach((value, bindings) -> add(expr, value, moved.later(bindings)));
      }
      part.sightings.callsBySite.forEach(
          (site, calls) -> calls.forEach(call -> addCall(moved.later(site), moved.later(call))));
      part.sightings.caseCounts.forEach((expr, cases) -> caseCounts.put(moved.later(expr), cases));
      samples.addAll(part.sightings.samples);
    }
    parts = List.of();
  }

  void add(Expr expr, Value value, @Nullable Environment bindings) {
    Form form = expr.form();
    boolean written =
        form instanceof Form.Whole
            || form instanceof Form.Fraction
            || form instanceof Form.Truth
            || form instanceof Form.Members
            || form instanceof Form.Global;
    if (on && !written) {
      Sighting sighting = byExpr.get(expr);
      if (sighting == null) {
        sighting = new Sighting(expr, new LinkedHashMap<>());
        byExpr.put(expr, sighting);
        inOrder.add(sighting);
      }
      if (sighting.values.size() < MOST_VALUES) {
        sighting.values.putIfAbsent(value, bindings);
      }
    }
  }

  /** Of a constraint that is kept whole, the expressions were seen in only the first few cases. */
  void addSamples(List<Expr> expressions, int cases, List<BoolTerm> required) {
    expressions.forEach(expr -> caseCounts.put(expr, cases));
    samples.addAll(required);
  }

  /** The number of cases, if the expression was seen in only a few of them. */
  public Optional<Integer> casesOf(Expr expr) {
    join();
    return Optional.ofNullable(caseCounts.get(expr));
  }

  /** Conditions that the model requires, though it has no terms for them. */
  public List<BoolTerm> samples() {
    join();
    return Collections.unmodifiableList(samples);
  }

  void addCall(Span site, Call call) {
    if (on && !call.arguments.isEmpty()) {
      Set<Call> calls = callsBySite.computeIfAbsent(site, key -> new LinkedHashSet<>());
      if (calls.size() < MOST_VALUES) {
        calls.add(call);
      }
    }
  }

  /** The different calls, at some places, of the {@code def} that a statement declares. */
  public List<Call> callsOf(Span statement, Predicate<Span> isWanted) {
    join();
    return callsBySite.entrySet().stream()
        .filter(site -> isWanted.test(site.getKey()))
        .flatMap(site -> site.getValue().stream())
        .filter(call -> statement.encloses(call.definition.body().span()))
        .distinct()
        .toList();
  }

  /**
   * The innermost expression around a place. A {@code def} gives the values of all its calls that
   * have one type.
   */
  public Optional<Sighting> around(Span place) {
    join();
    // Of those that the checker made of one stretch of text, the last is the whole.
    return inOrder.stream()
        .filter(one -> one.expr.span().encloses(place) && one.expr.isWritten())
        .reduce((best, one) -> best.expr.span().encloses(one.expr.span()) ? one : best)
        .map(this::withTwins);
  }

  /** The first expression that gave a value, other than a local name. */
  public Optional<Sighting> giving(Value value) {
    join();
    return inOrder.stream()
        .filter(one -> one.values.containsKey(value) && one.expr.isWritten())
        .filter(one -> !(one.expr.form() instanceof Form.Local))
        .findFirst();
  }

  private Sighting withTwins(Sighting chosen) {
    Map<Value, @Nullable Environment> values = new LinkedHashMap<>();
    for (Sighting one : inOrder) {
      if (one.expr.span().equals(chosen.expr.span())
          && one.expr.isWritten()
          && one.expr.type().equals(chosen.expr.type())
          && one.expr.form().getClass() == chosen.expr.form().getClass()) {
        one.values.forEach(values::putIfAbsent);
      }
    }
    return new Sighting(chosen.expr, values);
  }
}
