package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.server.Endless;

/** Pins, and the plans that the packaged server keeps for a client to go on from. */
class PlanningIT {
  private static final String DESKS =
      """
      enum Person = {Ann, 'Bo Li', ‘O'Neil’, 'in'};
      int desk[Person] in 1..4;
      constraint apart: alldifferent(desk);
      """;
  private static final String IN_ORDER =
      "pins: ['desk[Ann] = 1', \"desk['Bo Li'] = 2\", \"desk[‘O'Neil’] = 3\"]";

  private static Editor editor;
  private static int documents;

  @BeforeAll
  static void startServer(@TempDir Path folder) throws IOException {
    editor =
        new Editor(folder, "{capabilities: {}, initializationOptions: {search: {seconds: 0}}}");
  }

  @AfterAll
  static void stopServer() throws IOException {
    editor.close();
  }

  @Test
  void spellsLabelsAsAPinMustWriteThem() {
    JsonElement desk = entry(solve(open(DESKS), IN_ORDER));

    assertThat(texts(at(desk, "written", "axes").getAsJsonArray().get(0)))
        .containsExactly("Ann", "'Bo Li'", "‘O'Neil’", "'in'");
    assertThat(texts(at(desk, "value", "entries"))).containsExactly("1", "2", "3", "4");
  }

  @Test
  void hasNoSpellingForALabelThatNoQuotesEnclose(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("names.json"), "{\"E\": [\"a\", \"d'Or’s\"]}");
    Path model = folder.resolve("m.setm");
    Files.writeString(model, "data \"names.json\"; enum E; E e;");

