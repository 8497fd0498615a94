package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the packaged server explains while a model is edited. */
class ExplanationIT {
  private static final String WITH_STATUS =
      "{capabilities: {}, initializationOptions: {status: true, search: {seconds: 100}}}";
  private static final String URI = "untitled:m";

  @TempDir Path folder;

  @Test
  void searchTightensHoverAndThenFindsAConflict() throws Exception {
    try (Editor editor = new Editor(folder, WITH_STATUS)) {
      editor.openOnly(
          URI, "bool a;\nbool b;\nconstraint one: a or b;\nconstraint two: a = b;\nassert a;\n");
      awaitState(editor, "unique");
      editor.diagnostics(URI, all -> all.toString().contains("holds in every solution"));

      editor.type(URI, 5, 0, 0, "constraint three: not (a and b);");
      awaitState(editor, "unsatisfiable");
      assertThat(editor.diagnostics(URI, 3))
          .map(JsonElement::toString)
          .allMatch(one -> one.contains("cannot hold together with"));
      assertThat(editor.hover(URI, 0, 5))
          .contains("Search has shown that the model has no solution");
    }
  }

  @Test
  void hoverLinksToTheLineOfAReason() throws Exception {
    try (Editor editor = new Editor(folder, WITH_STATUS)) {
      editor.openOnly(URI, "int x in 1..9;\nconstraint big: x > 6;");
      awaitState(editor, "solvable");
      assertThat(editor.hover(URI, 0, 4))
          .contains("`x` is at least `7`: `big` ([line 2](untitled:m#L2)).");
    }
  }

  @Test
  void aSettingTurnsSearchOff() throws Exception {
    try (Editor editor = new Editor(folder, WITH_STATUS)) {
      editor.openOnly(URI, "int x in 1..9;");
      awaitState(editor, "solvable");
      editor.notify("workspace/didChangeConfiguration", "{settings: {setm: {searchSeconds: 0}}}");
      assertThat(awaitState(editor, "undecided").get("text").getAsString())
          .isEqualTo("Not decided in the budget");
    }
  }

  @Test
  void unsavedDataCountsAndShowsItsOwnErrors() throws Exception {
    try (Editor editor = new Editor(folder, WITH_STATUS)) {
      String data = Files.writeString(folder.resolve("d.json"), "{\"n\": 1}").toUri().toString();
      String model = folder.resolve("m.setm").toUri().toString();
      assertThat(editor.open(model, "param n = 0; data \"d.json\"; show v: n;")).isEmpty();

      editor.openOnly(data, "{\"n\": \"ab\"}");
      assertThat(
              editor
                  .await(
                      one ->
                          Editor.is(one, "method", "textDocument/publishDiagnostics")
                              && Editor.is(one.getAsJsonObject("params"), "uri", data))
                  .toString())
          .contains("`n` needs an integer", "\"character\":6");

      editor.type(data, 0, 6, 10, "7");
      assertThat(editor.result(editor.startSolve(model)).get("solutions"))
          .hasToString("[{\"v\":7}]");
      editor.notify("textDocument/didClose", "{textDocument: {uri: %s}}", data);
      assertThat(editor.result(editor.startSolve(model)).get("solutions"))
          .hasToString("[{\"v\":1}]");
    }
  }

  private static JsonObject awaitState(Editor editor, String state) {
    return editor
        .await(
            one ->
                Editor.is(one, "method", "setm/status")
                    && Editor.is(one.getAsJsonObject("params"), "state", state))
        .getAsJsonObject("params");
  }
}
