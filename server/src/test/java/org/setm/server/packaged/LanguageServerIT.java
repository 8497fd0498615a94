package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.server.Endless;
import org.setm.server.workbook.Xlsx;

/** Speaks LSP to the packaged jar. */
class LanguageServerIT {
  private static final String NO_ROOT = "{processId: null, rootUri: null, capabilities: {}}";
  private static final String MODEL =
      """
      set A of 1..6 size 2;
      set B of 1..6;
      constraint inside: A subset B;
      constraint B subset {2, 3, 5};

      """;
  private static final int REQUEST_CANCELLED = -32800;

  @TempDir Path folder;

  @Test
  void opensBreaksRepairsHoversSolvesAndCancels() throws Exception {
    try (Editor editor =
        new Editor(folder, "{rootUri: '" + folder.toUri() + "', capabilities: {}}")) {
      String uri = folder.toUri() + "never%20saved%20%C3%A9.setm";
      assertThat(editor.open(uri, MODEL)).isEmpty();

      editor.type(uri, 4, 0, 0, "constraint |B| <= 1;");
      JsonObject conflict = editor.diagnostics(uri, 1).get(0).getAsJsonObject();
      assertThat(conflict.get("message").getAsString())
          .isEqualTo("`B` needs at least 2 members, but at most 1 is left");
      assertThat(conflict.get("severity").getAsInt()).isEqualTo(1);
      assertThat(conflict.get("range"))
          .isEqualTo(
              JsonParser.parseString(
                  "{start: {line: 4, character: 0}, end: {line: 4, character: 20}}"));
      assertThat(conflict.getAsJsonArray("relatedInformation"))
          .map(JsonElement::toString)
          .hasSize(2)
          .allMatch(one -> one.contains(uri))
          .anyMatch(one -> one.contains("`inside`"));

      editor.type(uri, 4, 15, 999, "= 3 and 2 not in A;");
      assertThat(editor.diagnostics(uri, 2))
          .map(JsonElement::toString)
          .allMatch(one -> one.contains("\"severity\":3"))
          .first()
          .asString()
          .contains("fixes `A` to {3, 5}");
      assertThat(editor.hover(uri, 1, 4))
          .contains("may hold {2, 3, 5}", "(declared {1..6})", "size 3");
      assertThat(editor.hover(uri, 99, 99)).isEmpty();

      JsonObject answer = editor.result(editor.startSolve(uri));
      assertThat(answer.get("status").getAsString()).isEqualTo("satisfiable");
      assertThat(answer.get("solutions"))
          .isEqualTo(JsonParser.parseString("[{A: [3, 5], B: [2, 3, 5]}]"));

      editor.type(uri, 5, 0, 0, Endless.UNDECIDED);
      int endless = editor.startSolve(uri);
      editor.awaitProgress(endless, "Searching");
      editor.type(uri, 5, 0, 0, "param n = 6 * 7; show m: n; ");
      editor.diagnostics(uri, 2);
      assertThat(editor.hover(uri, 5, 6)).contains("n = 42");
      editor.notify("$/cancelRequest", "{id: %s}", endless);
      assertThat(editor.response(endless).getAsJsonObject("error").get("code").getAsInt())
          .isEqualTo(REQUEST_CANCELLED);
      editor.awaitProgress(endless, "\"end\"");

      assertThat(editor.response(editor.request("shutdown", "null")).get("result"))
          .isEqualTo(JsonNull.INSTANCE);
      editor.notify("exit", "null");
      assertThat(editor.server.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(editor.server.exitValue()).isZero();
    }
  }

  @Test
  void modelsKeepToThemselvesWhereverTheyLive() throws Exception {
    try (Editor editor = new Editor(folder, NO_ROOT)) {
      String outside = folder.resolve("a.setm").toUri().toString();
      assertThat(editor.open(outside, "int x in 1..1; show none: 1 div (x - 1);")).isEmpty();
      assertThat(editor.open("untitled:Untitled-1", "set x of 1..(;")).hasSize(1);
      assertThat(editor.open("untitled:Untitled-2", "constraint x > 0;").toString())
          .contains("`x` is not declared");
      assertThat(editor.open("untitled:Deep", "constraint " + "(".repeat(5000) + "true").toString())
          .contains("1,000 levels");
      assertThat(editor.result(editor.startSolve(outside)).get("solutions"))
          .isEqualTo(JsonParser.parseString("[{x: 1, none: null}]"));
      assertThat(editor.result(editor.startSolve("untitled:Untitled-1")).keySet())
          .containsExactly("diagnostics");

      editor.type("untitled:Untitled-1", 0, 12, 13, "2 size 2");
      assertThat(editor.result(editor.startSolve("untitled:Untitled-1")).get("solutions"))
          .isEqualTo(JsonParser.parseString("[{x: [1, 2]}]"));
      editor.notify("textDocument/didClose", "{textDocument: {uri: %s}}", "untitled:Untitled-2");
      editor.diagnostics("untitled:Untitled-2", 0);
      assertThat(editor.response(editor.startSolve("untitled:Untitled-2")).get("error").toString())
          .contains("neither open nor a file");

      editor.server.getOutputStream().close();
      assertThat(editor.server.waitFor(60, TimeUnit.SECONDS)).isTrue();
    }
  }

  @Test
  void dataIsFoundBesideTheModelAndReadAgainWhenItChanges() throws Exception {
    try (Editor editor = new Editor(folder, NO_ROOT)) {
      Path place = Files.createDirectory(folder.resolve("a b+c"));
      Path data = Files.writeString(place.resolve("d.json"), "{\n\"n\": \"ab\"}");
      String uri = place.resolve("m.setm").toUri().toString();
      JsonObject error =
          editor.open(uri, "param n = 1;\ndata \"d.json\"; show m: n;").get(0).getAsJsonObject();
      assertThat(error.get("message").getAsString())
          .startsWith("d.json, line 2: `n` needs an integer");
      assertThat(error.get("relatedInformation").toString()).contains(data.toUri().toString());

      Files.writeString(data, "{\"n\": 5}");
      editor.notify(
          "workspace/didChangeWatchedFiles",
          "{changes: [{uri: %s, type: 2}]}",
          data.toUri().toString());
      editor.diagnostics(uri, 0);
      assertThat(editor.hover(uri, 0, 6)).contains("n = 5");
    }
  }

  @Test
  void aProblemInAWorkbookNamesItsCellUntilTheWorkbookChanges() throws Exception {
    try (Editor editor = new Editor(folder, NO_ROOT)) {
      Path data = new Xlsx().sheet("limits", "¶n,many").save(folder.resolve("w.xlsx"));
      String uri = folder.resolve("m.setm").toUri().toString();
      JsonObject error =
          editor.open(uri, "param n = 1;\ndata \"w.xlsx\"; show m: n;").get(0).getAsJsonObject();
      assertThat(error.get("message").getAsString())
          .startsWith("w.xlsx, sheet `limits`, cell B2: `n` needs an integer");

      new Xlsx().sheet("limits", "n,5").save(data);
      editor.notify(
          "workspace/didChangeWatchedFiles",
          "{changes: [{uri: %s, type: 2}]}",
          data.toUri().toString());
      editor.diagnostics(uri, 0);
      assertThat(editor.hover(uri, 0, 6)).contains("n = 5");
    }
  }

  @Test
  void aSolveWithoutATokenGetsOneThatCancelsIt() throws Exception {
    try (Editor editor = new Editor(folder, "{capabilities: {window: {workDoneProgress: true}}}")) {
      editor.openOnly("untitled:1", Endless.UNDECIDED);
      int solve =
          editor.request(
              "workspace/executeCommand", "{command: setm.solve, arguments: ['untitled:1']}");
      JsonObject create =
          editor.await(one -> Editor.is(one, "method", "window/workDoneProgress/create"));
      editor.send(
          JsonParser.parseString("{jsonrpc: '2.0', result: null, id: " + create.get("id") + "}")
              .getAsJsonObject());
      editor.await(one -> one.toString().contains("Searching"));
      editor.notify("window/workDoneProgress/cancel", create.get("params").toString());
      assertThat(editor.response(solve).getAsJsonObject("error").get("code").getAsInt())
          .isEqualTo(REQUEST_CANCELLED);
    }
  }

  @Test
  void runningOutOfMemoryLeavesTheEditorWorking() throws Exception {
    try (Editor editor = new Editor(folder, NO_ROOT, "-Xmx96m")) {
      assertThat(editor.open("untitled:1", "set S[1..40] of 1..900000 size 5; show first: S[1];"))
          .isEmpty();
      assertThat(editor.result(editor.startSolve("untitled:1")).toString())
          .contains("too-large", "memory");
      editor.type("untitled:1", 0, 0, 99, MODEL);
      assertThat(editor.result(editor.startSolve("untitled:1")).get("count").getAsInt())
          .isEqualTo(1);
    }
  }
}
