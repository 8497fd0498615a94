package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Memoises the calls of definitions. Without it, a chain of definitions that each use the last one
 * twice would never end.
 */
final class Calls {
  private static final int MOST_REMEMBERED = 200_000;

  /** What has changed: whether all was forgotten, and the results that came after that. */
  record Change(boolean forgot, List<Map.Entry<Sightings.Call, Definedness.Partial>> added) {
    boolean isNone() {
      return !forgot && added.isEmpty();
    }
  }

  private final Map<Sightings.Call, Definedness.Partial> results = new HashMap<>();
  private Change change = new Change(false, new ArrayList<>());

  Definedness.@Nullable Partial get(Sightings.Call call) {
    return results.get(call);
  }

  void put(Sightings.Call call, Definedness.Partial result) {
    if (results.size() >= MOST_REMEMBERED) {
      forget();
    }
    results.put(call, result);
    change.added.add(Map.entry(call, result));
  }

  void forget() {
    results.clear();
    change = new Change(true, new ArrayList<>());
  }

  /** Since it was last asked. */
  Change takeChange() {
    Change taken = change;
    change = new Change(false, new ArrayList<>());
    return taken;
  }

  void replay(Change earlier, Correspondence moved) {
    if (earlier.forgot) {
      results.clear();
    }
    earlier.added.forEach(one -> results.put(moved.later(one.getKey()), one.getValue()));
  }
}
