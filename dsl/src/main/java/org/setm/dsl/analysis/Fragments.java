package org.setm.dsl.analysis;

import java.nio.file.Path;
import java.util.Optional;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;

/** Lets an editor show a file that cannot stand alone as a part of a model that includes it. */
public final class Fragments {
  private static final int MOST_TRIES = 8;

  private Fragments() {}

  public static Program check(Source source, Inputs inputs) {
    return inContext(Language.check(source, inputs), inputs);
  }

  /**
   * The program of the includer that cures most of the errors, or else the one that is given. A
   * file with a scenario of its own stands alone.
   */
  static Program inContext(Program alone, Inputs inputs) {
    Path file = alone.source().path();
    if (file == null || !lacksSomething(alone) || inputs.scenarioOf(alone.source()).isPresent()) {
      return alone;
    }
    IncludeGraph graph = new IncludeGraph(inputs);
    Program best = alone;
    for (Path includer : graph.includersOf(file).stream().limit(MOST_TRIES).toList()) {
      Optional<Program> whole =
          graph.read(includer).flatMap(text -> Language.check(text, inputs).seenFrom(file));
      if (whole.isPresent() && isBetter(whole.get(), best)) {
        best = whole.get();
      }
      if (!lacksSomething(best)) {
        break;
      }
    }
    return best;
  }

  /** Whether names or values are missing, which an includer could supply. */
  public static boolean lacksSomething(Program program) {
    return program.problems().stream().anyMatch(Fragments::isLack);
  }

  private static boolean isLack(Problem problem) {
    return problem.code() == Code.UNKNOWN_NAME || problem.code() == Code.DATA;
  }

  /** A statement reports only its first error, so a tie may hide names that the includer gives. */
  private static boolean isBetter(Program whole, Program best) {
    return lacks(whole) < lacks(best)
        || (lacks(whole) == lacks(best) && unknown(whole) < unknown(best));
  }

  private static long lacks(Program program) {
    return program.problems().stream()
        .filter(problem -> isLack(problem) && program.symbols().isInModel(problem.span()))
        .count();
  }

  private static long unknown(Program program) {
    return program.symbols().occurrences().stream().filter(one -> one.symbol() == null).count();
  }
}
