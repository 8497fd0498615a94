package org.setm.server.assist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.setm.dsl.program.Builtin;
import org.setm.server.editor.NameHovers;

class SignaturesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "constraint partition($0 # partition(«L», S)",
        "constraint partition([A, B], $0); # partition(L, «S»)",
        "constraint partition([A, $0], C); # partition(«L», S)",
        "constraint partition(L, union($0)); # union(«L»)",
        "constraint partition(L, A union ($0)); # partition(L, «S»)",
        "constraint sum(i for i, j in $0 # sum(«L»)",
        "constraint max(1, 2, 3, $0 # max(a, b, «...»)",
        "constraint max($0 1, 2); # max(«a», b, ...)",
        "def max(p, q) = p; constraint max(1, $0 # max(p, «q»)",
        "constraint card(A)$0 # none",
        "constraint card(A; $0 # none",
        "constraint unknown($0 # none"
      })
  void marksTheParameterAtTheCursor(String text, String shown) {
    Marked model = Marked.of(text);
    assertThat(
            Signatures.at(model.symbols(), model.offset())
                .map(SignaturesTest::marked)
                .orElse("none"))
        .isEqualTo(shown);
  }

  @ParameterizedTest
  @EnumSource(Builtin.class)
  void everyBuiltinHasHelpAndAHover(Builtin builtin) {
    Marked model = Marked.of("constraint " + builtin.word() + "($0);");
    Signatures help = Signatures.at(model.symbols(), model.offset()).orElseThrow();
    assertThat(help.forms()).extracting(Signatures.Form::label).isEqualTo(builtin.signatures());
    assertThat(help.documentation()).endsWith(".");
    assertThat(NameHovers.at(model.symbols(), model.offset() - 2).orElseThrow().prose())
        .containsExactly(help.documentation());
  }

  private static String marked(Signatures help) {
    Signatures.Form form = help.forms().get(help.active());
    int start = form.startOf(form.active());
    return new StringBuilder(form.label())
        .insert(start + form.parameters().get(form.active()).length(), '»')
        .insert(start, '«')
        .toString();
  }
}
