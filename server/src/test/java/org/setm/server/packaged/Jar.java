package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The packaged jar, as a process. */
final class Jar {
  private Jar() {}

  static ProcessBuilder command(List<String> javaOptions, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(javaOptions);
    Collections.addAll(command, "-jar", Path.of("target", "setm.jar").toAbsolutePath().toString());
    Collections.addAll(command, arguments);
    return new ProcessBuilder(command);
  }

  /** Asserts the exit status, and returns both streams. */
  static String run(List<String> javaOptions, int status, String... arguments) throws Exception {
    Process process = command(javaOptions, arguments).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }
}
