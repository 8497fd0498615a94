package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Answer;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.analysis.Repairing;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.analysis.Texts;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;
import org.setm.engine.plan.Outcome;
import org.setm.engine.reduce.Reduction;

/** Passes what a search that the user asked for finds on to the status and the diagnostics. */
public final class ForegroundSearch {
  // Finding a conflict takes many refutations, each of a smaller model.
  private static final double LEAST_EXPLAINING_SECONDS = 10;
  private static final double EXPLAINING_FACTOR = 4;

  private final OpenModels models;
  private final @Nullable Revision revision;
  private final Consumer<Revision> readAgain;
  private @Nullable Analysis grounded;
  private boolean hasSolution;

  /**
   * @param revision the text that is searched, or null if its file is not open
   * @param readAgain analyses a text anew, if it is still the current one
   */
  public ForegroundSearch(
      OpenModels models, @Nullable Revision revision, Consumer<Revision> readAgain) {
    this.models = models;
    this.revision = revision;
    this.readAgain = readAgain;
  }

  /** The search reads the files anew, so it notices a change that no editor has told of. */
  public Program read(Program program) {
    if (revision != null) {
      Texts texts = Texts.ofDocuments(program);
      CompletableFuture<?> unused =
          revision
              .program()
              .thenAcceptAsync(
                  own ->
                      own.filter(one -> !Texts.ofDocuments(one).equals(texts))
                          .ifPresent(stale -> readAgain.accept(revision)),
                  models.workers());
    }
    return program;
  }

  public void grounded(Program program, GroundModel ground, List<Problem> warnings) {
    grounded = new Analysis(program, ground, null, List.copyOf(warnings));
  }

  /** An optimisation's first solution settles the status, and those after it can wait. */
  public void improved(@Nullable Solution better) {
    if (better != null && !hasSolution) {
      hasSolution = true;
      solved(requireNonNull(grounded).program(), better);
    }
  }

  /** The editor shows this plan beside the goals, and on hover. */
  public void found(Solution solution) {
    hasSolution = true;
    Program program = requireNonNull(grounded).program();
    if (revision != null) {
      Plan plan = Plan.of(solution.names().ground(), solution.values());
      learn(Answer.solved(Texts.of(program), plan));
      models.show(revision.uri(), Texts.ofDocuments(program), plan);
    }
  }

  /**
   * If there is no solution, adds its explanation to the problems. {@code onBegin} hears of that.
   */
  public Solving explained(Solving solving, Budget budget, Runnable onBegin) {
    Analysis model = grounded;
    if (model == null
        || solving.hasBadInput()
        || solving.outcome().status() != Outcome.Status.UNSATISFIABLE) {
      return solving;
    }
    learn(Answer.refuted(Texts.of(model.program())));
    onBegin.run();
    Budget time =
        budget.atMost(Math.max(LEAST_EXPLAINING_SECONDS, EXPLAINING_FACTOR * solving.seconds()));
    Findings findings = explainedAlready(model.program()).orElseGet(() -> explain(model, time));
    learn(Answer.refuted(findings));
    if (findings.conflict().isEmpty()) {
      return solving;
    }
    List<Problem> problems =
        Stream.concat(
                findings.conflict().stream(),
                solving.problems().stream().filter(one -> !Findings.isConflict(one)))
            .toList();
    return new Solving(
        solving.outcome(), problems, solving.seconds(), solving.wasCancelled(), solving.score());
  }

  /** A repair settles whether one is needed. */
  public void repaired(Program program, Repairing repairing) {
    if (repairing.status() == Repairing.Status.SOLVABLE) {
      solved(program, requireNonNull(repairing.plan()).solution());
    } else if (repairing.status() == Repairing.Status.UNSATISFIABLE
        || (repairing.bound().signum() > 0 && !repairing.hasBadInput())) {
      learn(Answer.refuted(Texts.of(program)));
    }
  }

  private Optional<Findings> explainedAlready(Program program) {
    return Optional.ofNullable(revision)
        .flatMap(Revision::findings)
        .filter(
            known ->
                known.isExplained()
                    && Texts.of(known.analysis().program()).equals(Texts.of(program)));
  }

  private static Findings explain(Analysis grounded, Budget budget) {
    Findings refuted =
        Findings.of(grounded.reduced(Reduction.Effort.FULL, budget))
            .settled(Findings.Status.UNSATISFIABLE);
    return refuted.isExplained() || budget.hasEnded()
        ? refuted
        : Investigation.resume(
            refuted, EnumSet.of(Investigation.Goal.CONFLICT), budget, found -> {});
  }

  private void solved(Program program, Solution solution) {
    if (revision != null) {
      learn(
          Answer.solved(Texts.of(program), Plan.of(solution.names().ground(), solution.values())));
    }
  }

  private void learn(Answer answer) {
    if (revision != null) {
      models.learn(revision.uri(), answer);
    }
  }
}
