package org.setm.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.setm.server.cli.SetmCommand;
import org.setm.server.cli.Terminal;

/** The models in {@code examples/} run, have their known answers, and do what they say. */
class ExamplesTest {
  private static final Path EXAMPLES = Path.of("..", "examples");
  private static final String SUFFIX = ".setm";

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.substring(0, name.length() - SUFFIX.length()))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void hasNoWarningOrError(String example) {
    assertThat(run(0, "check", example).getAsJsonArray("diagnostics"))
        .extracting(diagnostic -> diagnostic.getAsJsonObject().get("severity").getAsString())
        .doesNotContain("hint", "warning", "error");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void hasAPlanThatComesBackUnchangedInEachFormat(String example, @TempDir Path folder)
      throws IOException {
    List<String> plans =
        Stream.of("plan.json", "plan.xlsx", "plan.csv")
            .map(name -> folder.resolve(name).toString())
            .toList();
    JsonObject solution = solution(example, "--output", plans.get(0));
    run(
        0,
        "verify",
        example,
        Files.writeString(folder.resolve("entry.json"), solution.toString()).toString());
    for (int i = 0; i < plans.size(); i++) {
      String plan = plans.get(i);
      JsonObject verdict = run(0, "verify", example, plan);
      assertThat(verdict.keySet()).as(plan).doesNotContain("diagnostics");
      assertThat(verdict.has("free") && !plan.endsWith(".csv")).as(plan).isFalse();
      JsonObject near =
          run(0, "solve", example, "--near", plan, "--output", plans.get((i + 1) % plans.size()));
      assertThat(near.get("distance").getAsInt()).as(plan).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isListedInTheReadme(String example) {
    assertThat(EXAMPLES.resolve("README.md")).content(UTF_8).contains("(" + example + SUFFIX + ")");
  }

  @ParameterizedTest
  @CsvSource({
    "golfers,             -Dgroups=2 -DperGroup=2 -Dweeks=3, 48",
    "golfers,             -Dgroups=3 -DperGroup=2 -Dweeks=2, 4320",
    "golfers,             -Dgroups=2 -DperGroup=2 -Dweeks=4, 0",
    "golfers-implication, -Dgroups=3 -DperGroup=3 -Dweeks=4, 72",
    "tournament,          -Dn=4,                             0",
    "queens,              -Dn=3,                             0",
    "queens,              -Dn=5,                             10",
    "queens,              -Dn=8,                             92",
  })
  void hasItsKnownCount(String example, String parameters, int count) {
    JsonObject answer = run(count > 0 ? 0 : 1, "solve", example, words("--count " + parameters));

    assertThat(answer.get("complete").getAsBoolean()).isTrue();
    assertThat(answer.get("count").getAsInt()).isEqualTo(count);
  }

  /** Gecode confirms it. Each of the 90 first weeks has as many. */
  @Test
  void sixTeamsHaveTheirKnownCountAfterOneFirstWeek() {
    String firstWeek = "constraint Match[1, 1] = {1, 2} and Match[1, 2] = {3, 4}";
    JsonObject answer = run(0, "solve", "tournament", "-Dn=6", "--count", "--with", firstWeek);
    assertThat(answer.get("count").getAsInt()).isEqualTo(240);
  }

  @Test
  void theTournamentIsADesignWithASymmetricSolution() {
    JsonObject answer = run(0, "solve", "tournament", "-Dn=12", "--engine=assumed-symmetry");
    assertThat(answer.get("status").getAsString()).isEqualTo("satisfiable");
  }

  /** Gecode or CBC confirms each of these but the knights, whose 12 is well known. */
  @ParameterizedTest
  @CsvSource({
    "fire-stations, 930",
    "dominating-set, 12",
    "knapsack, 460",
    "cutting-stock, 18",
    "job-shop, 44"
  })
  void hasItsKnownOptimum(String example, int optimum) {
    JsonObject answer = run(0, "solve", example);
    assertThat(answer.get("status").getAsString()).isEqualTo("optimal");
    assertThat(answer.get("objective").getAsInt()).isEqualTo(optimum);
  }

  /** Trying all 3^10 ways to give the parties tables confirms it. */
  @Test
  void theWeddingHasItsKnownOptimum() {
    hasItsKnownOptimum("wedding", 22);
  }

  /** The wishes add up to 28, and three pairs of them clash, which costs 2, 1 and 2. */
  @Test
  void theRotaGrantsEveryWishThatClashesWithNone() {
    JsonObject answer = run(0, "solve", "rota");
    assertThat(answer.get("status").getAsString()).isEqualTo("optimal");
    assertThat(answer.get("objective").getAsInt()).isEqualTo(23);
  }

  /** The 56 nights divide evenly. What is lost are the cheapest wishes that cannot all be met. */
  @Test
  void theWardHasEvenNightsAndThenTheMostPoints() {
    JsonObject answer = run(0, "solve", "ward");
    assertThat(answer.get("status").getAsString()).isEqualTo("optimal");
    assertThat(answer.get("objective")).hasToString("[0,9]");
  }

  @Test
  void sudokuHasOneSolution() {
    int[][] grid = read(onlySolution("sudoku"), "grid", int[][].class);

    assertThat(grid[0]).containsExactly(8, 1, 2, 7, 5, 3, 6, 4, 9);
  }

  @Test
  void theGermanKeepsTheFish() {
    assertThat(read(onlySolution("five-houses"), "keepsFish", String[].class))
        .containsExactly("german");
  }

  @ParameterizedTest
  @CsvSource({"picnic", "five-houses"})
  void itsClaimHolds(String example) {
    assertThat(run(0, "prove", example).getAsJsonArray("assertions"))
        .singleElement()
        .asString()
        .contains("\"holds\"");
  }

  @Test
  void reductionAloneSolvesTheFiveHouses() {
    assertThat(run(0, "reduce", "five-houses").get("status").getAsString()).isEqualTo("solved");
  }

  @Test
  void reductionKeepsTheFirstGolfersApart() {
    JsonObject bounds = run(0, "reduce", "golfers-implication").getAsJsonObject("variables");

    assertThat(bounds.getAsJsonObject("Group[1,2]").get("lower")).hasToString("[[4,6]]");
    assertThat(bounds.getAsJsonObject("Group[2,1]").get("upper")).hasToString("[[1,1],[4,15]]");
  }

  @Test
  void steinerTriplesHoldEveryPairOnce() {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int[] t : read(solution("steiner", "-Dn=9"), "Triple", int[][].class)) {
      Collections.addAll(pairs, List.of(t[0], t[1]), List.of(t[0], t[2]), List.of(t[1], t[2]));
    }

    assertThat(pairs).hasSize(9 * 8 / 2).doesNotHaveDuplicates();
  }

  @Test
  void franceNeedsFourColours() {
    String[][] painted = read(solution("france", "-Dcolours=4"), "Painted", String[][].class);

    assertThat(Arrays.stream(painted).flatMap(Arrays::stream))
        .hasSize(13)
        .doesNotHaveDuplicates()
        .contains("Île-de-France");
    assertThat(run(1, "solve", "france", "-Dcolours=3").get("status").getAsString())
        .isEqualTo("unsatisfiable");
  }

  @Test
  void theCarsMeetDemandAndOverloadNoStation() throws IOException {
    JsonObject data = parse(Files.readString(EXAMPLES.resolve("car-sequencing.json")));
    int[] most = read(data, "most", int[].class);
    int[] window = read(data, "window", int[].class);
    int[] demand = read(data, "demand", int[].class);
    Integer[][] options = read(data, "options", Integer[][].class);

    int[] line = read(solution("car-sequencing"), "line", int[].class);

    int[] built = new int[demand.length];
    Arrays.stream(line).forEach(kind -> built[kind - 1]++);
    assertThat(built).containsExactly(demand);
    for (int o = 0; o < most.length; o++) {
      int option = o + 1;
      for (int start = 0; start + window[o] <= line.length; start++) {
        assertThat(Arrays.stream(line, start, start + window[o]))
            .filteredOn(kind -> Arrays.asList(options[kind - 1]).contains(option))
            .as("cars with option %d from place %d", option, start + 1)
            .hasSizeLessThanOrEqualTo(most[o]);
      }
    }
  }

  @Test
  void theTimetableGrantsEveryWish() {
    JsonObject timetable = solution("timetable");
    int[][][] lessons = read(timetable, "Lessons", int[][][].class);

    for (int[][] half : lessons) {
      int[] maths = half[0];
      int[] computing = half[2];
      int[] busy = Arrays.stream(half).flatMapToInt(Arrays::stream).toArray();
      assertThat(Arrays.stream(half).map(slots -> slots.length)).containsExactly(5, 4, 3);
      assertThat(busy).doesNotHaveDuplicates().doesNotContain(timetable.get("speech").getAsInt());
      assertThat(Arrays.stream(maths).map(ExamplesTest::day)).doesNotHaveDuplicates();
      assertThat(Arrays.stream(maths).map(ExamplesTest::hour)).doesNotContain(15);
      assertThat(Arrays.stream(computing).map(ExamplesTest::hour)).doesNotContain(9);
      List<Integer> lateDays =
          Arrays.stream(busy).filter(slot -> hour(slot) == 15).mapToObj(ExamplesTest::day).toList();
      assertThat(lateDays).noneMatch(day -> lateDays.contains(day + 1));
    }
    for (int subject = 0; subject < 3; subject++) {
      assertThat(
              IntStream.concat(
                  Arrays.stream(lessons[0][subject]), Arrays.stream(lessons[1][subject])))
          .as("the slots of teacher %d", subject + 1)
          .doesNotHaveDuplicates();
    }
  }

  private static int day(int slot) {
    return (slot - 1) / 3;
  }

  private static int hour(int slot) {
    return 9 + 3 * ((slot - 1) % 3);
  }

  private static JsonObject solution(String example, String... options) {
    return run(0, "solve", example, options).getAsJsonArray("solutions").get(0).getAsJsonObject();
  }

  private static JsonObject onlySolution(String example) {
    JsonObject answer = run(0, "solve", example, "--all");
    List<JsonElement> solutions = answer.getAsJsonArray("solutions").asList();
    assertThat(answer.get("complete").getAsBoolean()).isTrue();
    assertThat(solutions).hasSize(1);
    return solutions.get(0).getAsJsonObject();
  }

  /** Runs a command on an example, asserts its exit status, and returns the JSON that it prints. */
  private static JsonObject run(int status, String command, String example, String... options) {
    List<String> arguments = new ArrayList<>();
    Collections.addAll(arguments, command, EXAMPLES.resolve(example + SUFFIX).toString(), "--json");
    Collections.addAll(arguments, options);
    if (command.equals("solve")) {
      arguments.add("--time-limit=600");
    }
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();

    int actual =
        SetmCommand.run(
            new Terminal(InputStream.nullInputStream(), out, err),
            arguments.toArray(String[]::new));

    assertThat(actual)
        .as("the status of %s, which printed %s%s", arguments, out, err)
        .isEqualTo(status);
    return parse(out.toString(UTF_8));
  }

  private static String[] words(String line) {
    return line.split(" ", -1);
  }

  private static JsonObject parse(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }

  private static <T> T read(JsonObject object, String name, Class<T> type) {
    return new Gson().fromJson(object.get(name), type);
  }
}
