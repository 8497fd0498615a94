package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Answer;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.ConflictReport;
import org.setm.dsl.report.CoreReport;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.testing.Models;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.BrokenCases;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.explain.Core;
import org.setm.engine.explain.CoreSearch;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Families;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Derivation;
import org.setm.engine.reduce.Reasons;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.SearchOptions;

/** A constraint that is kept whole must be told from its single cases by nothing but its cost. */
class WholeConstraintsTest {
  private static final Budget FREE = Budget.unlimited();

  private static final String GOLFERS =
      """
      param weeks = 5;
      set G[1..weeks, 1..8] of 1..32 size 4;
      constraint forall w in 1..weeks: partition(G[w], 1..32);
      constraint once: forall v, w in 1..weeks, g, h in 1..8 where v < w: |G[v, g] inter G[w, h]| <= 1;
      """;

  private record Twins(String text, GroundModel whole, GroundModel single) {}

  /** The random models of which something is kept whole. */
  private static List<Twins> twins(int count, boolean tiny) {
    List<Twins> twins = new ArrayList<>();
    for (long seed = 0; seed < count * Long.getLong("setm.cases", 1); seed++) {
      String text = FamilyText.of(seed, tiny);
      Program program = Models.program(text);
      assertThat(program.problems()).as(text).noneMatch(one -> one.code().isBadInput());
      GroundModel whole = Grounder.ground(program, 1, FREE);
      GroundModel single = Grounder.ground(program, Integer.MAX_VALUE, FREE);
      assertThat(whole.problems()).as(text).isEqualTo(single.problems());
      if (Families.caseCount(whole.model()) > 0) {
        twins.add(new Twins(text, whole, single));
      }
    }
    assertThat(twins).hasSizeGreaterThan(count / 3);
    return twins;
  }

  @Test
  void theSolutionsAreTheSame() {
    for (Twins twins : twins(30, true)) {
      Set<Assignment> expected = solutions(twins.single.model(), true);
      assertThat(solutions(twins.whole.model(), true)).as(twins.text).isEqualTo(expected);
      assertThat(solutions(twins.whole.model(), false)).as(twins.text).isEqualTo(expected);
    }
  }

  @Test
  void theBoundsAreTheSameAndReasonsAndConflictsNameSingleCases() {
    int conflicts = 0;
    int reasons = 0;
    for (Twins twins : twins(150, false)) {
      Model model = twins.whole.model();
      Reduction whole = Reduction.of(model, Reduction.Effort.QUICK, FREE);
      Reduction single = Reduction.of(twins.single.model(), Reduction.Effort.QUICK, FREE);
      assertThat(whole.conflict() == null).as(twins.text).isEqualTo(single.conflict() == null);
      if (whole.conflict() != null) {
        Core core = CoreSearch.shrink(model, whole, FREE);
        assertThat(core.minimal()).isTrue();
        assertThat(solutions(twins.single.model().about(named(core.constraints(), twins)), true))
            .as(twins.text)
            .isEmpty();
        assertThat(CoreReport.of(twins.whole, core, ConflictReport.of(twins.whole, whole), FREE))
            .isNotEmpty();
        conflicts++;
        continue;
      }
      for (Variable variable : model.variables()) {
        SetTerm twin = (SetTerm) twins.single.model().variables().get(variable.index()).term();
        assertThat(whole.bounds().of((SetTerm) variable.term()))
            .as(twins.text)
            .isEqualTo(single.bounds().of(twin));
        for (Derivation derivation : new Reasons(whole).of(variable.term(), 5)) {
          reasons +=
              named(derivation.constraints(), twins).stream()
                      .anyMatch(WholeConstraintsTest::isOfFamily)
                  ? 1
                  : 0;
        }
      }
    }
    assertThat(conflicts).isGreaterThan(8);
    assertThat(reasons).isGreaterThan(15);
  }

