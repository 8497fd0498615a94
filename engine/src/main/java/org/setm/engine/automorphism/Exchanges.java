package org.setm.engine.automorphism;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.setm.engine.base.Budget;

/**
 * Finds involutions of a graph's points that keep it: exchanges of two values, of two variables, or
 * of two rows of them.
 *
 * <p>Colour refinement, with one point marked, shows how the others look from there. An exchange of
 * u and v must map a point that looks like a from u and like b from v to one that looks like b from
 * u and like a from v. Such points are matched in their order, and the candidate is then verified.
 * It goes down a stabiliser chain, so each exchange fixes all points before its first.
 */
final class Exchanges {
  /** In nodes and edges that are passed over. */
  private static final long MOST_WORK = 60_000_000;

  private static final int FIRST_ROUNDS = 4;
  private static final int ROUNDS = 2;
  private static final int MOST_PARTNERS = 4;
  private static final int MOST_FOUND = 500;

  private final Dag dag;
  private final List<Integer> points;
  private final Budget budget;
  private final long[] plain;
  private final Map<Integer, long[]> views = new HashMap<>();
  private long work;

  private Exchanges(Dag dag, List<Integer> points, Budget budget) {
    this.dag = dag;
    this.points = points;
    this.budget = budget;
    plain = new long[dag.nodeCount()];
    refine(plain, FIRST_ROUNDS);
  }

  /** Each as the image of every point that it moves. The work is limited, so some may be missed. */
  static List<Map<Integer, Integer>> of(Dag dag, List<Integer> points, Budget budget) {
    return new Exchanges(dag, points, budget).find();
  }

  private List<Map<Integer, Integer>> find() {
    List<Map<Integer, Integer>> found = new ArrayList<>();
    long[] stabilised = points.stream().mapToLong(point -> plain[point]).toArray();
    for (int u = 0; u < points.size() && work < MOST_WORK && found.size() < MOST_FOUND; u++) {
      Set<Long> tried = new HashSet<>();
      for (int v = u + 1; v < points.size() && tried.size() < MOST_PARTNERS; v++) {
        if (stabilised[v] == stabilised[u] && tried.add(viewFrom(u)[v])) {
          exchange(u, v).ifPresent(found::add);
        }
      }
      work += (points.size() - u) / Long.BYTES;
      long[] view = views.remove(u);
      for (int p = 0; view != null && p < view.length; p++) {
        stabilised[p] = Dag.mix(stabilised[p], view[p]);
      }
    }
    return found;
  }

  private Optional<Map<Integer, Integer>> exchange(int u, int v) {
    long[] first = viewFrom(u);
    long[] second = viewFrom(v);
    Map<List<Long>, Queue<Integer>> unmatched = new HashMap<>();
    Map<Integer, Integer> images = new HashMap<>();
    int moved = 0;
    for (int p = 0; p < points.size(); p++) {
      if (first[p] == second[p]) {
        continue;
      } else if (p < u) {
        return Optional.empty();
      }
      moved++;
      Queue<Integer> opposites = unmatched.get(List.of(second[p], first[p]));
      if (opposites == null || opposites.isEmpty()) {
        unmatched.computeIfAbsent(List.of(first[p], second[p]), key -> new ArrayDeque<>()).add(p);
      } else {
        int other = points.get(opposites.remove());
        images.put(other, points.get(p));
        images.put(points.get(p), other);
      }
    }
    work += 2 * dag.size();
    return images.size() == moved && dag.isKeptBy(images) ? Optional.of(images) : Optional.empty();
  }

  /** The colours of the points, once this one is marked. */
  private long[] viewFrom(int place) {
    return views.computeIfAbsent(
        place,
        key -> {
          long[] colours = plain.clone();
          colours[points.get(place)]++;
          refine(colours, ROUNDS);
          return points.stream().mapToLong(point -> colours[point]).toArray();
        });
  }

  private void refine(long[] colours, int rounds) {
    for (int round = 0; round < rounds; round++) {
      budget.check();
      dag.refine(colours);
      work += 2 * dag.size();
    }
  }
}
