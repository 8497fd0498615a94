package org.setm.dsl.io.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.plan.Planner;
import org.setm.engine.search.SearchOptions;

class PropTest {
  private final Problems warnings = new Problems();

  @ParameterizedTest
  @CsvSource({
    "T & a, a",
    "a & T, a",
    "F & a, F",
    "a & F, F",
    "F | a, a",
    "a | F, a",
    "T | a, T",
    "a | T, T",
    "~~a, a",
    "~T, F",
    "~F, T",
    "(T & a) | (b | F), a | b",
    "~(~~a & T) & (F | b), ~a & b",
    "~(~(a | ~T) | F & b), a",
    "T > a, a",
    "a > F, ~a",
    "a = T, a",
    "F = a, ~a"
  })
  void simplifiesBeforeEncoding(String formula, String simplified) {
    // The first conjunct declares the variables alike on both sides, and then vanishes.
    assertThat(conditions("(T | a | b) & (" + formula + ")"))
        .isEqualTo(conditions("(T | a | b) & (" + simplified + ")"))
        .isNotEqualTo(conditions("(T | a | b) & (a = b)"));
  }

  @Test
  void variablesThatSimplifyAwayStillCount() {
    Formula formula = read("a | T | b & F");
    assertThat(formula.model().constraints()).isEmpty();
    assertThat(count(formula, Long.MAX_VALUE)).isEqualTo(4);
  }

  @Test
  void anythingElseIsAName() {
    assertThat(read("x_1.2|~Tf&\r\n(t>été) = {3,4}' | e\u0301te\u0301").names())
        .containsExactly("x_1.2", "Tf", "t", "été", "{3,4}'");
    assertThat(warnings.toList()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"a->b, a-", "a<=b, a<", "b & !a & !c, !a", "a∧b, a∧b", "a!=b, a!"})
  void warnsOnceOfAnOperatorFromAnotherNotation(String formula, String name) {
    read(formula);
    assertThat(warnings.toList()).extracting(one -> one.span().text()).containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "'' # 1:1 this file holds no formula",
        "a &/ b | # 2:4 the formula ends after `|`",
        "a && b # 1:4 expected a name, `T`, `F`, `~` or `(`, but found `&`; the operators are",
        "a & () # 1:6 expected a name",
        "a/b # 2:1 expected an operator between `a` and `b`",
        "a ~b # 1:3 expected an operator between `a` and `~`",
        "a & (b & (c) # 1:5 this `(` is never closed",
        "(a) | b) # 1:8 this `)` closes no `(`",
        "a\u0007b # 1:1 a name cannot hold a control character",
        "p cnf 1 1/1 0 # 1:3 expected an operator between `p` and `cnf`; if this is DIMACS"
      })
  void anErrorHasItsPlaceAndCause(String formula, String expected) {
    warnings.succeeds(() -> read(formula.replace('/', '\n')));
    Problem error = warnings.toList().get(0);
    assertThat(error.span().line() + ":" + error.span().column() + " " + error.message())
        .startsWith(expected);
  }

  @ParameterizedTest
  @CsvSource({"(, )", "~, ''", "~(, )", "x% >, ''", "x% > (, )", "x% = (, )", "x% & (y% | (, ))"})
  void depthNeedsNoStack(String opening, String closing) {
    int depth = 100_000;
    String text =
        IntStream.range(0, depth)
                .mapToObj(level -> opening.replace("%", Integer.toString(level)))
                .collect(Collectors.joining())
            + "z"
            + closing.repeat(depth);
    assertThat(count(read(text), 1)).isEqualTo(1);
  }

  @Test
  void solvesAMegabyteOnOneLine() {
    String steps =
        IntStream.range(0, 70_000)
            .mapToObj(i -> "(x" + i + ">x" + (i + 1) + ")")
            .collect(Collectors.joining("&", "(", ")"));
    assertThat(steps.length()).isGreaterThan(1 << 20);
    assertThat(count(read(steps + " & x0"), 2)).isEqualTo(1);
    assertThat(count(read(steps + " & x0 & ~x70000"), 2)).isZero();
  }

  private Formula read(String text) {
    return FormulaFormat.PROP.read(new Source("f.prop", null, text), warnings, Budget.unlimited());
  }

  private List<String> conditions(String text) {
    return read(text).model().constraints().stream()
        .map(one -> one.condition().toString())
        .toList();
  }

  private static long count(Formula formula, long limit) {
    return Planner.run(
            formula.model(), new SearchOptions(limit, true), Budget.unlimited(), one -> {})
        .count();
  }
}
