package org.setm.engine.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;
import org.setm.engine.model.End;

/** Looks for certificates: those in small numbers first, as they make the plainest reasons. */
public final class Proofs {
  /** In passes over a weight. A count, so that the result always is the same. */
  private static final long MOST_WORK = 20_000_000;

  private static final int MOST_STARTS = 12;
  private static final double[] LEVELS = {0.5, 0.9, 0.1};
  private static final int[] SCALES = {1, 2, 3, 4, 5, 6, 8, 12, 24, 60, 360, 5040, 720_720};
  private static final double FINEST = 1 << 24;

  private Proofs() {}

  /** A shortage that a flow shows. That is quick. */
  public static Optional<Certificate> byFlow(Polytope polytope, Budget budget) {
    try {
      Optional<Certificate> found = Transport.shortage(polytope, budget);
      found.ifPresent(Certificate::preferRows);
      return found;
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  /** A shortage among weighted sums, or among more than two statements. */
  public static Optional<Certificate> byRelaxation(Polytope polytope, Budget budget) {
    List<List<Integer>> families = largestFamilies(polytope);
    return ascend(polytope, families, budget)
        .or(
            () ->
                new PrimalDual(polytope, -1)
                    .refute(MOST_WORK, budget)
                    .flatMap(multipliers -> round(polytope, families, multipliers, budget)));
  }

  /** A certificate from which {@link Certificate#limitOf} the target follows, if all goes well. */
  public static Certificate bounding(Polytope polytope, Counts.Target target, Budget budget) {
    double[] costs = new double[polytope.lows().length];
    if (target.row() < 0) {
      costs[target.atom()] = target.end() == End.LEAST ? 1 : -1;
    } else {
      Row tie = polytope.rows().get(target.row());
      for (int i = 0; i < tie.atoms().length; i++) {
        costs[tie.atoms()[i]] = tie.atoms()[i] == target.atom() ? 0 : -(double) tie.weights()[i];
      }
    }
    double[] multipliers = new PrimalDual(polytope, target.row()).bound(costs, MOST_WORK, budget);
    if (target.row() >= 0) {
      multipliers[target.row()] = 1;
    }
    return Certificate.rounded(polytope, multipliers, FINEST / greatest(multipliers));
  }

  /**
   * One that takes the target past its present bound, in whole numbers. It can close the last gap
   * that {@link #bounding} leaves.
   */
  public static Optional<Certificate> shaving(
      Polytope polytope, Counts.Target target, Budget budget) {
    long[] lows = polytope.lows().clone();
    long[] highs = polytope.highs().clone();
    long limit = target.end().of(lows[target.atom()], highs[target.atom()]);
    lows[target.atom()] = limit;
    highs[target.atom()] = limit;
    return ascend(
        new Polytope(polytope.rows(), lows, highs, polytope.families()),
        largestFamilies(polytope),
        budget);
  }

  private static List<List<Integer>> largestFamilies(Polytope polytope) {
    return polytope.families().stream()
        .sorted(Comparator.comparingInt(family -> -family.size()))
        .limit(MOST_STARTS)
        .toList();
  }

  /**
   * Of the certificates that start from these rows, the one with the smallest multipliers, and then
   * the fewest statements.
   */
  private static Optional<Certificate> ascend(
      Polytope polytope, List<List<Integer>> starts, Budget budget) {
    return starts.stream()
        .filter(start -> !start.isEmpty())
        .flatMap(start -> checked(() -> DualAscent.from(polytope, start, budget)).stream())
        .min(
            Comparator.<Certificate>comparingLong(
                    one ->
                        IntStream.range(0, polytope.rows().size())
                            .mapToLong(one::multiplier)
                            .max()
                            .orElse(0))
                .thenComparingLong(
                    one ->
                        polytope.families().stream()
                            .filter(
                                family -> family.stream().anyMatch(row -> one.multiplier(row) > 0))
                            .count()));
  }

  private static Optional<Certificate> round(
      Polytope polytope, List<List<Integer>> families, double[] multipliers, Budget budget) {
    List<List<Integer>> starts = new ArrayList<>();
    for (List<Integer> family : families) {
      double top = family.stream().mapToDouble(row -> multipliers[row]).max().orElseThrow();
      for (double level : LEVELS) {
        starts.add(family.stream().filter(row -> multipliers[row] > level * top).toList());
      }
    }
    double top = greatest(multipliers);
    return ascend(polytope, starts.stream().distinct().toList(), budget)
        .or(
            () ->
                Arrays.stream(SCALES)
                    .mapToObj(
                        scale ->
                            checked(() -> Certificate.rounded(polytope, multipliers, scale / top)))
                    .filter(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .findFirst());
  }

  private static Optional<Certificate> checked(Supplier<Certificate> maker) {
    try {
      Certificate certificate = maker.get();
      certificate.prune();
      certificate.preferRows();
      return Optional.of(certificate).filter(one -> one.shortfall() > 0);
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  private static double greatest(double[] multipliers) {
    return Math.max(1e-9, Arrays.stream(multipliers).max().orElse(0));
  }
}
