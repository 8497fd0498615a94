package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.Term;
import org.setm.engine.relax.BinaryProgram;
import org.setm.engine.relax.Column;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.relax.DualSolution;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Relaxations;

/**
 * Bounds a cost from below under all the linear constraints that bear on it, and shaves: a choice
 * is ruled out if the bound would pass the cost's upper bound with it.
 */
final class CostRule implements Rule {
  private static final int ROUNDS = 200;
  private static final int SHAVING_ROUNDS = 30;

  // Passes over an entry of the program. Counts, so that the result always is the same.
  private static final long MOST_WORK = 30_000_000;
  private static final long MOST_SHAVING = 10_000_000;

  private final Relaxation relaxation;
  private final List<List<Fact>> grounds;
  private final Budget budget;
  private final CoverBound.Proposer proposer;
  private final double[] multipliers;
  private byte[] lastKnown = new byte[0];
  private long lastUpperBound;
  private long work;

  private CostRule(Relaxation relaxation, Bounds bounds, Budget budget) {
    this.relaxation = relaxation;
    this.budget = budget;
    grounds =
        relaxation.grounds().stream()
            .map(
                ground -> {
                  List<Fact> facts = bounds.allOf(List.copyOf(ground.bounded()));
                  ground.conditions().forEach(condition -> facts.add(new Fact.Holds(condition)));
                  return facts;
                })
            .toList();
    proposer = CoverBound.LAGRANGIAN.on(relaxation.program());
    multipliers = new double[relaxation.program().rowCount()];
  }

  /**
   * For the objective, and for each cover whose cost is limited. The other rules have had their
   * turn.
   */
  static List<CostRule> of(Model model, Bounds bounds, Reduction.Effort effort, Budget budget) {
    Relaxations relaxations = new Relaxations(model, bounds::possible);
    List<Relaxation> all = new ArrayList<>(relaxations.ofCovers());
    model
        .objective()
        .filter(goal -> effort == Reduction.Effort.FULL || mayBeLimited(goal.numerator(), model))
        .filter(
            goal ->
                all.stream()
                    .noneMatch(one -> one.cost() == goal.numerator() && one.end() == goal.best()))
        .flatMap(goal -> relaxations.of(goal.numerator(), goal.best()))
        .ifPresent(all::add);
    return all.stream().map(one -> new CostRule(one, bounds, budget)).toList();
  }

  /** If not, its bound is news about the cost alone, but for a model that has no solution. */
  private static boolean mayBeLimited(Term cost, Model model) {
    return cost.op() instanceof Op.Declared
        || model.terms().stream()
            .anyMatch(term -> term.id() > cost.id() && term.op().operands().contains(cost));
  }

  @Override
  public Term subject() {
    return relaxation.cost();
  }

  @Override
  public List<Term> watched() {
    return relaxation.columns().stream().map(Column::term).distinct().toList();
  }

  @Override
  public RuleName name() {
    return RuleName.COST_BOUND;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public void narrow(Narrowing bounds) {
    byte[] known = bounds.known(relaxation.columns());
    long upperBound = relaxation.upperBound(relaxation.dearest(bounds.amounts(subject())));
    if (work > MOST_WORK || (upperBound == lastUpperBound && Arrays.equals(known, lastKnown))) {
      return;
    }
    lastKnown = known;
    lastUpperBound = upperBound;
    BinaryProgram part = relaxation.program().restrict(known);
    int rounds = (int) Math.min(ROUNDS, MOST_WORK / (1 + part.size()));
    DualSolution dual = relax(part, multipliers, upperBound, rounds);
    // A conflict should say how far off the limit is, and not just that it is passed.
    for (long aim = upperBound;
        dual.lowerBound() > aim && dual.lowerBound() < part.dearest() && work < 2 * MOST_WORK; ) {
      aim = Math.min(part.dearest(), Saturating.multiply(2, Math.max(1, dual.lowerBound())));
      double[] further = multipliers.clone();
      DualSolution better = relax(part, further, aim, rounds);
      if (better.lowerBound() > dual.lowerBound()) {
        System.arraycopy(further, 0, multipliers, 0, further.length);
        dual = better;
      }
    }
    End end = relaxation.end();
    bounds.establish(
        Fact.limit(subject(), end, end.rank(relaxation.lowerBound(dual.lowerBound()))),
        because(known, multipliers));
    byte[] decided = known.clone();
    if (dual.fixByReducedCost(upperBound, decided) > 0) {
      Because because = because(known, multipliers, bounds.limitOf(subject(), end.opposite()));
      for (int j = 0; j < known.length; j++) {
        if (decided[j] != known[j]) {
          bounds.establish(
              Fact.of(relaxation.columns().get(j), decided[j] == BinaryProgram.YES), because);
        }
      }
    } else if (upperBound < part.dearest()
        && 2L * SHAVING_ROUNDS * part.size() * part.columnCount() <= MOST_SHAVING) {
      shave(part, known, upperBound, bounds);
    }
  }

  /** Tries each answer to each column, with multipliers of its own. */
  private void shave(BinaryProgram part, byte[] known, long upperBound, Narrowing bounds) {
    Fact limit = bounds.limitOf(subject(), relaxation.end().opposite());
    for (int j = 0; j < known.length; j++) {
      for (int side = 0; side < 2 && known[j] == 0; side++) {
        byte[] tried = known.clone();
        tried[j] = side == 0 ? BinaryProgram.YES : BinaryProgram.NO;
        double[] own = multipliers.clone();
        if (relax(part.restrict(tried), own, upperBound, SHAVING_ROUNDS).lowerBound()
            > upperBound) {
          bounds.establish(
              Fact.of(relaxation.columns().get(j), side != 0), because(known, own, limit));
        }
      }
    }
  }

  private DualSolution relax(BinaryProgram part, double[] duals, long upperBound, int rounds) {
    budget.check();
    work += rounds * part.size();
    proposer.propose(part, duals, upperBound, rounds);
    return new DualSolution(part, duals);
  }

  /**
   * The rows with a positive dual value, the columns that are decided, and what the cost is made
   * of.
   */
  private Because because(byte[] known, double[] current, Fact... also) {
    double[] duals = current.clone();
    return Because.lazily(
        () -> {
          List<Fact> facts = new ArrayList<>(List.of(also));
          for (int i = 0; i < grounds.size(); i++) {
            if (i == duals.length || duals[i] > 0) {
              facts.addAll(grounds.get(i));
            }
          }
          for (int j = 0; j < known.length; j++) {
            if (known[j] != 0) {
              facts.add(Fact.of(relaxation.columns().get(j), known[j] == BinaryProgram.YES));
            }
          }
          return Facts.merged(facts);
        });
  }
}
