package org.setm.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.report.Proof;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.testing.Models;

class InvestigationTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int x in 1..3; ==> SEVERAL
      bool a; bool b; constraint a or b; constraint a = b; ==> UNIQUE
      bool a; bool b; constraint a xor b; constraint a = b; ==> UNSATISFIABLE
      int x in 1..3; constraint y; ==> INVALID
      """)
  void tellsWhereAModelStands(String model, Findings.Status status) {
    assertThat(Models.findings(model).status()).isEqualTo(status);
  }

  @Test
  void narrowsAConflictToTheBindingsThatMatter() {
    String model =
        """
        enum Task = {walls, roof, doors, tiles};
        int start[Task] in 0..1;
        constraint unrelated: start[doors] >= start[walls];
        constraint follows: forall o in [[walls, roof], [walls, doors], [roof, tiles]]: start[o[2]] > start[o[1]];
        """;
    assertThat(Models.findings(model).core().constraints())
        .map(one -> ValueText.bindings(((Place.OfConstraint) one.origin()).bindings()))
        .containsExactly("o = [walls, roof]", "o = [roof, tiles]");
  }

  @Test
  void commentingOutAnyMemberOfAConflictCuresIt() {
    String model =
        """
        bool a; bool b; bool c;
        constraint one: a xor b; constraint free: a or b or c;
        constraint two:
          b xor c;
        constraint three: a xor c; // Closes the ring.
        """;
    List<Problem> errors =
        Models.findings(model).problems().stream()
            .filter(one -> one.code() == Code.CONFLICT)
            .toList();
    assertThat(errors)
        .map(one -> one.fixes().get(0).title())
        .containsExactly("Comment out `one`", "Comment out `two`", "Comment out `three`");
    for (Problem error : errors) {
      Problem.Fix fix = error.fixes().get(0);
      Findings cured =
          Models.findings(
              model.substring(0, fix.span().start())
                  + fix.replacement()
                  + model.substring(fix.span().end()));
      assertThat(cured.status().hasSolution()).isTrue();
      assertThat(cured.analysis().program().conditions()).hasSize(3);
    }
  }

  @Test
  void provesAClaimOrGivesACounterexample() {
    assertThat(
            remarks(
                "int x[1..2] in 1..2; constraint x[1] < x[2]; assert sum(x) = 3; assert low: forall i in 1..2: x[i] = 1;"))
        .containsExactly(
            "proved: this claim holds in every solution",
            "false-claim: `low` does not always hold (when i = 2); a counterexample is x[2] = 2, x[1] = 1");
  }

  @Test
  void aClaimAboutNoSolutionIsVacuous() {
    assertThat(Models.findings("bool a; constraint a and not a; assert a;").proofs())
        .map(Proof::status)
        .containsExactly(Proof.Status.VACUOUS);
  }

  @Test
  void fadesWhatAlwaysHoldsButNotOneOfTwoThatImplyEachOther() {
    assertThat(remarks("set S of 1..3 size 1; constraint |S inter {1, 2}| <= 1;"))
        .singleElement()
        .asString()
        .startsWith("always-holds");
    assertThat(remarks("int x in 1..3; constraint x > 1; constraint x >= 2;")).isEmpty();
  }

  @Test
  void judgesConstraintsOnSetsTooLargeToEncode() {
    String model =
        "set A of 1..9000000; set B of 1..9000000; constraint disjoint([A, B]); constraint 1 in A union B;";
    assertThat(remarks(model)).isEmpty();
    assertThat(Models.findings(model + "constraint 1 not in A; constraint 1 not in B;").core())
        .matches(core -> core.minimal() && core.constraints().size() == 3);
  }

  @Test
  void warnsOfAForallOverNothingUnlessItHasCasesElsewhere() {
    assertThat(remarks("bool p[1..3]; constraint forall i in 1..3 where i > 3: p[i];"))
        .singleElement()
        .asString()
        .startsWith("empty-forall");
    assertThat(
            remarks(
                "bool p[1..3]; constraint forall i in 1..3: forall j in 1..i - 1: p[i] or p[j];"))
        .isEmpty();
  }

  private static List<String> remarks(String model) {
    return Models.findings(model).problems().stream()
        .filter(one -> one.code() != Code.UNUSED)
        .map(one -> one.code().label() + ": " + one.message())
        .toList();
  }
}
