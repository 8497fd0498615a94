package org.setm.engine.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.setm.engine.structure.Design;

/** Fills a design's blocks at random, within their bounds and sizes. */
final class Dealing {
  private final Design design;
  private final Random random;

  /** For one partition: the block of each seat, and the element in it, or -1. */
  private int[] seats = new int[0];

  private int[] seated = new int[0];

  Dealing(Design design, Random random) {
    this.design = design;
    this.random = random;
  }

  /** The members of each base, so that the quotient's partitions hold. Nothing, if they cannot. */
  Optional<int[][]> deal(Quotient quotient) {
    int[][] members = new int[design.blocks().size()][0];
    for (int b : quotient.bases().stream().toArray()) {
      Design.Block block = design.blocks().get(b);
      members[b] =
          IntStream.concat(
                  block.sure().stream(),
                  shuffled(block.possible().stream()).stream().mapToInt(e -> e))
              .distinct()
              .limit(block.least())
              .toArray();
    }
    for (Design.Share partition : quotient.partitions()) {
      if (!seatAll(partition)) {
        return Optional.empty();
      }
      for (int block : partition.blocks()) {
        members[block] =
            IntStream.range(0, seats.length)
                .filter(seat -> seats[seat] == block)
                .map(seat -> seated[seat])
                .toArray();
      }
    }
    return Optional.of(members);
  }

  private boolean seatAll(Design.Share partition) {
    seats =
        partition.blocks().stream()
            .flatMapToInt(
                block -> IntStream.generate(() -> block).limit(design.blocks().get(block).least()))
            .toArray();
    seated = new int[seats.length];
    Arrays.fill(seated, -1);
    BitSet taken = new BitSet();
    for (int block : partition.blocks()) {
      if (taken.intersects(design.blocks().get(block).sure())) {
        return false;
      }
      taken.or(design.blocks().get(block).sure());
    }
    return seats.length == design.elements().size()
        && shuffled(IntStream.range(0, seats.length)).stream()
            .allMatch(element -> seat(element, taken, new BitSet()));
  }

  /** Finds the element a seat, and moves others along if need be. */
  private boolean seat(int element, BitSet taken, BitSet tried) {
    for (boolean evicting : new boolean[] {false, true}) {
      for (int seat = 0; seat < seats.length; seat++) {
        Design.Block block = design.blocks().get(seats[seat]);
        if ((taken.get(element) ? block.sure() : block.possible()).get(element)
            && !tried.get(seat)
            && (evicting || seated[seat] < 0)) {
          tried.set(seat);
          if (seated[seat] < 0 || seat(seated[seat], taken, tried)) {
            seated[seat] = element;
            return true;
          }
        }
      }
    }
    return false;
  }

  private List<Integer> shuffled(IntStream values) {
    List<Integer> list = new ArrayList<>(values.boxed().toList());
    Collections.shuffle(list, random);
    return list;
  }
}
