package org.setm.engine.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.setm.engine.model.Assignment;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Group;

/**
 * What is left to decide of a design whose solution a group maps onto itself: one block of each
 * orbit. The trivial group leaves all of them.
 *
 * @param bases the blocks to fill
 * @param partitions those that are made of bases, which moves keep
 * @param others the shares that moves can break
 * @param pairs the orbit of each pair of elements
 * @param loads the orbit of each element in each of the other shares
 */
record Quotient(
    Group group,
    BitSet bases,
    List<Design.Share> partitions,
    List<Design.Share> others,
    Orbits pairs,
    Orbits loads) {

  /** For a group that keeps the design. Nothing, unless each orbit of blocks is regular. */
  static Optional<Quotient> of(Design design, Group group) {
    int order = group.order();
    if (IntStream.range(0, design.blocks().size()).anyMatch(b -> group.stabiliser(b).length > 1)) {
      return Optional.empty();
    }
    BitSet bases = new BitSet();
    BitSet reached = new BitSet();
    List<Design.Share> partitions = new ArrayList<>();
    Set<Design.Share> others = new LinkedHashSet<>(design.shares());
    for (Design.Share share : design.shares()) {
      BitSet orbits = orbits(share.blocks(), group);
      if (share.isPartition()
          && share.blocks().size() > 1
          && !orbits.intersects(reached)
          && orbits.cardinality() == order * share.blocks().size()) {
        partitions.add(share);
        share.blocks().forEach(bases::set);
        reached.or(orbits);
        Arrays.stream(group.blocks).forEach(images -> others.remove(Orbits.image(share, images)));
      }
    }
    for (int block = reached.nextClearBit(0);
        block < design.blocks().size();
        block = reached.nextClearBit(block)) {
      bases.set(block);
      reached.or(orbits(List.of(block), group));
    }
    List<Design.Share> soft = List.copyOf(others);
    return Optional.of(
        new Quotient(
            group,
            bases,
            partitions,
            soft,
            Orbits.ofPairs(group.elements),
            Orbits.ofLoads(soft, group)));
  }

  boolean isWhole() {
    return group.order() == 1;
  }

  /** The values of the model's variables, given the members of the bases. */
  Assignment expand(Design design, int[][] members) {
    boolean[][] holds = new boolean[design.blocks().size()][design.elements().size()];
    for (int base = bases.nextSetBit(0); base >= 0; base = bases.nextSetBit(base + 1)) {
      for (int member : members[base]) {
        for (int g = 0; g < group.order(); g++) {
          holds[group.blocks[g][base]][group.elements[g][member]] = true;
        }
      }
    }
    return design.assignment((block, element) -> holds[block][element]);
  }

  private static BitSet orbits(List<Integer> blocks, Group group) {
    BitSet all = new BitSet();
    for (int block : blocks) {
      Arrays.stream(group.blocks).forEach(images -> all.set(images[block]));
    }
    return all;
  }
}
