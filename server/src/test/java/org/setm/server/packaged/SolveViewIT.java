package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.server.Endless;

/** A search that the packaged server keeps paused between solutions. */
class SolveViewIT {
  private static final String THREE_SOLUTIONS = "int x in 1..3;\n";
  private static final int REQUEST_CANCELLED = -32800;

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
  void givesEachSolutionOnceWhateverIsTypedMeanwhile() {
    String uri = open(THREE_SOLUTIONS);
    List<String> seen = new ArrayList<>();
    JsonObject reply = editor.result(solve(uri));
    editor.type(uri, 1, 0, 0, "constraint x = 9;");
    while (reply.get("paused").getAsBoolean()) {
      seen.add(entry(reply, "x").get("value").getAsString());
      assertHas(reply, "{status: satisfiable, complete: false, count: " + seen.size() + "}");
      reply = editor.result(command("setm.nextSolution", uri));
    }

    assertThat(seen).containsExactlyInAnyOrder("1", "2", "3");
    assertHas(reply, "{status: satisfiable, complete: true, count: 3}");
    assertThat(reply.has("values")).isFalse();
    assertNotPaused(uri);
  }

  @Test
  void describesValuesInTheModelsOwnNames() {
    String uri =
        open(
            """
            enum Day = {mon, tue};
            // Who is in.
            set In[Day] of 1..5 size 2;
            constraint In[mon] = {1, 2} and In[tue] = {1, 5};
            show busy: {d for d in Day where 5 in In[d]};
            show large: 9007199254740993;
            """);
    JsonObject reply = editor.result(solve(uri));

    assertHas(
        entry(reply, "In"),
        """
        {shown: false, kind: int, documentation: 'Who is in.', axes: [[mon, tue]],
         universe: [['1', '5']],
         location: {uri: '%s', range: {start: {line: 2, character: 4}, end: {line: 2, character: 6}}},
         value: {labels: [mon, tue],
                 entries: [{members: [['1', '2']]}, {members: [['1', '1'], ['5', '5']]}]}}
        """
            .formatted(uri));
    assertHas(entry(reply, "busy"), "{shown: true, kind: enum, value: {members: [tue]}}");
    assertHas(entry(reply, "large"), "{axes: [], value: '9007199254740993'}");
    assertThat(reply.getAsJsonObject("stats").keySet()).contains("seconds", "phases", "unknowns");
  }

  @Test
  void tellsAMistakeFromAContradiction() {
    JsonObject mistake = editor.result(solve(open("constraint nobody;")));
    assertHas(mistake, "{status: invalid, paused: false, count: 0}");
    assertThat(mistake.get("problems").toString()).contains("nobody");

    JsonObject contradiction = editor.result(solve(open(THREE_SOLUTIONS + "constraint x > 3;")));
    assertHas(contradiction, "{status: unsatisfiable, paused: false, count: 0}");
  }

  @Test
  void keepsOnlyTheLatestSearchUntilItIsEnded() {
    String first = open(THREE_SOLUTIONS);
    String second = open(THREE_SOLUTIONS);
    assertHas(editor.result(solve(first)), "{paused: true}");
    assertHas(editor.result(solve(second)), "{paused: true}");
    assertNotPaused(first);

    assertThat(end(first)).isFalse();
    assertHas(editor.result(command("setm.nextSolution", second)), "{count: 2}");
    assertThat(end(second)).isTrue();
    assertNotPaused(second);
  }

  @Test
  void endingARunningSearchCancelsItsRequest() {
    String uri = open(Endless.UNDECIDED);
    int request = solve(uri);
    assertNotPaused(uri);
    assertThat(end(uri)).isTrue();
    assertThat(error(request).get("code").getAsInt()).isEqualTo(REQUEST_CANCELLED);
  }

  @Test
  void cancellingTheRequestEndsTheSearch() {
    String uri = open(Endless.UNDECIDED);
    int request = solve(uri);
    editor.notify("$/cancelRequest", "{id: %s}", request);
    assertThat(error(request).get("code").getAsInt()).isEqualTo(REQUEST_CANCELLED);
    assertNotPaused(uri);
  }

  @Test
  void aTimeLimitLeavesTheQuestionOpen() {
    int request =
        editor.request(
            "workspace/executeCommand",
            "{command: setm.solve, arguments: [%s, {view: true, timeLimit: 0.2}]}",
            open(Endless.UNDECIDED));
    assertHas(editor.result(request), "{status: unknown, complete: false, paused: false}");
  }

  @Test
  void reportsItsStandingAndThenGivesEachBestSolution() {
    String uri = open("int x in -3..3; constraint x != 0; minimize x * x + 2.5;");
    JsonObject reply = editor.result(solve(uri));
    assertHas(awaitStanding(uri, one -> Editor.is(one, "objective", "7/2")), "{sense: minimize}");

    List<String> seen = new ArrayList<>();
    while (reply.get("paused").getAsBoolean()) {
      assertHas(reply, "{status: optimal}");
      assertHas(reply.getAsJsonObject("standing"), "{objective: '7/2', bound: '7/2', gap: 0}");
      seen.add(entry(reply, "x").get("value").getAsString());
      reply = editor.result(command("setm.nextSolution", uri));
    }
    assertThat(seen).containsExactlyInAnyOrder("-1", "1");
    assertHas(reply, "{status: optimal, complete: true, count: 2}");
  }

