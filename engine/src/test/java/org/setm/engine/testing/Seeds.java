package org.setm.engine.testing;

import java.util.function.LongConsumer;

/**
 * How many random cases a property gets. {@code -Dsetm.cases=10} runs ten times the usual number.
 */
public final class Seeds {
  private Seeds() {}

  public static void each(int usual, LongConsumer property) {
    for (long seed = 0; seed < usual * Long.getLong("setm.cases", 1); seed++) {
      try {
        property.accept(seed);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("with seed " + seed + ": " + failure, failure);
      }
    }
  }
}
