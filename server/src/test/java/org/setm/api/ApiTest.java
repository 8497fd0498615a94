package org.setm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ApiTest {
  private static final SetmModel QUEENS = SetmModel.load(Path.of("../examples/queens.setm"));

  @Test
  void tuplesGoInAndComeOut() {
    SetmModel model =
        SetmModel.of("param rows: list of (a: int, b: bool); show v: (rows[1], rows[2].a);")
            .with("rows", List.of(new Object[] {1, true}, ImmutableMap.of("a", 2, "b", false)));
    try (SetmSearch search = model.solve(SolveOptions.ALL)) {
      assertThat(search.iterator().next().get("v"))
          .isEqualTo(List.of(Map.of("a", 1L, "b", true), 2L));
    }
  }

  @Test
  void theExampleInTheManualCompilesAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
    Matcher page =
        Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/java.md")));
    assertThat(page.find()).isTrue();
    assertThat(JavaExample.linesPrinted(page.group(1), folder))
        .containsExactlyInAnyOrderElementsOf(page.group(2).lines().toList());
  }

  @Test
  void listsEverySolutionOnce() {
    try (SetmSearch search = QUEENS.with("n", 6).solve(SolveOptions.ALL)) {
      assertThat(search).hasSize(4);
      assertThat(search.result()).matches(result -> result.complete() && result.count() == 4);
    }
    assertThat(QUEENS.with("n", 3).solve(SolveOptions.FIRST).result().status())
        .isEqualTo(Result.Status.UNSATISFIABLE);
  }

  @Test
  void parametersTakeJavaValues() {
    SetmModel model =
        SetmModel.of(
                "enum City; param cost[City]: real; param open: bool; City c; constraint open; minimize cost[c];")
            .with("City", new LinkedHashSet<>(List.of("New York", "x'); y")))
            .with("cost", List.of(3, -2.5))
            .with("open", true);
    try (SetmSearch search = model.solve(SolveOptions.FIRST)) {
      assertThat(search.iterator().next()).containsEntry("c", "x'); y");
      assertThat(search.result().objective()).contains("-5/2");
    }
  }

  @Test
  void cancellingEndsAnEndlessList() {
    try (SetmSearch search = SetmModel.of("set S of 1..60;").solve(SolveOptions.ALL)) {
      assertThat(search.iterator().next()).containsKey("S");
      search.cancel();
      assertThat(search.result().complete()).isFalse();
    }
  }

  @Test
  void closingReleasesASearchThatWaitsForItsReader() {
    SetmSearch search = SetmModel.of("set S of 1..60;").solve(SolveOptions.ALL);
    assertThat(search.iterator().hasNext()).isTrue();
    search.close();
    assertThat(search.result().status()).isEqualTo(Result.Status.SATISFIABLE);
  }

  @Test
  void badInputNamesItsPlace() {
    SetmModel bad = SetmModel.of("int x in 1..3;\nconstraint y > 1;");
    assertThatThrownBy(bad::reduce)
        .isInstanceOf(SetmException.class)
        .hasMessageStartingWith("model.setm:2:12: error:");
    assertThatThrownBy(() -> bad.solve(SolveOptions.FIRST).result())
        .isInstanceOf(SetmException.class);
    assertThatThrownBy(() -> SetmModel.load(Path.of("missing.setm")))
        .hasMessageContaining("no such file");
    assertThat(SetmModel.of("int x in 1..3; constraint x > 5;").reduce().refuted()).isTrue();
  }
}
