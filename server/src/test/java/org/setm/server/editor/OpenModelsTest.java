package org.setm.server.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.SearchOptions;

/** What the editor is told of a model, by the work in the background and by Solve. */
@Timeout(120)
class OpenModelsTest implements OpenModels.Publisher {
  private static final String URI = "untitled:m";
  private static final String SOLVABLE = "int x in 1..9; int y in 1..9; constraint x + y = 10;";
  private static final String REFUTED_BY_SEARCH =
      "bool a; bool b; bool c; constraint one: (a or b) and not (a and b); constraint two: a = b; constraint other: a or c;";

  /** A search in the background that never gets to an answer. */
  private static final double NO_TIME = 1e-12;

  private static final double ALL_TIME = 1000;

  private final OpenModels models = new OpenModels(this);
  private final List<StatusLine> statuses = new CopyOnWriteArrayList<>();
  private final AtomicInteger hintChanges = new AtomicInteger();
  private int version;

  @AfterEach
  void close() {
    models.close(URI);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, NO_TIME})
  void solveSettlesWhatTheBackgroundCouldNot(double seconds) {
    models.searchFor(seconds);
    Revision revision = edit(SOLVABLE);
    await(() -> said().contains("Not decided in the budget"));
    solve(revision);
    assertThat(said()).endsWith("Not decided in the budget", "Solvable");
  }

  @Test
  void aLaterSearchInTheBackgroundDoesNotTakeItBack() {
    models.searchFor(NO_TIME);
    Revision revision = edit(SOLVABLE + "assert x > 0;");
    solve(revision);
    await(
        () ->
            revision
                .findings()
                .filter(one -> one.solution() != null && one.finished() && !one.proofs().isEmpty())
                .isPresent());
    assertThat(said()).endsWith("Solvable").containsOnlyOnce("Solvable");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, NO_TIME, ALL_TIME})
  void noSolutionExplainsItselfInTheReplyAndInTheProblems(double seconds) {
    models.searchFor(seconds);
    Revision revision = edit(REFUTED_BY_SEARCH);
    List<String> conflict =
        List.of("`one` cannot hold together with `two`", "`two` cannot hold together with `one`");
    assertThat(solve(revision).problems()).map(Problem::message).isEqualTo(conflict);
    await(() -> revision.published().stream().map(Problem::message).toList().equals(conflict));
    assertThat(said()).endsWith("No solution");

    // Opening a data file, for one, makes a new revision of the same text.
    Revision same = edit(REFUTED_BY_SEARCH);
    same.reduced().join();
    assertThat(said()).containsExactly("Analysing", "No solution");
    assertThat(same.published()).map(Problem::message).isEqualTo(conflict);
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLVABLE, REFUTED_BY_SEARCH})
  void anAnswerDoesNotCountForALaterText(String text) {
    models.searchFor(0);
    Revision solved = edit(text);
    Revision later = edit(text.replace("a = b", "a or b").replace("10", "11"));
    await(() -> said().contains("Not decided in the budget"));
    solve(solved);
    assertThat(said()).containsExactly("Analysing", "Not decided in the budget");
    assertThat(later.published()).isEmpty();
  }

  @Test
  void anEditThatKeepsTheLastSolutionIsSolvableWithoutSearch() {
    models.searchFor(ALL_TIME);
    edit(SOLVABLE);
    await(() -> said().contains("Solvable"));
    models.searchFor(NO_TIME);

    edit("int y in 0..9; int x in 0..9; constraint x + y >= 10;").reduced().join();
    assertThat(said()).containsExactly("Analysing", "Solvable");

    edit(SOLVABLE.replace("10", "11"));
    await(() -> said().contains("Not decided in the budget"));
    assertThat(said()).doesNotContain("Solvable");

    edit(SOLVABLE).reduced().join();
    assertThat(said()).containsExactly("Analysing", "Solvable");
  }

  @Test
  void theSolutionOfSolveIsTriedOnTheNextText() {
    models.searchFor(NO_TIME);
    solve(edit(SOLVABLE));
    edit(SOLVABLE + "constraint x + y > 3;").reduced().join();
    assertThat(said()).containsExactly("Analysing", "Solvable");
  }

  @Test
  void twoReductionsSayNothingTwice() {
    models.searchFor(NO_TIME);
    edit("set S[1..3] of 1..4; constraint forall i in 1..3: |S[i]| >= 2;");
    await(() -> said().contains("Not decided in the budget"));
    assertThat(said()).containsExactly("Analysing", "Searching", "Not decided in the budget");
    assertThat(hintChanges).hasValue(0);
  }

  @Test
  void hintsFollowABoundThatOnlyTheFullReductionFinds() {
    models.searchFor(0);
    String text =
        "int on[1..7] in 1..3; int peak in 0..9; constraint forall h in 1..3: count(on[t] = h for t in 1..7) <= peak; minimize peak;";
    Revision revision = edit(text);
    await(() -> said().contains("Not decided in the budget"));
    synchronized (models) {
      assertThat(hintChanges).hasValue(1);
    }
    Findings findings = revision.findings().orElseThrow();
    assertThat(
            InlayHints.in(findings, findings.analysis().program().source().span(0, text.length())))
        .map(InlayHints.Hint::label)
        .contains("at least 3 (by rules)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int x in 1..9; int y in 1..9; constraint x != y; ==> false
      bool b[1..3]; constraint count(b) = 3; ==> false
      bool b[1..3]; constraint count(b) = 2; ==> true
      """)
  void theFullReductionRunsOnlyIfItMayGain(String text, boolean expected) {
    Budget budget = Budget.unlimited();
    Program program = Language.check(new Source("m", null, text), Inputs.NONE);
    Analysis quick = Analysis.toExplain(program, budget).reduced(Reduction.Effort.QUICK, budget);
    assertThat(Round.mayGain(Findings.of(quick), budget)).isEqualTo(expected);
  }

  @Override
  public void publish(Revision revision, List<Problem> problems) {
    // The revision keeps them.
  }

  @Override
  public void publish(Revision revision, StatusLine status) {
    if (status.equals(StatusLine.ANALYSING) && revision.findings().isEmpty()) {
      statuses.clear();
    }
    statuses.add(status);
  }

  @Override
  public void hintsChanged() {
    hintChanges.incrementAndGet();
  }

  /** Of the current text. */
  private List<String> said() {
    return new ArrayList<>(statuses).stream().map(StatusLine::text).toList();
  }

  private Revision edit(String text) {
    Revision revision = new Revision(URI, ++version, text);
    models.replace(revision);
    models.analyse(revision, () -> Language.check(revision.source(), Inputs.NONE));
    return revision;
  }

  private Solving solve(Revision revision) {
    ForegroundSearch search = new ForegroundSearch(models, revision, stale -> {});
    Solving.Listener listener =
        new Solving.Listener() {
          @Override
          public void grounded(Program program, GroundModel ground, List<Problem> warnings) {
            search.grounded(program, ground, warnings);
          }

          @Override
          public void found(Solution solution) {
            search.found(solution);
          }
        };
    Budget budget = Budget.unlimited();
    Program program = Language.check(revision.source(), Inputs.NONE);
    return search.explained(
        Solving.run(program, SearchOptions.FIRST, budget, listener), budget, () -> {});
  }

  private static void await(BooleanSupplier condition) {
    try {
      while (!condition.getAsBoolean()) {
        Thread.sleep(5);
      }
    } catch (InterruptedException timedOut) {
      throw new AssertionError(timedOut);
    }
  }
}
