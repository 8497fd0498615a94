package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models of several texts: {@code include} and {@code --with}. */
class IncludeTest {
  @TempDir Path folder;

  @Test
  void namesAreSharedBothWaysAndOutputFollowsTheText() throws IOException {
    write("rules.setm", "Colour b; def next2(v) = v + n; constraint b != red and c = next2(a);");
    Run run =
        solve(
            "param n = 2; enum Colour = {red, blue}; int a in {1}; include \"rules.setm\"; int c in 0..9; show d: next2(c);",
            "--json");
    assertThat(run.json().get("solutions"))
        .hasToString("[{\"a\":1,\"b\":\"blue\",\"c\":3,\"d\":5}]");
  }

  @Test
  void aMissingSuffixIsSuggested() throws IOException {
    write("decl.setm", "bool b;");
    assertThat(Run.on(folder, "check", "include \"decl\";").out())
        .contains("did you mean `decl.setm`?");
  }

  @Test
  void pathsAreRelativeToTheFileThatHasThem() throws IOException {
    write("lib/a.setm", "include \"b.setm\"; data \"n.json\";");
    write("lib/b.setm", "param n: int; int x in 1..n;");
    write("lib/n.json", "{\"n\": 4}");
    write("b.setm", "constraint false;");
    write("n.json", "{\"n\": 7}");
    assertThat(count("include \"lib\\a.setm\";")).isEqualTo(4);
    assertThat(count("include \"lib/a.setm\";", "--data", path("n.json"))).isEqualTo(7);
    assertThat(count("include \"lib/a.setm\";", "-D", "n=2")).isEqualTo(2);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link takes a privilege.")
  void aFileIsTakenOnceHoweverItIsNamed() throws IOException {
    Path base = write("base.setm", "set S of 1..2;");
    write("lib/a.setm", "include \"../base.setm\";");
    Files.createSymbolicLink(folder.resolve("soft.setm"), base);
    Files.createLink(folder.resolve("hard.setm"), base);
    assertThat(
            count(
                "include \"base.setm\"; include \"./base.setm\"; include \"lib/a.setm\"; include \"soft.setm\"; include \"hard.setm\";",
                "--with",
                "include \"" + base + "\";"))
        .isEqualTo(4);
  }

  @Test
  void aCycleIsAnErrorWhereItCloses() throws IOException {
    write("a.setm", "include \"b.setm\";");
    write("b.setm", "\ninclude \"m.setm\";");
    JsonObject error = onlyProblem("include \"a.setm\";");
    assertPlace(error, path("b.setm"), 2);
    assertThat(error.toString())
        .contains("circular", "`m.setm` includes itself, through `a.setm`, `b.setm`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "none.setm" | there is no such file
          "m.setm" | includes itself
          "." | not an ordinary file
          "" | takes the name of a file
          "globals.mzn" | need no `include`
          "staff.csv" | write `data "staff.csv";`
          rules.setm | in double quotes
          """)
  void aFileThatCannotBeIncludedIsTheOnlyError(String written, String message) throws IOException {
    String uses = written.equals("\"m.setm\"") ? "" : "constraint f(x) > 1;";
    assertThat(onlyProblem("include " + written + ";\n" + uses).get("message").getAsString())
        .contains(message);
  }

  @Test
  void depthAndNumberAreLimited() throws IOException {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i <= 1000; i++) {
      write(i + ".setm", i < 110 ? "include \"" + (i + 1) + ".setm\";" : "");
      all.insert(0, "include \"" + i + ".setm\";");
    }
    assertThat(onlyProblem("include \"0.setm\";").toString()).contains("100 levels");
    assertThat(onlyProblem(all.toString()).toString()).contains("1,000 included files");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "constraint y > 0; | unknown-name",
        "constraint x >; | syntax",
        "constraint x subset 1; | type",
        "bool x; | duplicate-name",
        "constraint c: true; | already used on line 1 of m.setm",
        "constraint x = 1 div 0; | undefined"
      })
  void aMistakeIsReportedInItsOwnText(String statement, String expected) throws IOException {
    String model = "int x in 1..3; constraint c: x > 1;";
    write("rules.setm", "\n\n" + statement);
    JsonObject included = onlyProblem(model + "include \"rules.setm\";");
    assertPlace(included, path("rules.setm"), 3);
    JsonObject added = onlyProblem(model, "--with", "\n" + statement);
    assertPlace(added, "--with", 2);
    assertThat(List.of(included.toString(), added.toString())).allMatch(s -> s.contains(expected));
  }

  @Test
  void theUnusedNamesOfAnIncludedFileGetNoHint() throws IOException {
    write("lib.setm", "def spare(v) = v; int x in 1..n;");
    assertThat(Run.on(folder, "check", "param n = 2; include \"lib.setm\";").out())
        .contains("no problems found");
  }

  @Test
  void withCanBeRepeatedAndNeedsNoLastSemicolon() throws IOException {
    assertThat(
            count(
                "int x in 1..9;",
                "--with",
                "constraint x > k; constraint x != 9;",
                "--with",
                "param k = 5 // least",
                "--with",
                ""))
        .isEqualTo(3);
  }

  @Test
  void conflictsAndReasonsNameTheirFiles() throws IOException {
    write("rules.setm", "\nconstraint big: x > 5;");
    String model = "int x in 1..9; include \"rules.setm\";";
    JsonObject explained =
        Run.on(folder, "explain", model, "--with", "constraint x < 3;", "--json").json();
    assertThat(explained.getAsJsonArray("conflict").asList())
        .map(IncludeTest::place)
        .containsExactlyInAnyOrder(path("rules.setm") + ":2", "--with:1");
    assertThat(explained.getAsJsonArray("declarations").asList())
        .map(IncludeTest::place)
        .containsExactly(path("m.setm") + ":1");
    JsonObject reason =
        first(
            Run.on(folder, "explain", model, "x", "--json")
                .json()
                .getAsJsonObject("variables")
                .getAsJsonObject("x"),
            "reasons");
    assertThat(reason.get("text").getAsString()).contains("`big` (line 2 of rules.setm)");
    assertThat(reason.get("files").getAsString()).isEqualTo(path("rules.setm"));
  }

  @Test
  void claimsAndBreachesNameTheirFiles() throws IOException {
    write("rules.setm", "\nconstraint x > 5;");
    write("values.json", "{\"x\": 2}");
    String model = "int x in 1..9; include \"rules.setm\";";
    Run proved = Run.on(folder, "prove", model, "--with", "assert x > 4;", "--json");
    assertThat(proved.status()).isZero();
    assertPlace(first(proved.json(), "assertions"), "--with", 1);
    Run verified = Run.on(folder, "verify", model, path("values.json"), "--json");
    assertPlace(first(verified.json(), "broken"), path("rules.setm"), 2);
  }

  @Test
  void theExportHoldsEveryText() throws IOException {
    write("rules.setm", "constraint x != 5;");
    Run run =
        Run.on(
            folder,
            "export",
            "int x in 1..9; include \"rules.setm\";",
            "--to=minizinc",
            "--with=constraint x != 7;");
    assertThat(run.out())
        .contains(
            "% Line 1 of rules.setm: constraint x != 5", "% Line 1 of --with: constraint x != 7")
        .doesNotContain("include \"rules");
  }

  @Test
  void formattingLeavesTheIncludedFileAlone() throws IOException {
    Path rules = write("rules.setm", "constraint   x>1;");
    assertThat(Run.on(folder, "format", "include   \"rules.setm\" ;\nint x in 1..2;").status())
        .isZero();
    assertThat(folder.resolve("m.setm")).hasContent("include \"rules.setm\";\nint x in 1..2;\n");
    assertThat(rules).hasContent("constraint   x>1;");
  }

  @Test
  void aFormulaTakesNoStatements() throws IOException {
    Run run = Run.of("solve", write("f.prop", "a & b").toString(), "--with", "constraint a;");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("takes no `--with`");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).resolve("..").normalize());
    return Files.writeString(folder.resolve(name), text);
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private Run solve(String model, String... options) throws IOException {
    return Run.on(folder, "solve", model, options);
  }

  private int count(String model, String... options) throws IOException {
    Run run =
        solve(
            model, ObjectArrays.concat(new String[] {"--count", "--json"}, options, String.class));
    assertThat(run.status()).as(run.out()).isZero();
    return run.json().get("count").getAsInt();
  }

  private JsonObject onlyProblem(String model, String... options) throws IOException {
    Run run = solve(model, ObjectArrays.concat(options, "--json"));
    assertThat(run.status()).as(run.out()).isEqualTo(2);
    assertThat(run.json().getAsJsonArray("diagnostics")).hasSize(1);
    return first(run.json(), "diagnostics");
  }

  private static JsonObject first(JsonObject object, String list) {
    return object.getAsJsonArray(list).get(0).getAsJsonObject();
  }

  private static String place(JsonElement one) {
    return one.getAsJsonObject().get("file").getAsString()
        + ":"
        + one.getAsJsonObject().get("line");
  }

  private static void assertPlace(JsonObject object, String file, int line) {
    assertThat(place(object)).isEqualTo(file + ":" + line);
  }
}
