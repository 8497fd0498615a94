package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatZincCommandTest {
  private static final String FILE =
      """
      % A comment.
      predicate fzn_at_most1(array [int] of var set of int: s);
      array [1..2] of int: weights = [0x2, -1];
      var 1..3: x :: output_var;
      var {1, 4}: y;
      var set of 1..3: S :: output_var;
      var bool: b :: var_is_introduced :: is_defined_var;
      var int: cost :: output_var :: is_defined_var;
      array [1..2] of var int: both :: output_array([1..1, 0..1]) = [x, y];
      constraint int_lin_eq([1, 1, -1], [x, y, cost], 0) :: defines_var(cost);
      constraint int_lin_le(weights, both, 2) :: mzn_path("a;\\"b") :: priority(0.5);
      constraint set_in_reif(x, S, b) :: defines_var(b);
      constraint bool_clause([b], []);
      constraint set_card(S, 1);
      solve :: seq_search([int_search(both, first_fail, indomain_min, complete)]) satisfy;
      """;

  @Test
  void listsAndStopsAsMiniZincExpects() {
    assertThat(Run.fed(FILE, "flatzinc", "-", "-f", "-r", "3", "-p", "2").out())
        .endsWith("----------\n")
        .hasLineCount(5);
    assertThat(Run.fed(FILE, "flatzinc", "-", "-n", "2").out()).hasLineCount(10);
    assertThat(Run.fed(FILE, "flatzinc", "-", "-n", "0").out()).hasLineCount(21);
    assertThat(Run.fed(FILE, "flatzinc", "-", "-a").out())
        .hasLineCount(21)
        .endsWith("----------\n==========\n");
    assertThat(Run.fed(FILE.replace("(S, 1)", "(S, 0)"), "flatzinc", "-"))
        .isEqualTo(new Run(0, "=====UNSATISFIABLE=====\n", ""));
  }

  @Test
  void printsTheOptimumAndItsStatistics() {
    String best =
        "x = 3;\nS = 3..3;\ncost = 7;\nboth = array2d(1..1, 0..1, [3, 4]);\n----------\n==========\n";
    String text = FILE.replace("satisfy", "maximize cost");

    assertThat(Run.fed(text, "flatzinc", "-", "-s").out())
        .startsWith(best)
        .contains("%%%mzn-stat: objective=7\n")
        .endsWith("%%%mzn-stat-end\n");
    assertThat(Run.fed(text, "flatzinc", "-", "-a").out()).endsWith(best);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      var 0.0..1.5: f; solve satisfy; ==> -:1:15: error: setm does not support floats in FlatZinc, such as `f`
      var 1..2: x; constraint fzn_circuit([x]); solve satisfy; ==> does not support the constraint `fzn_circuit`
      var set of int: S; solve satisfy; ==> `S` needs an upper bound
      constraint int_eq(x, 1); solve satisfy; ==> `x` is not declared
      var bool: b; constraint int_eq(b, 1); solve satisfy; ==> `int_eq` takes an integer here
      var 1..2: x solve satisfy; ==> expected `;`, but found `solve`
      var 1..2: x; ==> expected a `solve` item, but the file ends
      """)
  void refusesByName(String text, String message) {
    Run run = Run.fed(text, "flatzinc", "-");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void warnsOfAnIntegerWithoutBounds() {
    assertThat(Run.fed("var int: x; solve satisfy;", "flatzinc", "-").err())
        .contains("only values within ±2,147,483,646");
  }

  @Test
  void provesNothingWithinBoundsThatItChoseItself() {
    assertThat(
            Run.fed("var int: x; constraint int_lt(3000000000, x); solve satisfy;", "flatzinc", "-")
                .out())
        .isEqualTo("=====UNKNOWN=====\n");
    assertThat(Run.fed("var int: x; solve maximize x;", "flatzinc", "-").out())
        .isEqualTo("----------\n");
  }

  @Test
  void provesWithinTheBoundsThatConstraintsImply() {
    String text =
        """
        var int: x :: output_var; var int: y :: output_var; var int: gain :: is_defined_var;
        constraint int_lin_le([1, 1], [x, y], 10);
        constraint int_le(0, x);
        constraint int_le(0, y);
        constraint int_lin_eq([2, 3, -1], [x, y, gain], 0) :: defines_var(gain);
        solve maximize gain;
        """;

    assertThat(Run.fed(text, "flatzinc", "-"))
        .isEqualTo(new Run(0, "x = 0;\ny = 10;\n----------\n==========\n", ""));
    assertThat(Run.fed(text.replace("10", "5000000000"), "flatzinc", "-").out())
        .endsWith("y = 5000000000;\n----------\n==========\n");
    assertThat(Run.fed(text.replace("10", "-1"), "flatzinc", "-").out())
        .isEqualTo("=====UNSATISFIABLE=====\n");
    assertThat(Run.fed(text.replace("int_le(0, x)", "int_le(x, 0)"), "flatzinc", "-").out())
        .doesNotContain("==");
  }

  @Test
  void impliedBoundsThatOverflowGiveWayToAssumedOnes() {
    String text =
        """
        var int: x :: output_var; var int: square :: is_defined_var;
        constraint int_le(7, x);
        constraint int_le(x, 1000000000000);
        constraint int_times(x, x, square);
        constraint int_ne(square, 64);
        solve minimize x;
        """;

    assertThat(Run.fed(text, "flatzinc", "-").out()).isEqualTo("x = 7;\n----------\n");
  }

  @Test
  void countsOnlySolutionsThatPrintDifferently() {
    String text =
        """
        var 1..3: x; var 1..1000000000: hidden;
        var int: y :: output_var :: is_defined_var;
        var bool: b :: output_var; var set of 1..1: S :: output_var;
        constraint int_plus(x, 1, y);
        solve satisfy;
        """;

    assertThat(Run.fed(text, "flatzinc", "-", "-n", "5").out().split("-+\n"))
        .hasSize(5)
        .doesNotHaveDuplicates();
    assertThat(Run.fed(text, "flatzinc", "-", "-n", "1000000000").out().split("-+\n"))
        .hasSize(13)
        .doesNotHaveDuplicates()
        .endsWith("==========\n");
  }

  @Test
  void aPowerWithASmallResultDoesNotOverflow() {
    String text =
        "var -20..20: b :: output_var; var 1..20: e; constraint int_pow(b, e, 81); solve satisfy;";

    assertThat(Run.fed(text, "flatzinc", "-", "-a", "-r", "18446744073709551615").out().lines())
        .filteredOn(line -> !line.startsWith("-"))
        .containsExactlyInAnyOrder("b = 3;", "b = -3;", "b = 9;", "b = -9;", "==========");
  }

  @Test
  void damagedFilesNeverCauseAFault() {
    List<String> words =
        Pattern.compile("\\w+|\\.\\.|::|\\W")
            .matcher(FILE)
            .results()
            .map(MatchResult::group)
            .toList();
    List<String> extra =
        List.of(
            "9223372036854775807",
            "-9223372036854775808",
            "[]",
            "{}",
            "1..0",
            "int_pow",
            "1e9",
            "true");
    Set<Integer> statuses = new HashSet<>();
    for (int seed = 0; seed < 1000 * Integer.getInteger("setm.cases", 1); seed++) {
      Random random = new Random(seed * 7919L);
      List<String> changed = new ArrayList<>(words);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        List<String> pool = random.nextInt(3) == 0 ? extra : words;
        changed.set(random.nextInt(changed.size()), pool.get(random.nextInt(pool.size())));
      }
      String text = String.join("", changed);
      Run run = Run.fed(text, "flatzinc", "-", "-t", "5000");
      assertThat(run.status()).as("%s%s", text, run.err()).isIn(0, 2);
      statuses.add(run.status());
    }
    assertThat(statuses).hasSize(2);
  }
}
