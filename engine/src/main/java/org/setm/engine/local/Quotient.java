package org.setm.engine.local;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.setm.engine.model.Assignment;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Relabelling;

/**
 * What is left to decide of a design whose solution a shift maps onto itself: one block of each
 * orbit. The identity leaves all of them.
 *
 * @param bases the blocks to fill
 * @param partitions those that are made of bases, which moves keep
 * @param others the shares that moves can break
 * @param pairs the orbit of each pair of elements
 * @param loads the orbit of each element in each of the other shares
 */
record Quotient(
    Relabelling shift,
    BitSet bases,
    List<Design.Share> partitions,
    List<Design.Share> others,
    Orbits pairs,
    Orbits loads) {

  /** Numbers the orbits of the cells of a table. */
  static final class Orbits {
    final int[][] of;

    /** How often a base's images come upon each cell of the orbit, for once that the base does. */
    final int[] weights;

    private Orbits(List<Integer> rows, List<Integer> columns, int order, boolean mirrored) {
      of = new int[rows.size()][columns.size()];
      Arrays.stream(of).forEach(row -> Arrays.fill(row, -1));
      IntStream.Builder found = IntStream.builder();
      int count = 0;
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < columns.size(); column++) {
          int length = 0;
          for (int r = row, c = column; of[r][c] < 0; r = rows.get(r), c = columns.get(c)) {
            of[r][c] = count;
            if (mirrored) {
              of[c][r] = count;
            }
            length++;
          }
          if (length > 0) {
            found.add(order / length);
            count++;
          }
        }
      }
      weights = found.build().toArray();
    }
  }

  /** For a shift that keeps the design. Nothing, if some block comes back before the others do. */
  static Optional<Quotient> of(Design design, Relabelling shift) {
    Set<Integer> lengths = Relabelling.cycleCounts(shift.blocks()).keySet();
    int order = Collections.max(lengths);
    if (lengths.size() > 1
        || Relabelling.cycleCounts(shift.elements()).keySet().stream()
            .anyMatch(length -> order % length != 0)) {
      return Optional.empty();
    }
    BitSet bases = new BitSet();
    BitSet reached = new BitSet();
    List<Design.Share> partitions = new ArrayList<>();
    Set<Design.Share> others = new LinkedHashSet<>(design.shares());
    for (Design.Share share : design.shares()) {
      BitSet orbits = orbits(share.blocks(), shift);
      if (share.isPartition()
          && share.blocks().size() > 1
          && !orbits.intersects(reached)
          && orbits.cardinality() == order * share.blocks().size()) {
        partitions.add(share);
        share.blocks().forEach(bases::set);
        reached.or(orbits);
        for (Design.Share image = share; others.contains(image); image = shift.image(image)) {
          others.remove(image);
        }
      }
    }
    for (int block = reached.nextClearBit(0);
        block < design.blocks().size();
        block = reached.nextClearBit(block)) {
      bases.set(block);
      reached.or(orbits(List.of(block), shift));
    }
    Map<Design.Share, Integer> places = new HashMap<>();
    others.forEach(share -> places.put(share, places.size()));
    List<Integer> images =
        others.stream().map(share -> requireNonNull(places.get(shift.image(share)))).toList();
    return Optional.of(
        new Quotient(
            shift,
            bases,
            partitions,
            List.copyOf(others),
            new Orbits(shift.elements(), shift.elements(), order, true),
            new Orbits(images, shift.elements(), order, false)));
  }

  boolean isWhole() {
    return bases.cardinality() == shift.blocks().size();
  }

  /** The values of the model's variables, given the members of the bases. */
  Assignment expand(Design design, int[][] members) {
    boolean[][] holds = new boolean[design.blocks().size()][design.elements().size()];
    for (int base = bases.nextSetBit(0); base >= 0; base = bases.nextSetBit(base + 1)) {
      for (int member : members[base]) {
        for (int b = base, e = member;
            !holds[b][e];
            b = shift.blocks().get(b), e = shift.elements().get(e)) {
          holds[b][e] = true;
        }
      }
    }
    return design.assignment((block, element) -> holds[block][element]);
  }

  private static BitSet orbits(List<Integer> blocks, Relabelling shift) {
    BitSet all = new BitSet();
    for (int block : blocks) {
      for (int at = block; !all.get(at); at = shift.blocks().get(at)) {
        all.set(at);
      }
    }
    return all;
  }
}
