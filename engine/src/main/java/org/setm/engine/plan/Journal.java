package org.setm.engine.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Assignment;
import org.setm.engine.search.Incumbent;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;

/** What the engines of one run have told the planner, on its way to the listener. */
final class Journal {
  record Size(int variables, long clauses) {}

  private final SearchListener listener;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Method, Size> sizes = new EnumMap<>(Method.class);
  private final Map<Method, Long> lastProgress = new EnumMap<>(Method.class);
  private long start = System.nanoTime();
  private final Set<String> reasons = new HashSet<>();
  private boolean searching;
  private boolean wentOutside;

  Journal(SearchListener listener) {
    this.listener = listener;
  }

  synchronized void beginRace() {
    start = System.nanoTime();
    lastProgress.clear();
  }

  synchronized void note(String sentence) {
    listener.noted(sentence);
  }

  /** A run may ask the engines many times, and says each reason once. */
  synchronized void declined(String sentence) {
    if (reasons.add(sentence)) {
      note(sentence);
    }
  }

  /** Whether this run has needed the external engine before, so that a head start is no use. */
  synchronized boolean hasGoneOutside() {
    return wentOutside;
  }

  synchronized void goOutside() {
    wentOutside = true;
  }

  synchronized void warn(String sentence) {
    if (!warnings.contains(sentence)) {
      warnings.add(sentence);
      note(sentence);
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  synchronized void progressed(ObjectiveBounds bounds, @Nullable Assignment better) {
    listener.progressed(bounds, better);
  }

  synchronized boolean hasProgressed(Method engine) {
    return lastProgress.containsKey(engine);
  }

  synchronized double secondsSinceProgress(Method engine) {
    return (System.nanoTime() - lastProgress.getOrDefault(engine, start)) / 1e9;
  }

  /** The size of that engine's SAT encoding, or else of the first. */
  synchronized Size sizeOf(@Nullable Method engine) {
    return engine != null && sizes.containsKey(engine)
        ? sizes.get(engine)
        : sizes.values().stream().findFirst().orElse(new Size(0, 0));
  }

  /** Follows a search. Its solutions and bounds go to the two callbacks. */
  Incumbent.Observer observer(
      Predicate<Assignment> listed, BiConsumer<ObjectiveBounds, @Nullable Assignment> progressed) {
    return new Incumbent.Observer() {
      @Override
      public boolean listed(Assignment solution) {
        return listed.test(solution);
      }

      @Override
      public void progressed(Method engine, ObjectiveBounds bounds, @Nullable Assignment better) {
        synchronized (Journal.this) {
          lastProgress.put(engine, System.nanoTime());
          listener.credited(engine, better != null);
          progressed.accept(bounds, better);
        }
      }

      @Override
      public void contradicted(Method engine) {
        warn(
            "a fault in setm, not in your model: a checked solution contradicts what "
                + engine.label()
                + " claimed to prove; the solution stands, and the claim does not");
      }

      @Override
      public void searching() {
        synchronized (Journal.this) {
          if (!searching) {
            searching = true;
            listener.entered(SearchListener.Phase.SEARCHING);
          }
        }
      }

      @Override
      public void encoded(Method engine, int variables, long clauses) {
        synchronized (Journal.this) {
          sizes.put(engine, new Size(variables, clauses));
        }
      }

      @Override
      public void covered(double share) {
        listener.covered(share);
      }
    };
  }
}
