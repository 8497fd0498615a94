package org.setm.server.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.scope.Facts;
import org.setm.dsl.scope.Resolver;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.server.editor.HoverText;
import org.setm.server.editor.NameHovers;
import org.setm.server.editor.Revision;

class NavigationTest {
  @Test
  void goalsAreInTheOutlineAndTheirWordsAreKeywordsOnlyInTheirHeadings() {
    Symbols symbols =
        Marked.of(
                """
      param weight = [1, 2];
      int priority in 1..2;
      prefer low for i in 1..2
        weight weight[i] priority 2: priority < i;
      minimize cost priority 3: priority;$0
      """)
            .symbols();

    assertThat(Outline.of(symbols))
        .extracting(Outline.Entry::title)
        .containsExactly("weight", "priority", "low", "cost");
    assertThat(Colours.of(symbols).stream().skip(2).map(Colours.Token::colour).toList())
        .hasToString(
            "[KEYWORD, LABEL, LOCAL, KEYWORD, CONSTANT, LOCAL, KEYWORD, VARIABLE, LOCAL, LABEL, KEYWORD, VARIABLE]");
  }

  @Test
  void usagesRespectHidingAndReachIntoBrokenStatements() {
    Marked model =
        Marked.of("int x in 1..3; constraint forall x in 1..2: x > 0; constraint $0x + ;");
    assertThat(
            model.showing(
                Usages.at(model.symbols(), model.offset()).stream()
                    .map(Usages.Usage::span)
                    .toList()))
        .isEqualTo("int «x» in 1..3; constraint forall x in 1..2: x > 0; constraint «x» + ;");
    assertThat(model.showing(Usages.declarationsAt(model.symbols(), model.offset())))
        .startsWith("int «x»")
        .containsOnlyOnce("«");
  }

  @Test
  void theOutlineListsStatementsWithValuesUnderTheirEnum() {
    List<Outline.Entry> outline =
        Outline.of(
            Marked.of(
                    "enum C = {red, 'sky blue'}; C c; constraint hot: c = red; constraint c\n  != red; param")
                .symbols());
    assertThat(outline)
        .extracting(Outline.Entry::title)
        .containsExactly("C", "c", "hot", "constraint c != red");
    assertThat(outline.get(0).children())
        .extracting(Outline.Entry::title)
        .containsExactly("red", "'sky blue'");
  }

  @Test
  void foldsCommentsStatementsAndBrackets() {
    assertThat(
            Folds.in(
                Marked.of("// a\n// b\nparam p =\n  [\n    1\n  ]; // c\n// d\nbool b;\n")
                    .source()))
        .containsExactly(
            new Folds.Fold(0, 1, true), new Folds.Fold(2, 5, false), new Folds.Fold(3, 4, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "/* Twice. */ # def f(a) = 2 * a; param p = $0f(1); # def f(a) = 2 * a; # Twice.",
        "/* Few. */ # param n = 2; param p = $0n; # param n = 2; # Few.",
        "/* Hues. */ # enum C = {red, blue}; param p = $0blue; # blue: value 2 of 2 in C # Value of C.",
        "/* All. */ # constraint forall i in 1..2: $0i > 0; # i in 1..2 # Generator variable: an integer."
      })
  void hoverTellsHowANameIsDeclared(String comment, String text, String declaration, String prose) {
    Marked model = Marked.of(comment + "\n" + text);
    HoverText hover = NameHovers.at(model.symbols(), model.offset()).orElseThrow();
    assertThat(hover.facts()).containsExactly(declaration);
    assertThat(hover.prose()).startsWith(prose);
  }

  @Test
  void aTextThatIsNotCheckedYetKeepsTheTypesOfTheLast() {
    Snapshots snapshots = new Snapshots();
    Revision first = new Revision("untitled:a", 1, "param n = 1;");
    snapshots.follow(first);
    first.program().complete(Optional.of(Language.check(first.source(), Inputs.NONE)));
    Revision second = new Revision("untitled:a", 2, "bool b; param n = 1;");
    assertThat(snapshots.of(second).at(14).orElseThrow().type()).isEqualTo(Basic.INT);
  }

  @Test
  void everyFeatureCopesWithEveryHalfTypedText() throws IOException {
    String whole =
        Files.readString(Path.of("../examples/golfers.setm"))
            + "def f('a b') = union([{1}])[1] /* \uD83D\uDE00 */; ]) data \"x\";";
    for (int end = 0; end <= whole.length(); end++) {
      Source source = new Source("m.setm", null, whole.substring(0, end));
      Symbols symbols = new Resolver(source, Facts.NONE).symbols();
      assertThat(Completions.at(source, Facts.NONE, end).replaced().end()).isEqualTo(end);
      assertThat(Signatures.at(symbols, end).stream()).allMatch(help -> !help.forms().isEmpty());
      assertThat(NameHovers.at(symbols, Math.max(0, end - 1)).stream())
          .allMatch(hover -> !hover.facts().isEmpty());
      assertThat(Outline.of(symbols)).allMatch(entry -> !entry.title().isBlank());
      assertThat(Folds.in(source)).allMatch(fold -> fold.firstLine() < fold.lastLine());
      assertThat(Colours.of(symbols)).allMatch(token -> !token.span().text().contains("\n"));
    }
  }
}
