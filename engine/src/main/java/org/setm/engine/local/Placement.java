package org.setm.engine.local;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.structure.Design;

/**
 * Which elements are in which bases of a quotient, and how far that is from a solution: the
 * meetings of a pair past the first, and the places by which an element misses a share.
 */
final class Placement {
  /** The members of each block: none, if it is no base. Their number never changes. */
  final int[][] members;

  private final boolean[][] holds;
  private final Orbits pairs;
  private final Orbits cells;
  private final int[] meetings;
  private final int[][] sharesOf;
  private final int[] loads;
  private final int[] least;
  private final int[] most;
  private int cost;

  Placement(Quotient quotient, int[][] members) {
    this.members = members;
    pairs = quotient.pairs();
    cells = quotient.loads();
    holds = new boolean[members.length][pairs.of.length];
    meetings = new int[pairs.weights.length];
    loads = new int[cells.weights.length];
    least = new int[loads.length];
    most = new int[loads.length];
    List<IntStream.Builder> own =
        Stream.generate(IntStream::builder).limit(members.length).toList();
    for (int s = 0; s < quotient.others().size(); s++) {
      Design.Share share = quotient.others().get(s);
      for (int block : share.blocks()) {
        own.get(block).add(s);
      }
      for (int cell : cells.of[s]) {
        least[cell] = share.least();
        most[cell] = share.most();
      }
    }
    cost = Arrays.stream(least).sum();
    sharesOf = own.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
    for (int block = 0; block < members.length; block++) {
      for (int element : members[block]) {
        change(block, element, 1);
      }
    }
  }

  int cost() {
    return cost;
  }

  boolean holds(int block, int element) {
    return holds[block][element];
  }

  /** Whether taking the member out of the block would mend something. */
  boolean isAtFault(int block, int element) {
    for (int other : members[block]) {
      if (meetings[pairs.of[element][other]] > 1) {
        return true;
      }
    }
    for (int share : sharesOf[block]) {
      if (loads[cells.of[share][element]] > most[cells.of[share][element]]) {
        return true;
      }
    }
    return false;
  }

  /**
   * The change in meetings past the first, if one element took another's place in the block. This
   * and {@link #shareChange} are exact for a whole design, and estimates under a group.
   */
  int meetingChange(int block, int leaving, int entering) {
    int change = 0;
    for (int other : members[block]) {
      if (other != leaving) {
        change +=
            (meetings[pairs.of[entering][other]] > 0 ? 1 : 0)
                - (meetings[pairs.of[leaving][other]] > 1 ? 1 : 0);
      }
    }
    return change;
  }

  /**
   * The change in misses, if the element went from one block to another. Either may be -1, for
   * none.
   */
  int shareChange(int element, int from, int to) {
    return shareChange(element, from, to, -1) + shareChange(element, to, from, 1);
  }

  void replace(int block, int leaving, int entering) {
    int place = 0;
    while (members[block][place] != leaving) {
      place++;
    }
    change(block, leaving, -1);
    members[block][place] = entering;
    change(block, entering, 1);
  }

  private int shareChange(int element, int block, int other, int step) {
    int change = 0;
    for (int i = 0; block >= 0 && i < sharesOf[block].length; i++) {
      int share = sharesOf[block][i];
      if (other < 0 || Arrays.binarySearch(sharesOf[other], share) < 0) {
        change += missChange(cells.of[share][element], step);
      }
    }
    return change;
  }

  private void change(int block, int element, int step) {
    holds[block][element] = step > 0;
    for (int other : members[block]) {
      if (other != element && holds[block][other]) {
        int pair = pairs.of[element][other];
        cost -= Math.max(0, meetings[pair] - 1);
        meetings[pair] += step * pairs.weights[pair];
        cost += Math.max(0, meetings[pair] - 1);
      }
    }
    for (int share : sharesOf[block]) {
      int cell = cells.of[share][element];
      cost += missChange(cell, step);
      loads[cell] += step * cells.weights[cell];
    }
  }

  private int missChange(int cell, int step) {
    return miss(cell, loads[cell] + step * cells.weights[cell]) - miss(cell, loads[cell]);
  }

  private int miss(int cell, int load) {
    return Math.max(0, Math.max(load - most[cell], least[cell] - load));
  }
}
