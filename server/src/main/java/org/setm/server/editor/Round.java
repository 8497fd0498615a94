package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.plan.Plan;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.count.Counts;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;

/**
 * The background work on one text after its quick reduction: the last solution, the full reduction,
 * and search. An edit ends it, and so does an answer from the foreground, which starts another.
 */
final class Round {
  /** How long grounding and reduction may take while the user types. */
  static final double REDUCTION_SECONDS = 20;

  private static final double COMPLETION_SECONDS = 0.5;

  private final Revision revision;
  private final Memory memory;
  private final double seconds;
  private final Budget lifetime;
  private final BiConsumer<Findings, StatusLine> publisher;
  private @Nullable Assignment remembered;

  /** {@code seconds} is the budget of the search, and zero turns that off. */
  Round(
      Revision revision,
      Memory memory,
      double seconds,
      Budget lifetime,
      BiConsumer<Findings, StatusLine> publisher) {
    this.revision = revision;
    this.memory = memory;
    this.seconds = seconds;
    this.lifetime = lifetime;
    this.publisher = publisher;
  }

  /** Adds what earlier searches have found, which takes no search. */
  Findings recall(Findings known) {
    Findings recalled = memory.recall(known, seconds > 0, lifetime.atMost(REDUCTION_SECONDS));
    remembered = recalled.solution();
    return recalled;
  }

  /** Completes the last solution, if the model has gained variables and that is quick. */
  Findings complete(Findings known) {
    Findings completed =
        seconds > 0 ? memory.complete(known, lifetime.atMost(COMPLETION_SECONDS)) : known;
    if (completed != known) {
      publish(completed);
    }
    return completed;
  }

  /** The part that waits for a pause in the typing. */
  void run(Findings known) {
    Findings deepened = revision.grounded().map(grounded -> deepen(known, grounded)).orElse(known);
    if (lifetime.hasEnded()) {
      return;
    }
    publisher.accept(finishedIfOff(deepened), StatusLine.of(finishedIfOff(deepened)));
    // A round that replaces this one must not get the quick analysis with nothing to deepen it.
    if (!lifetime.hasEnded()) {
      revision.grounded(null);
    }
    Set<Investigation.Goal> goals =
        seconds > 0
            ? EnumSet.allOf(Investigation.Goal.class)
            : EnumSet.of(Investigation.Goal.CONFLICT);
    if (deepened.isExplained()) {
      goals.remove(Investigation.Goal.CONFLICT);
    }
    if (seconds > 0 || memory.refutes(deepened)) {
      Budget budget = lifetime.atMost(seconds > 0 ? seconds : Investigation.USUAL_SECONDS);
      publish(Investigation.resume(deepened, goals, budget, this::publish));
    }
  }

  void publish(Findings findings) {
    Assignment solution = findings.solution();
    if (solution != null && !solution.equals(remembered)) {
      remembered = solution;
      memory.note(Plan.of(requireNonNull(findings.analysis().ground()), solution));
    }
    // With no search, "not decided" has to wait for the full reduction, which may decide.
    boolean isOpen = seconds == 0 && findings.status() == Findings.Status.UNDECIDED;
    publisher.accept(
        finishedIfOff(findings), isOpen ? StatusLine.ANALYSING : StatusLine.of(findings));
  }

  private Findings finishedIfOff(Findings findings) {
    return seconds > 0 ? findings : findings.withoutSearch();
  }

  /** The findings on the full reduction, if that has anything to add to the quick one. */
  private Findings deepen(Findings known, Analysis grounded) {
    Budget budget = lifetime.atMost(REDUCTION_SECONDS);
    if (!mayGain(known, budget)) {
      return known;
    }
    Findings full = Findings.of(grounded.reduced(Reduction.Effort.FULL, budget));
    if (!requireNonNull(full.analysis().reduction()).complete()
        || (known.analysis().isRefuted() && !full.hasShortage())) {
      return known;
    }
    Assignment solution = known.solution();
    return solution != null
        ? full.solvedBy(solution)
        : recall(
            known.status() == Findings.Status.UNSATISFIABLE ? full.settled(known.status()) : full);
  }

  /** The full reduction adds only a shortage among counts, or a bound on a cost or a capacity. */
  static boolean mayGain(Findings known, Budget budget) {
    Reduction quick = known.analysis().reduction();
    if (quick == null
        || !quick.complete()
        || known.hasShortage()
        || known.status() == Findings.Status.UNIQUE) {
      return false;
    }
    Model model = requireNonNull(known.analysis().ground()).model();
    if (model.objective().isPresent()) {
      return true;
    }
    try {
      Counts counts = new Counts(model, budget);
      return !counts.targets().isEmpty()
          || (!counts.rows().isEmpty() && !known.status().hasSolution());
    } catch (StoppedException stopped) {
      return false;
    }
  }
}
