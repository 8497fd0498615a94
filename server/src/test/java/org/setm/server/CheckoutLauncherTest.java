package org.setm.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code ./setm} prints when it builds, with a script in the place of Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it is a shell script")
class CheckoutLauncherTest {
  @TempDir Path checkout;

  private record Result(int status, String out, String err) {}

  @Test
  void aBuildThatSucceedsTakesOneLine() throws Exception {
    Result result = launch("touch server/target/setm.jar");

    assertThat(result.err.lines()).singleElement().asString().startsWith("setm: building");
    assertThat(result.out).isEqualTo("ran solve\n");
    assertThat(result.status).isZero();
  }

  @Test
  void aBuildThatFailsShowsAllThatMavenSaid() throws Exception {
    Result result = launch("exit 1");

    assertThat(result.err).containsSubsequence("generating", "compiling", "the build failed");
    assertThat(result.out).isEmpty();
    assertThat(result.status).isEqualTo(4);
  }

  private Result launch(String endOfBuild) throws Exception {
    script("tools/mvn", "echo generating; echo compiling >&2; " + endOfBuild);
    script("server/src/dist/bin/setm", "echo ran \"$@\"");
    Path launcher = Files.copy(Path.of("../setm"), checkout.resolve("setm"));
    ProcessBuilder builder = new ProcessBuilder("sh", launcher.toString(), "solve");
    builder.environment().put("PATH", checkout.resolve("tools") + ":" + System.getenv("PATH"));
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }

  private void script(String name, String commands) throws IOException {
    Path file = checkout.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + commands + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
