package org.setm.bench.problems;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The instances. */
public final class Suite {
  /** The families that the search for designs was made for. */
  public static final Set<String> OF_SETS = Set.of("golfers", "tournament", "steiner");

  /** Its time is a solver's start-up. */
  public static final Problem TINY = new Queens(4);

  /** A small one of each family, to check the models against each other. */
  public static final List<Problem> SMALL =
      List.of(
          new Golfers(3, 3, 4),
          new Tournament(6),
          new Steiner(7),
          new BlockDesign(7, 3, 1),
          new Code(8, 4, 3, 8),
          new CarSequencing(10),
          Colouring.mycielski(3),
          new JobShop(3, 3),
          new Sudoku(2, 60),
          TINY);

  public static final List<Problem> ALL =
      List.of(
          new Golfers(4, 3, 5),
          new Golfers(5, 3, 7),
          new Golfers(7, 4, 9),
          new Golfers(8, 4, 7),
          new Golfers(8, 4, 8),
          new Golfers(9, 4, 9),
          new Tournament(10),
          new Tournament(14),
          new Tournament(18),
          new Tournament(24),
          new Steiner(13),
          new Steiner(15),
          new Steiner(19),
          new Steiner(25),
          new BlockDesign(10, 4, 2),
          new BlockDesign(13, 4, 1),
          new BlockDesign(15, 7, 3),
          new BlockDesign(16, 6, 2),
          new Code(9, 4, 4, 18),
          new Code(10, 4, 3, 13),
          new Code(12, 6, 5, 12),
          new Code(13, 6, 5, 18),
          new CarSequencing(30),
          new CarSequencing(60),
          new CarSequencing(100),
          Colouring.queens(7, 7),
          Colouring.queens(8, 9),
          Colouring.mycielski(5),
          Colouring.random(100, 0.15, 5),
          new JobShop(6, 6),
          new JobShop(8, 8),
          new JobShop(10, 10),
          new JobShop(12, 12),
          new Sudoku(3, 70),
          new Sudoku(4, 60),
          new Sudoku(5, 50),
          new Sudoku(5, 65),
          new Queens(25),
          new Queens(50),
          new Queens(100));

  private Suite() {}

  public static String label(Problem problem) {
    return problem.family() + ":" + problem.name();
  }

  public static Problem labelled(String label) {
    return Stream.concat(ALL.stream(), SMALL.stream())
        .filter(one -> label(one).equals(label))
        .findFirst()
        .orElseThrow();
  }
}
