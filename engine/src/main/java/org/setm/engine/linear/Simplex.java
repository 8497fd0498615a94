package org.setm.engine.linear;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.Interval;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealTerm;

/**
 * The simplex method in exact arithmetic, in the form of Dutertre and de Moura: each different form
 * is a variable, and a constraint is a bound on one. Bounds come and go while the tableau stays.
 *
 * @param <R> the reason that the caller gives for each constraint
 */
public final class Simplex<R> {
  /** After this many steps for each variable, Bland's rule takes over, which cannot cycle. */
  private static final int FREE_STEPS = 3;

  /**
   * A bound in a Farkas certificate: {@code weight * form ≥ weight * limit}. The left sides add up
   * to zero, and the right sides to more.
   */
  public record Cause<R>(R reason, BigFraction weight, DeltaRational limit) {}

  private record Bound<R>(DeltaRational limit, R reason) {}

  private record Change<R>(int slot, @Nullable Bound<R> earlier) {}

  private final Tableau tableau = new Tableau();
  private final Map<LinearForm, Integer> variables = new HashMap<>();

  /** These have no bounds, so they stay basic. */
  private final Map<LinearForm, Tableau.Row> goals = new HashMap<>();

  private final Map<RealTerm, Integer> leaves = new LinkedHashMap<>();
  private final Function<RealTerm, BigFraction> start;
  private final Budget budget;

  /** For each variable, its lower and then its upper bound. */
  private final List<@Nullable Bound<R>> bounds = new ArrayList<>();

  private final List<Change<R>> trail = new ArrayList<>();
  private List<Cause<R>> clash = List.of();
  private int clashMark;

  public Simplex(Budget budget) {
    this(term -> BigFraction.ZERO, budget);
  }

  /** A warm start: one that meets the constraints to come saves pivots. */
  public Simplex(Function<RealTerm, BigFraction> start, Budget budget) {
    this.start = start;
    this.budget = budget;
  }

  /** A state that {@link #undoTo} can go back to. At first it is zero. */
  public int mark() {
    return trail.size();
  }

  public void undoTo(int mark) {
    while (trail.size() > mark) {
      Change<R> change = trail.remove(trail.size() - 1);
      bounds.set(change.slot, change.earlier);
    }
    clash = mark <= clashMark ? List.of() : clash;
  }

  public void require(Inequality constraint, R reason) {
    if (!constraint.form().isConstant()) {
      require(variableOf(constraint.form().direction()), constraint.range(), reason);
    } else if (!constraint.holdsAt(start)) {
      // Zero is a form too, and its bounds can clash.
      int zero = variableOf(LinearForm.of(BigFraction.ZERO));
      require(zero, Interval.above(BigFraction.ONE, false), reason);
    }
  }

  /** The number of a form's direction, for a caller that bounds it again and again. */
  public int variableOf(LinearForm direction) {
    Integer known = variables.get(direction);
    if (known == null) {
      known =
          direction.weights().size() == 1
              ? leaf(direction.weights().firstKey())
              : sum(direction).variable;
      variables.put(direction, known);
    }
    return known;
  }

  public void require(int variable, Interval range, R reason) {
    tighten(variable, 1, range.low(), reason);
    tighten(variable, -1, range.high(), reason);
  }

  /** The bounds that contradict each other, or none if all can be met. */
  public List<Cause<R>> check() {
    for (long step = 0; clash.isEmpty(); step++) {
      budget.check();
      boolean bland = step > (long) FREE_STEPS * bounds.size();
      Tableau.Row row = broken(bland);
      if (row == null) {
        break;
      }
      int way = room(row.variable, -1) < 0 ? 1 : -1;
      int column = entering(row, way, bland);
      if (column < 0) {
        return causes(row, way);
      }
      DeltaRational distance =
          requireNonNull(bound(row.variable, way)).limit.minus(tableau.value(row.variable));
      tableau.shift(column, distance.times(row.weight(column).reciprocal()));
      tableau.pivot(row, column, budget);
    }
    return clash;
  }

