package org.setm.dsl.io.flatzinc;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Comparisons;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.Permutations;
import org.setm.engine.model.SetAlgebra;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Symmetry;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

/**
 * The meanings of FlatZinc's built-in constraints, and of the global ones that setm takes whole.
 */
final class Builtins {
  /** Marks a constraint that has no result among its arguments. */
  static final int NO_RESULT = -1;

  private static final int MOST_POWERS = 1000;
  private static final IntSet SMALL = IntSet.range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  /**
   * One constraint.
   *
   * @param result the place of the argument that must equal the meaning. With none, the meaning
   *     must hold.
   */
  record Builtin(int result, Function<Arguments, Term> meaning) {}

  private final Map<String, Builtin> table = new HashMap<>();

  private final Logic logic;
  private final Arithmetic math;
  private final Comparisons compare;
  private final SetAlgebra sets;
  private final Permutations permutations;
  private final BiConsumer<BoolTerm, Span> require;

  /** {@code require} takes the conditions under which a result exists. */
  Builtins(Terms terms, BiConsumer<BoolTerm, Span> require) {

    this.require = require;
    logic = terms.logic();
    math = terms.arithmetic();
    compare = terms.comparisons();
    sets = terms.sets();
    permutations = terms.permutations();
    addIntegers();
    addBooleans();
    addSets();
    addGlobals();
  }

  Builtin of(Expression.Call call) {
    Builtin builtin = table.get(call.span().text() + "/" + call.arguments().size());
    if (builtin == null) {
      throw new ProblemException(
          Code.UNSUPPORTED,
          call.span(),
          "setm does not support the constraint "
              + call.span().quoted()
              + " with "
              + Words.count(call.arguments().size(), "argument", "arguments"));
    }
    return builtin;
  }

  /** Of two terms of one kind. */
  BoolTerm equal(Term left, Term right) {
    return left instanceof IntTerm number
        ? compare.equal(number, (IntTerm) right)
        : left instanceof SetTerm set
            ? sets.equal(set, (SetTerm) right)
            : logic.iff((BoolTerm) left, (BoolTerm) right);
  }

  /** The weights are the first argument. */
  private IntTerm weighted(Arguments a, List<IntTerm> values) {
    List<Long> weights = a.ofLength(values.size(), a.constants(0), 0);
    return math.sum(
        IntStream.range(0, values.size())
            .mapToObj(i -> new Summand(weights.get(i), values.get(i)))
            .toList(),
        0);
  }

  private void addIntegers() {
    Map<String, BiFunction<IntTerm, IntTerm, BoolTerm>> relations =
        Map.of(
            "eq",
            compare::equal,
            "ne",
            (x, y) -> compare.equal(x, y).not(),
            "lt",
            compare::less,
            "le",
            (x, y) -> compare.less(y, x).not());
    relations.forEach(
        (name, relation) -> {
          condition("int_" + name, 2, a -> relation.apply(a.integer(0), a.integer(1)));
          condition(
              "int_lin_" + name, 3, a -> relation.apply(weighted(a, a.integers(1)), a.integer(2)));

          condition(
              "bool_lin_" + name,
              3,
              a ->
                  relation.apply(
                      weighted(a, a.bools(1).stream().map(math::indicator).toList()),
                      a.integer(2)));
        });
    function("int_abs", 2, a -> math.abs(a.integer(0)));
    function(
        "int_plus",
        3,
        a -> math.sum(List.of(new Summand(1, a.integer(0)), new Summand(1, a.integer(1))), 0));
    function("int_times", 3, a -> math.apply(IntOperator.TIMES, a.integer(0), a.integer(1)));
    function("int_div", 3, a -> math.apply(IntOperator.DIV, a.integer(0), divisor(a)));
    function("int_mod", 3, a -> math.apply(IntOperator.MOD, a.integer(0), divisor(a)));
    function("int_pow", 3, this::power);
    function("int_pow_fixed", 3, this::power);
    function("int_min", 3, a -> math.extreme(End.LEAST, List.of(a.integer(0), a.integer(1))));
    function("int_max", 3, a -> math.extreme(End.GREATEST, List.of(a.integer(0), a.integer(1))));
    table.put(
        "array_int_minimum/2",
        new Builtin(0, a -> math.extreme(End.LEAST, some(a, a.integers(1)))));
    table.put(
        "array_int_maximum/2",
        new Builtin(0, a -> math.extreme(End.GREATEST, some(a, a.integers(1)))));
    for (String prefix : List.of("array_", "array_var_")) {
      function(
          prefix + "int_element",
          3,
          a -> math.select(a.integer(0), keys(a, a.integers(1)), a.integers(1)));
      function(
          prefix + "bool_element",
          3,
          a -> logic.select(a.integer(0), keys(a, a.bools(1)), a.bools(1)));
      function(
          prefix + "set_element", 3, a -> sets.select(a.integer(0), keys(a, a.sets(1)), a.sets(1)));
    }
  }

