package org.setm.engine.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;

/**
 * Sets one statement's demands against another's capacities, as a flow. The least cut is the group
 * of demands that is furthest short, as in Hall's theorem. It takes rows whose weights are all 1,
 * and that share no atom with others of their side.
 */
final class Transport {
  private static final int MOST_LAYERS = 8;

  /** Rows that share no atom. {@code rowOf} gives each atom's, or -1. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the array never changes.
  private record Layer(List<Integer> rows, int[] rowOf) {}

  private final Polytope polytope;
  private final Budget budget;

  /** The rows that give each variable at most one value. */
  private final Layer choices;

  private Transport(Polytope polytope, Budget budget) {
    this.polytope = polytope;
    this.budget = budget;
    choices =
        layer(
            IntStream.range(0, polytope.rows().size())
                .filter(row -> isChoice(row) && row(row).need() < 0)
                .boxed()
                .toList());
  }

  /** The greatest shortage. One that needs no capacity but the variables themselves comes first. */
  static Optional<Certificate> shortage(Polytope polytope, Budget budget) {
    return new Transport(polytope, budget).run();
  }

  private Optional<Certificate> run() {
    List<Layer> demands = layers(1);
    Layer none = layer(List.of());
    List<Certificate> found = new ArrayList<>();
    demands.stream()
        .filter(one -> !isChoice(one.rows.get(0)))
        .forEach(one -> cut(one, none).ifPresent(found::add));
    if (found.isEmpty() && !demands.isEmpty()) {
      for (Layer capacities : layers(-1)) {
        for (Layer demand : demands) {
          if (meet(demand, capacities)) {
            cut(demand, capacities).ifPresent(found::add);
          }
        }
      }
    }
    return found.stream().max(Comparator.comparingLong(Certificate::shortfall));
  }

  private List<Layer> layers(long weight) {
    return polytope.families().stream()
        .map(
            family ->
                family.stream()
                    .filter(row -> row(row).hasOnly(weight) && (weight > 0 || !isChoice(row)))
                    .toList())
        .filter(family -> !family.isEmpty())
        .sorted(Comparator.comparingInt(family -> -family.size()))
        .limit(MOST_LAYERS)
        .map(this::layer)
        .toList();
  }

  private Layer layer(List<Integer> candidates) {
    int[] rowOf = new int[polytope.lows().length];
    Arrays.fill(rowOf, -1);
    List<Integer> taken = new ArrayList<>();
    for (int row : candidates) {
      boolean isFree = true;
      for (int atom : row(row).atoms()) {
        isFree &= rowOf[atom] < 0;
      }
      if (isFree) {
        taken.add(row);
        for (int atom : row(row).atoms()) {
          rowOf[atom] = row;
        }
      }
    }
    return new Layer(taken, rowOf);
  }

  /** Not if they are the two directions of the same equations. */
  private boolean meet(Layer demands, Layer capacities) {
    for (int row : demands.rows) {
      for (int atom : row(row).atoms()) {
        int other = capacities.rowOf[atom];
        if (other >= 0
            && (row(other).need() != -row(row).need()
                || !Arrays.equals(row(row).atoms(), row(other).atoms()))) {
          return true;
        }
      }
    }
    return false;
  }

  private Optional<Certificate> cut(Layer demands, Layer capacities) {
    MaxFlow network = new MaxFlow();
    int[] nodes = new int[polytope.rows().size()];
    int[] edges = new int[nodes.length];
    Arrays.fill(edges, -1);
    for (int row : demands.rows) {
      nodes[row] = network.addNode();
      network.addEdge(nodes[row], MaxFlow.SINK, Math.max(0, needBeyondLows(row)));
    }
    for (int row : capacities.rows) {
      nodes[row] = network.addNode();
      edges[row] = network.addEdge(MaxFlow.SOURCE, nodes[row], Math.max(0, -needBeyondLows(row)));
    }
    IntUnaryOperator giver =
        atom -> capacities.rowOf[atom] < 0 ? MaxFlow.SOURCE : nodes[capacities.rowOf[atom]];
    IntUnaryOperator taker = atom -> nodes[demands.rowOf[atom]];
    boolean[] isBeforeAtoms = new boolean[nodes.length];
    for (int choice : choices.rows) {
      int from = common(choice, demands, giver);
      int to = from >= 0 ? -1 : common(choice, demands, taker);
      if (from >= 0 || to >= 0) {
        nodes[choice] = network.addNode();
        isBeforeAtoms[choice] = from >= 0;
        long room = Math.max(0, -needBeyondLows(choice));
        edges[choice] =
            from >= 0
                ? network.addEdge(from, nodes[choice], room)
                : network.addEdge(nodes[choice], to, room);
      }
    }
    for (int row : demands.rows) {
      for (int atom : row(row).atoms()) {
        long room = Math.subtractExact(polytope.highs()[atom], polytope.lows()[atom]);
        int choice = choices.rowOf[atom];
        boolean passes = choice >= 0 && edges[choice] >= 0;
        if (room > 0) {
          // Where the choice already limits the atom, the cut should name the choice.
          network.addEdge(
              passes && isBeforeAtoms[choice] ? nodes[choice] : giver.applyAsInt(atom),
              passes && !isBeforeAtoms[choice] ? nodes[choice] : nodes[row],
              passes ? room + 1 : room);
        }
      }
    }
    network.run(budget);
    Certificate certificate = new Certificate(polytope);
    demands.rows.forEach(row -> certificate.add(row, network.reachesSink(nodes[row]) ? 1 : 0));
    for (int row = 0; row < edges.length; row++) {
      certificate.add(row, edges[row] >= 0 && network.isCut(edges[row]) ? 1 : 0);
    }
    return Optional.of(certificate).filter(one -> one.shortfall() > 0);
  }

  /** The one node that all of a choice's open atoms with a demand have, or -1. */
  private int common(int choice, Layer demands, IntUnaryOperator nodeOf) {
    int common = -1;
    for (int atom : row(choice).atoms()) {
      if (demands.rowOf[atom] >= 0 && polytope.lows()[atom] < polytope.highs()[atom]) {
        int node = nodeOf.applyAsInt(atom);
        if (common >= 0 && node != common) {
          return -1;
        }
        common = node;
      }
    }
    return common;
  }

  private long needBeyondLows(int row) {
    Row own = row(row);
    long need = own.need();
    for (int atom : own.atoms()) {
      need = Math.subtractExact(need, Math.multiplyExact(own.weights()[0], polytope.lows()[atom]));
    }
    return need;
  }

  private boolean isChoice(int row) {
    return row(row).source().kind() == Row.Kind.CHOICE;
  }

  private Row row(int row) {
    return polytope.rows().get(row);
  }
}
