package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.Terms;

/** Works out each parameter and makes each variable, when it is first needed. */
final class Declarations {
  private final Context context;
  private final Problems problems;
  private final Map<Integer, IntSet> allowances;
  private final Expander expander;
  private final Map<Declaration, Optional<Value>> values = new HashMap<>();
  private final Map<Declaration, Value> newValues = new HashMap<>();

  /** {@code allowances} widens the variables with these indices by these values or members. */
  Declarations(Context context, Map<Integer, IntSet> allowances, Problems problems) {
    this.context = context;
    this.allowances = allowances;
    this.problems = problems;
    this.expander =
        new Expander(
            context,
            declaration -> valueOf(declaration).orElseThrow(ProblemException::alreadyReported));
  }

  Expander expander() {
    return expander;
  }

  /** Nothing, if the declaration has an error. */
  Optional<Value> valueOf(Declaration declaration) {
    Optional<Value> value = values.get(declaration);
    if (value == null) {
      value =
          problems.attempt(
              () ->
                  declaration.body() instanceof Declaration.Constant constant
                      ? parameter(declaration, constant)
                      : variables(declaration, List.of(), null));
      values.put(declaration, value);
      value.ifPresent(found -> newValues.put(declaration, found));
    }
    return value;
  }

  boolean isKnown(Declaration declaration) {
    return values.containsKey(declaration);
  }

  /** Takes a value from an earlier grounding. */
  void adopt(Declaration declaration, Value value) {
    values.put(declaration, Optional.of(value));
  }

  /** Those that were worked out since it was last asked. */
  Map<Declaration, Value> takeNewValues() {
    Map<Declaration, Value> taken = new HashMap<>(newValues);
    newValues.clear();
    return taken;
  }

  private Value parameter(Declaration declaration, Declaration.Constant body) {
    List<IntSet> axes = declaration.axes().stream().map(axis -> set(axis.indices(), null)).toList();
    Value value = constant(body.value(), null);
    Reshaping.Allowed allowed = allowed(body.domain());
    Expr blank = body.blank();
    // A misnamed sheet would cause it.
    if (declaration.isUnwritten()) {
      problems.add(
          Code.NO_DATA,
          declaration.heading().nameSpan(),
          "the data has nothing for `" + declaration.name() + "`, so each entry is its default");
    }
    Reshaping plain = new Reshaping(declaration, axes, allowed, null, context.limits);
    return (blank == null ? plain : plain.filling(constant(blank, null), blank))
        .apply(value, body.value());
  }

  private Reshaping.Allowed allowed(Declaration.Domain domain) {
    return new Reshaping.Allowed(
        domain.members() == null ? null : set(domain.members(), null),
        domain.fields().stream().map(this::allowed).toList());
  }

  private Value variables(
      Declaration declaration, List<Long> indices, @Nullable Environment bindings) {
    List<Declaration.Axis> axes = declaration.axes();
    if (indices.size() == axes.size()) {
      return variable(new Place.OfVariable(declaration, indices), bindings);
    }
    Declaration.Axis axis = axes.get(indices.size());
    IntSet keys = set(axis.indices(), bindings);
    context.limits.expectVariables(keys.size(), declaration.heading().span());
    List<Value> entries = new ArrayList<>();
    int before = context.terms.variables().size();
    for (long key : keys.toArray()) {
      context.limits.countEntry(declaration.heading().span());
      List<Long> path = new ArrayList<>(indices);
      path.add(key);
      entries.add(
          variables(
              declaration,
              List.copyOf(path),
              axis.binding() == null
                  ? bindings
                  : new Environment(axis.binding(), new Value.Whole(key), bindings)));
      if (entries.size() == 1 && axis.binding() == null) {
        // Every row is like the first, so a huge array is refused before it is built.
        context.limits.expectVariables(
            Saturating.multiply(keys.size() - 1, context.terms.variables().size() - before),
            declaration.heading().span());
      }
    }
    return Value.Array.of(keys, entries);
  }

  private Value variable(Place.OfVariable place, @Nullable Environment bindings) {
    Terms terms = context.terms;
    IntSet allowance = allowances.getOrDefault(terms.variables().size(), IntSet.EMPTY);
    Declaration.Body body = place.declaration().body();
    if (body instanceof Declaration.Scalar scalar) {
      IntSet domain =
          scalar.domains().stream()
              .map(one -> set(one, bindings))
              .reduce(IntSet::inter)
              .orElseThrow();
      return new Value.OpenInt(terms.intVariable(domain.union(allowance), place));
    } else if (body instanceof Declaration.Real real) {
      List<BigFraction> ends =
          real.ends().stream()
              .map(end -> requireNonNull(Numbers.known(constant(end, bindings))))
              .toList();
      return new Value.OpenReal(
          terms.realVariable(
              ends.isEmpty() ? Interval.ALL : Interval.closed(ends.get(0), ends.get(1)), place));
    } else if (body instanceof Declaration.Subset subset) {
      IntSet upper = set(subset.upper(), bindings).union(allowance);
      if (upper.size() > Terms.MAX_SET_SIZE) {
        throw new ProblemException(
            Code.TOO_LARGE,
            subset.upper().span(),
            "a set variable has at most 2^60 possible members");
      }
      IntSet lower = subset.lower() == null ? IntSet.EMPTY : set(subset.lower(), bindings);
      SetBounds bounds =
          subset.size() == null
              ? new SetBounds(lower, upper, 0, upper.size())
              : sized(lower, upper, subset.size(), bindings);
      return new Value.OpenSet(terms.setVariable(bounds, place));
    }
    return new Value.Truth(terms.boolVariable(place));
  }

  private SetBounds sized(IntSet lower, IntSet upper, Expr size, @Nullable Environment bindings) {
    if (size.form() instanceof Form.Apply range && range.operation() == Operation.RANGE) {
      // Read end by end, so that `size 3..2` is reported with its own numbers.
      return new SetBounds(
          lower,
          upper,
          whole(range.operands().get(0), bindings),
          whole(range.operands().get(1), bindings));
    }
    IntSet sizes = size.type().isSet() ? set(size, bindings) : IntSet.of(whole(size, bindings));
    if (sizes.rangeCount() > 1) {
      throw new ProblemException(
          Code.TYPE,
          size.span(),
          "a size is a number or a range; for other sizes, add a constraint like `|S| in {1, 3}`");
    }
    return sizes.isEmpty()
        ? new SetBounds(lower, upper, 1, 0)
        : new SetBounds(lower, upper, sizes.min(), sizes.max());
  }

  private long whole(Expr expr, @Nullable Environment bindings) {
    return context.numbers.integer(constant(expr, bindings)).extent().min();
  }

  private IntSet set(Expr expr, @Nullable Environment bindings) {
    return ((Value.Members) constant(expr, bindings)).members();
  }

  private Value constant(Expr expr, @Nullable Environment bindings) {
    Definedness.Partial partial = context.definedness.isolate(() -> expander.value(expr, bindings));
    if (partial.value() == null || !partial.defined().isTrue()) {
      throw new ProblemException(
          Code.NOT_CONSTANT,
          expr.span(),
          "whether "
              + expr.span().quoted()
              + " has a value depends on a variable, but it must be constant");
    }
    return partial.value();
  }
}
