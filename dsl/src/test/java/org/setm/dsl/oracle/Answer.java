package org.setm.dsl.oracle;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;

/** What setm says about a model, with the solutions written as {@link RandomModel} writes them. */
record Answer(List<String> solutions, List<Problem> errors, boolean complete) {
  private static final Pattern INDEX = Pattern.compile("('[^']*'|-?[\\p{L}\\d]+): ");
  private static final Pattern RANGE = Pattern.compile("(-?\\d+)\\.\\.(-?\\d+)");

  static Answer to(String model, boolean reduce) {
    List<String> solutions = new ArrayList<>();
    Solving solving =
        Solving.run(
            Language.check(new Source("m.setm", null, model), Inputs.NONE),
            new SearchOptions(Long.MAX_VALUE, reduce),
            Budget.unlimited(),
            solution -> solutions.add(describe(solution.entries())));
    List<Problem> errors =
        solving.problems().stream()
            .filter(problem -> problem.code().isBadInput() || problem.code() == Code.INTERNAL)
            .toList();
    return new Answer(solutions.stream().sorted().toList(), errors, solving.outcome().complete());
  }

  private static String describe(List<Solutions.Entry> solution) {
    Map<String, String> values = new TreeMap<>();
    for (Solutions.Entry entry : solution) {
      values.put(
          entry.name(),
          entry.value() == null
              ? "null"
              : plain(
                  ValueText.of(
                      entry.value(), entry.type(), Integer.MAX_VALUE, ValueText::fraction)));
    }
    return values.toString();
  }

  /** Without the indices of arrays, and with the ranges in sets written member by member. */
  private static String plain(String value) {
    return RANGE
        .matcher(INDEX.matcher(value).replaceAll(""))
        .replaceAll(
            range ->
                Values.range(Long.parseLong(range.group(1)), Long.parseLong(range.group(2)))
                    .stream()
                    .map(Rational::toString)
                    .collect(joining(", ")));
  }
}
