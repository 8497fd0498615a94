package org.setm.engine.base;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** How long a piece of work may go on. Any thread may cancel it; the worker polls. */
public final class Budget {
  /** Reading the clock costs more than most steps of work do. */
  private static final int TICKS_PER_CHECK = 256;

  private static final double ENDLESS_SECONDS = 1e8;

  private final long start = System.nanoTime();
  private volatile long nanos;
  private final @Nullable Budget whole;
  private final @Nullable LongConsumer meter;
  private volatile boolean cancelled;
  private int ticks;

  private Budget(long nanos, @Nullable Budget whole) {
    this(nanos, whole, whole == null ? null : whole.meter);
  }

  private Budget(long nanos, @Nullable Budget whole, @Nullable LongConsumer meter) {
    this.meter = meter;
    this.nanos = nanos;
    this.whole = whole;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, null);
  }

  public static Budget ofSeconds(double seconds) {
    return new Budget((long) (seconds * 1e9), null);
  }

  /** A budget that starts now, and ends after that long or with this one. */
  public Budget atMost(double seconds) {
    return new Budget((long) (seconds * 1e9), this);
  }

  /** A budget that ends with this one, or after that long if this one has no time limit. */
  public Budget orAtMost(double seconds) {
    return secondsLeft() > ENDLESS_SECONDS ? atMost(seconds) : part();
  }

  /** A budget that ends with this one, and can be cancelled by itself. */
  public Budget part() {
    return new Budget(Long.MAX_VALUE, this);
  }

  /** A budget for a fraction of the time that is left, which also ends with this one. */
  public Budget share(double fraction) {
    return new Budget((long) (fraction * (nanos - (System.nanoTime() - start))), this);
  }

  /** A {@link #part} whose {@link #spend} calls the meter, on the worker's thread. */
  public Budget metered(LongConsumer own) {
    return new Budget(Long.MAX_VALUE, this, own);
  }

  /** A {@link #part} whose {@link #spend} does nothing. */
  public Budget unmetered() {
    return new Budget(Long.MAX_VALUE, this, null);
  }

  /**
   * Reports work that is done. A unit takes about a microsecond, but it is counted and not timed,
   * so that what depends on it repeats. The meter may hold the worker up, or stop it.
   */
  public void spend(long work) {
    if (meter != null) {
      meter.accept(work);
    }
  }

  public boolean hasEnded() {
    return cancelled || System.nanoTime() - start >= nanos || (whole != null && whole.hasEnded());
  }

  public boolean wasCancelled() {
    return cancelled;
  }

  /** Moves its end to that long after its start, unless it has ended. */
  public void endAfter(double seconds) {
    if (!hasEnded()) {
      nanos = (long) (seconds * 1e9);
    }
  }

  public void cancel() {
    cancelled = true;
  }

  /** Ends this budget and all those around it, as if their time were up. */
  public void expire() {
    nanos = 0;
    if (whole != null) {
      whole.expire();
    }
  }

  public double secondsSpent() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Until this budget or one around it ends by itself. */
  public double secondsLeft() {
    double own = (nanos - (System.nanoTime() - start)) / 1e9;
    return whole == null ? own : Math.min(own, whole.secondsLeft());
  }

  /** Throws {@link StoppedException} if the work was cancelled or its time is up. */
  public void check() {
    if (hasEnded()) {
      throw new StoppedException();
    }
  }

  /** A {@link #check} for inner loops, which looks only now and then. */
  public void tick() {
    if (ticks++ % TICKS_PER_CHECK == 0) {
      check();
    }
  }
}
