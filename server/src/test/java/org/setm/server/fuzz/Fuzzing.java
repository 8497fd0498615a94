package org.setm.server.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Throwables;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;
import org.setm.server.output.JsonShapes;
import org.setm.server.output.ProblemText;

/**
 * Tries a property on damaged samples. {@code -Dsetm.cases=10} runs ten times the usual number, and
 * {@code -Dsetm.seed=1} other cases.
 */
public final class Fuzzing {
  private static final long PATIENCE_SECONDS = 120;

  /** {@code sample} is the index of the one that the text was made from. */
  record Case(int sample, String text) {}

  private Fuzzing() {}

  public static long cases(int usual) {
    return usual * Long.getLong("setm.cases", 1);
  }

  public static Random random(long number) {
    // Neighbouring seeds of a Random start alike.
    return new Random(
        new SplittableRandom((Long.getLong("setm.seed", 0) << 32) + number).nextLong());
  }

  /** Goes on after a failure, and reports the shortest text for each place that failed. */
  static void each(int usual, List<String> samples, Consumer<Case> property) {
    Mutations mutations = new Mutations(samples);
    Map<String, String> failures = new TreeMap<>();
    ExecutorService deep = Executors.newSingleThreadExecutor(Language.threads("fuzz"));
    for (long number = 0; number < cases(usual); number++) {
      Random random = random(number);
      int sample = random.nextInt(samples.size());
      Case one = new Case(sample, mutations.damage(samples.get(sample), random));
      String label = "case " + number + ": " + new JsonPrimitive(one.text) + "\n";
      try {
        deep.submit(() -> property.accept(one)).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } catch (ExecutionException failure) {
        Throwable cause = Throwables.getRootCause(failure);
        failures.merge(placeOf(cause), label + cause, (a, b) -> a.length() <= b.length() ? a : b);
      } catch (TimeoutException | InterruptedException hang) {
        throw new AssertionError("no end to " + label + failures, hang);
      }
    }
    deep.shutdown();
    assertThat(failures).isEmpty();
  }

  /** Each problem must be the input's fault, and printable with its place and its fixes. */
  static void assertSound(List<Problem> problems) {
    for (Problem problem : problems) {
      assertThat(problem.code()).as(problem.message()).isNotEqualTo(Code.INTERNAL);
      assertThat(ProblemText.of(problem)).doesNotContain("Exception", "\u001B");
      assertThat(JsonShapes.diagnostics(List.of(problem))).isNotNull();
      problem.fixes().forEach(fix -> assertThat(fix.span().text()).isNotNull());
    }
  }

  /** Takes a model as far as its errors and a moment allow. */
  static void assertSound(Program program) {
    assertSound(Analysis.reduced(program, Budget.ofSeconds(0.1)).problems());
    if (!Problem.anyBadInput(program.problems())) {
      assertSound(
          Solving.run(program, SearchOptions.FIRST, Budget.ofSeconds(0.05), Solution::entries)
              .problems());
    }
  }

  private static String placeOf(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("org.setm."))
        .limit(3)
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .collect(Collectors.joining(" < "));
  }
}
