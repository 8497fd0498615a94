package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.server.Endless;
import org.setm.server.workbook.Xlsx;

/** Solve, repair and "why not" in the packaged server, which does no search of its own here. */
class AnswersIT {
  private static final String ON_CALL =
      """
      enum Person = {Ann, Bo, Cy};
      param Day = 1..7;
      param need[Day]: int;
      data "%s";
      set OnCall[Day] of Person;
      constraint staffed: forall d in Day: |OnCall[d]| >= need[d];
      constraint limit: forall p in Person: count(p in OnCall[d] for d in Day) <= 4;
      """;
  private static final String NEEDS = "Day,need\n1,2\n2,2\n3,2\n4,2\n5,2\n6,2\n7,2\n";
  private static final String CHEAPEST = "int x in 1..9;\nconstraint big: x > 3;\nminimize x;\n";

  private static Editor editor;
  private static int documents;

  @TempDir Path folder;

  @BeforeAll
  static void startServer(@TempDir Path logs) throws IOException {
    editor =
        new Editor(
            logs,
            "{capabilities: {textDocument: {"
                + Editor.ACTION_LITERALS
                + "}}, initializationOptions: {status: true, search: {seconds: 0}}}");
  }

  @AfterAll
  static void stopServer() throws IOException {
    editor.close();
  }

  @Test
  void solveUpdatesTheStatusAndTheDiagnostics() {
    String uri = open("bool a;\nbool b;\nconstraint one: (a or b) and not (a and b);\n");
    awaitState(uri, "undecided");
    ask("setm.solve", uri, "{}");
    awaitState(uri, "solvable");

    editor.type(uri, 3, 0, 0, "constraint two: a = b;");
    awaitState(uri, "undecided");
    JsonObject reply = ask("setm.solve", uri, "{view: true}");
    awaitState(uri, "unsatisfiable");
    assertHas(reply, "{status: unsatisfiable}");
    for (JsonArray conflict :
        new JsonArray[] {reply.getAsJsonArray("problems"), editor.diagnostics(uri, 2)}) {
      assertThat(conflict)
          .map(one -> one.getAsJsonObject().get("message").getAsString())
          .containsExactly(
              "`one` cannot hold together with `two`", "`two` cannot hold together with `one`");
    }
  }

  @Test
  void anOptimisationIsSolvableWhileItStillRuns() {
    String uri = open(Endless.NEVER_PROVED);
    int request = start("setm.solve", uri, "{view: true}");
    awaitState(uri, "solvable");
    start("setm.stopSearch", uri, "{}");
    assertHas(editor.result(request), "{status: satisfiable, complete: false}");
  }

  @Test
  void solveNoticesDataThatHasChangedUnannounced() throws IOException {
    String uri = onCall();
    awaitState(uri, "unsatisfiable");
    editor.diagnostics(uri, 2);
    Files.writeString(folder.resolve("need.csv"), "Day,need\n1,1\n2,1\n3,1\n4,1\n5,1\n6,1\n7,1\n");
    ask("setm.solve", uri, "{}");
    awaitState(uri, "solvable");
    editor.diagnostics(uri, 0);
  }

  @Test
  void aRefutationDoesNotOutliveItsData() throws IOException {
    Path data = Files.writeString(folder.resolve("d.json"), "{\"same\": true}");
    String uri = folder.resolve("m.setm").toUri().toString();
    editor.openOnly(
        uri,
        "param same: bool; data \"d.json\"; bool a; bool b; constraint (a or b) and not (a and b); constraint (a = b) = same;");
    awaitState(uri, "undecided");
    ask("setm.solve", uri, "{}");
    editor.diagnostics(uri, 2);

    editor.openOnly(data.toUri().toString(), "{\"same\": false}");
    awaitState(uri, "undecided");
  }

  @Test
  void aShortageLinksToItsCells() throws IOException {
    JsonObject problem = first(ask("setm.solve", onCall(), "{view: true}"), "problems");
    assertThat(problem.get("message").getAsString())
        .contains("needs at least 14", "allows at most 12");
    assertThat(note(problem, "`need[3]` is 2").get("location"))
        .isEqualTo(
            json(
                "{uri: '%s', range: {start: {line: 3, character: 2}, end: {line: 3, character: 3}}}"
                    .formatted(folder.resolve("need.csv").toUri())));
  }

