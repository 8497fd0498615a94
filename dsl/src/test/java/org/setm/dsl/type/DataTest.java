package org.setm.dsl.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.TextFiles;
import org.setm.dsl.testing.Models;

class DataTest {
  @TempDir Path folder;

  private static final String STAFF =
      """
      data "d.json";
      enum Person;
      param hours[Person]: int;
      param away: set of Person;
      param rate = 1;
      show pay: [hours[p] * rate for p in Person diff away];
      show first: hours['Zoë Q'];
      """;

  private static final String DATA =
      "{\"Person\": [\"Zoë Q\", \"bo\", \"cy\"],\n\"hours\": {\"cy\": 3, \"bo\": 2, \"Zoë Q\": 1},\n\"away\": [\"bo\"], \"rate\": 0.5}";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '', \\n",
    "UTF-8, \uFEFF, \\r\\n",
    "UTF-16LE, \uFEFF, \\r\\n",
    "UTF-16BE, \uFEFF, \\r",
    "UTF-16LE, '', \\n",
    "UTF-32LE, \uFEFF, \\n",
    "windows-1252, '', \\r\\n"
  })
  void filesReadAlikeHoweverTheyAreSaved(String charset, String mark, String lineBreak)
      throws IOException {
    String ending = lineBreak.translateEscapes();
    Files.writeString(
        folder.resolve("d.json"), mark + DATA.replace("\n", ending), Charset.forName(charset));
    Files.writeString(
        folder.resolve("m.setm"),
        mark + STAFF.replace("\n", " // note" + ending),
        Charset.forName(charset));
    Program program =
        Language.check(TextFiles.read(folder.resolve("m.setm"), new Problems()), Inputs.NONE);
    assertThat(Models.solutions(program, true)).containsExactly("pay = [1/2, 3/2]; first = 1");
  }

  @Test
  void theCommandLineBeatsAFileThatReplacesTheModelsOwn() throws IOException {
    Path other = Files.writeString(folder.resolve("other.json"), "{\"a\": 20, \"b\": 20}");
    String model = "data \"d.json\"; param a = 1; param b = 1; param c = 1; show all: [a, b, c];";
    assertThat(Models.solutions(program(model, "{\"a\": 10, \"c\": 10}", Inputs.NONE), true))
        .containsExactly("all = [10, 1, 10]");
    Inputs inputs = new Inputs(List.of(other), List.of("b=a + c"));
    assertThat(Models.solutions(program(model, "{\"c\": 10}", inputs), true))
        .containsExactly("all = [20, 21, 1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          param p; ==> {"set": [1, 2, [5, 9]]} ==> {1, 2, 5..9}
          param p = {}; ==> [3, 1] ==> {1, 3}
          param p: list of set of int; ==> [[1], [], {"set": [2]}] ==> [{1}, {}, {2}]
          param p; ==> [[1, 2], [3], []] ==> [[1, 2], [3], []]
          param p[0..1, {5, 7}]; ==> [[1, 2], [3, 4.0]] ==> [0: [5: 1, 7: 2], 1: [5: 3, 7: 4]]
          enum E = {a, b}; param p; ==> ["b", {"e": "a"}] ==> [b, a]
          enum E = {e, f}; param p[E]: E; ==> {"f": "e", "e": "f"} ==> [e: f, f: e]
          param p: real; ==> "2/6" ==> 1/3
          param p; ==> [true, false] ==> [true, false]
          """)
  void followsMiniZincsConventionsAndMore(String declaration, String json, String value)
      throws IOException {
    Program program =
        program("data \"d.json\"; show v: p;" + declaration, "{\"p\": " + json + "}", Inputs.NONE);
    assertThat(Models.solutions(program, true)).containsExactly("v = " + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          "cy": 3 ==> "cy": "3" ==> 2: "3": `hours` needs an integer here, but this is a string
          "cy": 3 ==> "cy": 3.5 ==> 2: 3.5: `hours` needs an integer here, but this is a fraction
          "cy": 3 ==> "3": 3 ==> 2: {"3": 3, "bo": 2, "Zoë Q": 1}: `hours` needs a list here, but this is an object
          "cy": 3, ==> ~~ ==> 2: { "bo": 2, "Zoë Q": 1}: `hours` needs an entry for `cy`
          "away": ["bo"] ==> "away": ["Bo"] ==> 3: "Bo": in `away`, "Bo" is not a value of `Person`; did you mean `bo`?
          "rate" ==> "rat" ==> 3: "rat": this value is not used: the model has no parameter `rat`
          "rate" ==> "away" ==> 3: "away": `away` is given twice
          "bo", "cy"] ==> "bo", "bo"] ==> 1: "bo": `bo` is already declared on line 1
          ["bo"], ==> ["bo"] ==> 3: ": this is not valid JSON: expected `,` or a closing bracket
          0.5} ==> 0.5 ==> 3: 5: this is not valid JSON: it ends before every bracket and quote is closed
          0.5 ==> 1e999999999 ==> 3: 1e999999999: `1e999999999` has too many digits
          """)
  void aMistakeInTheDataIsOneProblemThere(String right, String wrong, String problem)
      throws IOException {
    Program program = program(STAFF, DATA.replace(right, wrong), Inputs.NONE);
    assertThat(Models.problems(program)).singleElement().asString().startsWith(problem);
  }

  @Test
  void aFileThatIsNotDataIsNeverQuoted() throws IOException {
    assertThat(Models.problems(program(STAFF, "secret words", Inputs.NONE)))
        .singleElement()
        .asString()
        .startsWith("1: \"d.json\"")
        .doesNotContain("secret");
  }

  @Test
  void defaultsAreNotReducedWhenTheirDataIsMissing() {
    assertThat(Models.problems("data \"/no/such.json\"; param n = 0; int x in 1..n;"))
        .singleElement()
        .asString()
        .contains("no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          week=3 ==> the model has no parameter `week`; did you mean `weeks`?
          x=3 ==> `x` is not a parameter
          weeks ==> `-D` takes `name=value`, as in `-D n=8`
          weeks=1 + ==> expected an expression after `+`, but found `;`
          weeks={1} ==> `weeks` is an integer, but this value is a set of integers
          weeks=1; constraint false ==> `-D` takes one value
          """)
  void aBadDefinitionIsOneError(String definition, String message) {
    assertThat(Models.onlyError("param weeks = 2; int x in 1..weeks;", definition).message())
        .isEqualTo(message);
  }

  @Test
  void aDefinitionCanFillAnEnumAndUseItsValues() {
    assertThat(
            Models.solutions(
                "enum E; param skip: E; E e; constraint e != skip;", "E={a, 'b c'}", "skip=a"))
        .containsExactly("e = 'b c'");
  }

  private Program program(String model, String data, Inputs inputs) throws IOException {
    Files.writeString(folder.resolve("d.json"), data);
    return Language.check(new Source("m.setm", folder.resolve("m.setm"), model), inputs);
  }
}
