package org.setm.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Once;
import org.setm.engine.base.StoppedException;
import org.setm.engine.count.Counts;
import org.setm.engine.count.Shortage;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/**
 * The outcome of reducing a model.
 *
 * @param bounds they hold in every solution; after a conflict, they are as it found them
 * @param reasons gives the {@link #trail}, which may have to be worked out first
 * @param conflict the contradiction that shows that there is no solution, if one was found
 * @param complete false if reduction stopped short of its fixed point
 */
public record Reduction(
    Bounds bounds, Supplier<Trail> reasons, @Nullable Conflict conflict, boolean complete) {
  /** How hard to look for a shortage. */
  public enum Effort {
    /** By flows alone, which is quick enough for each keystroke. */
    QUICK,
    /** By a linear relaxation too, which also bounds an objective that nothing limits. */
    FULL
  }

  /** A larger model is not counted across its constraints. */
  private static final int MOST_COUNTED_TERMS = 600_000;

  /** A clash among fewer variables is plain enough as the other rules tell it. */
  private static final int FEWEST_RECOUNTED = 5;

  private static final int FEW_CASES = 3;

  public Reduction(Bounds bounds, Trail trail, @Nullable Conflict conflict, boolean complete) {
    this(bounds, () -> trail, conflict, complete);
  }

  public Trail trail() {
    return reasons.get();
  }

  /**
   * Applies every rule until nothing changes. If the budget ends, returns what is known by then.
   */
  public static Reduction of(Model model, Budget budget) {
    return of(model, Effort.FULL, budget);
  }

  public static Reduction of(Model model, Effort effort, Budget budget) {
    Once<Counts> once = new Once<>();
    Supplier<Counts> counts = () -> once.get(() -> new Counts(model, budget));
    Reduction reduction =
        reduce(
            model,
            (bounds, terms) -> {
              require(model.constraints(), bounds, budget);
              OverlapsRule.limitIntersections(model, bounds);
              bounds.propagate(terms, budget);
              acrossConstraints(model, bounds, effort, counts, budget);
            });
    if (!isCounted(model) || !reduction.isWorthRecounting(model)) {
      return reduction;
    }
    // The rules run a shortage into some single case, which is not to blame. So count again, with
    // just what each variable's own constraints leave.
    Reduction recounted =
        reduce(
            model,
            (bounds, terms) -> {
              require(model.constraints(), bounds, budget);
              bounds.propagate(onSingleVariables(model, terms, bounds), budget);
              new ShortageRule(counts.get(), bounds, budget)
                  .refute(reduction.isByCostBound() ? Effort.FULL : effort);
            });
    return recounted.shortage().filter(reduction::isBetterToldBy).isPresent()
        ? recounted
        : reduction;
  }

  /** The rules that follow the fixed point of the terms' own. */
  static void acrossConstraints(
      Model model, Narrowing bounds, Effort effort, Supplier<Counts> counts, Budget budget) {
    bounds.run(PairRule.of(model, bounds), budget);
    bounds.run(Equations.rules(model, budget), budget);
    budget.check();
    bounds.run(CostRule.of(model, bounds, effort, budget), budget);
    if (isCounted(model)) {
      ShortageRule counting = new ShortageRule(counts.get(), bounds, budget);
      counting.refute(effort);
      if (effort == Effort.FULL) {
        counting.bound();
      }
    }
  }

  private static boolean isCounted(Model model) {
    return model.terms().size() <= MOST_COUNTED_TERMS;
  }

  /** The bounds that the declarations alone give. */
  public static Reduction ofDeclarations(Model model) {
    return reduce(model, (bounds, terms) -> {});
  }

  public Optional<Shortage> shortage() {
    return Optional.ofNullable(conflict).map(Conflict::shortage);
  }

  /** A clash of a few cases is plainer than a shortage that takes weights, or many demands. */
  private boolean isBetterToldBy(Shortage shortage) {
    long cases =
        trail().causes(requireNonNull(conflict)).stream()
            .filter(step -> step.reason().rule() == RuleName.REQUIRED)
            .count();
    return shortage.hasSides()
        && (shortage().isPresent()
            || cases > FEW_CASES
            || (shortage.demands().size() <= FEW_CASES
                && shortage.parts().stream().allMatch(part -> part.times() == 1)));
  }

  private boolean isByCostBound() {
    return conflict != null && conflict.wanted().reason().rule() == RuleName.COST_BOUND;
  }

  private boolean isWorthRecounting(Model model) {
    return conflict != null
        && switch (conflict.wanted().reason().rule()) {
          case DECLARED, PAIRS -> false;
          // With no solution, the bound of a cost passes any limit, even if the user has set none.
          case COST_BOUND ->
              !Term.closure(model.constraints().stream().map(Constraint::condition).toList())
                  .contains(conflict.wanted().reason().subject());
          case SHORTAGE -> true;
          default -> isAboutAmounts(conflict, model);
        };
  }

  /** A clash of logic alone, such as two exams in one slot, has no totals to give. */
  private boolean isAboutAmounts(Conflict clash, Model model) {
    List<Term> stated = trail().causes(clash).stream().map(step -> step.fact().term()).toList();
    Fact wanted = clash.wanted().fact();
    return model.variablesIn(stated).size() >= FEWEST_RECOUNTED
        && (wanted instanceof Fact.SizeAtLeast
            || wanted instanceof Fact.SizeAtMost
            || wanted instanceof Fact.Impossible
            || Term.closure(stated).stream()
                .anyMatch(
                    one -> one.op() instanceof IntOp.Linear || one.op() instanceof IntOp.Size));
  }

  /** The rules get the terms outermost first. */
  private static Reduction reduce(Model model, BiConsumer<Narrowing, List<Term>> rules) {
    Trail trail = new Trail(model.idLimit());
    Agenda agenda = new Agenda(model.idLimit());
    List<Term> outermostFirst = new ArrayList<>();
    Narrowing bounds =
        new Narrowing(model.terms(), trail, agenda, model.attribute(outermostFirst::add));
    try {
      model.variables().forEach(variable -> declare(variable, bounds));
      trail.endDeclarations();
      rules.accept(bounds, outermostFirst);
      return new Reduction(bounds, trail, null, !agenda.wasCutShort());
    } catch (ConflictException found) {
      return new Reduction(bounds, trail, found.conflict, true);
    } catch (StoppedException stopped) {
      return new Reduction(bounds, trail, null, false);
    } finally {
      agenda.close();
    }
  }

  static void require(List<Constraint> constraints, Narrowing bounds, Budget budget) {
    for (Constraint constraint : constraints) {
      budget.tick();
      bounds.begin(RuleName.REQUIRED, constraint.condition(), constraint.origin());
      bounds.require(constraint.condition(), Because.OF_ITS_MEANING);
    }
  }

  /** Those of the terms that depend on one variable, and the conjunctions that are required. */
  private static List<Term> onSingleVariables(Model model, List<Term> terms, Bounds bounds) {
    int several = -1;
    int[] variableOf = new int[model.idLimit()];
    for (Term term : model.terms()) {
      int own = term.op() instanceof Op.Declared variable ? variable.index() + 1 : 0;
      for (Term operand : term.op().operands()) {
        int other = variableOf[operand.id()];
        own = own == 0 || own == other ? other : other == 0 ? own : several;
      }
      variableOf[term.id()] = own;
    }
    return terms.stream()
        .filter(
            term ->
                variableOf[term.id()] != several
                    || (term.op() instanceof BoolOp.And && bounds.isTrue((BoolTerm) term)))
        .toList();
  }

  static void declare(Variable variable, Narrowing bounds) {
    Term term = variable.term();
    bounds.begin(RuleName.DECLARED, term, variable.origin());
    if (term.op() instanceof IntOp.Unknown unknown && unknown.domain().isEmpty()) {
      bounds.fail(term, Because.OF_ITS_MEANING);
    } else if (term instanceof RealTerm real && real.op() instanceof RealOp.Unknown unknown) {
      bounds.keep(real, unknown.declared(), end -> Because.OF_ITS_MEANING);
    } else if (term instanceof SetTerm set && set.op() instanceof SetOp.Unknown unknown) {
      SetBounds declared = unknown.declared();
      bounds.include(set, declared.lower(), Because.OF_ITS_MEANING);
      bounds.sizeAtLeast(set, declared.minSize(), Because.OF_ITS_MEANING);
      bounds.sizeAtMost(set, declared.maxSize(), Because.OF_ITS_MEANING);
    }
  }
}