  @Test
  void anyOtherConflictLinksToItsCellsToo() throws IOException {
    Path data = Files.writeString(folder.resolve("need.csv"), NEEDS);
    String uri = folder.resolve("m.setm").toUri().toString();
    editor.openOnly(
        uri,
        "param Day = 1..7; param need[Day]: int; data \"need.csv\"; int x in 0..9;\nconstraint x != need[3];\nconstraint x = 2;");
    JsonObject problem = first(ask("setm.solve", uri, "{view: true}"), "problems");
    JsonObject location = note(problem, "`need[3]` is 2").getAsJsonObject("location");
    assertThat(location.get("uri").getAsString()).isEqualTo(data.toUri().toString());
    assertThat(startLine(location)).isEqualTo(3);
  }

  @Test
  void aCellOfAWorkbookIsNamedAndLinksToTheDataStatement() {
    new Xlsx().sheet("need", NEEDS.strip().replace('\n', '¶')).save(folder.resolve("ward.xlsx"));
    String uri = folder.resolve("m.setm").toUri().toString();
    editor.openOnly(uri, ON_CALL.formatted("ward.xlsx"));
    JsonObject problem = first(ask("setm.solve", uri, "{view: true}"), "problems");
    JsonObject location =
        note(problem, "sheet `need`, cell B4: `need[3]` is 2").getAsJsonObject("location");
    assertThat(location.get("uri").getAsString()).isEqualTo(uri);
    assertThat(startLine(location)).isEqualTo(3);
  }

  @Test
  void aShortageOffersItsRepairWhichAnyEditorCanRun() throws IOException {
    String uri = onCall();
    editor.diagnostics(uri, 2);
    assertThat(actions(uri, 4)).isEmpty();
    JsonObject action = actions(uri, 6).get(0).getAsJsonObject();
    assertHas(action, "{title: 'Find the least repair', kind: quickfix}");

    JsonObject command = action.getAsJsonObject("command");
    JsonObject reply =
        editor.result(
            editor.request(
                "workspace/executeCommand",
                "{command: %s, arguments: %s}",
                command.get("command"),
                command.get("arguments")));
    assertHas(reply, "{status: repaired, total: 2, least: true}");
    assertThat(editor.await(one -> Editor.is(one, "method", "window/showMessage")).toString())
        .contains("missed by 2 in all, which is the least");
  }

  @Test
  void aRepairSaysWhatItBentAndKeepsWhatItIsToldTo() throws IOException {
    String uri = onCall();
    JsonObject reply = ask("setm.repair", uri, "{view: true, keep: [staffed]}");
    assertHas(reply, "{status: repaired, complete: true, count: 1}");
    assertThat(reply.getAsJsonArray("bends")).hasSize(1);
    JsonObject bend = first(reply, "bends");
    assertHas(bend, "{name: limit, total: '2'}");
    assertThat(startLine(bend.getAsJsonObject("location"))).isEqualTo(6);
    assertThat(first(reply, "values").getAsJsonObject("value").getAsJsonArray("entries"))
        .hasSize(7)
        .allMatch(day -> day.getAsJsonObject().getAsJsonArray("members").size() == 2);

    JsonObject both = ask("setm.repair", uri, "{view: true, keep: [staffed, limit]}");
    assertHas(both, "{status: unsatisfiable, bends: []}");
    assertThat(first(both, "problems").toString()).contains("needs at least 14");

    JsonObject unknown = ask("setm.repair", uri, "{view: true, keep: [nobody]}");
    assertHas(unknown, "{status: invalid}");
    assertThat(first(unknown, "problems").toString()).contains("`nobody`");
  }

  @Test
  void aRepairSettlesTheStatus() {
    String refuted =
        open("bool a; bool b; constraint (a or b) and not (a and b); constraint a = b;");
    assertHas(ask("setm.repair", refuted, "{}"), "{status: repaired, total: 1}");
    awaitState(refuted, "unsatisfiable");
    editor.diagnostics(refuted, 2);

    String solvable = open(CHEAPEST);
    assertHas(ask("setm.repair", solvable, "{}"), "{status: solvable}");
    awaitState(solvable, "solvable");
  }

