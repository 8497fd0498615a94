package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadingTest {
  private static final String MODEL = "set S of 1..3 size 2; int x in 0..9; constraint x = sum(S);";

  @TempDir Path folder;

  @Test
  void anotherProgramCountsOptimisesAndRefutes() throws Exception {
    String solver = sat4j();
    assertThat(Run.on(folder, "solve", MODEL, "--count", "--solver", solver).out())
        .startsWith("Exactly 3 solutions");
    assertThat(
            Run.on(
                    folder,
                    "solve",
                    "real r; constraint r <= 2 or r = 7; maximize r;",
                    "--solver",
                    solver)
                .out())
        .contains("Optimal: 7");
    assertThat(
            Run.on(
                    folder,
                    "solve",
                    "bool p[1..3, 1..2]; constraint forall i in 1..3: exists h in 1..2: p[i, h];"
                        + "constraint forall i, j in 1..3, h in 1..2 where i < j: not (p[i, h] and p[j, h]);",
                    "--solver",
                    solver)
                .status())
        .isOne();
  }

  @ParameterizedTest
  @EnabledOnOs(
      value = {OS.LINUX, OS.MAC},
      disabledReason = "it needs `sh`")
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      value = {
        "no-such-solver ==> cannot be run",
        "sh -c 'exit 7' ==> ended with status 7",
        "sh -c 'echo s SATISFIABLE; echo v 0' ==> its `v` lines do not give one"
      })
  void aSolverThatFailsIsNamed(String solver, String cause) throws IOException {
    Run run = Run.on(folder, "solve", MODEL, "--solver", solver);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("the solver `" + solver.substring(0, 2), cause);
  }

  @Test
  @EnabledOnOs(
      value = {OS.LINUX, OS.MAC},
      disabledReason = "it needs `sh`")
  void theTimeLimitEndsTheSolverAndRemovesItsFile() throws IOException {
    Path note = folder.resolve("note");
    Run run =
        Run.cutShort(
            cut -> note.toFile().length() > 0,
            folder,
            "solve",
            MODEL,
            "--solver",
            "sh -c 'echo $$ $1 > \"$0\"; exec sleep 600' '" + note + "'");
    assertThat(run.status()).isEqualTo(3);
    String[] words = Files.readString(note).strip().split(" ", 2);
    assertThat(ProcessHandle.of(Long.parseLong(words[0])).filter(ProcessHandle::isAlive)).isEmpty();
    assertThat(Path.of(words[1])).doesNotExist();
  }

  @Test
  @EnabledOnOs(
      value = {OS.LINUX, OS.MAC},
      disabledReason = "it needs `sh`")
  void unknownIsATimeLimitAndKeepsTheBestSoFar() throws Exception {
    String unknown = "sh -c 'echo s UNKNOWN'";
    String parts = "int x[1..4] in 0..9; constraint x[1] + x[2] = 9 and x[3] + x[4] = 9;";
    for (String model : List.of(MODEL, parts)) {
      assertThat(Run.on(folder, "solve", model, "--solver", unknown).status()).isEqualTo(3);
    }
    assertThat(Run.on(folder, "solve", MODEL, "--count", "--solver", unknown).status())
        .isEqualTo(3);

    String once =
        "sh -c 'if mkdir \"$0\" 2>/dev/null; then exec \"$@\"; else echo s UNKNOWN; fi' '"
            + folder.resolve("asked")
            + "' "
            + sat4j();
    Run run =
        Run.on(
            folder, "solve", "real r; constraint r <= 2 or r = 7; maximize r;", "--solver", once);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("r = ").contains("Not proved optimal");
  }

  @Test
  void thePartsAddUpAndEachSaysWhichItIs() throws IOException {
    long total = 0;
    for (int part = 1; part <= 3; part++) {
      JsonObject json =
          Run.on(folder, "solve", "set S of 1..8;", "--count", "--json", "--part", part + "/3")
              .json();
      assertThat(json.get("part")).hasToString("[" + part + ",3]");
      assertThat(json.get("count").getAsLong()).isBetween(64L, 108L);
      total += json.get("count").getAsLong();
    }
    assertThat(total).isEqualTo(256);
    assertThat(Run.on(folder, "solve", "int x in 1..1;", "--part", "2/2").out())
        .contains("No solution", "in part 2 of 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "2", "1/10001", "a/b"})
  void aWrongPartIsRefused(String part) throws IOException {
    Run run = Run.on(folder, "solve", MODEL, "--part", part);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("`--part` takes K/N");
  }

  private static String sat4j() throws Exception {
    Path jar =
        Path.of(
            Class.forName("org.sat4j.BasicLauncher")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    return "'"
        + Path.of(System.getProperty("java.home"), "bin", "java")
        + "' -cp '"
        + jar
        + "' org.sat4j.BasicLauncher {}";
  }
}
