package org.setm.server.assist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.source.Source;
import org.setm.server.workbook.Xlsx;

class RenameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "t.csv # day,Who¶1,2 # Who",
        "t.json # {\"t\": [{\"who\": 1, \"day\": 2}]} # \"who\""
      })
  void renamesAFieldInTheDataToo(String file, String data, String old, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve(file), data.replace('¶', '\n'));
    String text = "data \"" + file + "\"; param t: list of ($0who: int, day: int);";
    Marked model = Marked.at(folder.resolve("m.setm"), text);
    assertThat(Rename.to(model.symbols(), model.offset(), "z"))
        .extracting(edit -> edit.span().text())
        .containsExactlyInAnyOrder("who", old);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"param $0ada = 1;", "enum Q = {$0ada};"})
  void refusesANameThatIsALabelToo(String text, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("t.csv"), "P,hours\nada,1");
    Marked model =
        Marked.at(folder.resolve("m.setm"), "data \"t.csv\"; enum P; param hours[P];" + text);
    assertThatThrownBy(() -> Rename.to(model.symbols(), model.offset(), "z"))
        .hasMessageContaining("a second meaning");
  }

  @ParameterizedTest
  @CsvSource({
    "enum $0P; param hours[P];, A1",
    "enum P; param $0hours[P];, B1",
    "enum P = {$0ada}; param hours[P];, A2"
  })
  void refusesANameThatAWorkbookHas(String text, String cell, @TempDir Path folder) {
    new Xlsx().sheet("staff", "P,hours¶ada,1").save(folder.resolve("w.xlsx"));
    Marked model = Marked.at(folder.resolve("m.setm"), "data \"w.xlsx\"; " + text);
    assertThatThrownBy(() -> Rename.to(model.symbols(), model.offset(), "z"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("sheet `staff`, cell " + cell, "does not edit workbooks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "int i in 1..3; constraint forall $0i in 1..i: i > 0; # k # int i in 1..3; constraint forall k in 1..i: k > 0;",
        "param s = {$0i for i in 1..3 where i > 1}; # k # param s = {k for k in 1..3 where k > 1};",
        "enum C = {red}; C c; constraint c = $0'red'; # 'dark red' # enum C = {'dark red'}; C c; constraint c = 'dark red';",
        "bool $0'a b'; constraint 'a b' and; # size # bool size; constraint size and;",
        "int $0'a b' in 1..9; constraint 2<'a b'and'a b'<5; # k # int k in 1..9; constraint 2<k and k<5;",
        "bool b; constraint $0c: b; # b # bool b; constraint b: b;",
        "int x in 1..3; int x$0 in 2..4; # 'in' # int 'in' in 1..3; int 'in' in 2..4;",
        "param $0n = 1; param m = sum([n]); # sum # param sum = 1; param m = sum([sum]);"
      })
  void changesEachUseAndNothingElse(String text, String name, String result) {
    Marked model = Marked.of(text);
    assertThat(Edit.apply(model.source(), Rename.to(model.symbols(), model.offset(), name)))
        .isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "bool $0a; # union # `union` is a reserved word",
        "enum C = {$0red}; C c; # set # `set` is a reserved word",
        "enum C = {$0red}; constraint forall c in C: c = red; # c # `red` on line 1 would then mean the generator variable `c`",
        "enum C = {$0red}; param s = {c for c in C where c != red}; # c # would then mean the generator variable `c`",
        "enum C = {$0red}; def f(c) = c = red; # c # `red` on line 1 would then mean",
        "bool $0a; # O'Neil # write `‘O'Neil’`",
        "bool $0a; # 'O'Neil' # write `‘O'Neil’`",
        "bool $0a; # a b # a name is letters",
        "bool $0a; # \"\" # a name is letters",
        "bool $0a; enum C = {red}; # red # `red` is already the name of the enum value on line 1",
        "constraint forall $0i, j in 1..2: true; # j # is already the name of the generator variable",
        "param n = 2; constraint forall $0i in 1..2: i < n; # n # `n` on line 1 would then mean the generator variable `n`",
        "param $0n = 2; constraint forall i in 1..2: i < n; # i # `n` on line 1 would then mean the generator variable `i`",
        "def $0f(x) = x; param p = f(abs(1)); # abs # `abs` on line 1 would then mean the definition `abs`",
        "param p = $0abs(1); # f # `abs` is built in",
        "param p = $0q; # f # `q` is not declared",
        "param p = $0 1; # f # no name here"
      })
  void refusesWhatWouldChangeTheMeaning(String text, String name, String reason) {
    Marked model = Marked.of(text);
    assertThatThrownBy(() -> Rename.to(model.symbols(), model.offset(), name))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"param $0n: int; param k = 3;", "param n: int; param $0k = 3;", "enum $0E = {a};"})
  void refusesAKeyOfTheData(String text, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("w.json"), "{\"n\":2,\"m\":7}");
    Marked model = Marked.at(folder.resolve("m.setm"), "data \"w.json\"; " + text);
    assertThatThrownBy(() -> Rename.to(model.symbols(), model.offset(), "m"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("`m` is already a key on line 1", "w.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          enum E = {d, $0e}; param p: E; # {"p":{"e":"e"}} # {"p":{"e":"z"}}
          enum E = {d, $0e}; param p[E]; # {"p":{"d":1,"e":2}} # {"p":{"d":1,"z":2}}
          enum E = {$0e}; param p[E]: E; # {"p":{"e":"e"}} # {"p":{"z":"z"}}
          enum E = {$0'set'}; param p: set of E; # {"p":{"set":["set"]}} # {"p":{"set":["z"]}}
          enum E; param p = $0e; # {"E":{"set":[{"e":"e"}]}} # {"E":{"set":[{"e":"z"}]}}
          enum E = {$0'1/2'}; param p: real; param q: E; # {"p":"1/2","q":"1/2"} # {"p":"1/2","q":"z"}
          enum E = {$0e}; param p: list of E; # {"p":[1,{"e":"e"}]} # {"p":[1,{"e":"z"}]}
          """)
  void changesOnlyTheStringsThatAreEnumValues(
      String text, String json, String result, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("d.json"), json);
    Marked model = Marked.at(folder.resolve("m.setm"), "data \"d.json\"; " + text);
    Source data = model.symbols().inData().get(0).span().source();
    assertThat(Edit.apply(data, Rename.to(model.symbols(), model.offset(), "z"))).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          enum P; param $0hours[P]; # d.csv # P,"Hours"/ada,1 # 'day off' # P,"day off"/ada,1
          enum $0P; param hours[P]; # d.csv # p,hours/ada,1 # Q # Q,hours/ada,1
          enum P; param near[P]: set of P; P p in {$0ada}; # d.csv # P,near/ada,"bo, Ada"/bo,ada; bo # z # P,near/z,"bo, z"/bo,z; bo
          enum P = {$0a, b}; param m[P, P]; # d.csv # m,a,b/a,1,2/b,3,4 # z # m,z,b/z,1,2/b,3,4
          enum P; param f: P; P p in {$0a}; # d.dzn # P = {a, b}; f = "a" # 'x y' # P = {'x y', b}; f = "x y"
          param $0n; param a[1..n]; # d.dzn # n = 1; a = array1d(1..n, [n]) # var # 'var' = 1; a = array1d(1..'var', ['var'])
          enum $0P = {a}; param w[P]; # d.dzn # w = array1d(P, [1]) # Q # w = array1d(Q, [1])
          """)
  void followsANameIntoTablesAndMiniZincData(
      String text, String file, String data, String name, String result, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve(file), data.replace('/', '\n'));
    Marked model = Marked.at(folder.resolve("m.setm"), "data \"" + file + "\"; " + text);
    Source source = model.symbols().inData().get(0).span().source();
    assertThat(Edit.apply(source, Rename.to(model.symbols(), model.offset(), name)))
        .isEqualTo(result.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          enum P; param $0m[P, P]; # ,a/a,1 # z # by the name of that file
          enum P; param $0h[P]; # P,h/a,1 # 'a;b' # could be misread
          enum P; param $0h[P]; # P,h,Notes/a,1,2 # notes # is already a key
          """)
  void refusesWhatATableWouldMisread(
      String text, String data, String name, String reason, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("m.csv"), data.replace('/', '\n'));
    Marked model = Marked.at(folder.resolve("m.setm"), "data \"m.csv\"; " + text);
    assertThatThrownBy(() -> Rename.to(model.symbols(), model.offset(), name))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"set, is a reserved word", "p, would then mean the generator variable `p`"})
  void guardsAValueThatTheDataDeclares(String name, String reason, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("d.csv"), "P,h\nada,1\nbo,2");
    Marked model =
        Marked.at(
            folder.resolve("m.setm"),
            "data \"d.csv\"; enum P; param h[P]; constraint forall p in P: h[p] >= h[$0ada];");
    assertThatThrownBy(() -> Rename.to(model.symbols(), model.offset(), name))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void followsANameIntoTheData(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("d.json"),
        "{\"P\": [\"zo\\u00eb\", \"ben\"], \"age\": {\"zoë\": 1, \"ben\": 2}}");
    Marked model =
        Marked.at(
            folder.resolve("m.setm"),
            "data \"d.json\"; enum P; param age[P]; constraint age[$0zoë] = 1;");
    Source data = Usages.declarationsAt(model.symbols(), model.offset()).get(0).source();
    List<Edit> edits = Rename.to(model.symbols(), model.offset(), "'a\"b'");
    assertThat(Edit.apply(data, edits))
        .isEqualTo("{\"P\": [\"a\\\"b\", \"ben\"], \"age\": {\"a\\\"b\": 1, \"ben\": 2}}");
    assertThat(
            Edit.apply(
                data, Rename.to(model.symbols(), model.source().text().indexOf("age"), "years")))
        .contains("\"years\": {");
  }
}
