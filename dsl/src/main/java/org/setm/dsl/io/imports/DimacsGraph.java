package org.setm.dsl.io.imports;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** A graph to colour: {@code p edge VERTICES EDGES}, then lines {@code e FROM TO}. */
final class DimacsGraph implements ImportFormat {
  private static final Pattern START =
      Pattern.compile(
          "^[\\h\\x{FEFF}]*+p\\h++(?:edges?|col)\\h", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  private static final String MODEL =
      """
      param vertices: int;
      param edges: list of list of 1..vertices;
      // A greedy colouring needs this many, so no best one is lost.
      param colours: int;

      int colour[1..vertices] in 1..colours;

      constraint apart: forall e in edges: colour[e[1]] != colour[e[2]];
      minimize nvalue(colour);
      """;

  @Override
  public String name() {
    return "col";
  }

  @Override
  public boolean recognises(Source source) {
    return START.matcher(source.text()).find();
  }

  @Override
  public Imported read(Source source, Problems warnings) {
    Fields fields = new Fields(source, "cC#%");
    if (!recognises(source) || !fields.next("`p edge`").text().equalsIgnoreCase("p")) {
      throw new ProblemException(
          Code.DATA,
          fields.last(),
          "a DIMACS graph starts with a line like `p edge 11 20`, after any comments");
    }
    fields.next("`edge`");
    int vertices = (int) fields.number("the number of vertices", 1, Fields.MOST);
    long announced = fields.number("the number of edges", 0, Long.MAX_VALUE);
    Span announcement = fields.last();
    Set<List<Integer>> edges = new LinkedHashSet<>();
    long listed = 0;
    while (fields.hasNext()) {
      Span kind = fields.next("an edge");
      if (!kind.text().equalsIgnoreCase("e")) {
        throw new ProblemException(
            Code.DATA, kind, "expected an edge like `e 1 2`, but found " + kind.quoted());
      }
      int from = (int) fields.number("a vertex", 1, vertices);
      int to = (int) fields.number("a vertex", 1, vertices);
      listed++;
      if (from == to) {
        warnings.add(
            Code.UNUSED_DATA,
            kind.to(fields.last()),
            "this edge is left out: it joins a vertex to itself");
      } else {
        edges.add(List.of(Math.min(from, to), Math.max(from, to)));
      }
    }
    // Some files count each edge in both directions and list it in one.
    if (listed < announced && (2 * listed != announced || edges.size() != listed)) {
      throw new ProblemException(
          Code.DATA,
          announcement,
          "the file announces "
              + Words.count(announced, "edge", "edges")
              + " but lists "
              + Words.number(listed)
              + "; if it is complete, correct this number");
    }
    return new Imported(
        "The fewest colours for a graph's vertices, if neighbours must differ.",
        MODEL,
        List.of(
            Map.entry("vertices", Integer.toString(vertices)),
            Map.entry("colours", Integer.toString(greedyColours(vertices, edges))),
            Map.entry("edges", Imported.list(List.copyOf(edges)))),
        Words.count(vertices, "vertex", "vertices")
            + " and "
            + Words.count(edges.size(), "edge", "edges"));
  }

  /** Gives each vertex the first colour that is free, those with the most neighbours first. */
  private static int greedyColours(int vertices, Set<List<Integer>> edges) {
    ListMultimap<Integer, Integer> neighbours = ArrayListMultimap.create();
    for (List<Integer> edge : edges) {
      neighbours.put(edge.get(0), edge.get(1));
      neighbours.put(edge.get(1), edge.get(0));
    }
    List<Integer> order = new ArrayList<>(neighbours.keySet());
    order.sort(
        Comparator.<Integer>comparingInt(vertex -> -neighbours.get(vertex).size())
            .thenComparing(vertex -> vertex));
    int[] colour = new int[vertices + 1];
    int most = 1;
    for (int vertex : order) {
      BitSet taken = new BitSet();
      neighbours.get(vertex).forEach(other -> taken.set(colour[other]));
      colour[vertex] = taken.nextClearBit(1);
      most = Math.max(most, colour[vertex]);
    }
    return most;
  }
}
