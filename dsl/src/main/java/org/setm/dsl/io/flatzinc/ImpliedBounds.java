package org.setm.dsl.io.flatzinc;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;

/**
 * Bounds that hold in every solution, by interval propagation over all the integers. The engine's
 * reduction cannot find them, as it starts from finite domains. A constraint that is unknown here,
 * or malformed, implies nothing.
 */
final class ImpliedBounds {
  /** So large that whatever is calculated from it stays beyond {@link #FINITE_BITS}. */
  private static final BigInteger INFINITY = ONE.shiftLeft(256);

  private static final int FINITE_BITS = 62;

  /** Ends cycles such as {@code x < y, y < x}, which move a finite bound for ever. */
  private static final int MOST_MOVES = 64;

  private static final class Interval {
    BigInteger low = INFINITY.negate();
    BigInteger high = INFINITY;
    int moves;
    final List<Runnable> rules = new ArrayList<>();

    BigInteger magnitude() {
      return low.abs().max(high.abs());
    }
  }

  private final Map<String, Item.Declaration> declarations = new HashMap<>();
  private final Map<String, Interval> intervals = new HashMap<>();
  private final Set<Runnable> pending = new LinkedHashSet<>();
  private final Budget budget;
  private boolean conflict;

  ImpliedBounds(List<Item> items, Budget budget) {
    this.budget = budget;
    for (Item item : items) {
      if (item instanceof Item.Declaration declaration) {
        declarations.put(declaration.name(), declaration);
      }
    }
    for (Item item : items) {
      if (item instanceof Item.Declaration declaration && declaration.kind() == Item.Kind.INT) {
        declare(declaration);
      } else if (item instanceof Item.Constraint constraint) {
        post(constraint.call());
      }
    }
    while (!conflict && !pending.isEmpty()) {
      budget.tick();
      Runnable rule = pending.iterator().next();
      pending.remove(rule);
      rule.run();
    }
  }

  /** Empty unless both ends are known. If there is no solution, any bounds hold. */
  Optional<IntSet> of(String name) {
    Interval known = intervals.get(name);
    if (conflict) {
      return Optional.of(IntSet.of(0));
    }
    return known != null && isFinite(known.low) && isFinite(known.high)
        ? Optional.of(IntSet.range(known.low.longValueExact(), known.high.longValueExact()))
        : Optional.empty();
  }

  private void declare(Item.Declaration declaration) {
    Expression name = new Expression.Name(declaration.span());
    Expression value = declaration.value();
    for (Interval one : declaration.isArray() ? integers(name) : List.of(integer(name))) {
      within(one, declaration.domain());
    }
    if (value != null && !declaration.isArray()) {
      linear("eq", List.of(ONE, ONE.negate()), List.of(integer(name), integer(value)));
    }
  }

  private void post(Expression.Call call) {
    String name = call.span().text();
    List<Expression> a = call.arguments();
    String relation = name.substring(name.lastIndexOf('_') + 1);
    switch (name + "/" + a.size()) {
      case "int_eq/2", "int_le/2", "int_lt/2" ->
          linear(relation, List.of(ONE, ONE.negate()), each(a));
      case "int_plus/3" -> linear("eq", List.of(ONE, ONE, ONE.negate()), each(a));
      case "int_lin_eq/3", "int_lin_le/3", "int_lin_lt/3" ->
          linear(
              relation,
              Stream.concat(constants(a.get(0)).stream(), Stream.of(ONE.negate())).toList(),
              Stream.concat(integers(a.get(1)).stream(), Stream.of(integer(a.get(2)))).toList());
      case "bool2int/2" -> within(integer(a.get(1)), IntSet.range(0, 1));
      case "set_in/2" -> within(integer(a.get(0)), members(a.get(1)));
      case "set_card/2" -> {
        IntSet members = members(a.get(0));
        within(
            integer(a.get(1)), IntSet.range(0, members == null ? Long.MAX_VALUE : members.size()));
      }
      case "int_abs/2" -> absolute(integer(a.get(0)), integer(a.get(1)));
      case "int_times/3" -> product(integer(a.get(0)), integer(a.get(1)), integer(a.get(2)));
      case "int_div/3" -> noLarger(integer(a.get(2)), integer(a.get(0)));
      case "int_mod/3" -> each(a.subList(0, 2)).forEach(one -> noLarger(integer(a.get(2)), one));
      case "int_min/3", "int_max/3" ->
          extreme(relation.equals("max"), integer(a.get(2)), each(a.subList(0, 2)));
      case "array_int_minimum/2", "array_int_maximum/2" ->
          extreme(relation.equals("maximum"), integer(a.get(0)), integers(a.get(1)));
      case "array_int_element/3", "array_var_int_element/3" -> {
        within(integer(a.get(0)), IntSet.range(1, entries(a.get(1)).size()));
        oneOf(integer(a.get(2)), integers(a.get(1)));
      }
      case "array_bool_element/3",
          "array_var_bool_element/3",
          "array_set_element/3",
          "array_var_set_element/3" ->
          within(integer(a.get(0)), IntSet.range(1, entries(a.get(1)).size()));
      case "setm_table/2" -> {
        List<Interval> cells = integers(a.get(1));
        integers(a.get(0)).forEach(one -> oneOf(one, cells));
      }
      default -> {}
    }
  }

  /**
   * {@code Σ weight × value} is at most ({@code le}), below ({@code lt}) or just ({@code eq}) 0.
   */
  private void linear(String relation, List<BigInteger> weights, List<Interval> values) {
    if (weights.size() == values.size()) {
      atMost(weights, values, relation.equals("lt") ? ONE.negate() : ZERO);
      if (relation.equals("eq")) {
        atMost(weights.stream().map(BigInteger::negate).toList(), values, ZERO);
      }
    }
  }

