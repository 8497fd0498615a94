package org.setm.dsl.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.report.Proof;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.explain.Backbone;
import org.setm.engine.explain.Core;
import org.setm.engine.explain.CoreSearch;
import org.setm.engine.explain.Entailment;
import org.setm.engine.explain.Witness;
import org.setm.engine.linear.NonlinearTermException;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Reduction;

/**
 * The search that follows reduction, on a budget: for a solution, a minimal conflict, proofs and
 * exact bounds.
 */
public final class Investigation {
  /** What to find out, besides whether there is a solution. */
  public enum Goal {
    CONFLICT,
    CLAIMS,
    IDLE_CONSTRAINTS,
    BOUNDS
  }

  /** How long the editor and `check` search, unless they are told otherwise. */
  public static final double USUAL_SECONDS = 5;

  // Shares of the time that is left, so that one hard question leaves some for the others.
  private static final double FOR_IDLE_CONSTRAINTS = 0.1;
  private static final double FOR_A_SOLUTION = 0.85;
  private static final double FOR_CLAIMS = 0.6;

  private final Analysis analysis;
  private final GroundModel ground;
  private final Reduction reduction;
  private final Set<Goal> goals;
  private final Budget budget;
  private final Consumer<Findings> progress;

  private Findings.Status status;
  private @Nullable Assignment solution;
  private @Nullable Core core;
  private @Nullable Problem limit;
  private Backbone.@Nullable Result bounds;
  private final List<Proof> proofs = new ArrayList<>();
  private final List<Problem> problems;

  private Investigation(
      Findings start, Set<Goal> goals, Budget budget, Consumer<Findings> progress) {
    analysis = start.analysis();
    ground = requireNonNull(analysis.ground());
    reduction = requireNonNull(analysis.reduction());
    status = start.status();
    solution = start.solution();
    core = start.core();
    problems = new ArrayList<>(start.problems());
    // Claims are tried anew.
    start.proofs().forEach(proof -> proof.problem(ground).ifPresent(problems::remove));
    problems.removeIf(problem -> problem.equals(start.limit()));
    this.goals = goals;
    this.budget = budget;
    this.progress = progress;
  }

  /** {@code progress} hears of what is worth showing before the end. */
  public static Findings run(
      Analysis analysis, Set<Goal> goals, Budget budget, Consumer<Findings> progress) {
    return resume(Findings.of(analysis), goals, budget, progress);
  }

  /** Goes on from a solution, a refutation or a conflict that is known already. */
  public static Findings resume(
      Findings start, Set<Goal> goals, Budget budget, Consumer<Findings> progress) {
    if (start.analysis().reduction() == null) {
      return start.withoutSearch();
    }
    Investigation investigation = new Investigation(start, goals, budget, progress);
    investigation.investigate();
    Optional.ofNullable(investigation.limit)
        .filter(limit -> limit.code() == Code.NONLINEAR)
        .ifPresent(investigation.problems::add);
    return investigation.findings(true);
  }

  private void investigate() {
    boolean isRefuted = analysis.isRefuted() || status == Findings.Status.UNSATISFIABLE;
    if (goals.contains(Goal.IDLE_CONSTRAINTS) && !isRefuted) {
      findIdleConstraints(budget.share(FOR_IDLE_CONSTRAINTS));
      limit = null;
    }
    if (isRefuted) {
      explainConflict();
    } else if (status != Findings.Status.INVALID) {
      search();
    }
  }

  private void search() {
    boolean hasClaims = goals.contains(Goal.CLAIMS) && !ground.claims().isEmpty();
    Budget share = hasClaims ? budget.share(FOR_A_SOLUTION) : budget;
    Optional<Optional<Assignment>> first =
        solution != null
            ? Optional.of(Optional.of(solution))
            : attempt(() -> Witness.find(ground.model(), reduction, share));
    solution = first.flatMap(found -> found).orElse(null);
    if (first.isPresent() && first.get().isEmpty()) {
      status = Findings.Status.UNSATISFIABLE;
      progress.accept(findings(false));
      explainConflict();
      return;
    }
    if (first.isPresent() && status == Findings.Status.UNDECIDED) {
      status = Findings.Status.SOLVABLE;
      progress.accept(findings(false));
    }
    if (hasClaims) {
      prove(goals.contains(Goal.BOUNDS) ? budget.share(FOR_CLAIMS) : budget);
      progress.accept(findings(false));
    }
    if (goals.contains(Goal.BOUNDS) && first.isPresent()) {
      attempt(() -> new Backbone(ground.model(), reduction, first.get().orElseThrow(), budget))
          .ifPresent(this::tighten);
    }
  }