  @Test
  void namesTheEngineThatAnswered() {
    JsonObject reply = editor.result(solve(open(THREE_SOLUTIONS + "constraint x != 2;")));
    assertHas(reply.getAsJsonObject("stats"), "{method: sat}");
  }

  @Test
  void goesOnFromAnOptimumThatOnlyCpSatProves() throws IOException {
    String uri = open(Files.readString(Path.of("src/test/resources/search/fair-squares.setm")));
    JsonObject first = editor.result(solve(uri));
    assertHas(first, "{status: optimal, paused: true, count: 1}");
    assertHas(first.getAsJsonObject("stats"), "{method: cp-sat}");

    JsonObject second = editor.result(command("setm.nextSolution", uri));
    assertHas(second, "{status: optimal, paused: true, count: 2}");
    assertHas(second.getAsJsonObject("standing"), "{objective: '222'}");
    assertThat(entry(second, "on")).isNotEqualTo(entry(first, "on"));
    assertThat(end(uri)).isTrue();
  }

  @Test
  void stoppingGivesTheBestSolutionWithItsGap() {
    String uri = open(Endless.NEVER_PROVED);
    int request = solve(uri);
    JsonObject before = awaitStanding(uri, one -> one.has("gap"));
    assertThat(editor.response(command("setm.stopSearch", uri)).get("result").getAsBoolean())
        .isTrue();

    JsonObject reply = editor.result(request);
    assertHas(reply, "{status: satisfiable, complete: false, paused: false, count: 1}");
    JsonObject standing = reply.getAsJsonObject("standing");
    int best = standing.get("objective").getAsInt();
    assertThat(best).isBetween(before.get("objective").getAsInt(), 20);
    assertHas(standing, "{sense: maximize, bound: '21', gap: " + (21 - best) / 21.0 + "}");
    assertThat(entry(reply, "p").getAsJsonObject("value").getAsJsonArray("entries"))
        .filteredOn(group -> group.toString().contains("true"))
        .hasSize(best);
    assertNotPaused(uri);
  }

  @Test
  void stoppingBeforeAnySolutionLeavesTheQuestionOpen() {
    String uri = open(Endless.UNDECIDED);
    int request = solve(uri);
    command("setm.stopSearch", uri);
    assertHas(editor.result(request), "{status: unknown, paused: false, count: 0}");
  }

  @Test
  void givesTheTasksOfEachCumulative() {
    String uri =
        open(
            """
            enum Job = {saw, glue};
            int start[Job] in 0..9;
            constraint bench: cumulative(start, [2, 4], [2, 1], 2);
            minimize sum(start);
            """);
    assertHas(
        editor.result(solve(uri)),
        """
        {schedules: [{name: bench, capacity: '2', tasks: [
          {name: 'start[saw]', group: saw, start: '0', duration: '2', demand: '2'},
          {name: 'start[glue]', group: glue, start: '2', duration: '4', demand: '1'}]}]}
        """);
    assertThat(editor.result(solve(open(THREE_SOLUTIONS))).keySet())
        .doesNotContain("schedules", "standing");
  }

  private static JsonObject awaitStanding(String uri, Predicate<JsonObject> wanted) {
    return editor
        .await(
            one ->
                Editor.is(one, "method", "setm/standing")
                    && Editor.is(one.getAsJsonObject("params"), "uri", uri)
                    && wanted.test(one.getAsJsonObject("params")))
        .getAsJsonObject("params");
  }

  private static String open(String text) {
    documents++;
    String uri = "untitled:" + documents;
    editor.openOnly(uri, text);
    return uri;
  }

  private static int solve(String uri) {
    return editor.request(
        "workspace/executeCommand", "{command: setm.solve, arguments: [%s, {view: true}]}", uri);
  }

  private static int command(String name, String uri) {
    return editor.request("workspace/executeCommand", "{command: %s, arguments: [%s]}", name, uri);
  }

  private static boolean end(String uri) {
    return editor.response(command("setm.endSearch", uri)).get("result").getAsBoolean();
  }

  private static JsonObject error(int request) {
    return editor.response(request).getAsJsonObject("error");
  }

  private static JsonObject entry(JsonObject reply, String name) {
    return reply.getAsJsonArray("values").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(entry -> Editor.is(entry, "name", name))
        .findFirst()
        .orElseThrow();
  }

  private static void assertNotPaused(String uri) {
    assertThat(error(command("setm.nextSolution", uri)).get("message").getAsString())
        .contains("solve the model again");
  }

  private static void assertHas(JsonObject object, String fields) {
    assertThat(object.asMap())
        .containsAllEntriesOf(JsonParser.parseString(fields).getAsJsonObject().asMap());
  }
}
