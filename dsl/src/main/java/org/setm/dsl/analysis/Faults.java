package org.setm.dsl.analysis;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.List;
import org.setm.dsl.ground.Place;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Allowance;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.linear.NonlinearTermException;
import org.setm.engine.model.Origin;
import org.setm.engine.plan.NoEngineException;
import org.setm.engine.plan.Outcome;
import org.setm.engine.sat.SolverException;
import org.setm.engine.search.NotFixedException;

/** Turns whatever ends a piece of work into a problem that a user can read. */
public final class Faults {
  private Faults() {}

  public static Problem describe(Throwable fault, Source source) {
    Span start = source.span(0, 0);
    Throwable cause = Throwables.getRootCause(fault);
    if (cause instanceof ProblemException known && known.problem().isPresent()) {
      return known.problem().get();
    } else if (cause instanceof TooLargeException limit) {
      Span span = limit.origin().map(origin -> ((Place) origin).span()).orElse(start);
      return new Problem(
          Code.TOO_LARGE, span, "this is too large to encode: " + limit.getMessage());
    } else if (cause instanceof SolverException || cause instanceof NoEngineException) {
      return new Problem(Code.SOLVER, start, Names.printable(String.valueOf(cause.getMessage())));
    } else if (cause instanceof NonlinearTermException product) {
      return nonlinear(product.origin());
    } else if (cause instanceof NotFixedException free) {
      Place.OfVariable place = (Place.OfVariable) free.variable().origin();
      return new Problem(
          Code.NOT_FIXED,
          place.declaration().heading().nameSpan(),
          "the solutions cannot be listed or counted, as `"
              + TermText.name(place)
              + "` can take endlessly many values; fix it, or use `setm project` on the other variables");
    } else if (cause instanceof OutOfMemoryError) {
      return new Problem(Code.TOO_LARGE, start, "this model needs " + Allowance.lackOfMemory());
    } else if (cause instanceof StackOverflowError) {
      return new Problem(
          Code.TOO_LARGE, start, "the expressions and definitions of this model nest too deeply");
    }
    String where =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.setm."))
            .findFirst()
            .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return new Problem(
        Code.INTERNAL, start, "a fault in setm, not in your model: " + cause + where);
  }

  /** The warnings of engines that failed while the others went on. */
  public static List<Problem> ofEngines(Outcome outcome, Source source) {
    return outcome.warnings().stream()
        .map(text -> new Problem(Code.ENGINE, source.span(0, 0), Names.printable(text)))
        .toList();
  }

  static Problem nonlinear(Origin statement) {
    return new Problem(
        Code.NONLINEAR,
        ((Place) statement).span(),
        "this multiplies or divides by a real that nothing fixes, and setm decides only linear constraints");
  }
}
