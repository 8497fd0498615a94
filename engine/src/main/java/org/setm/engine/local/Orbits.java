package org.setm.engine.local;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Group;

/** Numbers the orbits of the cells of a table, under a group that moves its rows and columns. */
final class Orbits {
  final int[][] of;
  final int[] sizes;

  /** How often a regular block's images come upon each cell of an orbit, for once that it does. */
  final int[] weights;

  private Orbits(int[][] rows, int[][] columns, boolean mirrored) {
    of = new int[rows[0].length][columns[0].length];
    Arrays.stream(of).forEach(row -> Arrays.fill(row, -1));
    IntStream.Builder found = IntStream.builder();
    int count = 0;
    for (int row = 0; row < of.length; row++) {
      for (int column = 0; column < of[row].length; column++) {
        int size = 0;
        for (int g = 0; g < rows.length && (g > 0 || of[row][column] < 0); g++) {
          int r = rows[g][row];
          int c = columns[g][column];
          size += of[r][c] < 0 ? 1 : 0;
          of[r][c] = count;
          if (mirrored) {
            of[c][r] = count;
          }
        }
        if (size > 0) {
          found.add(size);
          count++;
        }
      }
    }
    sizes = found.build().toArray();
    weights = Arrays.stream(sizes).map(size -> rows.length / size).toArray();
  }

  /** Of unordered pairs of points, given each member's images of them. */
  static Orbits ofPairs(int[][] images) {
    return new Orbits(images, images, true);
  }

  /** Of an element in a share. The group must map these shares onto each other. */
  static Orbits ofLoads(List<Design.Share> shares, Group group) {
    Map<Design.Share, Integer> places = new HashMap<>();
    shares.forEach(share -> places.put(share, places.size()));
    int[][] images =
        Arrays.stream(group.blocks)
            .map(
                blocks ->
                    shares.stream()
                        .mapToInt(share -> requireNonNull(places.get(image(share, blocks))))
                        .toArray())
            .toArray(int[][]::new);
    return new Orbits(images, group.elements, false);
  }

  static Design.Share image(Design.Share share, int[] blocks) {
    return new Design.Share(
        share.blocks().stream().map(block -> blocks[block]).sorted().toList(),
        share.least(),
        share.most());
  }
}
