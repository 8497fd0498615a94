package org.setm.bench.timefold;

import java.util.Comparator;
import java.util.List;

/** A greedy rota that meets each day's need, if there are enough nurses. */
final class FirstRota {
  private final Rota rota;
  private final int[] shifts;
  private final int[] nights;
  private final int[] inARow;

  private FirstRota(Rota rota) {
    this.rota = rota;
    shifts = new int[rota.nurses.size()];
    nights = new int[shifts.length];
    inARow = new int[shifts.length];
  }

  /** Everyone must be off at first. */
  static void deal(Rota rota) {
    FirstRota first = new FirstRota(rota);
    for (int day = 0; day < Rota.DAYS; day++) {
      for (Shift shift : List.of(Shift.NIGHT, Shift.EARLY, Shift.LATE)) {
        first.fill(day, shift);
      }
      first.count(day);
    }
  }

  private void fill(int day, Shift shift) {
    rota.on(day)
        .filter(duty -> duty.shift == Shift.OFF)
        .sorted(Comparator.comparingInt(duty -> reluctance(duty, shift)))
        .limit(rota.need[day][shift.index])
        .toList()
        .forEach(duty -> duty.shift = shift);
  }

  private int reluctance(Duty duty, Shift shift) {
    int n = duty.nurse.index;
    boolean afterNight = duty.day > 0 && rota.duty(n, duty.day - 1).shift == Shift.NIGHT;
    boolean barred =
        (duty.nurse.leave >> duty.day & 1) == 1
            || inARow[n] >= 5
            || (afterNight && shift != Shift.NIGHT);
    int[] wishes = duty.nurse.wishes[duty.day];
    return (barred ? 1000 : 0)
        + 2 * shifts[n]
        + (shift == Shift.NIGHT ? 4 * nights[n] - (afterNight ? 6 : 0) : 0)
        + wishes[Shift.OFF.index]
        - wishes[shift.index];
  }

  private void count(int day) {
    for (Duty duty : rota.on(day).toList()) {
      int n = duty.nurse.index;
      shifts[n] += duty.worked();
      nights[n] += duty.shift == Shift.NIGHT ? 1 : 0;
      inARow[n] = duty.worked() * (inARow[n] + 1);
    }
  }
}
