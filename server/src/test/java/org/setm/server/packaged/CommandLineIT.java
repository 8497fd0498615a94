package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.server.Endless;

/** Runs the packaged jar, and the launcher that finds it. */
@Timeout(300)
class CommandLineIT {
  @TempDir Path folder;

  @Test
  void aHugeSetThatReducesIsCheckedAndSolvedInASmallHeap() throws Exception {
    String model = "set S of 1..1000000000; constraint S subset 5..9;";
    assertThat(setm("-Xmx32m", 0, model, "check")).contains("no problems");
    assertThat(setm("-Xmx32m", 0, model, "solve", "--count")).startsWith("Exactly 32 solutions");
    assertThat(setm("-Xmx32m", 2, model, "solve", "--no-reduce"))
        .contains("m.setm:1:1: error:", "1,000,000,000 undecided elements");
  }

  @Test
  void deepExpressionsWorkUpToTheLimit() throws Exception {
    assertThat(
            setm(
                "-Xmx64m", 0, "show n: " + "-(".repeat(900) + "1" + ")".repeat(900) + ";", "solve"))
        .startsWith("n = 1;");
    String deeper = "constraint " + "(".repeat(1500) + "true" + ")".repeat(1500) + ";";
    assertThat(setm("-Xmx256m", 2, deeper, "solve")).contains("1,000 levels");
    assertThat(setm("-Xmx256m", 0, deeper, "solve", "--limits", "2")).contains("1 solution");
    assertThat(setm("-Xmx64m", 2, "constraint " + "not ".repeat(100_000) + "true;", "check"))
        .contains("nested more than 1,000 levels");
  }

  @Test
  void aVariableNamedLikeAFunctionMakesNoLibraryLogAnything() throws Exception {
    assertThat(
            setm(
                    "-Xmx64m",
                    0,
                    "int sum in 1..3; constraint sum([sum, 1]) > 2;",
                    "check",
                    "--time-limit=300")
                .lines())
        .singleElement()
        .asString()
        .endsWith("no problems found");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "es"})
  void aReaderThatLeavesEndsTheSearch(String language) throws Exception {
    Path model = Files.writeString(folder.resolve("m.setm"), "set S of 1..60;");
    ProcessBuilder command = Jar.command(List.of(), "solve", model.toString(), "--all");
    command.environment().put("LC_ALL", "C.UTF-8");
    command.environment().put("LANGUAGE", language);
    Process process = command.start();
    assertThat(process.getInputStream().readNBytes(13))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("// Solution 1");
    process.getInputStream().close();
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(Jar.withoutProgress(err)).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "it needs `kill` and GNU `env`")
  void ctrlCGivesTheBestSolutionWithItsGap() throws Exception {
    Path model = Files.writeString(folder.resolve("m.setm"), Endless.NEVER_PROVED);
    Path out = folder.resolve("out.txt");
    ProcessBuilder command = Jar.command(List.of(), "solve", model.toString());
    // A build that runs in the background ignores SIGINT, and its children would too.
    command.command().addAll(0, List.of("env", "--default-signal=INT"));
    Process process = command.redirectOutput(out.toFile()).start();
    try (BufferedReader progress = process.errorReader(StandardCharsets.UTF_8)) {
      assertThat(progress.lines().filter(line -> line.contains("best ")).findFirst()).isPresent();
      assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor())
          .isZero();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(out))
        .startsWith("p = [")
        .containsPattern("// Not proved optimal.*: best \\d+, bound 21, gap [\\d.]+%");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX shell script")
  void theLauncherWorksFromAnyFolderThroughALink() throws Exception {
    Path link =
        Files.createSymbolicLink(folder.resolve("setm"), Path.of("..", "setm").toRealPath());
    Files.writeString(folder.resolve("a b.setm"), "param n; int x in n..n;");
    ProcessBuilder launcher =
        new ProcessBuilder(link.toString(), "solve", "a b.setm", "-D", "n=3 + 4", "--json");
    Process process =
        launcher.directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    assertThat(process.getInputStream().readAllBytes())
        .asString(StandardCharsets.UTF_8)
        .startsWith("{\"solutions\":[{\"x\":7}]");
    assertThat(process.waitFor()).isZero();
  }

  private String setm(String heap, int status, String model, String... arguments) throws Exception {
    String file = Files.writeString(folder.resolve("m.setm"), model).toString();
    return Jar.run(
        List.of(heap),
        status,
        Stream.concat(Stream.of(arguments), Stream.of(file)).toArray(String[]::new));
  }
}