  @Test
  void theSameCasesAreBroken() {
    Random random = new Random(1);
    for (Twins twins : twins(50, false)) {
      Model model = twins.whole.model();
      Assignment values = model.newAssignment();
      for (Variable variable : model.variables()) {
        values.put(variable.index(), IntSet.of(random.longs(random.nextInt(4), 1, 4).toArray()));
      }
      Evaluation sets = new Evaluation(model.terms(), values);
      Model spelled =
          Families.spelledOut(model, family -> BrokenCases.all(family, sets::of).stream(), FREE);
      List<Constraint> broken = Verdict.on(spelled, values).broken();
      List<Constraint> expected = Verdict.on(twins.single.model(), values).broken();
      assertThat(conditions(named(broken, twins))).as(twins.text).isEqualTo(conditions(expected));
      assertThat(Verdict.on(model, values).broken().isEmpty()).isEqualTo(expected.isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forall v, w in W, p, q in P where v < w: |S[v, p] inter S[w, q]| <= 1",
        "forall q in P, w in W, p in P, v in W where v != w: 2 > |S[w, q] inter S[v, p]|",
        "forall v in W: forall w in v + 1..6: forall p, q in P: |inter([S[v, p], S[w, q]])| < 2",
        "forall v, w in W, p, q in P: v < w -> once(S[v, p], S[w, q])",
        "allOnce(S)"
      })
  void eachSpellingGivesTheSameFamily(String constraint) {
    String text =
        """
        param W = 1..6;
        param P = 1..5;
        set S[W, P] of 1..15 size 3;
        def once(a, b) = let both = a inter b: |both| <= 1;
        def allOnce(A) = forall v, w in W, p, q in P where v < w: once(A[v, p], A[w, q]);
        """;
    Model model =
        Grounder.ground(Models.program(text + "constraint " + constraint + ";"), FREE).model();

    assertThat(model.constraints()).hasSize(1);
    BoolOp.Overlaps family = Families.of(model.constraints().get(0)).orElseThrow();
    assertThat(family.rows()).hasSize(6).allMatch(row -> row.size() == 5);
    assertThat(family.most()).isEqualTo(1);
    assertThat(model.terms()).hasSize(31);
  }

  @Test
  void aConflictNamesItsCase() {
    Findings findings =
        Models.findings(
            GOLFERS + "constraint {1, 2} subset G[2, 3]; constraint {1, 2} subset G[4, 7];");

    assertThat(findings.isExplained()).isTrue();
    assertThat(findings.conflict()).hasSize(3);
    assertThat(requireNonNull(findings.core()).constraints())
        .map(one -> ValueText.bindings(((Place.OfConstraint) one.origin()).bindings()))
        .contains("v = 2, w = 4, g = 3, h = 7");
  }

  @Test
  void aConflictOfCasesHoldsForAnotherReadingOfTheText() {
    String text = GOLFERS + "constraint {1, 2} subset G[2, 3]; constraint {1, 2} subset G[4, 7];";
    Findings first = Models.findings(text);

    Findings second =
        Answer.refuted(first)
            .addedTo(Findings.of(Analysis.reduced(Models.program(text), FREE)), FREE);

    assertThat(second.isExplained()).isTrue();
    assertThat(second.conflict())
        .map(Problem::message)
        .isEqualTo(first.conflict().stream().map(Problem::message).toList());
  }

  @Test
  void anIntersectionThatIsACaseIsLimitedElsewhereToo() {
    Problem clash =
        Models.onlyError(
            GOLFERS + "constraint |G[1, 1] inter G[2, 2]| + |G[1, 1] inter G[3, 2]| >= 3;");

    assertThat(clash.code()).isEqualTo(Code.EMPTY_BOUND);
  }

  @Test
  void aMistakeInALateCaseIsToldAsUsual() {
    assertThat(Models.onlyError(GOLFERS.replace("G[w, h]", "G[w + v div 4, h]")).message())
        .startsWith("the index 6 is outside `G`")
        .endsWith("(when v = 4, w = 5, g = 1, h = 1)");
  }

  /** The constraints of the model that is grounded case by case, which have the same names. */
  private static List<Constraint> named(List<Constraint> constraints, Twins twins) {
    return constraints.stream()
        .map(
            constraint -> {
              Constraint twin =
                  twins.single.model().constraints().stream()
                      .filter(one -> one.origin().equals(constraint.origin()))
                      .findFirst()
                      .orElseThrow(() -> new AssertionError("no such case in " + twins.text));
              assertThat(indices(twins.single.model(), twin))
                  .as(twins.text)
                  .containsAll(indices(twins.whole.model(), constraint));
              return twin;
            })
        .toList();
  }

  private static List<Integer> indices(Model model, Constraint constraint) {
    return model.variablesIn(List.of(constraint.condition())).stream()
        .map(Variable::index)
        .toList();
  }

  private static boolean isOfFamily(Constraint constraint) {
    return "family".equals(((Place.OfConstraint) constraint.origin()).statement().label());
  }

  /** The sets that each is about, as `disjoint` tells their order and a family does not. */
  private static Set<List<Term>> conditions(List<Constraint> constraints) {
    return constraints.stream()
        .map(
            one ->
                Term.closure(List.of(one.condition())).stream()
                    .filter(term -> term.op() instanceof Op.Declared)
                    .toList())
        .collect(Collectors.toSet());
  }

  private static Set<Assignment> solutions(Model model, boolean reduce) {
    Set<Assignment> found = new HashSet<>();
    Planner.run(model, new SearchOptions(Long.MAX_VALUE, reduce), FREE, found::add);
    return found;
  }
}