  @Test
  void stoppingARepairGivesTheBestSoFar() {
    String uri = open(Endless.UNDECIDED);
    int request = start("setm.repair", uri, "{view: true}");
    editor.await(
        one -> one.toString().contains("\"ask" + uri) && one.toString().contains("total "));
    start("setm.stopSearch", uri, "{}");
    JsonObject reply = editor.result(request);
    assertHas(reply, "{status: repaired, complete: false, count: 1}");
    assertThat(reply.getAsJsonArray("bends")).hasSize(1);
  }

  @Test
  void whyNotGivesACostOrAConflict() {
    String uri = open(CHEAPEST);
    JsonObject costs = ask("setm.whyNot", uri, "{condition: 'x > 6', text: true}");
    assertHas(costs, "{status: costs, best: 4, objective: 7, solution: {x: 7}}");
    assertThat(costs.get("text").getAsString()).contains("It costs 3");

    JsonObject free = ask("setm.whyNot", uri, "{condition: 'x < 6', view: true}");
    assertHas(free, "{status: free, complete: true}");
    assertHas(first(free, "values"), "{name: x, value: '4'}");

    JsonObject impossible = ask("setm.whyNot", uri, "{condition: 'x = 2', view: true}");
    assertHas(impossible, "{status: impossible, count: 0}");
    assertThat(impossible.toString()).contains("`big` cannot hold together with the condition");
    assertThat(impossible.getAsJsonArray("problems"))
        .map(one -> one.getAsJsonObject().get("location"))
        .map(
            place ->
                place.isJsonNull() ? "the condition" : "line " + startLine(place.getAsJsonObject()))
        .containsExactlyInAnyOrder("the condition", "line 1");
  }

  @Test
  void badQuestionsAreRefusedWithTheirCause() {
    String uri = open(CHEAPEST);
    JsonObject reply = ask("setm.whyNot", uri, "{condition: 'nobody > 1', view: true}");
    assertHas(reply, "{status: invalid}");
    assertHas(first(reply, "problems"), "{code: unknown-name, location: null}");
    assertThat(editor.response(start("setm.whyNot", uri, "{}")).toString())
        .contains("takes a `condition`");
    assertThat(editor.response(start("setm.repair", uri, "{keep: big}")).toString())
        .contains("is a list of the names");
  }

  private String onCall() throws IOException {
    Files.writeString(folder.resolve("need.csv"), NEEDS);
    String uri = folder.resolve("m.setm").toUri().toString();
    editor.openOnly(uri, ON_CALL.formatted("need.csv"));
    return uri;
  }

  private static String open(String text) {
    documents++;
    String uri = "untitled:" + documents;
    editor.openOnly(uri, text);
    return uri;
  }

  private static int start(String command, String uri, String options) {
    return editor.request(
        "workspace/executeCommand",
        "{command: %s, arguments: [%s, %s], workDoneToken: %s}",
        command,
        uri,
        json(options),
        "ask" + uri);
  }

  private static JsonObject ask(String command, String uri, String options) {
    return editor.result(start(command, uri, options));
  }

  private static JsonArray actions(String uri, int line) {
    JsonElement place = json("{line: " + line + ", character: 3}");
    return editor
        .response(
            editor.request(
                "textDocument/codeAction",
                "{textDocument: {uri: %s}, range: {start: %s, end: %s}, context: {diagnostics: []}}",
                uri,
                place,
                place))
        .getAsJsonArray("result");
  }

  private static void awaitState(String uri, String state) {
    editor.await(
        one ->
            Editor.is(one, "method", "setm/status")
                && Editor.is(one.getAsJsonObject("params"), "uri", uri)
                && Editor.is(one.getAsJsonObject("params"), "state", state));
  }

  private static JsonObject note(JsonObject problem, String message) {
    return problem.getAsJsonArray("related").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(one -> Editor.is(one, "message", message))
        .findFirst()
        .orElseThrow(() -> new AssertionError(problem));
  }

  private static int startLine(JsonObject location) {
    return location.getAsJsonObject("range").getAsJsonObject("start").get("line").getAsInt();
  }

  private static JsonObject first(JsonObject reply, String list) {
    return reply.getAsJsonArray(list).get(0).getAsJsonObject();
  }

  private static JsonElement json(String lenient) {
    return JsonParser.parseString(lenient);
  }

  private static void assertHas(JsonObject object, String fields) {
    assertThat(object.asMap()).containsAllEntriesOf(json(fields).getAsJsonObject().asMap());
  }
}
