package org.setm.server.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Scenario;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;

/** What the editor shows of the plan that Solve has found. */
@Timeout(120)
class PlanInEditorTest implements OpenModels.Publisher {
  private static final String URI = "untitled:m";

  /** Its one best plan has Ann on day 1, Bo on day 2, and Ann on day 3. */
  private static final String ROTA =
      """
      enum Person = {Ann, Bo};
      Person on[1..3];
      int spare in 0..0;
      def duties(p) = count(on[d] = p for d in 1..3);
      def gap = duties(Ann) - duties(Bo);
      def unused = 10 * duties(Ann);
      def next_to(p) = p != on[2];
      constraint on[1] = Ann and next_to(on[3]);
      minimize fair priority 2: abs(gap);
      prefer byBo for d in 1..3 weight 4 - d: on[d] = Bo;
      prefer first: on[1] = Ann;
      """;

  private final OpenModels models = new OpenModels(this);
  private final AtomicInteger hintChanges = new AtomicInteger();
  private int version;

  @BeforeEach
  void turnSearchOff() {
    models.searchFor(0);
  }

  @AfterEach
  void close() {
    models.close(URI);
  }

  @Test
  void eachGoalSaysWhatItCostAndWhatWasNotMet() {
    Revision revision = edit(ROTA);
    assertThat(revision.plan()).isEmpty();
    int before = hintChanges.get();
    solve(revision);
    assertThat(hintChanges.get()).isGreaterThan(before);
    assertThat(hints(revision))
        .containsExactly("1 in the plan", "costs 4: 2 of 3 not met (d = 1; d = 3)", "met");
    assertThat(hover(revision, "prefer $0byBo"))
        .isEqualTo(
            "byBo (priority 1) in the plan: costs 4: 2 of 3 not met\n  d = 1: costs 3\n  d = 3: costs 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          Person $0on ==> on = [Ann, Bo, Ann]
          constraint $0on[1] ==> on[1] = Ann
          int $0spare ==> spare = 0
          def $0duties ==> duties(Ann) = 2 duties(Bo) = 1
          - $0duties(Bo) ==> duties(Bo) = 1
          10 * $0duties ==> duties(Ann) = 2 duties(Bo) = 1
          def $0gap ==> gap = 1
          abs($0gap) ==> gap = 1
          def $0unused ==> unused = 20
          and $0next_to ==> next_to(Ann) = true
          """)
  void hoverGivesTheValue(String place, String expected) {
    Revision revision = edit(ROTA);
    solve(revision);
    assertThat(hover(revision, place)).isEqualToNormalizingWhitespace("in the plan: " + expected);
  }

  @Test
  void theHintNamesTheDearestRowsThatFit() {
    Revision revision =
        edit(
            """
            param wishes = [(day: d, points: d) for d in 1..20];
            int off in 1..20;
            prefer granted for w in wishes weight w.points: off = w.day;
            """);
    solve(revision);
    assertThat(hints(revision))
        .containsExactly(
            "costs 190: 19 of 20 not met (19, 19; 18, 18; 17, 17; 16, 16; 15, 15; ...)");
  }

  @Test
  void aDefinitionMayHaveNoValueInThePlan() {
    Revision revision = edit("int x in 0..3; def share = 6 div x; minimize x;");
    solve(revision);
    assertThat(hover(revision, "def $0share")).isEqualTo("in the plan: share has no value");
  }

  @Test
  void aLargeArrayIsShownByRowsAndCutShort() {
    Revision revision =
        edit("int x[1..50, 1..2] in 1..99; constraint forall i in 1..50, j in 1..2: x[i, j] = i;");
    solve(revision);
    assertThat(hover(revision, "int $0x").lines())
        .startsWith("in the plan:", "  x[1] = [1, 1]")
        .endsWith("  x[40] = [40, 40]", "  and 10 more");
  }

  @Test
  void anEditTakesThePlanAwayAndAnUndoBringsItBack() {
    solve(edit(ROTA));
    Revision edited = new Revision(URI, ++version, ROTA.replace("4 - d", "5 - d"));
    models.replace(edited);
    assertThat(edited.followsPlan()).isTrue();
    analyse(edited);
    assertThat(edited.plan()).isEmpty();
    assertThat(hints(edit(ROTA))).contains("1 in the plan");
  }

  @Test
  void anotherScenarioTakesThePlanAway() {
    String text = "param least = 2; int x in least..9; minimize x;";
    Revision revision = edit(text);
    solve(revision);
    models.choose(revision.source(), new Scenario("s", List.of(), Map.of("least", "1")));
    Revision other = edit(text);
    assertThat(other.plan()).isEmpty();
    solve(other);
    assertThat(hints(other)).containsExactly("1 in the plan");
  }

  @Test
  void aSolveOfAnEarlierTextShowsNothing() {
    Revision earlier = edit("int x in 2..9; minimize x;");
    Revision later = edit("int x in 1..9; minimize x;");
    solve(earlier);
    assertThat(later.plan()).isEmpty();
  }

  @Test
  void aPlanWithPinsIsShown() {
    Revision revision = edit("int x in 1..9; minimize x;");
    solve(revision, "constraint x = 5;");
    assertThat(hints(revision)).containsExactly("5 in the plan");
  }

  @Override
  public void publish(Revision revision, List<Problem> problems) {
    // The revision keeps them.
  }

  @Override
  public void publish(Revision revision, StatusLine status) {
    // OpenModelsTest follows the status.
  }

  @Override
  public void hintsChanged() {
    hintChanges.incrementAndGet();
  }

  private static List<String> hints(Revision revision) {
    ShownPlan plan = revision.plan().orElseThrow();
    Source source = plan.program().source();
    return GoalHints.in(plan, source.span(0, source.text().length())).stream()
        .map(GoalHints.Hint::label)
        .toList();
  }

  private static String hover(Revision revision, String place) {
    int offset = revision.source().text().indexOf(place.replace("$0", "")) + place.indexOf("$0");
    return PlanHover.at(revision.plan().orElseThrow(), offset).orElseThrow().plain();
  }

  private Revision edit(String text) {
    Revision revision = new Revision(URI, ++version, text);
    models.replace(revision);
    analyse(revision);
    return revision;
  }

  private void analyse(Revision revision) {
    models.analyse(revision, () -> Language.check(revision.source(), models.inputs()));
    revision.reduced().join();
  }

  private void solve(Revision revision, String... pins) {
    ForegroundSearch search = new ForegroundSearch(models, revision, stale -> {});
    Solving.Listener listener =
        new Solving.Listener() {
          @Override
          public void grounded(Program program, GroundModel ground, List<Problem> warnings) {
            search.grounded(program, ground, warnings);
          }

          @Override
          public void progressed(Score score, @Nullable Solution better) {
            search.improved(better);
          }

          @Override
          public void found(Solution solution) {
            search.found(solution);
          }
        };
    Program program = Language.check(revision.source(), models.inputs().adding(List.of(pins)));
    Solving solving = Solving.run(program, SearchOptions.FIRST, Budget.unlimited(), listener);
    assertThat(solving.hasBadInput()).as("%s", solving.problems()).isFalse();
  }
}
