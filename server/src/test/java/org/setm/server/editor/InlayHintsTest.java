package org.setm.server.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;

class InlayHintsTest {
  @Test
  void sayWhatIsLeftAndWhetherRulesOrSearchFoundIt() {
    assertThat(
            hints(
                """
        set S of 1..5;
        int x[1..3] in 1..3;
        bool a;
        bool b;
        constraint S subset {2, 3} and x[1] = 1 and x[2] > 1;
        constraint (a or b) and (a or not b);
        assert a;
        """))
        .containsExactly(
            "1: may hold {2, 3} (by rules)",
            "2: x[1] = 1; x[2] in 2..3 (by rules)",
            "3: = true (by search)",
            "7: proved");
  }

  @Test
  void sayNothingRatherThanHowManyAreNarrowed() {
    assertThat(
            hints(
                """
                int alike[1..9] in 0..9;
                int each[1..8] in 0..9;
                int some[1..9] in 0..9;
                constraint forall i in 1..9: alike[i] > 4;
                constraint forall i in 1..8: each[i] != i;
                constraint forall i in 1..5: some[i] = i;
                minimize each[1];
                """))
        .containsExactly("1: each in 5..9 (by rules)", "3: 5 of 9 fixed (by rules)");
  }

  @Test
  void boundAnObjectiveUnlessThatIsPlain() {
    assertThat(hints("int x[1..3] in 2..5; minimize sum(x);"))
        .containsExactly("1: at least 6 (by rules)");
    assertThat(hints("bool p[1..3]; minimize count(p);")).isEmpty();
    assertThat(hints("int x[1..3] in 2..5; minimize sum(x); minimize x[1];")).isEmpty();
  }

  @Test
  void stayAwayFromAModelWithNoSolution() {
    assertThat(hints("int x in 1..3; constraint x > 1; constraint x < 2;")).isEmpty();
  }

  private static List<String> hints(String model) {
    Source source = new Source("m.setm", null, model);
    Findings findings =
        Investigation.run(
            Analysis.reduced(Language.check(source, Inputs.NONE), Budget.unlimited()),
            EnumSet.allOf(Investigation.Goal.class),
            Budget.unlimited(),
            found -> {});
    return InlayHints.in(findings, source.span(0, model.length())).stream()
        .map(hint -> (source.lineOf(hint.offset()) + 1) + ": " + hint.label())
        .toList();
  }
}
