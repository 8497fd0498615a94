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
            "1: may hold {2, 3}, size 0..2 (by rules)",
            "2: 1 fixed, 1 narrowed of 3 (by rules)",
            "3: = true (by search)",
            "7: proved");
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