    assertThat(at(entry(solve(model.toUri().toString(), "")), "written", "values"))
        .isEqualTo(json("[a, null]"));
  }

  @Test
  void takesEachFormOfPinThatThePanelWrites() {
    JsonObject reply =
        solve(
            open("set S of -1..99; bool b[-1..0]; real r in 0..1; int x in -2..-1;"),
            """
            pins: ['{1..90} subset S', 'disjoint({91..99}, S)', '-1 in S', '0 not in S',
                   'b[-1]', 'not b[0]', 'r = 1/3', 'r != 0.5', 'x != -1']
            """);

    assertThat(reply.getAsJsonArray("values").asList().stream().map(one -> at(one, "value")))
        .containsExactly(
            json("{members: [['-1', '-1'], ['1', '90']]}"),
            json("{labels: ['-1', '0'], entries: [true, false]}"),
            json("'1/3'"),
            json("'-2'"));
  }

  @Test
  void staysNearAPlanAndListsTheChanges() {
    String uri = open(DESKS);
    String from = from(solve(uri, IN_ORDER), "near");
    JsonObject reply = solve(uri, "pins: ['desk[Ann] = 2'], " + from);

    assertThat(reply.get("nearest").getAsBoolean()).isTrue();
    assertThat(reply.get("changes"))
        .isEqualTo(
            json(
                """
                {distance: '2', list: [{name: desk, path: [Ann], from: '1', to: '2'},
                                       {name: desk, path: ['Bo Li'], from: '2', to: '1'}]}
                """));
  }

  @Test
  void aResumedSearchCountsItsChangesFromTheFirstPlan() {
    String uri = open(DESKS);
    String pins = "pins: ['desk[Ann] = 2'], ";
    JsonObject near = solve(uri, pins + from(solve(uri, IN_ORDER), "near"));
    JsonObject resumed = solve(uri, pins + from(near, "near, resume: true"));

    assertThat(at(resumed, "changes", "distance").getAsString()).isEqualTo("2");
  }

  @Test
  void tellsWhatASetGainsAndLoses() {
    String uri = open("set S of 1..4000000000;\nconstraint S subset {1, 2, 3};");
    String from = from(solve(uri, "pins: ['S = {1}']"), "compare");

    assertThat(solve(uri, "pins: ['S = {2, 3}'], " + from).get("changes"))
        .isEqualTo(
            json(
                "{distance: '3', list: [{name: S, path: [], gained: [['2', '3']], lost: [['1', '1']]}]}"));
  }

  @Test
  void namesThePinsOfAConflictAndKeepsThePlanBefore() {
    String uri = open(DESKS);
    String from = from(solve(uri, IN_ORDER), "near");
    JsonObject conflict =
        solve(uri, "pins: ['desk[Ann] = 1', \"desk['in'] != 3\", \"desk['Bo Li'] = 1\"], " + from);

    assertThat(conflict.get("status").getAsString()).isEqualTo("unsatisfiable");
    assertThat(blamed(conflict)).containsExactlyInAnyOrder("desk[Ann] = 1", "desk['Bo Li'] = 1");
    assertThat(conflict.get("problems").toString()).contains("`apart`").doesNotContain("--with");
    assertThat(at(solve(uri, from), "changes", "distance").getAsString()).isEqualTo("0");
  }

  @Test
  void tellsAPinFromAConstraintAtTheSameOffset() {
    JsonObject conflict = solve(open("constraint low: x < 2;\nint x in 1..3;"), "pins: ['x = 3']");

    assertThat(blamed(conflict)).containsExactly("x = 3");
    assertThat(conflict.getAsJsonArray("problems")).hasSize(2);
  }

  @Test
  void namesAPinWhoseLabelHasLeft() {
    JsonObject reply = solve(open(DESKS), "pins: ['desk[Ann] = 1', 'desk[Cy] = 2']");

    assertThat(reply.get("status").getAsString()).isEqualTo("invalid");
    assertThat(blamed(reply)).containsExactly("desk[Cy] = 2");
  }

  @Test
  void aRepairHoldsThePinsAndIsNoPlanToSave(@TempDir Path folder) {
    String uri = open(DESKS);
    JsonObject reply =
        editor.result(request("setm.repair", uri, "pins: ['desk[Ann] = 1', \"desk['in'] = 1\"]"));

    assertThat(reply.getAsJsonArray("bends").asList().stream().map(one -> at(one, "name")))
        .containsExactly(json("apart"));
    assertThat(save(uri, reply, folder.resolve("plan.csv")).toString())
        .contains("breaks constraints");
  }

  @Test
  void asksWhyNotNearAPlanAndUnderThePins() {
    String uri = open(DESKS);
    String from = from(solve(uri, IN_ORDER), "near");
    String asked = "condition: 'desk[Ann] = 4', " + from;

    JsonObject possible = editor.result(request("setm.whyNot", uri, asked));
    assertThat(at(possible, "changes", "distance").getAsString()).isEqualTo("2");
    JsonObject pinned = editor.result(request("setm.whyNot", uri, asked + ", " + IN_ORDER));
    assertThat(pinned.get("status").getAsString()).isEqualTo("impossible");
    assertThat(blamed(pinned)).isNotEmpty();
  }

  @Test
  void showsTheBestPlanSoFarAndGoesOnFromIt() {
    String uri = open(Endless.NEVER_PROVED);
    int first = request("setm.solve", uri, "");
    assertThat(awaitPlan(uri).keySet()).contains("plan", "values");
    editor.response(request("setm.stopSearch", uri, ""));
    JsonObject stopped = editor.result(first);

    int second = request("setm.solve", uri, from(stopped, "start"));
    editor.await(one -> isPlanOf(uri, one) && one.getAsJsonObject("params").has("changes"));
    editor.response(request("setm.stopSearch", uri, ""));
    assertThat(at(editor.result(second), "standing", "objective").getAsLong())
        .isGreaterThanOrEqualTo(at(stopped, "standing", "objective").getAsLong());
  }

  @Test
  void tellsWhatEachGoalCosts() {
    JsonObject reply =
        solve(
            open(
                """
                int x in 1..3;
                prefer large for k in 1..3 weight k: x > k;
                minimize small priority 2: x;
                """),
            "");

    assertThat(at(reply, "standing", "levels")).isEqualTo(json("['1', '6']"));
    JsonElement wishes = reply.getAsJsonArray("goals").get(0);
    assertThat(at(wishes, "summary").getAsString()).isEqualTo("costs 6: 3 of 3 not met");
    assertThat(at(wishes, "broken").getAsJsonArray().get(0))
        .isEqualTo(json("{text: 'k = 3', weight: '3'}"));
  }

  @Test
  void savesThePlanAsItWasSolved(@TempDir Path folder) throws IOException {
    String uri = open(DESKS);
    JsonObject reply = solve(uri, IN_ORDER);
    editor.type(uri, 0, 0, 0, "broken ");

    for (String name : List.of("plan.csv", "plan.json", "plan.html", "plan.xlsx")) {
      assertThat(save(uri, reply, folder.resolve(name)).get("error")).isNull();
      assertThat(folder.resolve(name)).isNotEmptyFile();
    }
    assertThat(Files.readString(folder.resolve("plan.csv"))).contains("Bo Li");
    assertThat(at(save(uri, reply, folder.resolve("plan.pdf")), "error", "message").getAsString())
        .contains(".xlsx");
  }

  @Test
  void forgetsAPlanThatNoSearchGoesOnFrom(@TempDir Path folder) {
    String uri = open(DESKS);
    JsonObject old = solve(uri, "");
    solve(uri, "");

    assertThat(refusal(uri, from(old, "near"))).contains("no longer has this plan");
    assertThat(save(uri, old, folder.resolve("plan.csv")).has("error")).isTrue();
    assertThat(solve(uri, from(old, "compare")).keySet())
        .contains("values")
        .doesNotContain("changes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "[3]", "['']", "['true; int y']", "['true // no']", "['a\\nb']"})
  void refusesPinsThatAreNotSingleConditions(String pins) {
    assertThat(refusal(open(DESKS), "pins: " + pins)).contains("list of conditions");
  }

  private static String open(String text) {
    documents++;
    String uri = "untitled:" + documents;
    editor.openOnly(uri, text);
    return uri;
  }

  private static int request(String command, String uri, String options) {
    JsonElement given = json("{view: true" + (options.isEmpty() ? "" : ", ") + options + "}");
    return editor.request(
        "workspace/executeCommand", "{command: %s, arguments: [%s, %s]}", command, uri, given);
  }

  private static JsonObject solve(String uri, String options) {
    return editor.result(request("setm.solve", uri, options));
  }

  private static String refusal(String uri, String options) {
    return at(editor.response(request("setm.solve", uri, options)), "error", "message")
        .getAsString();
  }

  private static JsonObject save(String uri, JsonObject reply, Path file) {
    String options = "plan: " + reply.get("plan") + ", file: \"" + file.toUri() + "\"";
    return editor.response(request("setm.savePlan", uri, options));
  }

  private static JsonObject awaitPlan(String uri) {
    return editor.await(one -> isPlanOf(uri, one)).getAsJsonObject("params");
  }

  private static boolean isPlanOf(String uri, JsonObject message) {
    return Editor.is(message, "method", "setm/plan")
        && Editor.is(message.getAsJsonObject("params"), "uri", uri);
  }

  private static String from(JsonObject reply, String use) {
    return "from: {plan: " + reply.get("plan") + ", use: " + use + "}";
  }

  private static List<String> blamed(JsonObject reply) {
    return reply.getAsJsonArray("problems").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(problem -> problem.has("pin") && Editor.is(problem, "severity", "error"))
        .map(problem -> problem.get("pin").getAsString())
        .toList();
  }

  private static JsonElement entry(JsonObject reply) {
    assertThat(reply.keySet()).as("%s", reply).contains("values");
    return reply.getAsJsonArray("values").get(0);
  }

  private static JsonElement at(JsonElement object, String... keys) {
    JsonElement found = object;
    for (String key : keys) {
      assertThat(found.getAsJsonObject().keySet()).as("%s", object).contains(key);
      found = found.getAsJsonObject().get(key);
    }
    return found;
  }

  private static List<String> texts(JsonElement list) {
    return list.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  private static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }
}
