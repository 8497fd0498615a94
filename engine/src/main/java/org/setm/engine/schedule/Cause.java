package org.setm.engine.schedule;

import java.util.function.LongConsumer;

/** Why a bound rose. */
sealed interface Cause {
  /** Gives the limits that made the side reach that value. */
  void explain(int side, int value, LongConsumer premises);

  /** While the guard holds, side {@code to} is at least side {@code from} plus the lag. */
  record Edge(int from, int to, int lag, long guard) implements Cause {
    @Override
    public void explain(int side, int value, LongConsumer premises) {
      premises.accept(guard);
      premises.accept(Limit.of(from, value - lag));
    }
  }

  /** An edge had no room, when its start had that bound, so its guard is false. */
  record NoRoom(Edge edge, int start) implements Cause {
    @Override
    public void explain(int side, int value, LongConsumer premises) {
      premises.accept(Limit.of(edge.from, start));
      premises.accept(Limit.not(Limit.of(edge.to, start + edge.lag)));
    }
  }

  /** One of the limits holds. Each is on another side, and the first two are watched. */
  final class Clause implements Cause {
    final long[] limits;
    final int levels;

    Clause(long[] limits, int levels) {
      this.limits = limits;
      this.levels = levels;
    }

    @Override
    public void explain(int side, int value, LongConsumer premises) {
      for (long limit : limits) {
        if (Limit.side(limit) != side) {
          premises.accept(Limit.not(limit));
        }
      }
    }
  }
}
