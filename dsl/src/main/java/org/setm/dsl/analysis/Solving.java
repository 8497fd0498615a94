package org.setm.dsl.analysis;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.ConflictReport;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.engine.search.Outcome;
import org.setm.engine.search.Search;
import org.setm.engine.search.SearchListener;
import org.setm.engine.search.SearchOptions;

/**
 * How the solving of a model ended.
 *
 * @param problems what is worth saying beside the answer; after bad input, the errors
 */
public record Solving(Outcome outcome, List<Problem> problems, double seconds) {
  /** Follows a run, on the thread that does it. */
  @FunctionalInterface
  public interface Listener {
    /** A checked solution. Its values are worked out only if they are asked for. */
    void found(Supplier<List<Solutions.Entry>> solution);

    /** The model has no error, and its search is about to begin. */
    default void grounded(Program program, GroundModel ground, List<Problem> warnings) {}

    default void entered(SearchListener.Phase phase) {}
  }

  /** Grounds, reduces, encodes and searches, unless the model has an error. */
  public static Solving run(
      Program program, SearchOptions options, Budget budget, Listener listener) {
    Analysis analysis = Analysis.grounded(program, budget);
    List<Problem> problems = new ArrayList<>(analysis.problems());
    problems.removeIf(problem -> problem.code() == Code.INCOMPLETE);
    GroundModel ground = analysis.ground();
    Outcome outcome = Outcome.NOT_STARTED;
    if (ground != null && !analysis.hasBadInput()) {
      try {
        listener.grounded(program, ground, problems);
        outcome =
            Search.run(ground.model(), options, budget, naming(new Solutions(ground), listener));
      } catch (UncheckedIOException unwritable) {
        throw unwritable;
      } catch (RuntimeException | VirtualMachineError fault) {
        // Solutions may be out already, so the caller still has to close its output.
        problems.add(Faults.describe(fault, program.source()));
      }
      if (outcome.refutation() != null) {
        problems.add(ConflictReport.of(ground, outcome.refutation()));
      }
    }
    return new Solving(outcome, List.copyOf(problems), budget.secondsSpent());
  }

  public boolean hasBadInput() {
    return Problem.anyBadInput(problems);
  }

  private static SearchListener naming(Solutions names, Listener listener) {
    return new SearchListener() {
      @Override
      public void found(Assignment solution) {
        listener.found(() -> names.describe(solution));
      }

      @Override
      public void entered(Phase phase) {
        listener.entered(phase);
      }
    };
  }
}
