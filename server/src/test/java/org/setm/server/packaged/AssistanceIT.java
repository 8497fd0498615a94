package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks the packaged server for help with writing a model. */
class AssistanceIT {
  private static final String CLIENT =
      """
      {rootUri: null, capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true},
          completionItemKind: {valueSet: [20, 21]}},
        rename: {prepareSupport: true}, documentSymbol: {hierarchicalDocumentSymbolSupport: true,
          symbolKind: {valueSet: [22]}}, %s,
        signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}}}}}"""
          .formatted(Editor.ACTION_LITERALS);
  private static final String URI = "untitled:Untitled-1";
  private static final String AT =
      "{textDocument: {uri: %s}, position: {line: %s, character: %s}, context: {includeDeclaration: true, triggerKind: 1, isRetrigger: false}}";
  private static final String MODEL =
      """
      enum C = {red, '😀'}; param n = 1;
      set Used of C size n;
      constraint few:
        forall c in Usde: card(Used)>ord(c);
      bool idle;
      """;

  @TempDir Path folder;

  @Test
  void completesNavigatesRenamesFixesAndFormats() throws Exception {
    try (Editor editor = new Editor(folder, CLIENT)) {
      assertThat(editor.open(URI, MODEL).toString())
          .contains("unknown-name")
          .doesNotContain("unused");
      assertThat(at(editor, "completion", 3, 27).toString())
          .contains("card(${1:S})", "\"Used\"", "\"kind\":21");
      assertThat(at(editor, "signatureHelp", 3, 25).toString()).contains("card(S)", "[5,6]");
      assertThat(editor.hover(URI, 3, 21)).contains("card(S)", "number of members");
      assertThat(editor.hover(URI, 3, 35)).contains("c in Usde");
      assertThat(at(editor, "definition", 3, 26))
          .isEqualTo(
              JsonParser.parseString(
                  "[{uri: '"
                      + URI
                      + "', range: {start: {line: 1, character: 4}, end: {line: 1, character: 8}}}]"));
      assertThat(at(editor, "references", 3, 9).getAsJsonArray()).hasSize(2);
      assertThat(at(editor, "documentHighlight", 1, 19).getAsJsonArray()).hasSize(2);
      assertThat(whole(editor, "documentSymbol").getAsJsonArray())
          .map(one -> one.getAsJsonObject().get("name").getAsString())
          .containsExactly("C", "n", "Used", "few", "idle");
      assertThat(whole(editor, "documentSymbol").toString()).contains("\"kind\":22");
      assertThat(whole(editor, "foldingRange"))
          .isEqualTo(JsonParser.parseString("[{startLine: 2, endLine: 3}]"));
      assertThat(at(editor, "prepareRename", 3, 9).toString()).contains("\"character\":10");

      String rename = "{textDocument: {uri: %s}, position: {line: 3, character: 9}, newName: %s}";
      assertThat(
              editor
                  .result(editor.request("textDocument/rename", rename, URI, "hue"))
                  .getAsJsonObject("changes")
                  .getAsJsonArray(URI))
          .hasSize(2);
      assertThat(
              editor
                  .response(editor.request("textDocument/rename", rename, URI, "in"))
                  .get("error")
                  .toString())
          .contains("reserved word");
      assertThat(
              ask(
                      editor,
                      "codeAction",
                      "{textDocument: {uri: %s}, range: {start: {line: 3, character: 15}, end: {line: 3, character: 15}}, context: {diagnostics: []}}",
                      URI)
                  .toString())
          .contains("\"newText\":\"Used\"", "quickfix");
      assertThat(
              ask(
                      editor,
                      "formatting",
                      "{textDocument: {uri: %s}, options: {tabSize: 2, insertSpaces: true}}",
                      URI)
                  .toString())
          .contains("{\"line\":3,\"character\":30}");
      assertThat(ask(editor, "completion", AT, "untitled:closed", 9, 9).getAsJsonArray()).isEmpty();

      editor.type(URI, 3, 14, 18, "Used");
      assertThat(editor.diagnostics(URI, all -> all.toString().contains("`idle`")).toString())
          .contains("\"unused\"", "\"tags\":[1]");
      assertThat(editor.hover(URI, 3, 21)).contains("card(S)", "number of members");
    }
  }

  @Test
  void semanticTokensDecodeAgainstTheLegend() throws Exception {
    try (Editor editor = new Editor(folder, CLIENT)) {
      editor.openOnly(URI, MODEL);
      JsonObject legend =
          editor.capabilities.getAsJsonObject("semanticTokensProvider").getAsJsonObject("legend");
      assertThat(
              decoded(
                  whole(editor, "semanticTokens/full").getAsJsonObject().getAsJsonArray("data"),
                  legend))
          .containsExactly(
              "C enum declaration",
              "red enumMember declaration",
              "'😀' enumMember declaration",
              "n variable declaration readonly",
              "Used variable declaration",
              "of keyword",
              "C enum",
              "size keyword",
              "n variable readonly",
              "few label declaration",
              "c parameter declaration",
              "card function defaultLibrary",
              "Used variable",
              "ord function defaultLibrary",
              "c parameter",
              "idle variable declaration");
    }
  }

  @Test
  void completionKnowsTheLatestTextDuringAHugeGrounding() throws Exception {
    try (Editor editor = new Editor(folder, CLIENT)) {
      editor.openOnly(
          URI,
          "int x[1..900] in 1..900;\nconstraint forall i, j, k in 1..900 where i + j = k + 1799: x[i] != x[j] + k;\n\n");
      editor.startSolve(URI);
      for (int i = 0; i < 20; i++) {
        editor.type(URI, 2, 0, 99, "param p" + i + " = 1;");
        assertThat(at(editor, "completion", 1, 60).toString()).contains("\"p" + i + "\"");
      }
    }
  }

  private static List<String> decoded(JsonArray data, JsonObject legend) {
    List<String> tokens = new ArrayList<>();
    JsonArray modifiers = legend.getAsJsonArray("tokenModifiers");
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i).getAsInt();
      column = (data.get(i).getAsInt() == 0 ? column : 0) + data.get(i + 1).getAsInt();
      StringJoiner token = new StringJoiner(" ");
      token.add(
          MODEL.lines().toList().get(line).substring(column, column + data.get(i + 2).getAsInt()));
      token.add(legend.getAsJsonArray("tokenTypes").get(data.get(i + 3).getAsInt()).getAsString());
      BitSet.valueOf(new long[] {data.get(i + 4).getAsInt()}).stream()
          .forEach(bit -> token.add(modifiers.get(bit).getAsString()));
      tokens.add(token.toString());
    }
    return tokens;
  }

  private static JsonElement at(Editor editor, String feature, int line, int character) {
    return ask(editor, feature, AT, URI, line, character);
  }

  private static JsonElement whole(Editor editor, String feature) {
    return ask(editor, feature, "{textDocument: {uri: %s}}", URI);
  }

  private static JsonElement ask(Editor editor, String feature, String params, Object... values) {
    JsonObject response =
        editor.response(editor.request("textDocument/" + feature, params, values));
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }
}
