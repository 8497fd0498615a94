package org.setm.dsl.io.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.plan.Planner;
import org.setm.engine.search.SearchOptions;

/** Each built-in against its plain definition, on every value of small domains. */
class BuiltinsTest {
  private static final List<Object> INTEGERS = List.of(-2L, -1L, 0L, 1L, 2L, 3L);
  private static final List<Object> SETS =
      Sets.powerSet(Set.of(0L, 1L, 3L)).stream().<Object>map(TreeSet::new).toList();

  /** The variables are x, y, z for integers, p, q, r for Booleans, and A, B, C for sets. */
  record Values(Map<Character, Object> all) {
    long n(char name) {
      return (Long) all.get(name);
    }

    boolean b(char name) {
      return (Boolean) all.get(name);
    }

    @SuppressWarnings("unchecked")
    Set<Long> s(char name) {
      return (Set<Long>) all.get(name);
    }

    int order() {
      return Arrays.compare(s('A').toArray(Long[]::new), s('B').toArray(Long[]::new));
    }
  }

  static Stream<Arguments> conditions() {
    return Stream.of(
        of("int_eq(x, y)", v -> v.n('x') == v.n('y')),
        of("int_ne(x, y)", v -> v.n('x') != v.n('y')),
        of("int_le(x, y)", v -> v.n('x') <= v.n('y')),
        of("int_lt(x, 1)", v -> v.n('x') < 1),
        of("int_lin_eq([2, -1], [x, y], 1)", v -> 2 * v.n('x') - v.n('y') == 1),
        of("int_lin_ne([2, -1], [x, y], 1)", v -> 2 * v.n('x') - v.n('y') != 1),
        of("int_lin_le([2, -3], [x, y], -1)", v -> 2 * v.n('x') - 3 * v.n('y') <= -1),
        of("bool_eq(p, q)", v -> v.b('p') == v.b('q')),
        of("bool_le(p, q)", v -> !v.b('p') || v.b('q')),
        of("bool_lt(p, q)", v -> !v.b('p') && v.b('q')),
        of("bool_xor(p, q)", v -> v.b('p') != v.b('q')),
        of("bool_clause([p], [q])", v -> v.b('p') || !v.b('q')),
        of("array_bool_xor([p, q, true])", v -> v.b('p') == v.b('q')),
        of(
            "bool_lin_eq([1, 2], [p, q], x)",
            v -> (v.b('p') ? 1 : 0) + (v.b('q') ? 2 : 0) == v.n('x')),
        of("bool_lin_le([1, 2], [p, q], 1)", v -> !v.b('q')),
        of("set_in(x, A)", v -> v.s('A').contains(v.n('x'))),
        of("set_in(x, {0, 2})", v -> v.n('x') == 0 || v.n('x') == 2),
        of("set_subset(A, B)", v -> v.s('B').containsAll(v.s('A'))),
        of("set_superset(A, B)", v -> v.s('A').containsAll(v.s('B'))),
        of("set_eq(A, B)", v -> v.order() == 0),
        of("set_ne(A, B)", v -> v.order() != 0),
        of("set_le(A, B)", v -> v.order() <= 0),
        of("set_lt(A, B)", v -> v.order() < 0),
        of("set_lt(A, {1})", v -> v.s('A').isEmpty() || v.s('A').contains(0L)),
        of(
            "fzn_all_different_int([x, y, 1])",
            v -> v.n('x') != v.n('y') && v.n('x') != 1 && v.n('y') != 1),
        of("fzn_disjoint(A, B)", v -> Collections.disjoint(v.s('A'), v.s('B'))),
        of("fzn_all_disjoint([A, B, A])", v -> v.s('A').isEmpty()),
        of(
            "fzn_partition_set([A, B], 0..1)",
            v ->
                Sets.symmetricDifference(v.s('A'), v.s('B')).equals(Set.of(0L, 1L))
                    && Collections.disjoint(v.s('A'), v.s('B'))),
        of("fzn_at_most1([A, B])", v -> Sets.intersection(v.s('A'), v.s('B')).size() <= 1),
        of(
            "setm_table([x, y], [1, 2, 0, -1])",
            v -> (v.n('x') == 1 && v.n('y') == 2) || (v.n('x') == 0 && v.n('y') == -1)),
        of(
            "fzn_cumulative([x, y], [2, 1], [1, 2], 2)",
            v -> v.n('x') + 2 <= v.n('y') || v.n('y') < v.n('x')));
  }

