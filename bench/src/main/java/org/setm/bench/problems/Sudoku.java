package org.setm.bench.problems;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A shuffled pattern with random holes. It may have several solutions. */
final class Sudoku implements Problem {
  private final int box;
  private final int side;
  private final int holes;
  private final int[][] given;

  /** {@code holes} is in percent. */
  Sudoku(int box, int holes) {
    this.box = box;
    this.holes = holes;
    side = box * box;
    Random random = new Random(holes);
    int[] digits = Blocks.shuffled(side, random);
    given = new int[side][side];
    for (int r = 0; r < side; r++) {
      int shift = box * (r % box) + r / box;
      Arrays.setAll(
          given[r], c -> random.nextInt(100) < holes ? 0 : 1 + digits[(shift + c) % side]);
    }
  }

  @Override
  public String family() {
    return "sudoku";
  }

  @Override
  public String name() {
    return side + "-" + holes;
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("box", box, "given", given);
  }

  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int[] cells =
        clues()
            .map(clue -> clue > 0 ? model.integer(clue, clue) : model.integer(1, side))
            .toArray();
    houses().forEach(house -> model.allDifferent(house.map(i -> cells[i]).toArray(), 0));
    return Blocks.values(cells);
  }

  @Override
  public boolean accepts(int[] answer) {
    int[] clues = clues().toArray();
    return answer.length == clues.length
        && Blocks.within(answer, 1, side)
        && IntStream.range(0, clues.length).allMatch(i -> clues[i] == 0 || clues[i] == answer[i])
        && houses().allMatch(house -> Blocks.noneRepeats(house.map(i -> answer[i]), 1));
  }

  private IntStream clues() {
    return Arrays.stream(given).flatMapToInt(Arrays::stream);
  }

  private Stream<IntStream> houses() {
    return Stream.<IntUnaryOperator>of(
            i -> i / side, i -> i % side, i -> i / side / box * box + i % side / box)
        .flatMap(
            house ->
                IntStream.range(0, side)
                    .mapToObj(
                        h ->
                            IntStream.range(0, side * side).filter(i -> house.applyAsInt(i) == h)));
  }
}
