package org.setm.engine.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;

/** Pushes bounds along edges and learned clauses. Each choice is a variable that is 0 or 1. */
final class Propagation {
  /** A cycle of precedences raises bounds lag by lag, which on a long horizon fills the memory. */
  private static final int MOST_EVENTS = 3_000_000;

  private static final long ALWAYS = Limit.of(0, 0);

  enum Result {
    FIXED_POINT,
    CONFLICT,
    TOO_LONG
  }

  final History history;

  /**
   * By side: the edges that start there or have their guard there, and the clauses it can falsify.
   */
  private final List<List<Cause.Edge>> edges;

  private final List<List<Cause.Clause>> watchers;
  private final List<Cause.Clause> learned = new ArrayList<>();
  private final Deque<Cause.Edge> unvisited = new ArrayDeque<>();
  private int next;

  Propagation(Disjunctive problem) {
    int[] least = new int[2 * (problem.domains.size() + problem.choices.size())];
    for (int v = 0; 2 * v < least.length; v++) {
      IntSet domain = v < problem.domains.size() ? problem.domains.get(v) : IntSet.range(0, 1);
      least[2 * v] = (int) domain.min();
      least[2 * v + 1] = (int) -domain.max();
    }
    history = new History(least);
    edges = Stream.<List<Cause.Edge>>generate(ArrayList::new).limit(least.length).toList();
    watchers = Stream.<List<Cause.Clause>>generate(ArrayList::new).limit(least.length).toList();
    problem.precedences.forEach(one -> add(one, ALWAYS));
    for (int c = 0; c < problem.choices.size(); c++) {
      long first = firstWay(problem, c);
      problem.choices.get(c).first().forEach(one -> add(one, first));
      problem.choices.get(c).second().forEach(one -> add(one, Limit.not(first)));
    }
  }

  static long firstWay(Disjunctive problem, int choice) {
    return Limit.of(2 * (problem.domains.size() + choice), 1);
  }

  Result run(Budget budget) {
    while (!unvisited.isEmpty()) {
      if (!push(unvisited.remove())) {
        return Result.CONFLICT;
      }
    }
    while (next < history.size()) {
      budget.tick();
      if (next > MOST_EVENTS) {
        return Result.TOO_LONG;
      }
      int side = history.sideAt(next++);
      for (Cause.Edge edge : edges.get(side)) {
        if (!push(edge)) {
          return Result.CONFLICT;
        }
      }
      if (!visitClauses(side)) {
        return Result.CONFLICT;
      }
    }
    return Result.FIXED_POINT;
  }

  void undoTo(int level) {
    history.undoTo(level);
    next = Math.min(next, history.size());
  }

  void learn(History.Lesson lesson) {
    undoTo(lesson.level());
    Cause.Clause clause = lesson.clause();
    if (clause.limits.length > 1) {
      learned.add(clause);
      watch(clause, 0);
      watch(clause, 1);
    }
    history.raise(Limit.side(clause.limits[0]), Limit.value(clause.limits[0]), clause);
  }

  /** If there are more clauses than that, keeps the half that span the fewest levels. */
  void forgetBeyond(int most) {
    if (learned.size() > most) {
      Collections.reverse(learned);
      learned.sort(Comparator.comparingInt(clause -> clause.levels));
      List<Cause.Clause> worse = learned.subList(most / 2, learned.size());
      Set<Cause.Clause> dropped = new HashSet<>(worse);
      worse.clear();
      watchers.forEach(own -> own.removeIf(dropped::contains));
    }
  }

  /** One edge for lower bounds, and its mirror image for upper ones. */
  private void add(Disjunctive.Precedence one, long guard) {
    for (Cause.Edge edge :
        List.of(
            new Cause.Edge(2 * one.earlier(), 2 * one.later(), one.lag(), guard),
            new Cause.Edge(2 * one.later() + 1, 2 * one.earlier() + 1, one.lag(), guard))) {
      edges.get(edge.from()).add(edge);
      edges.get(Limit.side(guard)).add(edge);
      unvisited.add(edge);
    }
  }

  private boolean push(Cause.Edge edge) {
    int start = history.least[edge.from()];
    if (history.holds(edge.guard())) {
      return history.raise(edge.to(), start + edge.lag(), edge);
    } else if (start + edge.lag() + history.least[edge.to() ^ 1] > 0
        && !history.fails(edge.guard())) {
      long off = Limit.not(edge.guard());
      history.raise(Limit.side(off), Limit.value(off), new Cause.NoRoom(edge, start));
    }
    return true;
  }

  private boolean visitClauses(int side) {
    List<Cause.Clause> own = watchers.get(side);
    for (int i = own.size() - 1; i >= 0; i--) {
      Cause.Clause clause = own.get(i);
      long[] limits = clause.limits;
      if (Limit.side(limits[0]) == (side ^ 1)) {
        swap(limits, 0, 1);
      }
      if (!history.fails(limits[1]) || history.holds(limits[0])) {
        continue;
      }
      int open = 2;
      while (open < limits.length && history.fails(limits[open])) {
        open++;
      }
      if (open < limits.length) {
        swap(limits, 1, open);
        own.set(i, own.get(own.size() - 1));
        own.remove(own.size() - 1);
        watch(clause, 1);
      } else if (!history.raise(Limit.side(limits[0]), Limit.value(limits[0]), clause)) {
        return false;
      }
    }
    return true;
  }

  private void watch(Cause.Clause clause, int place) {
    watchers.get(Limit.side(clause.limits[place]) ^ 1).add(clause);
  }

  private static void swap(long[] limits, int a, int b) {
    long kept = limits[a];
    limits[a] = limits[b];
    limits[b] = kept;
  }
}