  static Stream<Arguments> functions() {
    return Stream.of(
        of("int_abs(x, z)", v -> Math.abs(v.n('x')) == v.n('z')),
        of("int_plus(x, y, z)", v -> v.n('x') + v.n('y') == v.n('z')),
        of("int_times(x, y, z)", v -> v.n('x') * v.n('y') == v.n('z')),
        of("int_times(x, z, z)", v -> v.n('x') * v.n('z') == v.n('z')),
        of("int_div(x, y, z)", v -> v.n('y') != 0 && v.n('x') / v.n('y') == v.n('z')),
        of("int_mod(x, y, z)", v -> v.n('y') != 0 && v.n('x') % v.n('y') == v.n('z')),
        of(
            "int_pow(x, y, z)",
            v ->
                (v.n('x') != 0 || v.n('y') >= 0)
                    && (long) Math.pow((double) v.n('x'), (double) v.n('y')) == v.n('z')),
        of("int_min(x, y, z)", v -> Math.min(v.n('x'), v.n('y')) == v.n('z')),
        of("int_max(x, y, z)", v -> Math.max(v.n('x'), v.n('y')) == v.n('z')),
        of("int_lin_eq([2, -1], [x, z], 1) :: defines_var(z)", v -> 2 * v.n('x') - v.n('z') == 1),
        of("int_lin_eq([1, 2], [x, z], 1) :: defines_var(z)", v -> v.n('x') + 2 * v.n('z') == 1),
        of(
            "array_int_minimum(z, [x, y, 2])",
            v -> Math.min(2, Math.min(v.n('x'), v.n('y'))) == v.n('z')),
        of("array_int_maximum(z, [x, y])", v -> Math.max(v.n('x'), v.n('y')) == v.n('z')),
        of(
            "array_var_int_element(x, [y, 3], z)",
            v -> (v.n('x') == 1 && v.n('z') == v.n('y')) || (v.n('x') == 2 && v.n('z') == 3)),
        of("array_bool_element(x, [true, false], r)", v -> v.n('x') == (v.b('r') ? 1 : 2)),
        of(
            "array_var_set_element(x, [A, {}], C)",
            v ->
                (v.n('x') == 1 && v.s('C').equals(v.s('A')))
                    || (v.n('x') == 2 && v.s('C').isEmpty())),
        of("fzn_nvalue(z, [x, y])", v -> v.n('z') == (v.n('x') == v.n('y') ? 1 : 2)),
        of("bool2int(p, z)", v -> v.n('z') == (v.b('p') ? 1 : 0)),
        of("bool_not(p, r)", v -> v.b('p') != v.b('r')),
        of("bool_and(p, q, r)", v -> (v.b('p') && v.b('q')) == v.b('r')),
        of("bool_or(p, q, r)", v -> (v.b('p') || v.b('q')) == v.b('r')),
        of("bool_xor(p, q, r)", v -> (v.b('p') != v.b('q')) == v.b('r')),
        of("array_bool_and([p, q], r)", v -> (v.b('p') && v.b('q')) == v.b('r')),
        of("array_bool_or([], r)", v -> !v.b('r')),
        of("set_card(A, z)", v -> v.s('A').size() == v.n('z')),
        of("set_union(A, B, C)", v -> Sets.union(v.s('A'), v.s('B')).equals(v.s('C'))),
        of("set_union(A, {2}, C)", v -> false),
        of("set_intersect(A, B, C)", v -> Sets.intersection(v.s('A'), v.s('B')).equals(v.s('C'))),
        of("set_diff(A, B, C)", v -> Sets.difference(v.s('A'), v.s('B')).equals(v.s('C'))),
        of(
            "set_symdiff(A, B, C)",
            v -> Sets.symmetricDifference(v.s('A'), v.s('B')).equals(v.s('C'))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("conditions")
  void aConditionHoldsAndIsReified(String call, Predicate<Values> meaning) {
    aFunctionGivesItsResult(call, meaning);
    aFunctionGivesItsResult(
        call.replaceFirst("\\((.*)\\)", "_reif($1, r)"), v -> meaning.test(v) == v.b('r'));
  }

  /** Both as a constraint, and as the definition of its result. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("functions")
  void aFunctionGivesItsResult(String call, Predicate<Values> meaning) {
    List<Character> names =
        Pattern.compile("\\b[xyzpqrABC]\\b")
            .matcher(call)
            .results()
            .map(one -> one.group().charAt(0))
            .distinct()
            .toList();
    List<String> expected = new ArrayList<>();
    for (List<Object> tuple :
        Lists.cartesianProduct(names.stream().map(BuiltinsTest::domain).toList())) {
      Values values =
          new Values(
              names.stream()
                  .collect(Collectors.toMap(name -> name, name -> tuple.get(names.indexOf(name)))));
      if (meaning.test(values)) {
        expected.add(
            names.stream()
                .map(name -> name + "=" + values.all.get(name) + ";")
                .collect(Collectors.joining())
                .replaceAll("[\\[\\] ]", ""));
      }
    }
    for (String mark : List.of("", " :: is_defined_var")) {
      String declarations =
          names.stream()
              .map(
                  name ->
                      "var "
                          + (domain(name) == INTEGERS
                              ? "-2..3"
                              : domain(name) == SETS ? "set of {0, 1, 3}" : "bool")
                          + ": "
                          + name
                          + " :: output_var"
                          + mark
                          + ";\n")
              .collect(Collectors.joining());
      assertThat(solutions(declarations + "constraint " + call + ";\nsolve satisfy;"))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static List<String> solutions(String text) {
    FlatModel flat =
        FlatModel.read(new Source("m.fzn", null, text), new Problems(), Budget.unlimited());
    List<String> found = new ArrayList<>();
    Planner.run(
        flat.model(),
        SearchOptions.ALL,
        Budget.unlimited(),
        one ->
            found.add(
                flat.describe(one).replace("0..1", "0,1").replaceAll("\\.\\.\\d|[{}\\s]", "")));
    return found;
  }

  private static List<Object> domain(char name) {
    return name >= 'x' ? INTEGERS : name >= 'p' ? List.of(false, true) : SETS;
  }

  private static Arguments of(String call, Predicate<Values> meaning) {
    return Arguments.of(call, meaning);
  }
}