  /**
   * After a successful check: moves to the least value of the form, and returns it. Nothing, if
   * there is no least.
   */
  public Optional<DeltaRational> minimise(LinearForm form) {
    Tableau.Row goal = goals.computeIfAbsent(form, this::sum);
    for (long stalled = 0; ; ) {
      budget.check();
      int column = entering(goal, -1, stalled > bounds.size());
      if (column < 0) {
        return Optional.of(tableau.value(goal.variable).plus(DeltaRational.at(form.constant())));
      }
      int way = -goal.entry(column).signum();
      DeltaRational reach = distance(tableau.columns.get(column), way);
      Tableau.Row blocker = null;
      for (Tableau.Row row : tableau.rows) {
        DeltaRational own =
            row.entry(column).signum() == 0
                ? null
                : distance(row.variable, way * row.entry(column).signum());
        own = own == null ? null : own.times(row.weight(column).abs().reciprocal());
        int order = own == null ? 1 : reach == null ? -1 : own.compareTo(reach);
        if (order < 0 || (order == 0 && blocker != null && row.variable < blocker.variable)) {
          reach = own;
          blocker = row;
        }
      }
      if (reach == null) {
        return Optional.empty();
      }
      stalled = reach.compareTo(DeltaRational.ZERO) == 0 ? stalled + 1 : 0;
      tableau.shift(column, reach.times(BigFraction.of(way)));
      if (blocker != null) {
        tableau.pivot(blocker, column, budget);
      }
    }
  }

