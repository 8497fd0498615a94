package org.setm.dsl.io.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.io.dimacs.Cnf;
import org.setm.dsl.io.dimacs.CnfParser;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Model;
import org.setm.engine.plan.Planner;
import org.setm.engine.search.SearchOptions;

/** In these texts, a slash is a line break. */
class CnfTest {
  private final Problems problems = new Problems();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p cnf 3 2/1 -2 0/2 3 0/",
        "p cnf 3 2/1 -2 0/2 3 0",
        "c one/c/p  cnf\t3  2 / 1 -2 0/2 3 0/%/0//",
        "p cnf 3 2/1 -2/0/2 3/ 0/",
        "p cnf 3 2/1/c 7 0/-2 0 2 c p cnf/+3 0 c end",
        "P CNF 3 2\r/1 -2 0\r/2 3 0\r/%"
      })
  void layoutMeansNothing(String text) {
    assertThat(parse(text)).isEqualTo("3 [[1, -2], [2, 3]]");
    assertThat(problems.toList()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "p cnf 4 1/1 0, 8",
    "p cnf 0 0, 1",
    "p cnf 2 2/1 0/0, 0",
    "p cnf 2 2/0/1 0/%/0, 0",
    "p cnf 2 2/1 -1 0/2 2 0, 2"
  })
  void countsEveryDeclaredVariable(String text, long count) {
    Model model = FormulaFormat.CNF.read(source(text), problems, Budget.unlimited()).model();
    assertThat(Planner.run(model, SearchOptions.ALL, Budget.unlimited(), one -> {}).count())
        .isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "p cnf 1 1/1 -3 0 # 3 [[1, -3]] # 2:3 the header announces 1 variable, but",
        "p cnf 2 1/1 0/2 0 # 2 [[1], [2]] # 1:9 the header announces 1 clause, but the file has 2",
        "p cnf 2 1/1 0/0 # 2 [[1]] # 3:1 the header announces 1 clause, so this `0`",
        "p cnf 2 1/1 2 # 2 [[1, 2]] # 2:1 this last clause has no `0`"
      })
  void warnsOfWhatItRepairs(String text, String read, String warning) {
    assertThat(parse(text)).isEqualTo(read);
    assertThat(onlyProblem()).startsWith(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "'' # 1:1 DIMACS CNF starts with",
        "c no header/1 2 0 # 2:1 DIMACS CNF starts with",
        "p wcnf 1 1/1 1 0 # 1:1 DIMACS CNF starts with",
        "p cnf 2/1 0 # 1:1 the header needs the number of clauses",
        "p cnf -2 1 # 1:7 the header needs the number of variables",
        "p cnf 2 3/1 0 # 1:9 the header announces 3 clauses, but the file has 1",
        "p cnf 2 1/1 x2 0 # 2:3 expected a literal",
        "p cnf 2 1/1 - 2 0 # 2:3 expected a literal",
        "p cnf 2 1/p cnf 2 1 # 2:1 this is a second header",
        "p cnf 2 1/1 0/%/2 0 # 4:1 a `%` has ended the clauses",
        "p cnf 3000000 0 # 1:7 this passes the limit",
        "p cnf 2 1/-99999999999999999999999 0 # 2:1 this passes the limit"
      })
  void anErrorHasItsPlaceAndCause(String text, String error) {
    assertThat(problems.succeeds(() -> parse(text))).isFalse();
    assertThat(onlyProblem()).startsWith(error);
  }

  private String parse(String text) {
    Cnf cnf = CnfParser.parse(source(text), problems, Budget.unlimited());
    return cnf.variables() + " " + cnf.clauses().stream().map(Cnf.Clause::literals).toList();
  }

  private String onlyProblem() {
    assertThat(problems.toList()).hasSize(1);
    Problem problem = problems.toList().get(0);
    return problem.span().line() + ":" + problem.span().column() + " " + problem.message();
  }

  private static Source source(String text) {
    return new Source("f.cnf", null, text.replace('/', '\n'));
  }
}
