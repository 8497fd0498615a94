package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A command line that has run in this process. */
record Run(int status, String out, String err) {
  /** For a test that needs the search of a command that would give up after some seconds. */
  static final String PATIENTLY = "--time-limit=600";

  static Run of(String... arguments) {
    return fed("", arguments);
  }

  /** With that text on standard input. */
  static Run fed(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        SetmCommand.run(
            new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err),
            arguments);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Saves the model as {@code m.setm}, and runs the command on it. */
  static Run on(Path folder, String command, String model, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("m.setm"), model);
    return of(
        Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  /**
   * Runs a command that only its time limit ends. The limit doubles until the run has got as far as
   * the test needs.
   */
  static Run cutShort(
      Predicate<Run> gotFarEnough, Path folder, String command, String model, String... options)
      throws IOException {
    for (int seconds = 1; ; seconds *= 2) {
      Run run = on(folder, command, model, ObjectArrays.concat(options, "--time-limit=" + seconds));
      if (gotFarEnough.test(run) || seconds > 100) {
        return run;
      }
    }
  }

  JsonObject json() {
    assertThat(out.lines()).hasSize(1);
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