  /**
   * Whether the constraints so far can hold with one more. If not, those of them that prevent it.
   */
  public Optional<List<R>> refute(Inequality constraint, R label) {
    int mark = mark();
    require(constraint, label);
    List<Cause<R>> causes = check();
    undoTo(mark);
    return causes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            causes.stream().map(Cause::reason).filter(reason -> reason != label).toList());
  }

  /** The value of a form, and the reasons why it can have no other. */
  public record Pinned<R>(BigFraction value, List<R> reasons) {}

  /** For constraints that can hold. {@code label} is a reason that none of them has. */
  public Optional<Pinned<R>> pinned(LinearForm form, R label) {
    BigFraction value = form.at(point());
    return refute(Inequality.below(form, value, true), label)
        .flatMap(
            notLess ->
                refute(Inequality.below(form, value, false).negated(), label)
                    .map(
                        notMore ->
                            new Pinned<>(
                                value,
                                Stream.concat(notLess.stream(), notMore.stream()).toList())));
  }

  /** A solution of constraints that can hold. */
  public Function<RealTerm, BigFraction> point() {
    if (!check().isEmpty()) {
      throw new IllegalStateException("constraints that had a solution have none");
    }
    BigFraction delta = BigFraction.ONE;
    for (int slot = 0; slot < bounds.size(); slot++) {
      DeltaRational gap = distance(slot / 2, slot % 2 == 0 ? -1 : 1);
      if (gap != null && gap.delta().signum() < 0) {
        BigFraction most = gap.value().divide(gap.delta()).negate();
        delta = Fractions.compare(most, delta) < 0 ? most : delta;
      }
    }
    Map<RealTerm, BigFraction> values = new HashMap<>();
    for (Map.Entry<RealTerm, Integer> leaf : leaves.entrySet()) {
      DeltaRational symbolic = tableau.value(leaf.getValue());
      values.put(leaf.getKey(), symbolic.value().add(symbolic.delta().multiply(delta)));
    }
    return term -> values.containsKey(term) ? requireNonNull(values.get(term)) : start.apply(term);
  }

  private int leaf(RealTerm term) {
    return leaves.computeIfAbsent(term, key -> unbounded(tableau.addFree(start.apply(term))));
  }

  private Tableau.Row sum(LinearForm form) {
    Map<Integer, BigFraction> weights = new LinkedHashMap<>();
    form.weights().forEach((term, weight) -> weights.put(leaf(term), weight));
    Tableau.Row row = tableau.addSum(weights);
    unbounded(row.variable);
    return row;
  }

  private int unbounded(int variable) {
    bounds.add(null);
    bounds.add(null);
    return variable;
  }

  /** A bound that pushes the variable one way: up for a lower bound. */
  private @Nullable Bound<R> bound(int variable, int push) {
    return bounds.get(2 * variable + (push > 0 ? 0 : 1));
  }

  private void tighten(int variable, int push, @Nullable DeltaRational limit, R reason) {
    Bound<R> own = bound(variable, push);
    Bound<R> opposite = bound(variable, -push);
    if (limit == null
        || !clash.isEmpty()
        || (own != null && push * limit.compareTo(own.limit) <= 0)) {
      return;
    }
    int slot = 2 * variable + (push > 0 ? 0 : 1);
    if (opposite != null && push * limit.compareTo(opposite.limit) > 0) {
      clash =
          List.of(
              new Cause<>(reason, BigFraction.of(push), limit),
              new Cause<>(opposite.reason, BigFraction.of(-push), opposite.limit));
      clashMark = mark();
      trail.add(new Change<>(slot, own));
      return;
    }
    trail.add(new Change<>(slot, bounds.set(slot, new Bound<>(limit, reason))));
    if (tableau.columnOf(variable) >= 0 && room(variable, -push) < 0) {
      tableau.shift(tableau.columnOf(variable), limit.minus(tableau.value(variable)));
    }
  }

  /**
   * Whether the variable can go on one way: positive if so, zero at its bound, negative past it.
   */
  private int room(int variable, int way) {
    Bound<R> bound = bound(variable, -way);
    return bound == null ? 1 : way * bound.limit.compareTo(tableau.value(variable));
  }

  /** How far it can go. Null if there is no end. */
  private @Nullable DeltaRational distance(int variable, int way) {
    Bound<R> bound = bound(variable, -way);
    return bound == null
        ? null
        : way > 0
            ? bound.limit.minus(tableau.value(variable))
            : tableau.value(variable).minus(bound.limit);
  }

  /** The row that is furthest outside its bounds; under Bland's rule, the first. */
  private Tableau.@Nullable Row broken(boolean bland) {
    Tableau.Row worst = null;
    double most = Double.NEGATIVE_INFINITY;
    for (Tableau.Row row : tableau.rows) {
      for (int way = -1; way <= 1; way += 2) {
        if (room(row.variable, way) < 0) {
          double error =
              bland
                  ? -row.variable
                  : -requireNonNull(distance(row.variable, way)).value().doubleValue();
          if (worst == null || error > most) {
            most = error;
            worst = row;
          }
        }
      }
    }
    return worst;
  }

  /**
   * A column that can move the row one way: that with the largest entry; under Bland's rule, the
   * first. Else -1.
   */
  private int entering(Tableau.Row row, int way, boolean bland) {
    int best = -1;
    for (int column = 0; column < tableau.columns.size(); column++) {
      BigInteger entry = row.entry(column);
      if (entry.signum() != 0
          && room(tableau.columns.get(column), way * entry.signum()) > 0
          && (best < 0
              || (bland
                  ? tableau.columns.get(column) < tableau.columns.get(best)
                  : entry.abs().compareTo(row.entry(best).abs()) > 0))) {
        best = column;
      }
    }
    return best;
  }

  /** Explains an infeasible row: each of its columns is at the bound that blocks its repair. */
  private List<Cause<R>> causes(Tableau.Row row, int way) {
    List<Cause<R>> causes = new ArrayList<>(List.of(cause(row.variable, BigFraction.of(way))));
    for (int column = 0; column < tableau.columns.size(); column++) {
      if (row.entry(column).signum() != 0) {
        causes.add(cause(tableau.columns.get(column), row.weight(column).multiply(-way)));
      }
    }
    return causes;
  }

  private Cause<R> cause(int variable, BigFraction weight) {
    Bound<R> bound = requireNonNull(bound(variable, weight.signum()));
    return new Cause<>(bound.reason, weight, bound.limit);
  }
}
