package org.setm.dsl.ground;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.model.Symmetry;

/**
 * A box of unit cubes, whose cells count from 1 with the last coordinate fastest. A flat box is one
 * cube deep.
 */
record Box(List<Long> sides) {
  /**
   * Coordinate i of the image is coordinate {@code axes[i]} of the point, times {@code signs[i]}.
   */
  private record Turn(List<Integer> axes, List<Integer> signs) {
    List<Long> of(List<Long> point) {
      return IntStream.range(0, 3).mapToObj(i -> signs.get(i) * point.get(axes.get(i))).toList();
    }

    boolean reflects() {
      boolean evenOrder = axes.get(1) == (axes.get(0) + 1) % 3;
      return evenOrder != (signs.get(0) * signs.get(1) * signs.get(2) > 0);
    }
  }

  /** The 48 symmetries of a cube. */
  private static final List<Turn> TURNS =
      Stream.of(
              List.of(0, 1, 2),
              List.of(0, 2, 1),
              List.of(1, 0, 2),
              List.of(1, 2, 0),
              List.of(2, 0, 1),
              List.of(2, 1, 0))
          .flatMap(
              axes ->
                  IntStream.range(0, 8)
                      .mapToObj(
                          bits ->
                              new Turn(
                                  axes,
                                  IntStream.range(0, 3)
                                      .mapToObj(i -> 1 - 2 * (bits >> i & 1))
                                      .toList())))
          .toList();

  /**
   * The cells of each turned and shifted copy of a shape that fits. {@code counter} is run for each
   * cell.
   */
  List<IntSet> placements(List<List<Long>> shape, Runnable counter) {
    List<IntSet> placements = new ArrayList<>();
    for (Set<List<Long>> turned : images(shape, false)) {
      long[] room =
          IntStream.range(0, 3)
              .mapToLong(
                  i ->
                      sides.get(i)
                          - turned.stream().mapToLong(cell -> cell.get(i)).max().orElseThrow())
              .toArray();
      long[] cells =
          Arrays.stream(room).allMatch(free -> free > 0)
              ? turned.stream().mapToLong(this::number).sorted().toArray()
              : new long[0];
      for (long at = 0; cells.length > 0 && at < room[0] * room[1] * room[2]; at++) {
        long shift =
            number(List.of(at / room[2] / room[1], at / room[2] % room[1], at % room[2])) - 1;
        IntSetBuilder placement = new IntSetBuilder();
        for (long cell : cells) {
          counter.run();
          placement.add(cell + shift);
        }
        placements.add(placement.build());
      }
    }
    return placements;
  }

  /**
   * Those that change something. A reflection swaps each piece with its mirror twin, and counts
   * only if all have one.
   */
  List<Symmetry> symmetries(List<List<List<Long>>> shapes) {
    List<Integer> same = IntStream.range(0, shapes.size()).boxed().toList();
    Optional<List<Integer>> twins = twins(shapes);
    List<List<Long>> points =
        LongStream.range(0, sides.get(0) * sides.get(1) * sides.get(2))
            .mapToObj(
                at ->
                    List.of(
                        at / sides.get(2) / sides.get(1),
                        at / sides.get(2) % sides.get(1),
                        at % sides.get(2)))
            .toList();
    Symmetry identity = new Symmetry(points.stream().map(this::number).toList(), same);
    return TURNS.stream()
        .filter(
            turn ->
                turn.axes.stream().map(sides::get).toList().equals(sides)
                    && (!turn.reflects() || twins.isPresent()))
        .map(
            turn ->
                new Symmetry(
                    atOrigin(points.stream().map(turn::of).toList()).stream()
                        .map(this::number)
                        .toList(),
                    turn.reflects() ? twins.orElseThrow() : same))
        .filter(symmetry -> !symmetry.equals(identity))
        .distinct()
        .toList();
  }

  private long number(List<Long> point) {
    return (point.get(0) * sides.get(1) + point.get(1)) * sides.get(2) + point.get(2) + 1;
  }

  /** Equal pieces are paired with their twins in order. */
  private static Optional<List<Integer>> twins(List<List<List<Long>>> shapes) {
    Map<Set<Set<List<Long>>>, Queue<Integer>> unpaired = new HashMap<>();
    for (int i = 0; i < shapes.size(); i++) {
      unpaired.computeIfAbsent(images(shapes.get(i), false), key -> new ArrayDeque<>()).add(i);
    }
    List<Integer> twins = new ArrayList<>();
    for (List<List<Long>> shape : shapes) {
      Integer twin = unpaired.getOrDefault(images(shape, true), new ArrayDeque<>()).poll();
      if (twin == null) {
        return Optional.empty();
      }
      twins.add(twin);
    }
    return Optional.of(twins);
  }

  /** The shape in each of its rotations, or its mirror image in each. */
  private static Set<Set<List<Long>>> images(List<List<Long>> shape, boolean mirrored) {
    return TURNS.stream()
        .filter(turn -> turn.reflects() == mirrored)
        .map(turn -> Set.copyOf(atOrigin(shape.stream().map(turn::of).toList())))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static List<List<Long>> atOrigin(List<List<Long>> points) {
    long[] least =
        IntStream.range(0, 3)
            .mapToLong(i -> points.stream().mapToLong(point -> point.get(i)).min().orElseThrow())
            .toArray();
    return points.stream()
        .map(
            point ->
                List.of(point.get(0) - least[0], point.get(1) - least[1], point.get(2) - least[2]))
        .toList();
  }
}
