package org.setm.server.output;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Model;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.search.Method;

/** The size of a search and the time of each phase. The clock stands still during a pause. */
public final class SolveStatistics {
  private final LongSupplier nanoClock;
  private final Map<String, Long> sizes = new LinkedHashMap<>();
  private final Map<String, Long> nanos = new LinkedHashMap<>();
  private String phase = "reading";
  private long since;
  private @Nullable Method method;

  public SolveStatistics(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    since = nanoClock.getAsLong();
  }

  public void grounded(Model model) {
    sizes.put("unknowns", (long) model.variables().size());
    sizes.put("constraints", (long) model.constraints().size());
  }

  public synchronized void answered(Method engine) {
    method = engine;
  }

  public void encoded(int variables, long clauses) {
    sizes.put("variables", (long) variables);
    sizes.put("clauses", clauses);
  }

  public void enter(SearchListener.Phase next) {
    enter(next.name().toLowerCase(Locale.ROOT));
  }

  public synchronized void enter(String next) {
    countTime();
    phase = next;
  }

  /** Stops the clock, and gives the {@code stats} object. */
  public synchronized Map<String, @Nullable Object> pause() {
    countTime();
    Map<String, Double> phases = new LinkedHashMap<>();
    nanos.forEach((name, time) -> phases.put(name, seconds(time)));
    Map<String, @Nullable Object> stats = Json.object("seconds", seconds(), "phases", phases);
    stats.putAll(sizes);
    if (method != null) {
      stats.put("method", method.label());
    }
    return stats;
  }

  /** So far, without the pauses. */
  public synchronized double seconds() {
    countTime();
    return seconds(nanos.values().stream().mapToLong(Long::longValue).sum());
  }

  public synchronized void resume() {
    since = nanoClock.getAsLong();
  }

  private void countTime() {
    long now = nanoClock.getAsLong();
    nanos.merge(phase, now - since, Long::sum);
    since = now;
  }

  private static double seconds(long nanos) {
    return Math.round(nanos / 1e6) / 1000.0;
  }
}
