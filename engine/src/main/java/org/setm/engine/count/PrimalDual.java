package org.setm.engine.count;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;

/**
 * Proposes multipliers for a linear program, by the primal-dual hybrid gradient method with
 * diagonal steps (Pock and Chambolle) and restarts (Applegate and others). It needs no
 * factorisation, so its cost follows the number of weights, and any multipliers give a true bound.
 */
final class PrimalDual {
  private static final int PERIOD = 40;

  /** A total violation below this is taken for none. */
  private static final double TOLERANCE = 0.02;

  // The rows that can fail, on the atoms that are open, each divided by its greatest weight.
  private final int[] rowNumbers;
  private final int[] starts;
  private final int[] columns;
  private final double[] weights;
  private final double[] needs;
  private final double[] divisors;

  /** Atoms are measured from their lower bounds. */
  private final double[] ranges;

  private final double[] rowSteps;
  private final double[] columnSteps;
  private final int allRows;
  private final int count;

  /** It leaves out one row, or none for -1. */
  PrimalDual(Polytope polytope, int skipped) {
    allRows = polytope.rows().size();
    ranges = new double[polytope.lows().length];
    Arrays.setAll(ranges, atom -> (double) polytope.highs()[atom] - (double) polytope.lows()[atom]);
    rowNumbers = new int[allRows];
    starts = new int[allRows + 1];
    columns = new int[(int) polytope.size()];
    weights = new double[columns.length];
    needs = new double[allRows];
    divisors = new double[allRows];
    rowSteps = new double[allRows];
    columnSteps = new double[ranges.length];
    int kept = 0;
    for (int row = 0; row < allRows; row++) {
      if (row != skipped && load(polytope, row, kept)) {
        rowNumbers[kept++] = row;
      }
    }
    count = kept;
    Arrays.setAll(columnSteps, atom -> 1 / Math.max(1e-3, columnSteps[atom]));
  }

  /**
   * For the least total violation of the rows. Nothing if that seems to be zero.
   *
   * @param work in passes over a weight
   */
  Optional<double[]> refute(long work, Budget budget) {
    Run run = new Run(new double[ranges.length], 1);
    return Optional.of(run.until(work, budget)).filter(found -> run.bestBound > 1e-6);
  }

  /** For the least cost. */
  double[] bound(double[] costs, long work, Budget budget) {
    return new Run(costs, Double.POSITIVE_INFINITY).until(work, budget);
  }

  private boolean load(Polytope polytope, int row, int place) {
    Row own = polytope.rows().get(row);
    double need = (double) own.need();
    double least = 0;
    double greatest = 0;
    int end = starts[place];
    for (int i = 0; i < own.atoms().length; i++) {
      int atom = own.atoms()[i];
      double weight = (double) own.weights()[i];
      need -= weight * (double) polytope.lows()[atom];
      if (ranges[atom] > 0) {
        least += Math.min(0, weight * ranges[atom]);
        greatest = Math.max(greatest, Math.abs(weight));
        columns[end] = atom;
        weights[end++] = weight;
      }
    }
    if (least >= need || greatest == 0) {
      return false;
    }
    double total = 0;
    for (int entry = starts[place]; entry < end; entry++) {
      weights[entry] /= greatest;
      total += Math.abs(weights[entry]);
      columnSteps[columns[entry]] += Math.abs(weights[entry]);
    }
    starts[place + 1] = end;
    needs[place] = need / greatest;
    divisors[place] = greatest;
    rowSteps[place] = 1 / total;
    return true;
  }

  private final class Run {
    private final double[] costs;
    private final double mostDual;
    private double[] primal = new double[ranges.length];
    private double[] dual = new double[count];
    private double[] best = new double[count];
    private double bestBound = Double.NEGATIVE_INFINITY;

    /** How much further the duals step than the primal values. */
    private double balance = 1;

    Run(double[] costs, double mostDual) {
      this.costs = costs;
      this.mostDual = mostDual;
      balance =
          Math.max(
              1, Arrays.stream(costs).map(Math::abs).filter(one -> one > 0).average().orElse(1));
    }

