package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;

/** Data files and values that a client chooses for a model. One server serves all the tests. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ScenarioIT {
  private static final String SIZED = "param n: 1..5;\nset S of 1..3 size n;\nshow many: |S|;\n";

  private Path folder;
  private Editor editor;

  @BeforeAll
  void start(@TempDir Path temporary) throws IOException {
    folder = temporary;
    editor =
        new Editor(
            folder,
            """
            {capabilities: {textDocument: {%s}, workspace: {inlayHint: {refreshSupport: true},
               didChangeWatchedFiles: {dynamicRegistration: true, relativePatternSupport: true}}},
             initializationOptions: {status: true, scenarioCommand: ask,
               scenarios: {"untitled:first": {name: given, parameters: {n: 3}}}}}"""
                .formatted(Editor.ACTION_LITERALS));
  }

  @AfterAll
  void stop() throws IOException {
    editor.close();
  }

  @Test
  void theScenariosOfTheStartCountAtOnce() {
    editor.openOnly("untitled:first", SIZED);
    assertThat(status("untitled:first", "unique").get("scenario").toString())
        .contains("\"given\"", "n = 3");
    assertThat(ask("textDocument/codeLens", "{textDocument: {uri: %s}}", "untitled:first"))
        .contains("Exactly one solution · given");
  }

  @Test
  void analysisHoverAndSolveFollowTheChoice() {
    String uri = "untitled:follow";
    assertThat(errors(editor.open(uri, SIZED)))
        .containsExactly("1: `n` has no value; give it one here, in a data file, or in a scenario");
    assertThat(fixes(uri, 0, 6))
        .contains("Give `n` a value in a scenario…", "\"parameter\":\"n\"", "Choose data files…");
    assertThat(command("setm.parameters", uri, "null").toString()).contains("param n: 1..5;");

    choose(uri, "{name: large, parameters: {n: '2 + 2'}}");
    status(uri, "unsatisfiable");
    assertThat(solve(uri)).contains("unsatisfiable");

    // What Solve proved of one value says nothing of another.
    choose(uri, "{name: small, parameters: {n: '2'}}");
    assertThat(status(uri, "solvable").get("scenario").toString()).contains("small");
    assertThat(editor.hover(uri, 0, 6)).contains("n = 2", "The scenario gives this value");
    assertThat(solve(uri)).contains("\"many\":2");
    editor.await(one -> Editor.is(one, "method", "workspace/inlayHint/refresh"));
    assertThat(rename(uri, 0, 6)).contains("switch the scenario off first");

    choose(uri, "null");
    assertThat(solve(uri)).contains("has no value").doesNotContain("-D");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      textBlock =
          """
          {n: '9'} ==> 2: scenario `s` has `n = 9`:
          {n: 'true'} ==> 2: scenario `s` has `n = true`: `n` is
          {n: '1 +'} ==> 2: scenario `s` has `n = 1 +`:
          {n: ''} ==> 2: scenario `s` has `n = `:
          {n: '1 div 0'} ==> 2: scenario `s` has `n = 1 div 0`:
          {n: 'two'} ==> 2: scenario `s` has `n = two`: `two` is not declared
          {n: '1; bool b'} ==> 2: scenario `s` has `n = 1; bool b`: give one value
          {n: '1', m: '1'} ==> 1: scenario `s`: the model has no parameter `m`
          {n: '1', S: '{}'} ==> 1: scenario `s`: `S` is not a parameter
          """)
  void aBadValueIsShownOnItsParameter(String values, String expected) {
    String uri = "untitled:bad" + values.hashCode();
    choose(uri, "{name: s, parameters: " + values + "}");
    editor.openOnly(uri, "\n" + SIZED);
    assertThat(errors(editor.diagnostics(uri, all -> !errors(all).isEmpty())))
        .singleElement()
        .asString()
        .startsWith(expected);
    assertThat(fixes(uri, expected.charAt(0) - '1', 6)).contains("Change the scenario…");
    assertThat(solve(uri)).contains(expected.substring(3)).doesNotContain("-D");
  }

  @Test
  void chosenFilesReplaceTheModelsOwnAndAreWatched() throws IOException {
    Files.writeString(folder.resolve("own.json"), "{\"n\": 1}");
    Path other = Files.createDirectory(folder.resolve("cases")).resolve("other[1].json");
    String uri = folder.resolve("m.setm").toUri().toString();
    editor.open(uri, SIZED + "data \"own.json\";");

    choose(uri, "{name: other, data: ['cases/other[1].json']}");
    assertThat(errors(editor.diagnostics(uri, all -> !errors(all).isEmpty())))
        .containsExactly(
            "4: scenario `other`: cannot read `" + other + "`: there is no such file or folder");
    editor.await(
        one ->
            Editor.is(one, "method", "client/registerCapability")
                && one.toString().contains("other?1?.json"));

    Files.writeString(other, "{\"n\": 3}");
    editor.notify(
        "workspace/didChangeWatchedFiles",
        "{changes: [{uri: %s, type: 1}]}",
        other.toUri().toString());
    status(uri, "unique");
    assertThat(editor.hover(uri, 3, 7)).contains("scenario `other`", "other[1].json");

    editor.openOnly(other.toUri().toString(), "{\"n\": 4}");
    status(uri, "unsatisfiable");

    choose(uri, "{name: folder, data: [cases]}");
    assertThat(solve(uri)).contains("scenario `folder`", "not an ordinary file");
  }

  @Test
  void thePlanIsShownUntilTheTextOrItsDataChanges() throws IOException {
    Path data = Files.writeString(folder.resolve("most.json"), "{\"most\": 2}");
    String uri = folder.resolve("plan.setm").toUri().toString();
    choose(uri, "{data: ['most.json']}");
    editor.open(uri, "int x in 1..most;\nprefer big for k in 2..3: x >= k;\nparam most;");
    status(uri, "solvable");
    command("setm.solve", uri, "{view: true}");
    assertThat(hints(uri)).contains("costs 1: 1 of 2 not met (k = 3)", "k = 3: costs 1");
    assertThat(editor.hover(uri, 0, 4)).contains("in the plan: x = 2");

    editor.type(uri, 1, 23, 24, "4");
    editor.diagnostics(uri, all -> true);
    assertThat(hints(uri) + editor.hover(uri, 0, 4)).doesNotContain("in the plan");
    solve(uri);
    assertThat(hints(uri)).contains("costs 2: 2 of 3 not met");

    Files.writeString(data, "{\"most\": 3}");
    editor.notify(
        "workspace/didChangeWatchedFiles",
        "{changes: [{uri: %s, type: 2}]}",
        data.toUri().toString());
    assertThat(hints(uri) + editor.hover(uri, 0, 4)).doesNotContain("in the plan");
  }

  @Test
  void anIncludedFileFollowsTheScenarioOfItsModel() throws IOException {
    Path whole = Files.writeString(folder.resolve("whole.setm"), "param n; include \"part.setm\";");
    String rules = "set S of 1..3 size n;";
    String part = Files.writeString(folder.resolve("part.setm"), rules).toUri().toString();
    editor.open(part, rules);
    assertThat(command("setm.parameters", part, "null").toString()).contains("whole.setm");

    choose(whole.toUri().toString(), "{name: all, parameters: {n: 3}}");
    assertThat(status(part, "unique").get("scenario").toString()).contains("all");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3",
        "{data: 'a.json'}",
        "{data: ['a.json']}",
        "{parameters: {n: [1]}}",
        "{params: {n: 1}}"
      })
  void aScenarioOfAnotherShapeIsRefused(String scenario) {
    assertThat(
            command("setm.setScenario", "untitled:shape", scenario)
                .getAsJsonObject("error")
                .get("code")
                .getAsInt())
        .isEqualTo(-32602);
  }

  @Test
  void onlyTheTerminalAdvisesItsFlags() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("link.csv"), Files.writeString(folder.resolve("notes.txt"), "n\n1\n"));
    Map<String, String> advice =
        Map.of(
            "param n; show m: n;", "`-D n=...`",
            "enum E; E e;", "`-D E={a,b}`",
            "param n; data \"link.csv\";", "`--data`",
            "{\"n\": 1}", "`data` statement");
    for (Map.Entry<String, String> one : advice.entrySet()) {
      Path file = Files.writeString(Files.createTempFile(folder, "advice", ".setm"), one.getKey());
      assertThat(Language.check(new Source("m", file, one.getKey()), Inputs.NONE).problems())
          .anyMatch(problem -> problem.message().contains(one.getValue()));

      String uri = file.toUri().toString();
      assertThat(
              List.of(
                  editor.open(uri, one.getKey()).toString(),
                  solve(uri),
                  command("setm.solve", uri, "{view: true}").toString(),
                  command("setm.repair", uri, "{}").toString(),
                  command("setm.whyNot", uri, "{condition: 'true'}").toString()))
          .allSatisfy(
              said -> assertThat(said).contains("\"message\"").doesNotContain("-D", "--data"));
    }
  }

  private void choose(String uri, String scenario) {
    assertThat(command("setm.setScenario", uri, scenario).get("error")).isNull();
  }

  private String solve(String uri) {
    return command("setm.solve", uri, "{}").toString();
  }

  private JsonObject command(String name, String uri, String argument) {
    return editor.response(
        editor.request(
            "workspace/executeCommand",
            "{command: %s, arguments: [%s, %s]}",
            name,
            uri,
            JsonParser.parseString(argument)));
  }

  private String fixes(String uri, int line, int character) {
    JsonElement at = JsonParser.parseString("{line: " + line + ", character: " + character + "}");
    return ask(
        "textDocument/codeAction",
        "{textDocument: {uri: %s}, range: {start: %s, end: %s}, context: {diagnostics: []}}",
        uri,
        at,
        at);
  }

  private String hints(String uri) {
    return ask(
        "textDocument/inlayHint",
        "{textDocument: {uri: %s}, range: {start: {line: 0, character: 0}, end: {line: 9, character: 0}}}",
        uri);
  }

  private String rename(String uri, int line, int character) {
    return ask(
        "textDocument/rename",
        "{textDocument: {uri: %s}, position: {line: %s, character: %s}, newName: other}",
        uri,
        line,
        character);
  }

  private String ask(String method, String params, Object... values) {
    return editor.response(editor.request(method, params, values)).toString();
  }

  private JsonObject status(String uri, String state) {
    return editor
        .await(
            one ->
                Editor.is(one, "method", "setm/status")
                    && Editor.is(one.getAsJsonObject("params"), "uri", uri)
                    && Editor.is(one.getAsJsonObject("params"), "state", state)
                    && one.getAsJsonObject("params").has("scenario"))
        .getAsJsonObject("params");
  }

  /** Each after the number of its line. */
  private static List<String> errors(JsonArray diagnostics) {
    return diagnostics.asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(one -> Editor.is(one, "severity", "1"))
        .map(
            one ->
                (one.getAsJsonObject("range").getAsJsonObject("start").get("line").getAsInt() + 1)
                    + ": "
                    + one.get("message").getAsString())
        .toList();
  }
}
