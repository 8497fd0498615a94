package org.setm.bench.timefold;

/** What is fixed about a nurse. Days count from 0. */
final class Nurse {
  final int index;
  final boolean senior;

  /** A bit for each day. */
  final int leave;

  /** The weight of the wishes for each day and shift. */
  final int[][] wishes = new int[Rota.DAYS][Shift.values().length];

  Nurse(int index, boolean senior, int leave) {
    this.index = index;
    this.senior = senior;
    this.leave = leave;
  }
}
