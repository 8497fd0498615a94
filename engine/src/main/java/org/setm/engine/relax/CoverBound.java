package org.setm.engine.relax;

/** The ways to bound the cost of a cover from below. */
public enum CoverBound {
  /** The linear relaxation, approached through its Lagrangian dual. It uses every row. */
  LAGRANGIAN,
  /** The cheapest edge cover of a bipartite graph, in which each set is cut into pairs: "2SC". */
  EDGE_COVER,
  /** Elements of which no two share a set, picked greedily. */
  GREEDY;

  /** Proposes multipliers for parts of one program. */
  public interface Proposer {
    /**
     * Replaces the multipliers of the part's rows, by row id. They may serve as a start.
     *
     * @param upperBound the cutoff: a lower bound above this is all that is needed
     * @param rounds about how often it may go through the part
     * @return for each column of the part, its value in the relaxation, from 0 to 1
     */
    double[] propose(BinaryProgram part, double[] multipliers, long upperBound, int rounds);
  }

  public Proposer on(BinaryProgram whole) {
    return switch (this) {
      case LAGRANGIAN ->
          (part, multipliers, upperBound, rounds) ->
              new Ascent(part, multipliers).run(upperBound, rounds);
      case EDGE_COVER -> new EdgeCover(whole);
      case GREEDY ->
          (part, multipliers, upperBound, rounds) -> IndependentRows.propose(part, multipliers);
    };
  }
}