    double[] until(long work, Budget budget) {
      long periods = work / (PERIOD * (2L * starts[count] + ranges.length + count + 1));
      for (int period = 0; period < Math.min(periods, 100) && count > 0; period++) {
        budget.check();
        restartAfterPeriod();
        double bound = boundOf(dual);
        if (bound > bestBound) {
          bestBound = bound;
          best = dual.clone();
        }
        double violation = violation();
        if (mostDual == 1
            ? violation < TOLERANCE || violation - bestBound < TOLERANCE * bestBound
            : violation < TOLERANCE && cost() - bestBound < TOLERANCE) {
          break;
        }
      }
      double[] multipliers = new double[allRows];
      for (int row = 0; row < count; row++) {
        multipliers[rowNumbers[row]] = best[row] / divisors[row];
      }
      return multipliers;
    }

    /** Goes on from the average of the iterates. */
    private void restartAfterPeriod() {
      double[] x = primal.clone();
      double[] y = dual.clone();
      double[] meanX = new double[x.length];
      double[] meanY = new double[y.length];
      double[] work = new double[x.length];
      for (int iteration = 0; iteration < PERIOD; iteration++) {
        reduceCosts(y, work);
        stepPrimal(x, work, meanX);
        stepDual(y, work, meanY);
      }
      double primalMove = distance(primal, meanX, columnSteps);
      double dualMove = distance(dual, meanY, rowSteps);
      if (primalMove > 1e-9 && dualMove > 1e-9) {
        balance = Math.sqrt(balance * dualMove / primalMove);
      }
      primal = meanX;
      dual = meanY;
    }

    /** It takes the reduced costs, and leaves the extrapolated point in their place. */
    private void stepPrimal(double[] x, double[] work, double[] mean) {
      for (int atom = 0; atom < x.length; atom++) {
        double next = x[atom] - columnSteps[atom] / balance * work[atom];
        next = next < 0 ? 0 : next > ranges[atom] ? ranges[atom] : next;
        work[atom] = 2 * next - x[atom];
        x[atom] = next;
        mean[atom] += next / PERIOD;
      }
    }

    private void stepDual(double[] y, double[] point, double[] mean) {
      for (int row = 0; row < count; row++) {
        double next = y[row] + rowSteps[row] * balance * lack(row, point);
        y[row] = next < 0 ? 0 : next > mostDual ? mostDual : next;
        mean[row] += y[row] / PERIOD;
      }
    }

    private void reduceCosts(double[] y, double[] into) {
      System.arraycopy(costs, 0, into, 0, into.length);
      for (int row = 0; row < count; row++) {
        for (int entry = starts[row]; y[row] > 0 && entry < starts[row + 1]; entry++) {
          into[columns[entry]] -= y[row] * weights[entry];
        }
      }
    }

    private double lack(int row, double[] point) {
      double lack = needs[row];
      for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
        lack -= weights[entry] * point[columns[entry]];
      }
      return lack;
    }

    private double boundOf(double[] y) {
      double[] reduced = new double[ranges.length];
      reduceCosts(y, reduced);
      double bound = 0;
      for (int row = 0; row < count; row++) {
        bound += y[row] * needs[row];
      }
      for (int atom = 0; atom < reduced.length; atom++) {
        bound += Math.min(0, reduced[atom] * ranges[atom]);
      }
      return bound;
    }

    /** In the rows' own units. */
    private double violation() {
      double total = 0;
      for (int row = 0; row < count; row++) {
        total += Math.max(0, lack(row, primal)) * divisors[row];
      }
      return total;
    }

    private double cost() {
      return IntStream.range(0, costs.length).mapToDouble(atom -> costs[atom] * primal[atom]).sum();
    }

    private static double distance(double[] from, double[] to, double[] steps) {
      double squares = 0;
      for (int i = 0; i < from.length; i++) {
        squares += (from[i] - to[i]) * (from[i] - to[i]) / steps[i];
      }
      return Math.sqrt(squares);
    }
  }
}
