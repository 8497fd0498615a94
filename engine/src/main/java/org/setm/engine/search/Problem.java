package org.setm.engine.search;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.automorphism.LexLeader;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Once;
import org.setm.engine.lower.Lowering;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.BinaryProgram;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Relaxations;
import org.setm.engine.schedule.Disjunctive;
import org.setm.engine.structure.BareDesign;
import org.setm.engine.structure.Design;

/**
 * A reduced model, a question about it, and its structure. Each structure is recognised once, when
 * an engine first asks for it.
 */
public final class Problem {
  /** In terms and their operands. */
  private static final long LARGE = 150_000;

  private final Model model;
  private final Reduction reduction;
  private final Question question;
  private final SearchOptions options;
  private final boolean hasReals;
  private final @Nullable Problem unbroken;
  private final Once<Long> weight = new Once<>();
  private final Once<Optional<BareDesign>> bareDesign = new Once<>();
  private final Once<Optional<Problem>> leaders = new Once<>();
  private final Once<Lowering> lowered = new Once<>();
  private final Once<Optional<Design>> design = new Once<>();
  private final Once<Optional<Disjunctive>> schedule = new Once<>();
  private final Once<Optional<Relaxation>> cost = new Once<>();

  /** The reduction has no conflict. For the best solution, a ratio's denominator is constant. */
  public Problem(Model model, Reduction reduction, Question question, SearchOptions options) {
    this(model, reduction, question, options, null);
  }

  private Problem(
      Model model,
      Reduction reduction,
      Question question,
      SearchOptions options,
      @Nullable Problem unbroken) {
    this.unbroken = unbroken;
    this.model = model;
    this.reduction = reduction;
    this.question = question;
    this.options = options;
    hasReals = model.hasReals();
  }

  /** The same question, on a model that keeps one of each family of symmetric solutions. */
  public Problem withSymmetriesBroken(Model broken, Reduction reduced) {
    return new Problem(broken, reduced, question, options, this);
  }

  /** The problem as it was asked. Any of its solutions is welcome. */
  public Problem withSymmetries() {
    return unbroken == null ? this : unbroken;
  }

  /**
   * The same question with {@link LexLeader lex-leader constraints}, for a search that is to prove
   * something. Nothing, if no symmetry is found. Its reduction may have a conflict, which then
   * refutes this problem too.
   */
  public Optional<Problem> leaders(Budget budget) {
    return leaders.get(
        () -> {
          // A worker that is paused here would hold up the others that ask.
          Budget own = budget.unmetered();
          Model broken = seeksLeaders() ? LexLeader.of(model, own) : model;
          return broken == model
              ? Optional.empty()
              : Optional.of(
                  new Problem(
                      broken, Reduction.of(broken, own), question, options, withSymmetries()));
        });
  }

  /** Whether it is worth looking for {@link #leaders}. */
  public boolean seeksLeaders() {
    return question != Question.ALL
        && options.liftsStructure()
        && !hasReals
        && weight() <= LARGE
        && design().isEmpty();
  }

  /** For a model with no reals. It throws as {@link Lowering} does. */
  public Lowering lowered(Budget budget) {
    return lowered.get(() -> new Lowering(model, bounds(), question == Question.BEST, budget));
  }

  public Model model() {
    return model;
  }

  public Reduction reduction() {
    return reduction;
  }

  public Bounds bounds() {
    return reduction.bounds();
  }

  public Question question() {
    return question;
  }

  public SearchOptions options() {
    return options;
  }

  /**
   * Whether the best solution is wanted, of a model so large that a proof is unlikely to come soon.
   */
  public boolean isLargeOptimisation() {
    return question == Question.BEST && weight() > LARGE;
  }

  private long weight() {
    return weight.get(
        () -> model.terms().stream().mapToLong(term -> 1 + term.op().operands().size()).sum());
  }

  public boolean hasReals() {
    return hasReals;
  }

  /** The whole model as a design, if it is one and one solution is wanted. */
  public Optional<Design> design() {
    return design.get(this::findDesign);
  }

  /** The design within the model, if there is more to it and its solutions are not listed. */
  public Optional<BareDesign> bareDesign() {
    return bareDesign.get(
        () ->
            question != Question.ALL && !hasReals && options.liftsStructure()
                ? BareDesign.of(model)
                : Optional.empty());
  }

  /** The whole model as a disjunctive schedule, if it is one and its solutions are not listed. */
  public Optional<Disjunctive> schedule() {
    return schedule.get(this::findSchedule);
  }

  /** A 0-1 relaxation of the objective, or else of a cover's cost that has an upper bound. */
  public Optional<Relaxation> cost() {
    return cost.get(this::findCost);
  }

  /** Whether the model is a weighted set cover, and nothing more. */
  public boolean isCover() {
    return cost()
        .filter(one -> one.whole() && one.program().hasOnlyClauses() && one.covering() > 1)
        .isPresent();
  }

  private Optional<Design> findDesign() {
    return question == Question.ONE && model.goal().isEmpty() && options.liftsStructure()
        ? Design.of(model, bounds()::of)
        : Optional.empty();
  }

  private Optional<Disjunctive> findSchedule() {
    return question != Question.ALL && !hasReals && options.liftsStructure()
        ? Disjunctive.of(model, bounds())
        : Optional.empty();
  }

  private Optional<Relaxation> findCost() {
    if (question == Question.BEST) {
      return model
          .objective()
          .flatMap(
              goal -> new Relaxations(model, bounds()::possible).of(goal.numerator(), goal.best()));
    } else if (!options.solver().isEmpty() || (hasReals && question == Question.ALL)) {
      return Optional.empty();
    }
    Relaxations relaxations = new Relaxations(model, bounds()::possible);
    return model
        .objective()
        .filter(goal -> goal.denominator().isConstant())
        .flatMap(goal -> relaxations.of(goal.numerator(), goal.best()))
        .filter(one -> one.whole() || one.covering() > 1)
        .or(() -> relaxations.ofCovers().stream().filter(this::bites).findFirst());
  }

  /**
   * Listing by branch and bound pays only if the cost's upper bound is low. For one solution, other
   * engines run beside it anyway.
   */
  private boolean bites(Relaxation relaxation) {
    BinaryProgram open = relaxation.program().restrict(bounds().known(relaxation.columns()));
    long most = relaxation.upperBound(relaxation.dearest(bounds().amounts(relaxation.cost())));
    return most < open.dearest()
        && (question == Question.ONE || most - open.cheapest() <= open.dearest() - most);
  }
}
