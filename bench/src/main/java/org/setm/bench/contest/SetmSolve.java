package org.setm.bench.contest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.bench.contest.Answer.Status;
import org.setm.bench.process.Execution;
import org.setm.bench.process.Scratch;

/** {@code setm solve}, whose solution the same build's {@code setm verify} checks. */
record SetmSolve(String name, Path launcher, List<String> options) implements Contender {
  private static final Pattern SOLUTION = Pattern.compile("^[\\d.]+ s: best ");
  private static final int BAD_INPUT = 2;
  private static final int NO_ANSWER = 3;

  @Override
  public List<?> command(Instance instance, int limit) {
    Stream<?> usual =
        Stream.of(
            launcher,
            "solve",
            instance.model(),
            "--json",
            "--time-limit=" + limit,
            "--seed=" + instance.seed());
    return Stream.concat(usual, options.stream()).toList();
  }

  @Override
  public Answer read(Instance instance, Execution run) throws IOException, InterruptedException {
    Answer answer = claimed(run);
    return !answer.hasSolution() || isValid(launcher, instance, run)
        ? answer
        : Answer.without(Status.WRONG);
  }

  static Answer claimed(Execution run) {
    if (run.status() == BAD_INPUT) {
      return Answer.without(Status.REFUSED);
    } else if (run.status() > NO_ANSWER || run.out().lines().isEmpty()) {
      return Answer.without(Status.FAILED);
    }
    JsonObject result = JsonParser.parseString(run.out().text()).getAsJsonObject();
    Status status = Status.valueOf(result.get("status").getAsString().toUpperCase(Locale.ROOT));
    // Without an objective there is no progress line, and the only solution comes at the end.
    Double first =
        result.getAsJsonArray("solutions").isEmpty()
            ? null
            : Objects.requireNonNullElse(
                run.err().firstTime(SOLUTION.asPredicate()), run.seconds());
    return new Answer(status, number(result.get("objective")), number(result.get("bound")), first);
  }

  /** Whether {@code setm verify}, with these options, accepts what the run printed. */
  static boolean isValid(Path launcher, Instance instance, Execution run, String... options)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path solution = Files.writeString(scratch.folder().resolve("answer.json"), run.out().text());
      Stream<?> usual = Stream.of(launcher, "verify", instance.model(), solution);
      Execution check = Execution.untimed(Stream.concat(usual, Stream.of(options)).toArray());
      if (check.status() != 0) {
        System.err.print(check.err().text() + check.out().text());
      }
      return check.status() == 0;
    }
  }

  private static @Nullable BigDecimal number(@Nullable JsonElement value) {
    return value == null || value.isJsonNull() ? null : value.getAsBigDecimal();
  }
}
