package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tilings in {@code examples/} have the counts that their comments give. */
class TilingExamplesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"'[6,10]', 2339", "'[3,20]', 2", "'[2,3,10]', 12"})
  void pentominoesHaveTheirKnownCounts(String box, int count) {
    assertThat(count(Run.of("solve", path("pentominoes"), "-Dbox=" + box, "--count", "--json")))
        .isEqualTo(count);
  }

  @Test
  void pentominoesFillASolidInThreeLayers() {
    assertThat(Run.of("solve", path("pentominoes"), "-Dbox=[3,4,5]").out())
        .contains("layer 3")
        .doesNotContain("layer 4", " . ");
  }

  @Test
  void distancesGiveTheSameTilingsAsPlaced() throws IOException {
    String example = Files.readString(Path.of(path("pentomino-distances")));
    String placed =
        example.substring(0, example.indexOf("// The coordinates"))
            + """
            set cells[Name] of 1..product(box);
            constraint forall p in Name: placed(cells[p], shape[p], box);
            constraint partition(cells, 1..product(box));
            """;

    assertThat(cells(Run.of("solve", path("pentomino-distances"), "--all", "--json")))
        .hasSize(4)
        .containsExactlyInAnyOrderElementsOf(
            cells(Run.on(folder, "solve", placed, "--all", "--json")));
  }

  /** {@code A} and {@code B} are the mirror twins. */
  @ParameterizedTest
  @ValueSource(strings = {"V,L,T,Z,A,B,P", "A,V,L,T,Z,P,B", "B,A,P,Z,T,L,V", "P,T,B,L,A,V,Z"})
  void somaHas240SolutionsInAnyOrder(String order) {
    assertThat(count(Run.of("solve", path("soma"), "-Dorder=[" + order + "]", "--count", "--json")))
        .isEqualTo(240);
  }

  @Test
  void theCalendarHasASolutionForEveryDate() {
    Run run =
        Run.of("project", path("calendar"), "month", "day", "weekday", "--json", Run.PATIENTLY);

    assertThat(count(run)).isEqualTo(12 * 31 * 7);
    assertThat(run.json().getAsJsonArray("cases").asList()).doesNotHaveDuplicates();
  }

  @Test
  void theCalendarLeavesTheGivenDateOpen() {
    assertThat(Run.of("solve", path("calendar"), "-Ddate=[3,14,5]").out())
        .contains("month = 3;", "day = 28;", "weekday = 54;");
  }

  private static String path(String example) {
    return Path.of("..", "examples", example + ".setm").toString();
  }

  private static int count(Run run) {
    JsonObject answer = run.json();
    assertThat(answer.get("complete").getAsBoolean()).isTrue();
    return answer.get("count").getAsInt();
  }

  private static List<JsonElement> cells(Run run) {
    return run.json().getAsJsonArray("solutions").asList().stream()
        .map(solution -> solution.getAsJsonObject().get("cells"))
        .toList();
  }
}
