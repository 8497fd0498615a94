package org.setm.server.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.scope.Facts;

class CompletionsTest {
  private static final String MODEL =
      """
      param n = 3;
      enum Size = {small, large};
      enum Colour = {red, green};
      Colour paint[Size];
      set A of 1..n;
      set Used of Colour;
      // Whether two sets overlap.
      def meets(X, Y) = X inter Y != {};
      """;

  @Test
  void offersInnerNamesFirstAndOnlyInTheirScope() {
    assertThat(labels(MODEL + "constraint forall i in 1..n: exists j in A: $0"))
        .startsWith("j", "i", "n")
        .contains("alldifferent", "forall")
        .doesNotContain("X", "constraint");
    assertThat(labels(MODEL + "constraint (forall i in 1..n: i in A) and $0;"))
        .contains("A")
        .doesNotContain("i");
    assertThat(labels(MODEL + "constraint sum($0 for k in A) = 2;")).startsWith("k");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "paint[small] = $0 # red",
        "paint[$0 # small",
        "A subset $0 # A",
        "paint[large] not in $0 # Colour",
        "Used = {$0 # red",
        "forall s in Size: paint[$0 # s",
        "forall c in Colour: c != gr$0 # c",
        "forall s in Size: paint[s] = $0 # red",
        "1 + $0 # n"
      })
  void putsTheWantedTypeFirst(String constraint, String first) {
    assertThat(labels(MODEL + "constraint " + constraint)).startsWith(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "set S $0 # of",
        "int x[1..n] $0 # in",
        "set S of 1..9 si$0 # size",
        "constraint A $0 # subset",
        "constraint n $0 # in",
        "constraint if n > 1 $0 # then",
        "constraint forall i in A $0 # where",
        "constraint sum(n $0 # for",
        "param p: $0 # int",
        "prefer p $0 # for",
        "prefer p for i in A $0 # where",
        "prefer p for i in A weight i $0 # priority",
        "prefer p for i in A weight $0 # i",
        "minimize m pr$0: n; # priority",
        "con$0 # constraint",
        "set$0 # constraint"
      })
  void offersTheWordThatCarriesOn(String statement, String first) {
    assertThat(labels(MODEL + statement)).startsWith(first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// a$0",
        "/* a $0",
        "data \"a$0\";",
        "data \"a $0",
        "param m = 1$0",
        "param $0",
        "constraint forall $0"
      })
  void isSilentWhereNoKnownWordBelongs(String statement) {
    assertThat(labels(MODEL + statement)).isEmpty();
  }

  @Test
  void aConstantIsOfferedNeitherVariablesNorItself() {
    assertThat(labels(MODEL + "param m = $0;")).contains("n").doesNotContain("A", "m");
  }

  @Test
  void aCallComesWithItsArgumentsAndDocumentation() {
    assertThat(complete(MODEL + "constraint me$0").items())
        .filteredOn(item -> item.label().equals("meets"))
        .extracting(item -> item.snippet() + " " + item.documentation())
        .containsExactly("meets(${1:X}, ${2:Y}) Whether two sets overlap.");
    assertThat(complete(MODEL + "constraint me$0(A, A);").items())
        .extracting(Completion::snippet)
        .contains("meets");
  }

  @Test
  void aQuotedNameIsFoundWithOrWithoutItsQuoteAndIsNoSnippet() {
    String model = "enum City = {'New ${1}'}; City c; constraint c = ";
    Completions bare = complete(model + "Ne$0");
    assertThat(bare.items().get(0).snippet()).isEqualTo("'New \\${1\\}'");
    assertThat(bare.filterText(bare.items().get(0))).isEqualTo("New ${1}");
    assertThat(complete(model + "'New $0").replaced().text()).isEqualTo("'New ");
    assertThat(complete(model + "'Ne$0';").replaced().text()).isEqualTo("'Ne'");
  }

  private static List<String> labels(String text) {
    return complete(text).items().stream().map(Completion::label).toList();
  }

  private static Completions complete(String text) {
    Marked model = Marked.of(text);
    return Completions.at(model.source(), Facts.remembered(model.symbols()), model.offset());
  }
}
