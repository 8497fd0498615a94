package org.setm.engine.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.setm.engine.model.End;

/**
 * A sum of rows, each times a whole number that is not negative: Farkas' certificate. All is exact,
 * and overflow is an {@link ArithmeticException}.
 */
public final class Certificate {
  final Polytope polytope;
  private final long[] multipliers;
  private final long[] weights;
  private long need;

  Certificate(Polytope polytope) {
    this.polytope = polytope;
    multipliers = new long[polytope.rows().size()];
    weights = new long[polytope.lows().length];
  }

  /** The multipliers times the scale, rounded. */
  static Certificate rounded(Polytope polytope, double[] multipliers, double scale) {
    Certificate certificate = new Certificate(polytope);
    for (int row = 0; row < multipliers.length; row++) {
      certificate.add(row, Math.max(0, Math.round(multipliers[row] * scale)));
    }
    return certificate;
  }

  /** Takes the row so many more times, or fewer. */
  void add(int row, long times) {
    if (times == 0) {
      return;
    }
    Row own = polytope.rows().get(row);
    multipliers[row] = Math.addExact(multipliers[row], times);
    if (multipliers[row] < 0) {
      throw new IllegalArgumentException("a row is taken a negative number of times");
    }
    need = Math.addExact(need, Math.multiplyExact(times, own.need()));
    for (int i = 0; i < own.atoms().length; i++) {
      int atom = own.atoms()[i];
      weights[atom] = Math.addExact(weights[atom], Math.multiplyExact(times, own.weights()[i]));
    }
  }

  public long multiplier(int row) {
    return multipliers[row];
  }

  /** The atom's weight in the sum. If it is positive, the proof rests on the atom's upper bound. */
  public long weight(int atom) {
    return weights[atom];
  }

  /** By how much the sum must miss its need. If that is positive, there is no solution. */
  long shortfall() {
    return shortfallWithout(-1);
  }

  /** What the sum says of the target, toward its end. */
  public OptionalLong limitOf(Counts.Target target) {
    long weight = weights[target.atom()];
    if (weight == 0 || (weight > 0) != (target.end() == End.LEAST)) {
      return OptionalLong.empty();
    }
    long rest = Math.negateExact(shortfallWithout(target.atom()));
    return OptionalLong.of(
        weight > 0
            ? Math.negateExact(Math.floorDiv(rest, weight))
            : Math.floorDiv(rest, Math.negateExact(weight)));
  }

  /** Drops the rows without which the shortfall is no smaller, and then any common factor. */
  void prune() {
    long factor = 0;
    for (int row = multipliers.length - 1; row >= 0; row--) {
      long times = multipliers[row];
      if (times > 0 && gain(row, -times) >= 0) {
        add(row, -times);
      }
      factor =
          multipliers[row] == 0
              ? factor
              : BigInteger.valueOf(factor).gcd(BigInteger.valueOf(multipliers[row])).longValue();
    }
    for (int row = 0; row < multipliers.length && factor > 1; row++) {
      add(row, multipliers[row] / factor - multipliers[row]);
    }
  }

  /**
   * Where a row does as well as the bounds of its atoms, it takes the row, which has a name to be
   * told by: a variable's one value, or a case that is already met, of a statement that it has.
   */
  void preferRows() {
    for (List<Integer> family : polytope.families()) {
      boolean isUsed = family.stream().anyMatch(row -> multipliers[row] > 0);
      for (int row : family) {
        Row own = polytope.rows().get(row);
        long times = 0;
        if (own.source().kind() == Row.Kind.CHOICE && own.need() < 0) {
          times = Arrays.stream(own.atoms()).mapToLong(atom -> weights[atom]).min().orElse(0);
        } else if (isUsed && own.need() > 0 && own.hasOnly(1)) {
          times =
              Arrays.stream(own.atoms())
                  .filter(atom -> polytope.lows()[atom] > 0)
                  .mapToLong(atom -> -weights[atom])
                  .min()
                  .orElse(0);
        }
        if (times > 0 && gain(row, times) >= 0) {
          add(row, times);
        }
      }
    }
  }

  /** How the shortfall would change, if the row were taken so many more times. */
  long gain(int row, long times) {
    Row own = polytope.rows().get(row);
    long gain = Math.multiplyExact(times, own.need());
    for (int i = 0; i < own.atoms().length; i++) {
      int atom = own.atoms()[i];
      long next = Math.addExact(weights[atom], Math.multiplyExact(times, own.weights()[i]));
      gain =
          Math.addExact(
              gain,
              Math.subtractExact(polytope.most(atom, weights[atom]), polytope.most(atom, next)));
    }
    return gain;
  }

  private long shortfallWithout(int spared) {
    long shortfall = need;
    for (int atom = 0; atom < weights.length; atom++) {
      if (atom != spared) {
        shortfall = Math.subtractExact(shortfall, polytope.most(atom, weights[atom]));
      }
    }
    return shortfall;
  }
}
