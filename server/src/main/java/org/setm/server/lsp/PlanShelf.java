package org.setm.server.lsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The plans of one search, by the names that the client knows them by. */
final class PlanShelf {
  /** A client may act on one that a better one has just replaced. */
  private static final int MOST_PROVISIONAL = 64;

  private final Map<String, KeptPlan> plans = new HashMap<>();
  private final Deque<String> provisional = new ArrayDeque<>();

  /** Returns its name, which no other run of the server gives. */
  synchronized String keep(KeptPlan plan) {
    String name = UUID.randomUUID().toString();
    plans.put(name, plan);
    return name;
  }

  /** For a best plan so far, of which only the latest are kept. */
  synchronized String keepForNow(KeptPlan plan) {
    if (provisional.size() == MOST_PROVISIONAL) {
      plans.remove(provisional.remove());
    }
    String name = keep(plan);
    provisional.add(name);
    return name;
  }

  synchronized Optional<KeptPlan> get(String name) {
    return Optional.ofNullable(plans.get(name));
  }
}
