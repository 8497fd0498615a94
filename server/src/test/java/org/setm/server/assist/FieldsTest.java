package org.setm.server.assist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.scope.Facts;
import org.setm.server.editor.HoverText;
import org.setm.server.editor.NameHovers;

/** The editor's features on tuples, defaults and shown arrays. */
class FieldsTest {
  private static final String MODEL =
      """
      enum P = {ann, bob};
      param wishes: list of (who: P, span: (from: int, to: int)) = [];
      param pairs: list of (int, (left: P, right: set of P)) = [];
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "constraint forall w in wishes: w.$0 # who span",
        "constraint sum(w.span.t$0 for w in wishes) > 0; # from to",
        "show v: wishes[1].$0 # who span",
        "constraint forall (n, p) in pairs: p.$0 # left right",
        "def f(t) = t.$0 # who span from to left right",
        "param c[P]: int $0 # default"
      })
  void completes(String statement, String labels) {
    assertThat(completions(statement)).containsExactly(labels.split(" "));
  }

  @Test
  void completesTypesAndValuesOfFields() {
    assertThat(completions("param p: (a: int, b: $0")).contains("int", "P").doesNotContain("ann");
    assertThat(completions("constraint forall w in wishes: w.who = $0")).startsWith("ann", "bob");
    assertThat(completions("show v[p in P]: $0")).startsWith("p");
    assertThat(completions("show v: 1.$0")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "param a: ($0a: int, b: int) = (a: 1, b: 2); show v: a.a; # param a: (k: int, b: int) = (k: 1, b: 2); show v: a.k;",
        "param $0a = (a: 1, b: 2); show v: a.a; # param k = (a: 1, b: 2); show v: k.a;",
        "param k = (a: 1, b: 2); def f(t) = t.$0a; # param k = (k: 1, b: 2); def f(t) = t.k;",
        "show v: [$0b for (a, (b, c)) in []]; # show v: [k for (a, (k, c)) in []];",
        "show v: let (a, $0b) = (1, 2): b; # show v: let (a, k) = (1, 2): k;",
        "show v[$0i in 1..2, j in 1..i]: i; # show v[k in 1..2, j in 1..k]: k;",
        "show $0v[i in 1..2]: i; show w: v[1]; # show k[i in 1..2]: i; show w: k[1];",
        "param $0default = 1; param c: int default default; # param k = 1; param c: int default k;",
        "enum $0E = {e}; param p: (int, s: set of E) default (1, {}); # enum k = {e}; param p: (int, s: set of k) default (1, {});"
      })
  void renames(String text, String result) {
    Marked model = Marked.of(text);
    assertThat(Edit.apply(model.source(), Rename.to(model.symbols(), model.offset(), "k")))
        .isEqualTo(result);
  }

  @Test
  void doesNotMergeTwoFields() {
    Marked model = Marked.of("param p = ($0a: 1, b: 2);");
    assertThatThrownBy(() -> Rename.to(model.symbols(), model.offset(), "b"))
        .hasMessageContaining("already the name of the field");
  }

  @Test
  void hoverShowsHowAFieldIsDeclared() {
    Marked model = Marked.of(MODEL + "show v: [w.$0who for w in wishes];");
    HoverText hover = NameHovers.at(model.symbols(), model.offset()).orElseThrow();
    assertThat(hover.facts()).containsExactly("who: P");
    assertThat(hover.prose()).containsExactly("Field: a value of P.");
  }

  private static List<String> completions(String statement) {
    Marked model = Marked.of(MODEL + statement);
    return Completions.at(model.source(), Facts.remembered(model.symbols()), model.offset())
        .items()
        .stream()
        .map(Completion::label)
        .toList();
  }
}
