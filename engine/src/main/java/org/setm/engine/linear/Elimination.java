package org.setm.engine.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Interval;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealTerm;

/**
 * Projects linear constraints onto some of their terms: by Gauss where there is an equation, and
 * else by Fourier and Motzkin.
 */
public final class Elimination {
  private static final Object ROW = new Object();
  private static final Object TRIAL = new Object();

  private Elimination() {}

  /**
   * Constraints on the kept terms, none of them redundant, that hold at exactly the points which
   * extend to a solution. Equations come first, each solved for a term that is early in the list.
   *
   * @return nothing if there is no solution
   */
  public static Optional<List<Inequality>> onto(
      List<RealTerm> kept, List<Inequality> constraints, Budget budget) {
    Map<RealTerm, Integer> ranks = new HashMap<>();
    kept.forEach(term -> ranks.putIfAbsent(term, ranks.size()));
    SolvedForm equations =
        new SolvedForm(Comparator.comparingInt(term -> ranks.getOrDefault(term, -1)));
    Optional<List<Inequality>> solved = solve(constraints, equations, budget);
    if (solved.isEmpty()) {
      return solved;
    }
    List<Inequality> rows = solved.get();
    for (Optional<RealTerm> next = cheapest(rows, ranks.keySet());
        next.isPresent();
        next = cheapest(rows, ranks.keySet())) {
      List<Inequality> combined = eliminate(rows, next.get(), budget);
      if (!combined.stream()
          .allMatch(row -> !row.form().isConstant() || row.holdsAt(term -> BigFraction.ZERO))) {
        return Optional.empty();
      }
      rows =
          combined.size() > rows.size()
              ? essential(tightest(combined), budget)
              : tightest(combined);
    }
    Simplex<Object> simplex = holding(rows, budget);
    if (!simplex.check().isEmpty()) {
      return Optional.empty();
    }
    // An inequality that cannot be strict is an equation.
    rows =
        solve(
                rows.stream()
                    .map(
                        row ->
                            row.relation() == Inequality.Relation.AT_MOST
                                    && simplex
                                        .refute(
                                            new Inequality(row.form(), Inequality.Relation.LESS),
                                            TRIAL)
                                        .isPresent()
                                ? new Inequality(row.form(), Inequality.Relation.EQUAL)
                                : row)
                    .toList(),
                equations,
                budget)
            .orElseThrow();
    Stream<Inequality> ofKept =
        kept.stream()
            .distinct()
            .filter(equations.solved()::containsKey)
            .map(
                term ->
                    Inequality.equal(LinearForm.of(term), equations.reduce(LinearForm.of(term))));
    return Optional.of(Stream.concat(ofKept, essential(rows, budget).stream()).toList());
  }

  /** Whether every solution of the first constraints meets the second. */
  public static boolean implies(
      List<Inequality> premises, List<Inequality> conclusions, Budget budget) {
    Simplex<Object> simplex = holding(premises, budget);
    return conclusions.stream()
        .flatMap(row -> row.sides().stream())
        .allMatch(row -> simplex.refute(row.negated(), TRIAL).isPresent());
  }

  /** Adds the equations to the solved form, and returns the other rows in its unsolved terms. */
  private static Optional<List<Inequality>> solve(
      List<Inequality> constraints, SolvedForm equations, Budget budget) {
    List<Inequality> rows = tightest(constraints);
    for (Inequality row : rows) {
      budget.check();
      if (row.relation() == Inequality.Relation.EQUAL && equations.add(row.form(), 0).isPresent()) {
        return Optional.empty();
      }
    }
    List<Inequality> rest =
        rows.stream()
            .filter(row -> row.relation() != Inequality.Relation.EQUAL)
            .map(row -> new Inequality(equations.reduce(row.form()), row.relation()))
            .toList();
    return Optional.of(tightest(rest).stream().flatMap(row -> row.sides().stream()).toList());
  }

