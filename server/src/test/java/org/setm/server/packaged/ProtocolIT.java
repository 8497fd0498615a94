package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.server.Endless;

/** What LSP 3.17 asks of a server whose client can do little, or makes mistakes. */
class ProtocolIT {
  private static final int PARSE_ERROR = -32700;
  private static final int INVALID_REQUEST = -32600;
  private static final int INVALID_PARAMS = -32602;
  private static final int NOT_INITIALIZED = -32002;
  private static final int CANCELLED = -32800;
  private static final String URI = "untitled:a";
  private static final String AT =
      "{textDocument: {uri: %s}, position: {line: 2, character: %s}, range: {start: {line: 2, character: %2$s}, end: {line: 2, character: %2$s}}}";
  private static final String MODEL =
      """
      enum C = {red, blue}; param n = 1;
      set Used of C;
      constraint card(Usde) > n;
      """;

  @TempDir Path folder;

  @Test
  void mistakesGetTheirErrorsAndTheSessionGoesOn() throws Exception {
    try (Editor editor = new Editor(folder, List.of())) {
      assertThat(error(editor, "textDocument/hover", "{}")).isEqualTo(NOT_INITIALIZED);
      assertThat(error(editor, "shutdown", "null")).isEqualTo(NOT_INITIALIZED);
      editor.openOnly(URI, MODEL);
      assertThat(error(editor, "initialize", "null")).isEqualTo(INVALID_PARAMS);
      editor.initialize("{capabilities: {}}");
      assertThat(editor.hover(URI, 0, 28)).isEmpty();
      assertThat(error(editor, "initialize", "{capabilities: {}}")).isEqualTo(INVALID_REQUEST);

      editor.open(URI, MODEL);
      for (String feature : List.of("hover", "completion", "rename", "codeAction", "inlayHint")) {
        for (String params : List.of("null", "{}", "{textDocument: {uri: '" + URI + "'}}")) {
          assertThat(error(editor, "textDocument/" + feature, params))
              .as(feature + params)
              .isEqualTo(INVALID_PARAMS);
        }
      }
      editor.notify("textDocument/didOpen", "{}");
      editor.notify("textDocument/didChange", "{textDocument: 7}");
      for (String body : List.of("{not json", "[1, 2]", "{}", "}" + " x".repeat(20_000))) {
        editor.send(body);
        JsonObject reply = editor.await(one -> one.has("error"));
        assertThat(reply.get("id").isJsonNull()).isTrue();
        assertThat(code(reply)).isEqualTo(PARSE_ERROR);
      }
      assertThat(editor.hover(URI, 0, 28)).contains("n = 1");

      assertThat(editor.response(editor.request("shutdown", "null")).has("error")).isFalse();
      assertThat(error(editor, "textDocument/hover", "{}")).isEqualTo(INVALID_REQUEST);
      editor.notify("exit", "null");
      assertThat(editor.server.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(editor.server.exitValue()).isZero();
    }
  }

  @Test
  void aClientGetsOnlyWhatItDeclares() throws Exception {
    try (Editor editor =
        new Editor(
            folder,
            "{capabilities: {workspace: {applyEdit: true}, textDocument: {hover: {contentFormat: [plaintext, markdown]}}}}")) {
      editor.open(URI, MODEL);
      assertThat(at(editor, "hover", 12).toString()).contains("\"kind\":\"plaintext\"");
      assertThat(at(editor, "signatureHelp", 17).toString()).contains("{\"label\":\"S\"}");
      for (String feature : List.of("completion", "documentSymbol")) {
        assertThat(at(editor, feature, 24).getAsJsonArray())
            .map(one -> one.getAsJsonObject().get("kind").getAsInt())
            .isNotEmpty()
            .allMatch(kind -> kind <= 18);
      }

      assertThat(editor.capabilities.get("codeActionProvider")).hasToString("true");
      JsonObject fix = at(editor, "codeAction", 17).getAsJsonArray().get(0).getAsJsonObject();
      assertThat(fix.keySet()).containsExactlyInAnyOrder("title", "command", "arguments");
      assertThat(editor.capabilities.toString()).contains(fix.get("command").toString());
      int applying = editor.request("workspace/executeCommand", "%s", fix);
      JsonObject edit = editor.await(one -> Editor.is(one, "method", "workspace/applyEdit"));
      assertThat(edit.toString()).contains(URI, "\"newText\":\"Used\"");
      editor.send(
          JsonParser.parseString(
                  "{jsonrpc: '2.0', result: {applied: true}, id: " + edit.get("id") + "}")
              .getAsJsonObject());
      assertThat(editor.response(applying).get("result")).hasToString("true");
    }
  }

  @Test
  void progressEndsBeforeTheResponseToACancelledRequest() throws Exception {
    try (Editor editor = new Editor(folder, "{capabilities: {}}")) {
      editor.openOnly(URI, Endless.UNDECIDED);
      for (String call :
          List.of(
              "solve, arguments: [%s]",
              "solve, arguments: [%s, {view: true}]", "repair, arguments: [%s]")) {
        int id =
            editor.request(
                "workspace/executeCommand", "{workDoneToken: t, command: setm." + call + "}", URI);
        editor.await(one -> one.toString().contains("\"kind\":\"begin\""));
        editor.notify("$/cancelRequest", "{id: %s}", id);
        JsonObject first =
            editor.await(one -> one.has("error") || one.toString().contains("\"kind\":\"end\""));
        assertThat(first.has("error")).as(call).isFalse();
        assertThat(code(editor.response(id))).isEqualTo(CANCELLED);
      }
    }
  }

  private static JsonElement at(Editor editor, String feature, int character) {
    return editor
        .response(editor.request("textDocument/" + feature, AT, URI, character))
        .get("result");
  }

  private static int error(Editor editor, String method, String params) {
    return code(editor.response(editor.request(method, params)));
  }

  private static int code(JsonObject response) {
    assertThat(response.has("error")).as(response.toString()).isTrue();
    return response.getAsJsonObject("error").get("code").getAsInt();
  }
}
