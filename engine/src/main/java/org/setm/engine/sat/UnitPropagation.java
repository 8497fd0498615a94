package org.setm.engine.sat;

import java.util.Arrays;

/**
 * Unit propagation with two watched literals, under a stack of decisions that the caller makes and
 * takes back. Sat4j does not offer this: each of its calls starts again from the root.
 */
public final class UnitPropagation implements ClauseSink {
  /** Each clause is its length and then its literals, the two watched ones first. */
  private int[] clauses = new int[1024];

  private int used;

  /** By literal: pairs of a clause that watches it and another literal of that clause. */
  private int[][] watches = new int[0][];

  private int[] watchCounts = new int[0];
  private boolean[] holds = new boolean[0];
  private int[] trail = new int[0];
  private int[] levelStarts = new int[0];
  private int assigned;
  private int level;

  @Override
  public void add(int[] literals, int length) {
    int[] sorted = Arrays.copyOf(literals, length);
    Arrays.sort(sorted);
    if (used + length + 1 > clauses.length) {
      clauses = Arrays.copyOf(clauses, Math.max(used + length + 1, used + used / 2));
    }
    int distinct = 0;
    for (int i = 0; i < length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        clauses[used + ++distinct] = slot(sorted[i]);
      }
    }
    clauses[used] = distinct;
    used += distinct + 1;
  }

  /**
   * Called once. Later clauses are ignored. Returns false if it refutes the clauses, and is then
   * spent.
   */
  public boolean prepare(int variableCount) {
    watches = new int[2 * variableCount + 2][0];
    watchCounts = new int[watches.length];
    holds = new boolean[watches.length];
    trail = new int[variableCount];
    levelStarts = new int[variableCount];
    for (int clause = 0; clause < used; clause += clauses[clause] + 1) {
      if (clauses[clause] == 0 || (clauses[clause] == 1 && holds[clauses[clause + 1] ^ 1])) {
        return false;
      }
      int first = clauses[clause + 1];
      if (clauses[clause] > 1) {
        watch(first, clause, clauses[clause + 2]);
        watch(clauses[clause + 2], clause, first);
      } else if (!holds[first]) {
        assign(first);
      }
    }
    return propagate(0);
  }

  public boolean isOpen(int variable) {
    return !holds[2 * variable] && !holds[2 * variable + 1];
  }

  public boolean value(int variable) {
    return holds[2 * variable];
  }

  /** Makes an open literal true on a new level. Returns false if that makes a clause false. */
  public boolean decide(int literal) {
    levelStarts[level++] = assigned;
    assign(slot(literal));
    return propagate(assigned - 1);
  }

  /** The number of decisions. */
  public int level() {
    return level;
  }

  /** Takes back all but the first {@code kept} decisions. */
  public void undoTo(int kept) {
    while (level > kept && assigned > levelStarts[kept]) {
      holds[trail[--assigned]] = false;
    }
    level = Math.min(level, kept);
  }

  private boolean propagate(int from) {
    for (int next = from; next < assigned; next++) {
      int failed = trail[next] ^ 1;
      int[] watching = watches[failed];
      int count = watchCounts[failed];
      int kept = 0;
      boolean consistent = true;
      for (int i = 0; i < count; i += 2) {
        int clause = watching[i];
        int other = watching[i + 1];
        if (consistent && !holds[other]) {
          other = clauses[clause + 1] ^ clauses[clause + 2] ^ failed;
          if (!holds[other] && moveWatch(clause, failed, other)) {
            continue;
          }
          consistent = !holds[other ^ 1];
          if (consistent && !holds[other]) {
            assign(other);
          }
        }
        watching[kept++] = clause;
        watching[kept++] = other;
      }
      watchCounts[failed] = kept;
      if (!consistent) {
        return false;
      }
    }
    return true;
  }

  private boolean moveWatch(int clause, int failed, int other) {
    for (int at = clause + 3; at <= clause + clauses[clause]; at++) {
      int candidate = clauses[at];
      if (!holds[candidate ^ 1]) {
        clauses[clause + 1] = other;
        clauses[clause + 2] = candidate;
        clauses[at] = failed;
        watch(candidate, clause, other);
        return true;
      }
    }
    return false;
  }

  private void watch(int slot, int clause, int other) {
    if (watchCounts[slot] == watches[slot].length) {
      watches[slot] = Arrays.copyOf(watches[slot], Math.max(4, 2 * watchCounts[slot]));
    }
    watches[slot][watchCounts[slot]++] = clause;
    watches[slot][watchCounts[slot]++] = other;
  }

  private void assign(int slot) {
    holds[slot] = true;
    trail[assigned++] = slot;
  }

  /** A literal's place in the arrays. Its negation differs in the lowest bit. */
  private static int slot(int literal) {
    return literal > 0 ? 2 * literal : -2 * literal + 1;
  }
}