  /** The term whose elimination makes the fewest rows. */
  private static Optional<RealTerm> cheapest(List<Inequality> rows, Set<RealTerm> kept) {
    Map<RealTerm, long[]> sides = new LinkedHashMap<>();
    rows.forEach(
        row ->
            row.form()
                .weights()
                .forEach(
                    (term, weight) ->
                        sides
                            .computeIfAbsent(term, key -> new long[2])[
                            weight.signum() > 0 ? 0 : 1]++));
    return sides.entrySet().stream()
        .filter(one -> !kept.contains(one.getKey()))
        .min(Comparator.comparingLong(one -> (one.getValue()[0] - 1) * (one.getValue()[1] - 1)))
        .map(Map.Entry::getKey);
  }

  /** Each lower bound on the term is at most each upper bound. */
  private static List<Inequality> eliminate(List<Inequality> rows, RealTerm term, Budget budget) {
    List<Inequality> sides = rows.stream().flatMap(row -> row.sides().stream()).toList();
    List<Inequality> combined =
        new ArrayList<>(
            sides.stream().filter(row -> row.form().weightOf(term).signum() == 0).toList());
    List<Inequality> lowers =
        sides.stream().filter(row -> row.form().weightOf(term).signum() < 0).toList();
    for (Inequality upper :
        sides.stream().filter(row -> row.form().weightOf(term).signum() > 0).toList()) {
      for (Inequality lower : lowers) {
        budget.check();
        LinearForm sum =
            upper
                .form()
                .plus(
                    lower
                        .form()
                        .times(
                            upper
                                .form()
                                .weightOf(term)
                                .divide(lower.form().weightOf(term))
                                .negate()));
        combined.add(
            new Inequality(
                sum,
                upper.relation() == Inequality.Relation.LESS
                    ? upper.relation()
                    : lower.relation()));
      }
    }
    return combined;
  }

  /**
   * One row for each end of each direction, or an equation where they meet. Constant rows stay only
   * if they are false.
   */
  private static List<Inequality> tightest(List<Inequality> rows) {
    Map<LinearForm, Interval> ranges = new LinkedHashMap<>();
    List<Inequality> tightest = new ArrayList<>();
    for (Inequality row : rows) {
      if (!row.form().isConstant()) {
        ranges.merge(row.form().direction(), row.range(), Interval::inter);
      } else if (!row.holdsAt(term -> BigFraction.ZERO)) {
        tightest.add(row);
      }
    }
    ranges.forEach(
        (direction, range) ->
            tightest.addAll(
                range
                    .point()
                    .map(point -> List.of(Inequality.equal(direction, LinearForm.of(point))))
                    .orElseGet(() -> Inequality.within(direction, range))));
    return tightest;
  }

  /** Drops each row that the others imply. The longest are tried first. */
  private static List<Inequality> essential(List<Inequality> rows, Budget budget) {
    List<Inequality> sides =
        rows.stream()
            .flatMap(row -> row.sides().stream())
            .sorted(Comparator.comparingInt(row -> row.form().weights().size()))
            .toList();
    Simplex<Object> simplex = new Simplex<>(budget);
    int[] marks = new int[sides.size()];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = simplex.mark();
      simplex.require(sides.get(i), ROW);
    }
    Deque<Inequality> needed = new ArrayDeque<>();
    for (int i = marks.length - 1; i >= 0; i--) {
      simplex.undoTo(marks[i]);
      needed.forEach(row -> simplex.require(row, ROW));
      if (simplex.refute(sides.get(i).negated(), TRIAL).isEmpty()) {
        needed.addFirst(sides.get(i));
      }
    }
    return List.copyOf(needed);
  }

  private static Simplex<Object> holding(List<Inequality> rows, Budget budget) {
    Simplex<Object> simplex = new Simplex<>(budget);
    rows.forEach(row -> simplex.require(row, ROW));
    return simplex;
  }
}
