package org.setm.engine.encode;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.SetTerm;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.structure.Packing;

/** A packing among other constraints, by where each pair of elements meets. */
record PackingEncoding(Packing packing) {
  /** About how many clauses a counter spends on each element of each pair of sets. */
  private static final int CLAUSES_PER_COUNTED_ELEMENT = 4;

  /** Whether this is cheaper than the conditions one by one. */
  boolean pays(Bounds bounds) {
    long elements =
        IntSet.unionOf(
                packing.sets().stream()
                    .map(set -> set.op().operands().isEmpty() ? bounds.upper(set) : set.extent())
                    .toList())
            .size();
    return Saturating.multiply(elements / 2, packing.sets().size())
        <= CLAUSES_PER_COUNTED_ELEMENT
            * Math.max(packing.pairsOfSets(), packing.conditions().size());
  }

  /** {@code apart} holds groups of sets that are known to be disjoint. */
  void encode(TermCodes codes, Circuit circuit, Bounds bounds, List<Set<SetTerm>> apart) {
    long[] elements =
        IntSet.unionOf(packing.sets().stream().map(set -> codes.of(set).possible()).toList())
            .toArray();
    // If the sets need as many pairs of elements as there are, every pair meets.
    long pairsNeeded =
        packing.sets().stream()
            .mapToLong(set -> Packing.pairs(bounds.minSize(set)))
            .reduce(0, Saturating::add);
    boolean allMeet =
        pairsNeeded >= Packing.pairs(elements.length)
            && packing.rows().stream()
                .allMatch(
                    row ->
                        row.size() == 1
                            || apart.stream().anyMatch(group -> group.containsAll(row)));
    List<List<int[]>> rows =
        packing.rows().stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            set -> Arrays.stream(elements).mapToInt(codes.of(set)::holds).toArray())
                        .toList())
            .toList();
    for (int i = 0; i < elements.length; i++) {
      for (int j = i + 1; j < elements.length; j++) {
        Meetings.atMostOnce(circuit, rows, i, j, allMeet);
      }
      circuit.flush();
    }
  }
}
