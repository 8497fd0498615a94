package org.setm.engine.search.local;

import java.util.Arrays;
import org.setm.engine.search.local.graph.Dice;

/** Learns which kinds of move pay, by probability matching on their recent gain for their work. */
final class MoveChooser {
  /** The share of the work that is spread evenly, so that no kind is forgotten. */
  private static final double EXPLORED = 0.15;

  private static final double MEMORY = 0.95;
  private static final int SLOTS = 512;

  private final Moves.Kind[] kinds;
  private final double[] gains;
  private final double[] works;
  private final double[] tries;
  private final double[] rates;
  private final byte[] wheel = new byte[SLOTS];
  private int chosen;

  MoveChooser(Moves moves) {
    kinds = Arrays.stream(Moves.Kind.values()).filter(moves::applies).toArray(Moves.Kind[]::new);
    gains = new double[kinds.length];
    works = new double[kinds.length];
    tries = new double[kinds.length];
    rates = new double[kinds.length];
    adapt();
  }

  Moves.Kind next(Dice dice) {
    chosen = wheel[dice.below(SLOTS)];
    return kinds[chosen];
  }

  /** For the kind that was chosen last. */
  void reward(double gain, long work) {
    gains[chosen] += gain;
    works[chosen] += (double) work;
    tries[chosen]++;
  }

  void adapt() {
    double totalYield = 0;
    for (int i = 0; i < kinds.length; i++) {
      totalYield += yieldOf(i);
    }
    double totalRate = 0;
    for (int i = 0; i < kinds.length; i++) {
      double share = EXPLORED / kinds.length + (1 - EXPLORED) * yieldOf(i) / totalYield;
      rates[i] = share * (tries[i] + 1) / (works[i] + 100);
      totalRate += rates[i];
      gains[i] *= MEMORY;
      works[i] *= MEMORY;
      tries[i] *= MEMORY;
    }
    for (int i = 0, slot = 0; i < kinds.length; i++) {
      int count = 1 + (int) ((SLOTS - kinds.length) * rates[i] / totalRate);
      Arrays.fill(wheel, slot, SLOTS, (byte) i);
      slot += count;
    }
  }

  private double yieldOf(int kind) {
    return (gains[kind] + 0.01) / (works[kind] + 100);
  }
}