  private void tighten(Backbone backbone) {
    attempt(
        () -> {
          status = backbone.isUnique(budget) ? Findings.Status.UNIQUE : Findings.Status.SEVERAL;
          progress.accept(findings(false));
          backbone.tighten(budget);
          return backbone;
        });
    bounds = backbone.result();
  }

  private void explainConflict() {
    if (goals.contains(Goal.CLAIMS) && status != Findings.Status.INVALID) {
      ground.claims().forEach(claim -> proofs.add(new Proof(claim, Proof.Status.VACUOUS, null)));
    }
    if (goals.contains(Goal.CONFLICT) && (core == null || !core.minimal())) {
      Model part = core == null ? ground.model() : ground.model().about(core.constraints());
      core = CoreSearch.shrink(part, core == null ? reduction : Reduction.of(part, budget), budget);
      List<Problem> explained = findings(false).explainedBy(core, budget).problems();
      problems.clear();
      problems.addAll(explained);
    }
  }

  private void prove(Budget time) {
    List<GroundModel.Claim> claims = ground.claims();
    for (int i = 0; i < claims.size(); i++) {
      Proof proof = proof(claims.get(i), time.share(1.0 / (claims.size() - i)));
      if (proof.status() == Proof.Status.FAILS && status == Findings.Status.UNDECIDED) {
        status = Findings.Status.SOLVABLE;
      }
      proofs.add(proof);
    }
    proofs.replaceAll(
        proof ->
            proof.status() == Proof.Status.UNCONTESTED && status.hasSolution()
                ? new Proof(proof.claim(), Proof.Status.HOLDS, null)
                : proof);
    proofs.forEach(proof -> proof.problem(ground).ifPresent(problems::add));
  }

  private Proof proof(GroundModel.Claim claim, Budget time) {
    BoolTerm condition = claim.whole().condition();
    if (solution != null
        && !new Evaluation(Term.closure(List.of(condition)), solution).of(condition)) {
      return new Proof(claim, Proof.Status.FAILS, solution);
    }
    return attempt(() -> Entailment.counterexample(ground.model(), claim.whole(), time))
        .map(
            found ->
                new Proof(
                    claim,
                    found.isPresent() ? Proof.Status.FAILS : Proof.Status.UNCONTESTED,
                    found.orElse(null)))
        .orElse(new Proof(claim, Proof.Status.UNKNOWN, null));
  }

  /** Only the declarations count: of two constraints that imply each other, neither is idle. */
  private void findIdleConstraints(Budget time) {
    Map<Span, List<Constraint>> statements =
        ground.model().constraints().stream()
            .filter(one -> !((Place.OfConstraint) one.origin()).isObjective())
            .collect(
                Collectors.groupingBy(
                    one -> ((Place) one.origin()).span(), LinkedHashMap::new, Collectors.toList()));
    statements.forEach(
        (span, instances) -> {
          if (attempt(
                  () ->
                      instances.stream()
                          .allMatch(one -> Entailment.byDeclarations(ground.model(), one, time)))
              .orElse(false)) {
            problems.add(
                new Problem(
                    Code.ALWAYS_HOLDS,
                    span,
                    "this constraint always holds within the declared bounds"));
          }
        });
  }

  private Findings findings(boolean finished) {
    return new Findings(
        analysis,
        status,
        solution,
        core,
        bounds,
        List.copyOf(proofs),
        Analysis.merged(problems, List.of()),
        limit,
        finished);
  }

  /** Nothing, if the work ran out of time or passed a limit. */
  private <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (TooLargeException | NonlinearTermException passed) {
      limit = Faults.describe(passed, analysis.program().source());
      return Optional.empty();
    } catch (StoppedException undecided) {
      return Optional.empty();
    }
  }
}
