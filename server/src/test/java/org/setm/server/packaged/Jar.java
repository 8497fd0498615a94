package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The packaged jar, as a process. */
final class Jar {
  static final Path FILE = Path.of("target", "setm.jar").toAbsolutePath();

  private Jar() {}

  static ProcessBuilder command(List<String> javaOptions, String... arguments) {
    return command(FILE, javaOptions, arguments);
  }

  static ProcessBuilder command(Path jar, List<String> javaOptions, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(javaOptions);
    Collections.addAll(command, "-jar", jar.toString());
    Collections.addAll(command, arguments);
    return new ProcessBuilder(command);
  }

  /**
   * Asserts the exit status, and returns standard error, less its progress, and then the output.
   */
  static String run(List<String> javaOptions, int status, String... arguments) throws Exception {
    Path err = Files.createTempFile("setm-", ".err");
    try {
      Process process = command(javaOptions, arguments).redirectError(err.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int actual = process.waitFor();
      String output = withoutProgress(Files.readString(err)) + out;
      assertThat(actual).as(output).isEqualTo(status);
      return output;
    } finally {
      Files.delete(err);
    }
  }

  /** Which progress lines a run prints depends on the speed of the machine. */
  static String withoutProgress(String err) {
    return err.replaceAll("(?m)^\\d+\\.\\d+ s: .*\\R", "");
  }
}
