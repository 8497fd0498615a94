package org.setm.dsl.analysis;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.io.formula.Valuation;
import org.setm.dsl.plan.Changes;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.ConflictReport;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.ReadingBudget;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Assignment;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Planner;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * How the solving of a model ended.
 *
 * @param score null unless the search had an objective
 * @param changes of the first solution, if the search was to stay near a plan
 * @param problems what is worth saying beside the answer; after bad input, the errors
 */
public record Solving(
    Outcome outcome,
    List<Problem> problems,
    double seconds,
    boolean wasCancelled,
    @Nullable Score score,
    @Nullable Changes changes) {
  public Solving(
      Outcome outcome,
      List<Problem> problems,
      double seconds,
      boolean wasCancelled,
      @Nullable Score score) {
    this(outcome, problems, seconds, wasCancelled, score, null);
  }

  /** For a search with a best solution so far, which has not ended or was cancelled. */
  public static Solving soFar(@Nullable Score score, double seconds, boolean wasCancelled) {
    Outcome outcome =
        new Outcome(
            1,
            false,
            0,
            0,
            null,
            score == null ? null : score.standing(),
            null,
            null,
            List.of(),
            wasCancelled);
    return new Solving(outcome, List.of(), seconds, wasCancelled, score);
  }

  /** For a run that a fault has ended. */
  public static Solving failed(Problem fault, double seconds) {
    return new Solving(Outcome.NOT_STARTED, List.of(fault), seconds, false, null);
  }

  /** Follows a run. Calls may come from any of its threads, one at a time. */
  @FunctionalInterface
  public interface Listener {
    void found(Solution solution);

    /** Takes the place of {@link #found} for a formula file. */
    default void satisfied(Valuation valuation) {}

    /**
     * The best value or its bound has moved. {@code better} is the solution, if there is a new one.
     */
    default void progressed(Score score, @Nullable Solution better) {}

    /** A solution is nearer to the plan than any before, or the bound on that has moved. */
    default void neared(long distance, long bound, Solution nearestSoFar) {}

    /** The model has no error, and its search is about to begin. */
    default void grounded(Program program, GroundModel ground, List<Problem> warnings) {}

    default void entered(SearchListener.Phase phase) {}

    /** Names the engine to thank for the solution that is found next. */
    default void answered(Method engine) {}

    /** Names the engine to thank for what has {@link #progressed} next: a solution, or a bound. */
    default void credited(Method engine, boolean solution) {}

    /** Which engines run, and why the others do not. */
    default void noted(String sentence) {}

    /** Roughly what share of the search is done, from 0 to 1, if the method can tell. */
    default void covered(double share) {}
  }

  /** Reads a model and solves it. The budget can end the reading as well. */
  public static Solving run(
      Supplier<Program> reader, SearchOptions options, Budget budget, Listener listener) {
    return run(reader, options, null, budget, listener);
  }

  public static Solving run(
      Supplier<Program> reader,
      SearchOptions options,
      @Nullable Start start,
      Budget budget,
      Listener listener) {
    Program program;
    try {
      program = ReadingBudget.within(budget, reader);
    } catch (StoppedException stopped) {
      return new Solving(
          Outcome.NOT_STARTED, List.of(), budget.secondsSpent(), budget.wasCancelled(), null);
    }
    return run(program, options, start, budget, listener);
  }

  /** Grounds, reduces, encodes and searches, unless the model has an error. */
  public static Solving run(
      Program program, SearchOptions options, Budget budget, Listener listener) {
    return run(program, options, null, budget, listener);
  }

  public static Solving run(
      Program program,
      SearchOptions options,
      @Nullable Start start,
      Budget budget,
      Listener listener) {
    Analysis analysis = Analysis.grounded(program, budget);
    List<Problem> problems = new ArrayList<>(analysis.problems());
    problems.removeIf(problem -> problem.code() == Code.INCOMPLETE);
    GroundModel ground = analysis.ground();
    Outcome outcome = Outcome.NOT_STARTED;
    Changes changes = null;
    if (ground != null && !analysis.hasBadInput()) {
      try {
        Problems notes = new Problems();
        Replanning replanning = start == null ? null : new Replanning(start, ground, notes);
        problems.addAll(notes.toList());
        listener.grounded(program, ground, problems);
        Naming naming = new Naming(new Solutions(ground), listener);
        if (replanning == null) {
          outcome = Planner.run(ground.model(), options, budget, naming);
        } else {
          outcome =
              replanning.run(
                  ground.model(),
                  options,
                  budget,
                  naming,
                  (solution, slack) -> {
                    long distance = replanning.changesTo(solution).distance();
                    listener.neared(
                        distance, distance - slack, new Solution(naming.names, solution));
                  });
          changes =
              naming.first != null && requireNonNull(start).near()
                  ? replanning.changesTo(naming.first)
                  : null;
        }
      } catch (UncheckedIOException unwritable) {
        throw unwritable;
      } catch (RuntimeException | VirtualMachineError fault) {
        // Solutions may be out already, so the caller still has to close its output.
        problems.add(Faults.describe(fault, program.source()));
      }
      if (outcome.nonlinear() != null) {
        problems.add(Faults.nonlinear(outcome.nonlinear()));
      }
      problems.addAll(Faults.ofEngines(outcome, program.source()));
      if (outcome.refutation() != null) {
        problems.add(ConflictReport.of(ground, outcome.refutation()));
      }
    }
    ObjectiveBounds standing = outcome.standing();
    return new Solving(
        outcome,
        List.copyOf(problems),
        budget.secondsSpent(),
        budget.wasCancelled(),
        standing == null ? null : new Score(standing, requireNonNull(ground).priorities()),
        changes);
  }

  public boolean hasBadInput() {
    return Problem.anyBadInput(problems);
  }

  /** The same, with one more problem. */
  public Solving with(Problem problem) {
    return new Solving(
        outcome,
        Stream.concat(problems.stream(), Stream.of(problem)).toList(),
        seconds,
        wasCancelled,
        score,
        changes);
  }

  private static final class Naming extends Relay {
    private final Solutions names;
    private final Listener listener;
    private @Nullable Assignment first;

    Naming(Solutions names, Listener listener) {
      super(listener);
      this.names = names;
      this.listener = listener;
    }

    @Override
    public void found(Assignment solution) {
      first = first == null ? solution : first;
      listener.found(new Solution(names, solution));
    }

    @Override
    public void progressed(ObjectiveBounds standing, @Nullable Assignment better) {
      listener.progressed(
          new Score(standing, names.ground().priorities()),
          better == null ? null : new Solution(names, better));
    }
  }
}
