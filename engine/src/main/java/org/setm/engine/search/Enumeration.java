package org.setm.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.Encoding;
import org.setm.engine.model.Assignment;
import org.setm.engine.sat.SatSolver;

/**
 * Lists solutions, each once. A clause blocks each solution found, but thousands of those would
 * slow the solver down. So after every batch the search dives into a part of the space, fixed by
 * one more assumed literal, and when a part is exhausted, one clause replaces all that it took.
 */
final class Enumeration {
  private static final int BATCH = 64;

  private final SatSolver solver;
  private final Encoding encoding;
  private final long limit;
  private final Budget budget;
  private final Consumer<Assignment> found;

  /** The assumed literals, and the number of blocking clauses there were before each. */
  private final Deque<Integer> assumed = new ArrayDeque<>();

  private final Deque<Integer> blockedBefore = new ArrayDeque<>();
  private final List<List<Integer>> batch = new ArrayList<>();
  private int blocked;
  private long count;

  Enumeration(
      SatSolver solver, Encoding encoding, long limit, Budget budget, Consumer<Assignment> found) {
    this.solver = solver;
    this.encoding = encoding;
    this.limit = limit;
    this.budget = budget;
    this.found = found;
  }

  long count() {
    return count;
  }

  /** Returns whether every solution was found. */
  boolean run() {
    try {
      while (count < limit) {
        if (solver.solve(literals(assumed, 1), budget)) {
          Encoding.Decoded solution = encoding.decode(solver::value);
          found.accept(solution.values());
          count++;
          if (solution.evidence().isEmpty()) {
            return true;
          }
          block(solution.evidence());
        } else if (assumed.isEmpty()) {
          return true;
        } else {
          leavePart();
        }
      }
      return false;
    } catch (StoppedException stopped) {
      return false;
    }
  }

  private void block(List<Integer> evidence) {
    // With the assumptions in it, the clause is sure to follow from the one that will replace it.
    Set<Integer> solution = new LinkedHashSet<>(evidence);
    solution.addAll(assumed);
    solver.block(literals(solution, -1));
    blocked++;
    batch.add(evidence);
    if (batch.size() == BATCH) {
      enterPart(evidence);
    }
  }

  /** Assumes the literal of the latest solution that splits the batch most evenly. */
  private void enterPart(List<Integer> latest) {
    Map<Integer, Integer> votes = new HashMap<>();
    batch.forEach(evidence -> evidence.forEach(literal -> votes.merge(literal, 1, Integer::sum)));
    batch.clear();
    Set<Integer> taken = new HashSet<>(assumed);
    latest.stream()
        .filter(literal -> !taken.contains(literal))
        .min(
            Comparator.comparingInt(
                literal -> Math.abs(2 * votes.getOrDefault(literal, 0) - BATCH)))
        .ifPresent(
            literal -> {
              assumed.addLast(literal);
              blockedBefore.addLast(blocked);
            });
  }

  private void leavePart() {
    int before = blockedBefore.removeLast();
    solver.subsume(blocked - before, literals(assumed, -1));
    blocked = before + 1;
    assumed.removeLast();
    batch.clear();
  }

  private static int[] literals(Collection<Integer> literals, int sign) {
    return literals.stream().mapToInt(literal -> sign * literal).toArray();
  }
}
