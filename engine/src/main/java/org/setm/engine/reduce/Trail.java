package org.setm.engine.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/** Every narrowing of one reduction, in order. */
public final class Trail {
  /** Keeps the search for causes quick at the end of a very long chain. */
  private static final int MOST_STEPS_FOLLOWED = 5000;

  private final List<Step> steps = new ArrayList<>();

  /** For each term, the position after its latest step, or 0. */
  private final int[] latest;

  /** For each step, the position after the step before it on the same term, or 0. */
  private int[] earlier = new int[64];

  private int declaredCount = Integer.MAX_VALUE;

  Trail(int idLimit) {
    latest = new int[idLimit];
  }

  void add(Step step) {
    if (steps.size() == earlier.length) {
      earlier = Arrays.copyOf(earlier, 2 * earlier.length);
    }
    int id = step.fact().term().id();
    earlier[steps.size()] = latest[id];
    steps.add(step);
    latest[id] = steps.size();
  }

  /** Marks the steps so far as all that the declarations give. */
  void endDeclarations() {
    declaredCount = steps.size();
  }

  int declaredCount() {
    return declaredCount;
  }

  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** What the user stated that leads to the conflict, nearest first. */
  public List<Step> causes(Conflict conflict) {
    return leadingTo(conflict).stream().filter(step -> step.reason().rule().isStated()).toList();
  }

  /** The reasons that lead to the conflict by single cases of families. */
  List<Reason> cases(Conflict conflict) {
    return leadingTo(conflict).stream()
        .map(Step::reason)
        .filter(reason -> reason.rule() == RuleName.CASE)
        .toList();
  }

  private List<Step> leadingTo(Conflict conflict) {
    List<Step> found = new ArrayList<>(List.of(conflict.wanted()));
    BitSet seen = new BitSet();
    Queue<Integer> pending = new ArrayDeque<>();
    follow(conflict.wanted().reason().premises(), steps.size(), seen, pending);
    follow(conflict.known(), steps.size(), seen, pending);
    Set<List<Fact>> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int count = 0; count < MOST_STEPS_FOLLOWED && !pending.isEmpty(); count++) {
      int position = pending.remove();
      Reason reason = steps.get(position).reason();
      found.add(steps.get(position));
      if (!reason.rule().isStated() && followed.add(reason.premises())) {
        follow(reason.premises(), position, seen, pending);
      }
    }
    return found;
  }

  private void follow(List<Fact> facts, int before, BitSet seen, Queue<Integer> pending) {
    for (Fact fact : facts) {
      for (int position : support(fact, before)) {
        if (!seen.get(position)) {
          seen.set(position);
          pending.add(position);
        }
      }
    }
  }

  /** The steps before a position that established a fact. What its extent says needs none. */
  List<Integer> support(Fact fact, int before) {
    boolean oneSuffices =
        fact instanceof Fact.SizeAtLeast
            || fact instanceof Fact.SizeAtMost
            || fact instanceof Fact.Stays;
    List<Integer> support = new ArrayList<>();
    for (int next = latest[fact.term().id()]; next > 0; next = earlier[next - 1]) {
      if (next <= before && contributes(steps.get(next - 1).fact(), fact)) {
        if (oneSuffices) {
          support.clear();
        }
        support.add(next - 1);
      }
    }
    return support;
  }

  private static boolean contributes(Fact step, Fact goal) {
    if (step instanceof Fact.Avoids a && goal instanceof Fact.Avoids b) {
      return a.values().intersects(b.values());
    } else if (step instanceof Fact.Contains a && goal instanceof Fact.Contains b) {
      return a.members().intersects(b.members());
    } else if (step instanceof Fact.Excludes a && goal instanceof Fact.Excludes b) {
      return a.members().intersects(b.members());
    } else if (step instanceof Fact.SizeAtLeast a && goal instanceof Fact.SizeAtLeast b) {
      return a.size() >= b.size() && b.size() > 0;
    } else if (step instanceof Fact.SizeAtMost a && goal instanceof Fact.SizeAtMost b) {
      return a.size() <= b.size() && b.size() < b.term().extent().size();
    } else if (step instanceof Fact.Stays a && goal instanceof Fact.Stays b) {
      return b.allowed().containsAll(a.allowed());
    }
    return step.equals(goal);
  }
}
