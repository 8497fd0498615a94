package org.setm.server.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Source;

class QuickFixesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "bool ready; constraint $0raedy; # bool ready; constraint ready;",
        "bool ready; $0constraint raedy; # bool ready; constraint ready;",
        "param p = [1]; constraint $0len(p) = 1; # param p = [1]; constraint length(p) = 1;",
        "set A of 1..2; constraint $0len(A) = 1; # set A of 1..2; constraint card(A) = 1;",
        "param p = [1]; constraint $0size(p) = 1; # param p = [1]; constraint length(p) = 1;",
        "bool p; bool q; constraint $0p <- q; # bool p; bool q; constraint q -> p;",
        "bool p; bool q; constraint not $0p<-q or p; # bool p; bool q; constraint q or p -> not p;",
        "bool p; bool q; constraint $0p <- q -> p; # bool p; bool q; constraint (q -> p) -> p;",
        "bool p; constraint $0p <- exists i in 1..2: i > 1; # bool p; constraint (exists i in 1..2: i > 1) -> p;",
        "set A of 1..2; constraint A$0<={1}; # set A of 1..2; constraint A subset {1};",
        "param $0n = 1; constraint true; # constraint true;"
      })
  void theFirstFixCuresTheProblem(String text, String cured) {
    Marked model = Marked.of(text);
    Edit edit =
        QuickFixes.at(
                model.program().problems(), model.source().span(model.offset(), model.offset()))
            .get(0)
            .edit();
    assertThat(Edit.apply(model.source(), List.of(edit))).isEqualTo(cured);
    assertThat(Marked.of(cured).program().problems()).isEmpty();
  }

  @Test
  void onlyWhatNothingRefersToIsUnused() {
    Marked model =
        Marked.of(
            "enum C = {red}; param n = 1; param m = 2; def f(a) = a; bool b; show s: red; constraint n + ;");
    assertThat(unused(model)).containsExactly("m", "f", "b");
  }

  @Test
  void theExamplesHaveNothingUnused() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".setm")).toList()) {
        assertThat(unused(Marked.at(file, Files.readString(file)))).as("%s", file).isEmpty();
      }
    }
  }

  @Test
  void formattingChangesOnlyTheGapsThatAreWrong() {
    Source source = Marked.of("param n=1;\r\nbool   b;").source();
    List<Edit> edits = Formatting.of(source);
    assertThat(Edit.apply(source, edits)).isEqualTo("param n = 1;\r\nbool b;\r\n");
    assertThat(edits).hasSize(4).allMatch(edit -> edit.span().text().isBlank());
    assertThat(Formatting.of(Marked.of("param n=;").source())).isEmpty();
  }

  private static List<String> unused(Marked model) {
    return model.program().problems().stream()
        .filter(problem -> problem.code() == Code.UNUSED)
        .map(problem -> problem.span().text())
        .toList();
  }
}
