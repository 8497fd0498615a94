package org.setm.engine.search.local.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Summand;

/** What the constraints say about the moves that make sense. */
public final class Structure {
  /** A sum over fewer decisions is no count that a swap should keep. */
  private static final int FEWEST_COUNTED = 3;

  private static final int MOST_PARTS = 6;

  /**
   * The successors of a circuit.
   *
   * @param decisions by place, or -1 where the successor is fixed
   * @param fixed by place, that successor
   */
  public record Tour(List<Integer> decisions, List<Long> fixed, long first) {}

  private final Set<List<Integer>> counts = new LinkedHashSet<>();
  private final Set<List<Integer>> peers = new LinkedHashSet<>();
  private final Set<List<Integer>> rivals = new LinkedHashSet<>();
  private final List<List<Integer>> sequences = new ArrayList<>();
  private final List<Tour> tours = new ArrayList<>();

  Structure(Decisions decisions, List<BoolTerm> conjuncts, Compiler compiler) {
    for (BoolTerm conjunct : conjuncts) {
      if (!conjunct.isNegated() && conjunct.op() instanceof BoolOp.AllDifferent all) {
        List<Integer> group =
            all.operands().stream().map(decisions::of).filter(one -> one >= 0).distinct().toList();
        rivals.add(group);
        sequences.add(group);
      } else if (!conjunct.isNegated() && conjunct.op() instanceof BoolOp.Circuit circuit) {
        if (circuit.operands().stream()
            .allMatch(one -> one.isConstant() || decisions.of(one) >= 0)) {
          tours.add(
              new Tour(
                  circuit.operands().stream().map(decisions::of).toList(),
                  circuit.operands().stream().map(one -> one.extent().min()).toList(),
                  circuit.first()));
        }
      } else if (conjunct.op() instanceof BoolOp.Within within
          && !within.allowed(conjunct.isNegated()).contains(0)
          && within.value().op() instanceof IntOp.Linear sum
          && sum.summands().stream().map(Summand::weight).toList().equals(List.of(1L, -1L))
          && within.allowed().equals(IntSet.of(0))
          && sum.operands().stream().allMatch(one -> decisions.of(one) >= 0)) {
        rivals.add(sum.operands().stream().map(decisions::of).toList());
      }
    }
    compiler.constraints.stream()
        .filter(node -> !compiler.clauses.get(node))
        .forEach(node -> addCounts(compiler.nodes, node, decisions.count(), 2));
    compiler.clauses.stream()
        .filter(node -> compiler.nodes.get(node).inputs().size() >= FEWEST_COUNTED)
        .forEach(node -> addPeers(compiler.nodes, node, decisions.count()));
    sequences.removeIf(group -> group.size() < FEWEST_COUNTED);
  }

  /** Decisions that a constraint counts or sums, so that swapping two keeps it, or nearly. */
  public Collection<List<Integer>> counts() {
    return counts;
  }

  /** Decisions that play the same part in the options of an {@code exists}, as a column does. */
  public Collection<List<Integer>> peers() {
    return peers;
  }

  /** Decisions that must all differ. */
  public Collection<List<Integer>> rivals() {
    return rivals;
  }

  /** Those of the rivals whose order may mean something, as that of the stops on a route. */
  public List<List<Integer>> sequences() {
    return sequences;
  }

  public List<Tour> tours() {
    return tours;
  }

  private void addPeers(List<Node> nodes, int clause, int decisionCount) {
    List<int[]> options = new ArrayList<>();
    for (Node.Input option : nodes.get(clause).inputs()) {
      List<Node.Input> parts =
          option.source() < decisionCount ? List.of(option) : nodes.get(option.source()).inputs();
      int[] read =
          parts.stream()
              .flatMapToInt(one -> IntStream.of(one.source(), one.other()))
              .filter(one -> one >= 0 && one < decisionCount)
              .sorted()
              .distinct()
              .toArray();
      if (read.length < 2 || read.length > MOST_PARTS) {
        return;
      }
      options.add(read);
    }
    for (int part = 0; part < MOST_PARTS; part++) {
      int place = part;
      List<Integer> group =
          options.stream()
              .filter(one -> one.length > place)
              .map(one -> one[place])
              .distinct()
              .sorted()
              .toList();
      if (group.size() >= FEWEST_COUNTED) {
        peers.add(group);
      }
    }
  }

  private void addCounts(List<Node> nodes, int node, int decisionCount, int depth) {
    List<Node.Input> inputs = nodes.get(node).inputs();
    List<Integer> group =
        inputs.stream()
            .filter(one -> one.source() < decisionCount && one.other() < 0)
            .map(Node.Input::source)
            .distinct()
            .sorted()
            .toList();
    if (group.size() >= FEWEST_COUNTED) {
      counts.add(group);
    } else if (depth > 0) {
      inputs.stream()
          .filter(
              one ->
                  nodes.get(one.source()).kind() == Node.Kind.SUM
                      || nodes.get(one.source()).kind() == Node.Kind.MONOTONE)
          .forEach(one -> addCounts(nodes, one.source(), decisionCount, depth - 1));
    }
  }
}