  private void addBooleans() {
    function("bool2int", 2, a -> math.indicator(a.bool(0)));
    function("bool_not", 2, a -> a.bool(0).not());
    function("bool_and", 3, a -> logic.and(a.bool(0), a.bool(1)));
    function("bool_or", 3, a -> logic.or(List.of(a.bool(0), a.bool(1))));
    function("bool_xor", 3, a -> logic.iff(a.bool(0), a.bool(1)).not());
    function("array_bool_and", 2, a -> logic.and(a.bools(0)));
    function("array_bool_or", 2, a -> logic.or(a.bools(0)));
    condition("bool_eq", 2, a -> logic.iff(a.bool(0), a.bool(1)));
    condition("bool_le", 2, a -> logic.implies(a.bool(0), a.bool(1)));
    condition("bool_lt", 2, a -> logic.and(a.bool(0).not(), a.bool(1)));
    condition("bool_xor", 2, a -> logic.iff(a.bool(0), a.bool(1)).not());
    condition(
        "bool_clause",
        2,
        a ->
            logic.or(
                Stream.concat(a.bools(0).stream(), a.bools(1).stream().map(BoolTerm::not))
                    .toList()));
    condition(
        "array_bool_xor",
        1,
        a -> a.bools(0).stream().reduce(logic.constant(false), (x, y) -> logic.iff(x, y).not()));
  }

  private void addSets() {
    function("set_card", 2, a -> math.size(a.set(0)));
    function("set_union", 3, a -> sets.union(List.of(a.set(0), a.set(1))));
    function("set_intersect", 3, a -> sets.inter(List.of(a.set(0), a.set(1))));
    function("set_diff", 3, a -> sets.diff(a.set(0), a.set(1)));
    function("set_symdiff", 3, a -> sets.symDiff(a.set(0), a.set(1)));
    condition("set_in", 2, a -> sets.member(a.integer(0), a.set(1)));
    condition("set_subset", 2, a -> sets.subset(a.set(0), a.set(1)));
    condition("set_superset", 2, a -> sets.subset(a.set(1), a.set(0)));
    condition("set_eq", 2, a -> sets.equal(a.set(0), a.set(1)));
    condition("set_ne", 2, a -> sets.equal(a.set(0), a.set(1)).not());
    condition("set_le", 2, a -> noLater(a.set(0), a.set(1)));
    condition("set_lt", 2, a -> noLater(a.set(1), a.set(0)).not());
  }

  private void addGlobals() {
    condition("fzn_all_different_int", 1, a -> compare.allDifferent(a.integers(0)));
    condition("fzn_disjoint", 2, a -> sets.disjoint(List.of(a.set(0), a.set(1))));
    condition("fzn_all_disjoint", 1, a -> sets.disjoint(a.sets(0)));
    condition(
        "fzn_partition_set",
        2,
        a -> logic.and(sets.disjoint(a.sets(0)), sets.equal(sets.union(a.sets(0)), a.set(1))));
    condition("fzn_at_most1", 1, a -> atMostOne(a.sets(0)));
    table.put(
        "fzn_nvalue/2",
        new Builtin(
            0, a -> math.size(sets.union(a.integers(1).stream().map(sets::singleton).toList()))));
    condition(
        "setm_circuit",
        2,
        a -> {
          long first = constant(a, 1);
          return permutations.circuit(
              IntSet.range(first, Math.addExact(first, a.integers(0).size() - 1)), a.integers(0));
        });
    condition(
        "setm_inverse",
        4,
        a -> permutations.inverse(indices(a, 1), a.integers(0), indices(a, 3), a.integers(2)));
    condition("setm_table", 2, this::table);
    condition(
        "fzn_cumulative",
        4,
        a -> {
          List<IntTerm> starts = a.integers(0);
          return compare.cumulative(
              starts,
              a.ofLength(starts.size(), a.integers(1), 1),
              a.ofLength(starts.size(), a.integers(2), 2),
              a.integer(3));
        });
  }

