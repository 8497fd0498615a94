package org.setm.bench.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Whether so many colours are enough. Vertices count from 1. */
record Colouring(String graph, int vertices, List<List<Integer>> edges, int colours)
    implements Problem {
  static Colouring queens(int side, int colours) {
    return of(
        "queen" + side,
        side * side,
        colours,
        (a, b) -> {
          int down = Math.abs(a / side - b / side);
          int across = Math.abs(a % side - b % side);
          return down == 0 || across == 0 || down == across;
        });
  }

  /** Mycielski's graph that needs one colour more than it is given. */
  static Colouring mycielski(int colours) {
    int vertices = 2;
    List<List<Integer>> edges = new ArrayList<>(List.of(List.of(1, 2)));
    for (int step = 1; step < colours; step++, vertices = 2 * vertices + 1) {
      for (List<Integer> edge : List.copyOf(edges)) {
        edges.add(List.of(edge.get(0), vertices + edge.get(1)));
        edges.add(List.of(edge.get(1), vertices + edge.get(0)));
      }
      for (int v = 1; v <= vertices; v++) {
        edges.add(List.of(vertices + v, 2 * vertices + 1));
      }
    }
    return new Colouring("mycielski" + vertices, vertices, edges, colours);
  }

  static Colouring random(int vertices, double density, int colours) {
    Random random = new Random(vertices);
    return of("random" + vertices, vertices, colours, (a, b) -> random.nextDouble() < density);
  }

  private static Colouring of(
      String graph, int vertices, int colours, BiPredicate<Integer, Integer> joined) {
    List<List<Integer>> edges = new ArrayList<>();
    for (int b = 0; b < vertices; b++) {
      for (int a = 0; a < b; a++) {
        if (joined.test(a, b)) {
          edges.add(List.of(a + 1, b + 1));
        }
      }
    }
    return new Colouring(graph, vertices, edges, colours);
  }

  @Override
  public String family() {
    return "colouring";
  }

  @Override
  public String name() {
    return graph + "-" + colours;
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("vertices", vertices, "edges", edges, "colours", colours);
  }

  /** A greedy clique takes the first colours. */
  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int[][] has = Blocks.declare(model, vertices, colours, 1);
    for (List<Integer> edge : edges) {
      for (int c = 0; c < colours; c++) {
        model.sumWithin(new int[] {has[edge.get(0) - 1][c], has[edge.get(1) - 1][c]}, 0, 1);
      }
    }
    List<Integer> clique = new ArrayList<>();
    for (int v = 1; v <= vertices && clique.size() < colours; v++) {
      int next = v;
      if (clique.stream().allMatch(one -> edges.contains(List.of(one, next)))) {
        model.fix(has[v - 1][clique.size()], 1);
        clique.add(v);
      }
    }
    return Blocks.members(has);
  }

  @Override
  public boolean accepts(int[] answer) {
    return answer.length == vertices
        && Blocks.within(answer, 1, colours)
        && edges.stream().allMatch(edge -> answer[edge.get(0) - 1] != answer[edge.get(1) - 1]);
  }
}
