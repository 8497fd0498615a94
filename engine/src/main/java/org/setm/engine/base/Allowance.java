package org.setm.engine.base;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How large a piece of work may grow. Like the heap that it protects, it belongs to the whole
 * process.
 */
public final class Allowance {
  /** Ends the message of a limit that the user can raise. */
  public static final String ADVICE = "; `--limits` raises it";

  private static final double FULL = 0.9;
  private static final int STEPS_PER_LOOK_AT_MEMORY = 1 << 8;
  private static final int USUAL = Math.max(1, Integer.getInteger("setm.limits", 1));

  private static volatile int factor = USUAL;

  private Allowance() {}

  /** Null goes back to the system property {@code setm.limits}, or to 1. */
  public static void multiplyBy(@Nullable Integer times) {
    factor = times == null ? USUAL : times;
  }

  public static long of(long usualLimit) {
    return Saturating.multiply(usualLimit, factor);
  }

  /** For the length of an array. */
  public static int ofInt(int usualLimit) {
    return (int) Math.min(of(usualLimit), Integer.MAX_VALUE / 4);
  }

  /**
   * Whether live data nearly fills the heap. Java would then spend a long time collecting before it
   * gave up, and nothing would say which constraint was to blame. It looks only at every so many
   * steps of the work, which count from 1.
   */
  public static boolean isOutOfMemoryAt(long step) {
    if (step % STEPS_PER_LOOK_AT_MEMORY != 0) {
      return false;
    }
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2 || !wasFull()) {
      return false;
    }
    // The last collection may have been during other work, whose data is garbage by now.
    System.gc();
    return wasFull();
  }

  /** "more than the 512 MiB of memory that setm has; …". */
  public static String lackOfMemory() {
    return String.format(
        Locale.ROOT,
        "more than the %,d MiB of memory that setm has; make it smaller, or give Java more with `-Xmx` (in VS Code, `setm.java.heapMegabytes`)",
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Of the heap's pools, only the one for old objects takes a threshold. */
  private static boolean wasFull() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage usage = pool.getCollectionUsage();
      if (pool.getType() == MemoryType.HEAP
          && pool.isUsageThresholdSupported()
          && usage != null
          && usage.getMax() > 0
          && usage.getUsed() > FULL * usage.getMax()) {
        return true;
      }
    }
    return false;
  }
}