  private void atMost(List<BigInteger> weights, List<Interval> values, BigInteger limit) {
    rule(
        values,
        () -> {
          List<BigInteger> least = new ArrayList<>();
          for (int i = 0; i < values.size(); i++) {
            budget.tick();
            BigInteger weight = weights.get(i);
            least.add(
                weight.multiply(weight.signum() > 0 ? values.get(i).low : values.get(i).high));
          }
          BigInteger slack = least.stream().reduce(limit, BigInteger::subtract);
          for (int i = 0; i < values.size(); i++) {
            BigInteger weight = weights.get(i);
            BigInteger most = slack.add(least.get(i));
            if (weight.signum() > 0) {
              narrow(
                  values.get(i),
                  INFINITY.negate(),
                  BigIntegerMath.divide(most, weight, RoundingMode.FLOOR));
            } else if (weight.signum() < 0) {
              narrow(
                  values.get(i),
                  BigIntegerMath.divide(most, weight, RoundingMode.CEILING),
                  INFINITY);
            }
          }
        });
  }

  private void absolute(Interval value, Interval result) {
    narrow(result, ZERO, INFINITY);
    noLarger(result, value);
    noLarger(value, result);
  }

  private void product(Interval left, Interval right, Interval result) {
    rule(
        List.of(left, right, result),
        () -> {
          List<BigInteger> corners =
              Stream.of(left.low, left.high)
                  .flatMap(end -> Stream.of(end.multiply(right.low), end.multiply(right.high)))
                  .sorted()
                  .toList();
          narrow(result, corners.get(0), corners.get(3));
          BigInteger most = result.magnitude();
          if (left == right || excludesZero(right) || excludesZero(result)) {
            narrow(left, most.negate(), most);
          }
          if (excludesZero(left) || excludesZero(result)) {
            narrow(right, most.negate(), most);
          }
        });
  }

  private static boolean excludesZero(Interval value) {
    return value.low.signum() > 0 || value.high.signum() < 0;
  }

  /** {@code |small| ≤ |large|}. */
  private void noLarger(Interval small, Interval large) {
    rule(List.of(large), () -> narrow(small, large.magnitude().negate(), large.magnitude()));
  }

  private void extreme(boolean greatest, Interval result, List<Interval> values) {
    oneOf(result, values);
    for (Interval value : values) {
      linear(
          "le",
          List.of(ONE, ONE.negate()),
          greatest ? List.of(value, result) : List.of(result, value));
    }
  }

  private void oneOf(Interval result, List<Interval> values) {
    rule(
        values,
        () ->
            narrow(
                result,
                values.stream().map(one -> one.low).reduce(INFINITY, BigInteger::min),
                values.stream().map(one -> one.high).reduce(INFINITY.negate(), BigInteger::max)));
  }

  private void rule(List<Interval> watched, Runnable rule) {
    watched.forEach(one -> one.rules.add(rule));
    pending.add(rule);
  }

  private void within(Interval value, @Nullable IntSet domain) {
    if (domain != null && !domain.isEmpty()) {
      narrow(value, BigInteger.valueOf(domain.min()), BigInteger.valueOf(domain.max()));
    }
  }

  private void narrow(Interval value, BigInteger low, BigInteger high) {
    boolean mayMove = value.moves < MOST_MOVES;
    boolean raises =
        isFinite(low) && low.compareTo(value.low) > 0 && (mayMove || !isFinite(value.low));
    boolean lowers =
        isFinite(high) && high.compareTo(value.high) < 0 && (mayMove || !isFinite(value.high));
    if (raises || lowers) {
      value.low = raises ? low : value.low;
      value.high = lowers ? high : value.high;
      value.moves++;
      conflict |= value.low.compareTo(value.high) > 0;
      pending.addAll(value.rules);
    }
  }

  private static boolean isFinite(BigInteger bound) {
    return bound.bitLength() <= FINITE_BITS;
  }

  private Interval integer(Expression scalar) {
    budget.tick();
    if (scalar instanceof Expression.Name) {
      return intervals.computeIfAbsent(scalar.span().text(), name -> new Interval());
    }
    Interval constant = new Interval();
    if (scalar instanceof Expression.Whole whole) {
      within(constant, IntSet.of(whole.value()));
    }
    return constant;
  }

  private List<Interval> each(List<Expression> scalars) {
    return scalars.stream().map(this::integer).toList();
  }

  private List<Interval> integers(Expression array) {
    return each(entries(array));
  }

  /** Without the entries that are no constants. */
  private List<BigInteger> constants(Expression array) {
    return entries(array).stream()
        .map(this::valueOf)
        .filter(Expression.Whole.class::isInstance)
        .map(one -> BigInteger.valueOf(((Expression.Whole) one).value()))
        .toList();
  }

  private List<Expression> entries(Expression array) {
    return valueOf(array) instanceof Expression.Entries list ? list.entries() : List.of();
  }

  /** What the set may hold, if that is known. */
  private @Nullable IntSet members(Expression set) {
    if (valueOf(set) instanceof Expression.Members written) {
      return written.members();
    }
    Item.Declaration declaration = declarations.get(set.span().text());
    return declaration == null ? null : declaration.domain();
  }

  private Expression valueOf(Expression written) {
    Item.Declaration declaration =
        written instanceof Expression.Name ? declarations.get(written.span().text()) : null;
    Expression value = declaration == null ? null : declaration.value();
    return value == null ? written : value;
  }
}
