package org.setm.engine.base;

/** How long a piece of work may go on. Any thread may cancel it; the worker polls. */
public final class Budget {
  /** Reading the clock costs more than most steps of work do. */
  private static final int TICKS_PER_CHECK = 256;

  private final long start = System.nanoTime();
  private final long nanos;
  private volatile boolean cancelled;
  private int ticks;

  private Budget(long nanos) {
    this.nanos = nanos;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE);
  }

  public static Budget ofSeconds(double seconds) {
    return new Budget((long) (seconds * 1e9));
  }

  public void cancel() {
    cancelled = true;
  }

  public double secondsSpent() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Throws {@link StoppedException} if the work was cancelled or its time is up. */
  public void check() {
    if (cancelled || System.nanoTime() - start >= nanos) {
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
