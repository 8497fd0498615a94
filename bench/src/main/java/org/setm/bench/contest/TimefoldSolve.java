package org.setm.bench.contest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.setm.bench.process.Execution;
import org.setm.bench.timefold.Timefold;

/** A model written for Timefold, whose plan and objective {@code setm verify} checks. */
record TimefoldSolve(Path launcher) implements Contender {
  private static final Pattern OBJECTIVE = Pattern.compile("(?m)^(?:max|min)imize ([^;]+);");

  @Override
  public String name() {
    return "Timefold";
  }

  @Override
  public boolean enters(Instance instance) {
    return model(instance).isPresent();
  }

  private static Optional<String> model(Instance instance) {
    return Timefold.MODELS.stream().filter(instance.family()::startsWith).findFirst();
  }

  @Override
  public List<?> command(Instance instance, int limit) {
    return List.of(
        "java",
        "-XX:+UseSerialGC",
        "-cp",
        System.getProperty("java.class.path"),
        Timefold.class.getName(),
        model(instance).orElseThrow(),
        instance.model().resolveSibling("."),
        limit,
        instance.seed());
  }

  @Override
  public Answer read(Instance instance, Execution run) throws IOException, InterruptedException {
    Answer claimed = SetmSolve.claimed(run);
    if (!claimed.hasSolution()) {
      return claimed;
    }
    Matcher objective = OBJECTIVE.matcher(Files.readString(instance.model()));
    if (!objective.find()) {
      throw new IOException(instance.model() + " has no objective");
    }
    String agrees =
        "--with=constraint claimed: (" + objective.group(1) + ") = " + claimed.objective() + ";";
    return SetmSolve.isValid(launcher, instance, run, agrees)
        ? new Answer(
            claimed.status(),
            claimed.objective(),
            null,
            run.err().firstTime(Timefold.FEASIBLE::equals))
        : Answer.without(Answer.Status.WRONG);
  }
}
