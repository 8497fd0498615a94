package org.setm.server.editor;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.IncrementalAnalysis;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.DataCache;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;
import org.setm.server.fuzz.Fuzzing;
import org.setm.server.workbook.Xlsx;

/** What the editor keeps from one text to the next changes nothing that it shows. */
class IncrementalAnalysisTest {
  private static final int EDITS = 30;
  private static final int HOVERS = 25;

  private final DataCache data = new DataCache();
  private final IncrementalAnalysis incremental = new IncrementalAnalysis();
  @TempDir Path folder;

  @Test
  void afterRandomEditsItEqualsAnAnalysisFromTheStart() throws IOException {
    int reduced = 0;
    int refuted = 0;
    for (long seed = 0; seed < Fuzzing.cases(5); seed++) {
      Random random = Fuzzing.random(seed);
      Workspace workspace = new Workspace(folder, random);
      for (int edit = 0; edit < EDITS; edit++) {
        Source model = workspace.model();
        Analysis found = next(model, workspace.inputs());
        Analysis wanted =
            Analysis.toExplain(Language.check(model, workspace.inputs()), Budget.unlimited())
                .reduced(Reduction.Effort.QUICK, Budget.unlimited());
        int[] offsets = random.ints(HOVERS, 0, model.text().length()).toArray();

        assertThat(shown(found, offsets))
            .as("edit %d with seed %d:%n%s%n", edit, seed, model.text())
            .containsExactlyElementsOf(shown(wanted, offsets));
        refuted += found.isRefuted() ? 1 : 0;
        reduced += found.reduction() != null && !found.isRefuted() ? 1 : 0;
        workspace.edit();
      }
    }
    assertThat(reduced).isGreaterThan(EDITS);
    assertThat(refuted).isPositive();
  }

  @Test
  void anEditOfTheLastConstraintKeepsTheDataTheOtherConstraintsAndTheObjective()
      throws IOException {
    Files.writeString(folder.resolve("d.csv"), "Item,cost\nA,2\nB,3\nC,4\n");
    String text =
        """
        data "d.csv"; enum Item; param cost[Item]: int;
        int x[Item] in 0..9;
        constraint forall i in Item: x[i] * x[i] >= cost[i];
        constraint x[A] + x[B] <= 7;
        minimize sum(cost[i] * x[i] for i in Item);
        """;
    Analysis before = next(text);
    Analysis after = next("// moved\n" + text.replace("<= 7", "<= 4"));

    assertThat(dataOf(after)).isSameAs(dataOf(before));
    assertThat(modelOf(after).objectiveTerms()).isEqualTo(modelOf(before).objectiveTerms());
    assertThat(conditionsOf(after))
        .hasSize(4)
        .startsWith(conditionsOf(before).subList(0, 3).toArray(BoolTerm[]::new));
    assertThat(after.program().conditions().get(0).span().line()).isEqualTo(4);
    assertThat(((Place) modelOf(after).constraints().get(0).origin()).span())
        .isEqualTo(after.program().conditions().get(0).span());
    assertThat(domainOfFirst(before)).isEqualTo(IntSet.range(2, 5));
    assertThat(domainOfFirst(after)).isEqualTo(IntSet.of(2));
  }

  @Test
  void aWorkbookIsReadAgainOnlyWhenItHasChanged() throws IOException {
    String text =
        "data \"d.xlsx\"; enum Item; param cost[Item]: int; int x in 0..9; constraint x >= cost[A];";
    Path file = folder.resolve("d.xlsx");
    new Xlsx().sheet("items", "Item,cost¶A,2¶B,3").save(file);
    Analysis first = next(text);
    assertThat(dataOf(next(" " + text))).isSameAs(dataOf(first));

    new Xlsx().sheet("items", "Item,cost¶A,5¶B,3").save(file);
    assertThat(domainOfFirst(next(text))).isEqualTo(IntSet.range(5, 9));
  }

  @Test
  void theTermsOfEarlierEditsAreNotKept() {
    String text = "int x in 0..999; int y in 0..999; constraint x < y; constraint x * y >= %d;";
    long weight = requireNonNull(next(text.formatted(100)).ground()).terms().weight();
    for (int limit = 101; limit < 130; limit++) {
      assertThat(requireNonNull(next(text.formatted(limit)).ground()).terms().weight())
          .isEqualTo(weight);
    }
  }

  private Analysis next(String text) {
    Path file = folder.resolve("model.setm");
    return next(new Source(file.toString(), file, text), Inputs.NONE);
  }

  private Analysis next(Source model, Inputs inputs) {
    Program program = Language.check(model, inputs.keepingDataIn(data));
    return incremental.reduced(
        incremental.grounded(program, Budget.unlimited()), Budget.unlimited());
  }

  private static Model modelOf(Analysis analysis) {
    return requireNonNull(analysis.ground()).model();
  }

  private static List<BoolTerm> conditionsOf(Analysis analysis) {
    return modelOf(analysis).constraints().stream().map(Constraint::condition).toList();
  }

  private static IntSet domainOfFirst(Analysis analysis) {
    return requireNonNull(analysis.reduction())
        .bounds()
        .possible(modelOf(analysis).variables().get(0).term());
  }

  private static Object dataOf(Analysis analysis) {
    return ((Declaration.Constant) analysis.program().declarations().get(1).body()).value();
  }

  /** The diagnostics, the names in the data, each term's bounds, the hints and some hovers. */
  private static List<String> shown(Analysis analysis, int[] offsets) {
    List<String> lines = new ArrayList<>();
    for (Problem problem : analysis.problems()) {
      lines.add(problem.code() + " " + place(problem.span()) + " " + problem.message());
      problem.notes().forEach(note -> lines.add(place(note.span()) + " " + note.message()));
      problem.fixes().forEach(fix -> lines.add(place(fix.span()) + " " + fix.replacement()));
    }
    analysis
        .program()
        .symbols()
        .inData()
        .forEach(
            name ->
                lines.add(place(name.span()) + " " + name.role() + " " + (name.symbol() != null)));
    Reduction reduction = analysis.reduction();
    if (reduction == null) {
      return lines;
    }
    for (Term term : modelOf(analysis).terms()) {
      Bounds bounds = reduction.bounds();
      lines.add(
          term.id()
              + " "
              + (term instanceof SetTerm set
                  ? bounds.of(set)
                  : term instanceof BoolTerm truth
                      ? bounds.isTrue(truth) + " " + bounds.isFalse(truth)
                      : bounds.possible(term)));
    }
    for (Constraint constraint : modelOf(analysis).constraints()) {
      Place.OfConstraint origin = (Place.OfConstraint) constraint.origin();
      lines.add(
          constraint.condition().slot()
              + " "
              + place(origin.span())
              + ValueText.when(origin.bindings()));
    }
    Findings findings = Findings.of(analysis);
    Source source = analysis.program().source();
    lines.add(InlayHints.in(findings, source.span(0, source.text().length())).toString());
    for (int offset : offsets) {
      lines.add(
          offset
              + " "
              + Hovers.at(findings, offset, Double.POSITIVE_INFINITY)
                  .map(hover -> place(hover.span()) + hover.markdown("model")));
    }
    return lines;
  }

  private static String place(Span span) {
    return span.source().name()
        + ":"
        + span.line()
        + ":"
        + span.column()
        + " `"
        + span.text()
        + "`";
  }
}