  /** With its reified form, whose last argument says whether it holds. */
  private void condition(String name, int arity, Function<Arguments, Term> meaning) {
    table.put(name + "/" + arity, new Builtin(NO_RESULT, meaning));
    function(name + "_reif", arity + 1, meaning);
  }

  private void function(String name, int arity, Function<Arguments, Term> meaning) {
    table.put(name + "/" + arity, new Builtin(arity - 1, meaning));
  }

  /** The index set of the array that stands before it. */
  private static IntSet indices(Arguments a, int place) {
    SetTerm set = a.set(place);
    if (!set.isConstant() || set.extent().size() != a.integers(place - 1).size()) {
      throw a.wrong(place, "the constant index set of the array before it");
    }
    return set.extent();
  }

  private static long constant(Arguments a, int place) {
    IntTerm value = a.integer(place);
    if (!value.isConstant()) {
      throw a.wrong(place, "a constant");
    }
    return value.extent().min();
  }

  private IntTerm divisor(Arguments a) {
    require.accept(compare.within(a.integer(1), IntSet.of(0)).not(), a.call().span());
    return a.integer(1);
  }

  /** A negative power is {@code 1 div pow(x, -y)}. */
  private IntTerm power(Arguments a) {
    IntTerm base = a.integer(0);
    IntSet exponents = a.integer(1).extent();
    if (exponents.max() > MOST_POWERS || exponents.min() < -MOST_POWERS) {
      throw a.wrong(1, "an exponent from -" + MOST_POWERS + " to " + MOST_POWERS);
    }
    require.accept(
        logic
            .and(
                compare.within(base, IntSet.of(0)), compare.within(a.integer(1), IntSet.atMost(-1)))
            .not(),
        a.call().span());
    IntSet result = a.scope().declaredDomain(a.at(2));
    List<IntTerm> powers = new ArrayList<>();
    for (long exponent : exponents.toArray()) {
      // The inverse is zero unless the base is 1 or -1, so only the exponent's parity counts.
      IntTerm factor = exponent < 0 ? math.apply(IntOperator.DIV, math.constant(1), base) : base;
      IntTerm power = math.constant(1);
      for (long left = exponent < 0 ? 2 + exponent % 2 : exponent; left > 0; left--) {
        power = clamped(math.apply(IntOperator.TIMES, power, factor), result);
      }
      powers.add(power);
    }
    return math.select(a.integer(1), exponents.toArray(), powers);
  }

  /**
   * A power that has left the result's domain never comes back, so it need not grow until it
   * overflows.
   */
  private IntTerm clamped(IntTerm power, IntSet result) {
    if (result.isEmpty() || !SMALL.containsAll(result)) {
      return power;
    }
    long beyond = 2 + Math.max(-result.min(), result.max());
    return IntSet.range(-beyond, beyond).containsAll(power.extent())
        ? power
        : math.extreme(
            End.GREATEST,
            List.of(
                math.constant(-beyond),
                math.extreme(End.LEAST, List.of(math.constant(beyond), power))));
  }

  /** The index must be one of them. */
  private long[] keys(Arguments a, List<? extends Term> entries) {
    require.accept(
        compare.within(a.integer(0), IntSet.range(1, some(a, entries).size())), a.call().span());
    return LongStream.rangeClosed(1, entries.size()).toArray();
  }

  private static <T> List<T> some(Arguments a, List<T> entries) {
    if (entries.isEmpty()) {
      throw a.wrong(1, "an array that is not empty");
    }
    return entries;
  }

  /**
   * FlatZinc orders sets as ascending lists. So the two are in order unless swapping them lessens
   * the pair.
   */
  private BoolTerm noLater(SetTerm left, SetTerm right) {
    return sets.least(List.of(left, right), List.of(new Symmetry(List.of(), List.of(1, 0))));
  }

  private BoolTerm atMostOne(List<SetTerm> family) {
    List<BoolTerm> pairs = new ArrayList<>();
    for (int i = 0; i < family.size(); i++) {
      for (SetTerm other : family.subList(0, i)) {
        pairs.add(
            compare.within(math.size(sets.inter(List.of(other, family.get(i)))), IntSet.atMost(1)));
      }
    }
    return logic.and(pairs);
  }

  private BoolTerm table(Arguments a) {
    List<IntTerm> values = a.integers(0);
    List<Long> cells = a.constants(1);
    if (values.isEmpty() || cells.size() % values.size() != 0) {
      throw a.wrong(1, "whole rows");
    }
    return compare.table(values, Lists.partition(cells, values.size()));
  }
}
