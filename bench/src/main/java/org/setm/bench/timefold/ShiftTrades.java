package org.setm.bench.timefold;

import java.util.Random;

/**
 * Two nurses trade a few days in a row, often so that one of them gets a wish. Most often they then
 * trade single days elsewhere until each works as many as before.
 */
public final class ShiftTrades extends RandomMoves<Rota> {
  private static final int TRIES = 10;

  @Override
  Reassignment<Rota> draw(Rota rota, Random random) {
    int nurses = rota.nurses.size();
    int one = random.nextInt(nurses);
    int other = random.nextInt(nurses);
    int day = random.nextInt(Rota.DAYS);
    // Among many nurses, chance seldom pairs the one who works too little with one who can give.
    boolean levels = random.nextInt(100) == 0;
    if (levels) {
      one = extreme(rota, one, -1);
      other = extreme(rota, other, 1);
    } else if (!rota.wishes.isEmpty() && random.nextBoolean()) {
      Rota.Wish wish = unmet(rota, random);
      one = wish.nurse();
      day = wish.day();
      for (int i = 0; i < TRIES && rota.duty(other, day).shift != wish.shift(); i++) {
        other = random.nextInt(nurses);
      }
    }
    int first = Math.max(0, day - reach(random));
    int last = Math.min(Rota.DAYS - 1, day + reach(random));
    Reassignment<Rota> move = new Reassignment<>("shift");
    int gained = 0;
    for (int d = first; d <= last; d++) {
      gained += trade(move, rota.duty(one, d), rota.duty(other, d));
    }
    if (!levels && random.nextInt(8) > 0) {
      int start = random.nextInt(Rota.DAYS);
      for (int i = 0; i < Rota.DAYS && gained != 0; i++) {
        int d = (start + i) % Rota.DAYS;
        Duty own = rota.duty(one, d);
        Duty theirs = rota.duty(other, d);
        if ((d < first || d > last) && (theirs.worked() - own.worked()) * gained < 0) {
          gained += trade(move, own, theirs);
        }
      }
    }
    return move;
  }

  /** The first nurse from {@code start} on who works most, or least if the sign is negative. */
  private static int extreme(Rota rota, int start, int sign) {
    int best = start;
    int most = Integer.MIN_VALUE;
    for (int i = 0; i < rota.nurses.size(); i++) {
      int nurse = (start + i) % rota.nurses.size();
      int worked = 0;
      for (int day = 0; day < Rota.DAYS; day++) {
        worked += sign * rota.duty(nurse, day).worked();
      }
      if (worked > most) {
        best = nurse;
        most = worked;
      }
    }
    return best;
  }

  /** Or a wish that is met, if a few draws find no other. */
  private static Rota.Wish unmet(Rota rota, Random random) {
    Rota.Wish wish = any(rota.wishes, random);
    for (int i = 0; i < TRIES && rota.duty(wish.nurse(), wish.day()).shift == wish.shift(); i++) {
      wish = any(rota.wishes, random);
    }
    return wish;
  }

  /** 0 half of the time, 1 a quarter of the time, and so on. */
  private static int reach(Random random) {
    return Integer.numberOfTrailingZeros(random.nextInt());
  }

  /** Returns how many more days the first nurse works. */
  private static int trade(Reassignment<Rota> move, Duty one, Duty other) {
    Shift given = one.shift;
    Shift taken = other.shift;
    if (given != taken) {
      move.add(one, () -> one.shift = taken);
      move.add(other, () -> other.shift = given);
    }
    return other.worked() - one.worked();
  }
}
