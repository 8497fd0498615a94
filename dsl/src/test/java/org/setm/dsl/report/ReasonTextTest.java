package org.setm.dsl.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.testing.Models;

class ReasonTextTest {
  private static final String PANELS =
      """
      enum Person = {ada, ben, cleo, dan};
      set Hiring of Person containing {ada};
      set Appeals of Person;
      constraint oneSenior: |Hiring inter {ada, ben}| = 1;
      constraint benServes: ben in Hiring union Appeals;
      """;

  @Test
  void namesTheConstraintItsLineAndWhatItUsed() {
    assertThat(reasons(PANELS, 0))
        .map(Sentence::text)
        .containsExactly("`ben` is not in `Hiring`: `oneSenior` (line 4), as `ada` is in it.");
  }

  @Test
  void followsAPremiseToItsOwnReason() {
    Sentence reason = reasons(PANELS, 1).get(0);
    assertThat(reason.text())
        .isEqualTo("`ben` is in `Appeals`: `benServes` (line 5), as `ben` is not in `Hiring`.");
    assertThat(reason.because())
        .map(Sentence::text)
        .singleElement()
        .asString()
        .contains("`oneSenior`");
  }

  @Test
  void givesTheBindingsAndQuotesAConstraintWithNoName() {
    assertThat(reasons("int x[1..2] in 1..5;\nconstraint forall i in 1..2: x[i] > i;", 1))
        .map(Sentence::text)
        .containsExactly(
            "`x[2]` is at least `3`: `forall i in 1..2: x[i] > i` (line 2, with `i = 2`).");
  }

  @Test
  void setsApartWhatOnlySearchFinds() {
    List<Sentence> reasons =
        reasons("bool a; bool b; constraint a or b; constraint a or not b;", 0);
    assertThat(reasons)
        .singleElement()
        .matches(Sentence::bySearch)
        .extracting(Sentence::text)
        .isEqualTo("`a` is `true`: no solution has it otherwise.");
  }

  @Test
  void searchTellsWhatIsLeftOfAnInteger() {
    assertThat(
            reasons(
                "int x in -1..3; int y in 0..3; constraint x mod y >= x * y; constraint not (x * y in {x, y});",
                0))
        .filteredOn(Sentence::bySearch)
        .map(Sentence::text)
        .containsExactly("`x` is `-1`: no solution has it otherwise.");
  }

  private static List<Sentence> reasons(String model, int variable) {
    Findings findings = Models.findings(model);
    GroundModel ground = findings.analysis().ground();
    return ReasonText.of(
        ground.model().variables().get(variable).term(),
        ground,
        findings.analysis().reduction(),
        findings.bounds(),
        10);
  }
}
