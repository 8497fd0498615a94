package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model of several files, over the protocol. */
class IncludeIT {
  private static final String MAIN =
      "param n = 3;\ninclude \"lib/rules.setm\";\nint x in 1..9;\nconstraint y < x;\n";
  private static final String RULES = "int y in 1..n;\nconstraint big: x > n + 2;\n";
  private static final String AT =
      "{textDocument: {uri: %s}, position: {line: %s, character: %s}, context: {includeDeclaration: true}, newName: %s}";

  @TempDir Path folder;
  private Editor editor;
  private String main;
  private String rules;

  @BeforeEach
  void start() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    main = write("main.setm", MAIN);
    rules = write("lib/rules.setm", RULES);
    editor = new Editor(folder, "{capabilities: {}}");
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
  }

  @Test
  void namesAndReasonsLeadIntoTheIncludedFile() {
    editor.openOnly(main, MAIN);
    assertThat(places("definition", main, 3, 11)).containsExactly("rules.setm:0:4");
    assertThat(places("definition", main, 1, 12)).containsExactly("rules.setm:0:0");
    assertThat(places("references", main, 0, 6))
        .containsExactly("main.setm:0:6", "rules.setm:0:12", "rules.setm:1:20");
    assertThat(editor.diagnostics(main, all -> true)).isEmpty();
    editor.awaitReduction(main);
    assertThat(editor.hover(main, 2, 4))
        .contains("6..9", "[line 2 of lib/rules.setm](" + rules + "#L2)");
    assertThat(ask("completion", main, 3, 11, "").toString()).contains("\"label\":\"y\"");
    JsonElement hints =
        editor
            .response(
                editor.request(
                    "textDocument/inlayHint",
                    "{textDocument: {uri: %s}, range: {start: {line: 0, character: 0}, end: {line: 9, character: 0}}}",
                    main))
            .get("result");
    assertThat(hints.getAsJsonArray()).hasSize(1);
  }

  @Test
  void aFragmentIsSeenAsPartOfAnIncluderThatIsNotOpen() {
    assertThat(editor.open(rules, RULES)).isEmpty();
    editor.awaitReduction(rules);
    assertThat(editor.hover(rules, 1, 16)).contains("6..9");
    assertThat(places("definition", rules, 1, 16)).containsExactly("main.setm:2:4");
    assertThat(editor.result(editor.startSolve(rules)).toString()).contains("\"satisfiable\"");
    editor.type(rules, 1, 16, 17, "zz");
    assertThat(editor.diagnostics(rules, 1).toString()).contains("`zz` is not declared");
  }

  @Test
  void unsavedTextCountsInBothDirectionsUntilItIsClosed() {
    editor.open(main, MAIN);
    editor.open(rules, RULES);
    editor.type(rules, 1, 24, 25, "true + zz");
    JsonObject moved = editor.diagnostics(main, 1).get(0).getAsJsonObject();
    assertThat(moved.get("message").getAsString()).startsWith("rules.setm, line 2: ");
    assertThat(start(moved)).isEqualTo("1:8");
    editor.diagnostics(rules, 1);

    editor.type(rules, 1, 24, 33, "2");
    editor.type(main, 0, 10, 11, "8");
    editor.diagnostics(rules, mentioning("which is 10"));
    editor.diagnostics(main, mentioning("rules.setm, line 2"));

    editor.type(rules, 1, 24, 25, "0");
    editor.diagnostics(main, all -> !mentioning("\"severity\":1").test(all));
    editor.type(main, 3, 0, 0, " ");
    editor.diagnostics(main, all -> true);
    editor.notify("textDocument/didClose", "{textDocument: {uri: %s}}", rules);
    editor.diagnostics(main, mentioning("rules.setm, line 2"));
  }

  @Test
  void aChangeOnDiskReachesThroughIncludes() throws IOException {
    write("lib/rules.setm", RULES + "include \"deep.setm\";");
    assertThat(editor.open(main, MAIN).toString()).contains("there is no such file");
    changed(write("lib/deep.setm", "data \"k.json\"; param k: int; constraint x > k;"));
    editor.diagnostics(main, mentioning("k.json"));
    changed(write("lib/k.json", "{\"k\": 1}"));
    editor.diagnostics(main, 0);
  }

  @Test
  void aRenameReachesEveryModelThatSharesTheName() throws IOException {
    String other =
        write("other.setm", "param n = 1; param m = 2; int x in 1..9; include \"lib/rules.setm\";");
    write("apart.setm", "param n = 1;");
    editor.open(main, MAIN);
    JsonObject changes =
        ask("rename", main, 0, 6, "most").getAsJsonObject("result").getAsJsonObject("changes");
    assertThat(changes.keySet()).containsExactlyInAnyOrder(main, rules, other);
    assertThat(changes.getAsJsonArray(rules).asList())
        .map(IncludeIT::start)
        .containsExactly("0:12", "1:20");
    assertThat(ask("rename", main, 0, 6, "y").get("error").toString())
        .contains("on line 1 of lib/rules.setm");
    assertThat(ask("rename", main, 0, 6, "m").get("error").toString())
        .contains("on line 1 of other.setm");
  }

  @Test
  void aRenameInAnIncludedFileIsRefusedIfItWouldCapture() throws IOException {
    write("lib/rules.setm", "int y in 1..2;\nconstraint forall i in 1..2: x > i;");
    editor.open(main, MAIN);
    assertThat(ask("rename", main, 2, 4, "i").get("error").toString())
        .contains("`x` on line 2 of lib/rules.setm would then mean");
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toUri().toString();
  }

  private void changed(String uri) {
    editor.notify("workspace/didChangeWatchedFiles", "{changes: [{uri: %s, type: 1}]}", uri);
  }

  private static Predicate<JsonArray> mentioning(String text) {
    return all -> all.toString().contains(text);
  }

  private JsonObject ask(String feature, String uri, int line, int character, String name) {
    return editor.response(
        editor.request("textDocument/" + feature, AT, uri, line, character, name));
  }

  private List<String> places(String feature, String uri, int line, int character) {
    return ask(feature, uri, line, character, "").getAsJsonArray("result").asList().stream()
        .map(
            one ->
                one.getAsJsonObject().get("uri").getAsString().replaceAll(".*/", "")
                    + ":"
                    + start(one))
        .toList();
  }

  private static String start(JsonElement ranged) {
    JsonObject start = ranged.getAsJsonObject().getAsJsonObject("range").getAsJsonObject("start");
    return start.get("line") + ":" + start.get("character");
  }
}
