package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.setm.server.Endless;

/** CP-SAT's process never outlives its search, and the search outlives the process. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@EnabledOnOs(value = OS.LINUX, disabledReason = "it needs `kill`, GNU `env` and /proc")
class ChildProcessIT {
  private static final long POLL_MILLIS = 20;

  @TempDir Path folder;

  private final List<ProcessHandle> started = new ArrayList<>();
  private Process setm;
  private BufferedReader progress;

  @AfterEach
  void leaveNothingRunning() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  void killingTheOnlyEngineLosesNoSolution() throws Exception {
    start(List.of(), Endless.NEVER_PROVED, "--engine=cp-sat");
    int best = awaitSolution();
    childOf(setm).destroyForcibly();

    JsonObject answer = answer();
    assertThat(answer.get("objective").getAsInt()).isGreaterThanOrEqualTo(best);
    assertWarns(answer, "its process ended with status 137");
  }

  @Test
  void theOtherEnginesGoOnAfterItIsKilled() throws Exception {
    start(List.of(), Endless.NEVER_PROVED);
    int best = awaitSolution();
    ProcessHandle child = childOf(setm);
    child.destroyForcibly();
    await("cp-sat cannot go on");
    assertThat(child.isAlive()).isFalse();
    assertThat(setm.children()).isEmpty();
    interrupt(setm.toHandle());

    JsonObject answer = answer();
    assertThat(answer.get("objective").getAsInt()).isGreaterThanOrEqualTo(best);
    assertWarns(answer, "its process ended with status 137");
  }

  @Test
  void theOtherEnginesGoOnWhenItRunsOutOfMemory() throws Exception {
    start(List.of("-Dsetm.cpsat.megabytes=1"), Endless.NEVER_PROVED);
    awaitBoth("cp-sat cannot go on", "best \\d");
    assertThat(setm.children()).isEmpty();
    interrupt(setm.toHandle());

    assertWarns(answer(), "it needs more than its 1 MiB of memory");
  }

  @Test
  void theOtherEnginesGoOnWithoutAWarningWhenItDeclines() throws Exception {
    start(
        List.of(),
        Endless.NEVER_PROVED.replace(
            "count(p)", "sum((1125899906842624 + g) * p[g] for g in 1..21)"));
    awaitBoth("cp-sat declines, as the model's numbers could overflow it", "best \\d");
    assertThat(setm.children()).isEmpty();
    interrupt(setm.toHandle());

    assertThat(answer().get("diagnostics")).isNull();
  }

  @Test
  void itEndsOnCtrlC() throws Exception {
    start(List.of(), Endless.NEVER_PROVED, "--engine=cp-sat");
    awaitSolution();
    ProcessHandle child = childOf(setm);
    interrupt(setm.toHandle());

    assertThat(answer().get("diagnostics")).isNull();
    awaitEnd(child);
  }

  @Test
  void itEndsWhenSetmIsKilled() throws Exception {
    start(List.of(), Endless.NEVER_PROVED, "--engine=cp-sat");
    awaitSolution();
    ProcessHandle child = childOf(setm);
    setm.toHandle().destroyForcibly();
    awaitEnd(child);
  }

  @Test
  void itEndsWhenTheEditorCancels() throws Exception {
    try (Editor editor =
        new Editor(folder, "{capabilities: {}, initializationOptions: {search: {seconds: 0}}}")) {
      started.add(editor.server.toHandle());
      editor.openOnly("untitled:a", Endless.NEVER_PROVED);
      int request = editor.startSolve("untitled:a");
      ProcessHandle child = childOf(editor.server);
      editor.notify("$/cancelRequest", "{id: %s}", request);
      editor.response(request);
      awaitEnd(child);
      assertThat(editor.server.isAlive()).isTrue();
    }
  }

  private void start(List<String> javaOptions, String model, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("m.setm"), model);
    ProcessBuilder command =
        Jar.command(javaOptions, "solve", file.toString(), "--json", "--verbose");
    Collections.addAll(command.command(), options);
    // A build that runs in the background ignores SIGINT, and its children would too.
    command.command().addAll(0, List.of("env", "--default-signal=INT"));
    setm = command.redirectOutput(folder.resolve("out.json").toFile()).start();
    started.add(setm.toHandle());
    progress = setm.errorReader(StandardCharsets.UTF_8);
  }

  /** Returns its objective. */
  private int awaitSolution() throws IOException {
    return Integer.parseInt(await("best (\\d+)").group(1));
  }

  /** In either order. */
  private void awaitBoth(String one, String other) throws IOException {
    await(await(one + "|" + other).group().matches(one) ? other : one);
  }

  private MatchResult await(String regex) throws IOException {
    Pattern wanted = Pattern.compile(regex);
    List<String> passed = new ArrayList<>();
    for (String line = progress.readLine(); line != null; line = progress.readLine()) {
      Optional<MatchResult> match = wanted.matcher(line).results().findFirst();
      if (match.isPresent()) {
        return match.get();
      }
      passed.add(line);
    }
    throw new AssertionError("setm ended without `" + regex + "`, after " + passed);
  }

  /** Waits for setm to end with a solution. */
  private JsonObject answer() throws Exception {
    List<String> rest = progress.lines().toList();
    String out = Files.readString(folder.resolve("out.json"));
    assertThat(setm.waitFor()).as("%s %s", rest, out).isZero();
    JsonObject answer = JsonParser.parseString(out).getAsJsonObject();
    assertThat(answer.get("status").getAsString()).isEqualTo("satisfiable");
    assertThat(answer.getAsJsonArray("solutions")).hasSize(1);
    return answer;
  }

  private ProcessHandle childOf(Process parent) throws InterruptedException {
    while (true) {
      assertThat(parent.isAlive()).isTrue();
      Optional<ProcessHandle> child =
          parent
              .children()
              .filter(one -> one.info().commandLine().orElse("").contains("org.setm.cpsat"))
              .findFirst();
      if (child.isPresent()) {
        started.add(child.get());
        return child.get();
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** An orphan that nothing reaps counts as alive, but it has no command any more. */
  private static void awaitEnd(ProcessHandle child) throws InterruptedException {
    while (child.isAlive() && child.info().command().isPresent()) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  private static void interrupt(ProcessHandle process) throws Exception {
    assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor())
        .isZero();
  }

  private static void assertWarns(JsonObject answer, String reason) {
    assertThat(answer.getAsJsonArray("diagnostics"))
        .singleElement()
        .asString()
        .contains("\"warning\"", "\"engine\"", "cp-sat cannot go on, as " + reason);
  }
}
