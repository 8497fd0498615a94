package org.setm.bench.contest;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.bench.contest.Answer.Status;
import org.setm.bench.process.Execution;

/**
 * A program with the flags and the output of a MiniZinc solver. Gecode checks its last solution
 * against the MiniZinc model, in which the objective is the variable {@code objective}.
 *
 * @param configuration a name or an {@code .msc} file, whose library the model is compiled with
 * @param folder where the compiled models go
 */
record FlatZincSolver(String name, List<?> program, String configuration, Path folder)
    implements Contender {
  private static final String SOLUTION = "----------";
  private static final String COMPLETE = "==========";
  private static final String UNSATISFIABLE = "=====UNSATISFIABLE=====";
  private static final Pattern OBJECTIVE = Pattern.compile("(?m)^objective = (-?\\d+);");
  private static final Pattern BOUND = Pattern.compile("mzn-stat: objectiveBound=(-?\\d[\\d.e+]*)");
  private static final int BAD_INPUT = 2;

  Path compile(Instance instance) throws IOException, InterruptedException {
    Path flat = Files.createDirectories(folder).resolve(instance.family() + ".fzn");
    Execution.untimed(
            "minizinc", "-c", "--solver", configuration, "-O-", "--fzn", flat, instance.model())
        .orFail();
    return flat;
  }

  @Override
  public List<?> command(Instance instance, int limit) throws IOException, InterruptedException {
    Stream<?> flags =
        Stream.of("-i", "-f", "-s", "-r", instance.seed(), "-t", 1000 * limit, compile(instance));
    return Stream.concat(program.stream(), flags).toList();
  }

  @Override
  public Answer read(Instance instance, Execution run) throws IOException, InterruptedException {
    Answer answer = claimed(run);
    if (!answer.hasSolution()) {
      return answer;
    }
    Execution check =
        Execution.untimed(
            "minizinc", "--solver", "gecode", "-G", "std", instance.model(), "-D", solution(run));
    return check.out().text().contains(SOLUTION) ? answer : Answer.without(Status.WRONG);
  }

  static Answer claimed(Execution run) {
    String text = run.out().text();
    Double first = run.out().firstTime(SOLUTION::equals);
    if (run.status() != 0) {
      return Answer.without(run.status() == BAD_INPUT ? Status.REFUSED : Status.FAILED);
    } else if (text.contains(UNSATISFIABLE)) {
      return Answer.without(Status.UNSATISFIABLE);
    } else if (first == null) {
      return new Answer(Status.UNKNOWN, null, last(BOUND, text), null);
    }
    BigDecimal objective = last(OBJECTIVE, solution(run));
    if (objective == null) {
      return new Answer(Status.SATISFIABLE, null, null, first);
    }
    return text.contains(COMPLETE)
        ? new Answer(Status.OPTIMAL, objective, objective, first)
        : new Answer(Status.SATISFIABLE, objective, last(BOUND, text), first);
  }

  /** The last one, as data for the model. */
  private static String solution(Execution run) {
    String[] parts = run.out().text().split(SOLUTION, -1);
    return parts[parts.length - 2];
  }

  private static @Nullable BigDecimal last(Pattern number, String text) {
    return number
        .matcher(text)
        .results()
        .map(match -> new BigDecimal(match.group(1)))
        .reduce((earlier, later) -> later)
        .orElse(null);
  }
}
