package org.setm.dsl.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;

/** Runs models from their text, as the commands do. */
public final class Models {
  private Models() {}

  public static Program program(String text, String... definitions) {
    return Language.check(
        new Source("m.setm", null, text), new Inputs(List.of(), List.of(definitions)));
  }

  /** Each as "line: marked text: message". */
  public static List<String> problems(String text, String... definitions) {
    return problems(program(text, definitions));
  }

  public static List<String> problems(Program program) {
    return Analysis.reduced(program, Budget.unlimited()).problems().stream()
        .filter(
            problem ->
                problem.code() != Code.FIXED && problem.code().severity() != Code.Severity.HINT)
        .map(
            problem ->
                problem.span().line() + ": " + problem.span().text() + ": " + problem.message())
        .toList();
  }

  public static Problem onlyError(String text, String... definitions) {
    List<Problem> errors =
        Analysis.reduced(program(text, definitions), Budget.unlimited()).problems().stream()
            .filter(problem -> problem.code().severity() == Code.Severity.ERROR)
            .toList();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  /** Each as "name = value; name = value". */
  public static List<String> solutions(Program program, boolean reduce) {
    List<String> found = new ArrayList<>();
    Solving solving =
        Solving.run(
            program,
            new SearchOptions(Long.MAX_VALUE, reduce),
            Budget.unlimited(),
            solution -> found.add(text(solution.entries())));
    assertThat(solving.problems()).noneMatch(problem -> problem.code().isBadInput());
    assertThat(solving.outcome().complete()).isTrue();
    return found;
  }

  public static List<String> solutions(String text, String... definitions) {
    return solutions(program(text, definitions), true);
  }

  private static String text(List<Solutions.Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                entry.name()
                    + " = "
                    + (entry.value() == null
                        ? "null"
                        : ValueText.of(entry.value(), entry.type(), 100, ValueText::fraction)))
        .collect(Collectors.joining("; "));
  }

  /** With a search that runs to its end. */
  public static Findings findings(String text) {
    return Investigation.run(
        Analysis.reduced(program(text), Budget.unlimited()),
        EnumSet.allOf(Investigation.Goal.class),
        Budget.unlimited(),
        found -> {});
  }
}
