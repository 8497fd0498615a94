package org.setm.engine.count;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Origin;

/**
 * Completes a certificate by coordinate ascent in whole numbers: each row in turn is taken as often
 * as that raises the shortfall. From "each bin once" it finds "each item times its weight".
 */
final class DualAscent {
  private static final int PASSES = 2;

  private DualAscent() {}

  static Certificate from(Polytope polytope, List<Integer> start, Budget budget) {
    Certificate certificate = new Certificate(polytope);
    // The other direction of an equation would only cancel it.
    Set<Origin> started = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int row : start) {
      certificate.add(row, 1);
      started.add(polytope.rows().get(row).source().origin());
    }
    boolean rose = true;
    for (int pass = 0; pass < PASSES && rose; pass++) {
      budget.check();
      rose = false;
      for (int row = 0; row < polytope.rows().size(); row++) {
        rose |=
            !started.contains(polytope.rows().get(row).source().origin())
                && raise(certificate, row);
      }
    }
    return certificate;
  }

  /** The gain is concave, and bends only where an atom's weight changes its sign. */
  private static boolean raise(Certificate certificate, int row) {
    if (certificate.gain(row, 1) <= 0) {
      return false;
    }
    Row own = certificate.polytope.rows().get(row);
    long low = 1;
    long high = 1;
    for (int i = 0; i < own.atoms().length; i++) {
      high = Math.max(high, -(certificate.weight(own.atoms()[i]) / own.weights()[i]));
    }
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (certificate.gain(row, middle + 1) > certificate.gain(row, middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    certificate.add(row, low);
    return true;
  }
}
