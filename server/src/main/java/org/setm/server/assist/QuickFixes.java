package org.setm.server.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** The cures for the problems at a selection. */
public final class QuickFixes {
  public record QuickFix(Problem problem, String title, Edit edit) {
    /** Whether an editor may apply it unasked: it is the only cure of a mistake in the text. */
    public boolean isPreferred() {
      return problem.fixes().size() == 1 && problem.code().isBadInput();
    }
  }

  private QuickFixes() {}

  /** Those of the problems that the selection touches; failing that, of those on its lines. */
  public static List<QuickFix> at(List<Problem> problems, Span selection) {
    // The members of a conflict may each offer the same cures.
    Map<Problem.Fix, QuickFix> fixes = new LinkedHashMap<>();
    for (Problem problem :
        near(problems.stream().filter(one -> !one.fixes().isEmpty()).toList(), selection)) {
      for (Problem.Fix fix : problem.fixes()) {
        fixes.putIfAbsent(
            fix, new QuickFix(problem, fix.title(), new Edit(fix.span(), fix.replacement())));
      }
    }
    return List.copyOf(fixes.values());
  }

  /** The problems that the selection touches; failing that, those on its lines. */
  public static List<Problem> near(List<Problem> problems, Span selection) {
    Source source = selection.source();
    List<Problem> touched = touching(problems, selection);
    return touched.isEmpty()
        ? touching(
            problems,
            source.span(
                source.lineStart(source.lineOf(selection.start())),
                source.lineEnd(source.lineOf(selection.end()))))
        : touched;
  }

  private static List<Problem> touching(List<Problem> problems, Span selection) {
    return problems.stream()
        .filter(
            problem ->
                problem.span().source().name().equals(selection.source().name())
                    && problem.span().start() <= selection.end()
                    && selection.start() <= problem.span().end())
        .toList();
  }
}
