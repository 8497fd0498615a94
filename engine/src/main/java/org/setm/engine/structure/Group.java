package org.setm.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An abelian group of relabellings of a design. Member 0 is the identity.
 *
 * <p>The arrays give each member's image of each block and of each element. They are never changed.
 */
public final class Group {
  public final int[][] blocks;
  public final int[][] elements;

  /** Each generator has the order of its factor. */
  Group(Relabelling identity, List<Integer> factors, List<Relabelling> generators) {
    blocks = members(identity.blocks(), factors, i -> generators.get(i).blocks());
    elements = members(identity.elements(), factors, i -> generators.get(i).elements());
  }

  public static Group trivial(Design design) {
    return new Group(Relabelling.identity(design), List.of(), List.of());
  }

  /**
   * Every abelian group of that order, as the orders of its factors; each divides the one before.
   */
  public static List<List<Integer>> factorings(int order) {
    return factorings(order, order);
  }

  /** For a product of cyclic groups, the sum of each two members. */
  public static int[][] additionTable(List<Integer> factors) {
    int order = Action.size(factors);
    return members(Relabelling.upTo(order), factors, Action.regular(factors, 1, order)::generator);
  }

  public int order() {
    return blocks.length;
  }

  /** The members that map a block to itself. */
  public int[] stabiliser(int block) {
    return IntStream.range(0, order()).filter(member -> blocks[member][block] == block).toArray();
  }

  private static List<List<Integer>> factorings(int order, int multiple) {
    if (order == 1) {
      return List.of(List.of());
    }
    List<List<Integer>> ways = new ArrayList<>();
    for (int first = order; first >= 2; first--) {
      if (order % first == 0 && multiple % first == 0) {
        for (List<Integer> rest : factorings(order / first, first)) {
          ways.add(Stream.concat(Stream.of(first), rest.stream()).toList());
        }
      }
    }
    return ways;
  }

  private static int[][] members(
      List<Integer> points, List<Integer> factors, IntFunction<List<Integer>> generators) {
    int[][] images = new int[Action.size(factors)][];
    images[0] = points.stream().mapToInt(point -> point).toArray();
    int known = 1;
    for (int i = 0; i < factors.size(); known *= factors.get(i++)) {
      int[] step = generators.apply(i).stream().mapToInt(point -> point).toArray();
      for (int member = known; member < known * factors.get(i); member++) {
        images[member] = Arrays.stream(images[member - known]).map(point -> step[point]).toArray();
      }
    }
    return images;
  }
}
