package org.setm.engine.relax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.setm.engine.base.Budget;
import org.setm.engine.testing.Seeds;

class BoundsTest {
  private static final int COLUMNS = 10;

  @ParameterizedTest
  @EnumSource(CoverBound.class)
  void noBoundExceedsTheOptimumAndNoFixingCutsOffASolution(CoverBound kind) {
    AtomicInteger fixings = new AtomicInteger();
    Seeds.each(
        600,
        seed -> {
          Random random = new Random(seed * 7919);
          BinaryProgram whole =
              program(random, 4, seed % 2 == 0, new long[] {1, 1L << 55}[random.nextInt(2)]);
          byte[] known = someDecided(random);
          List<byte[]> solutions = solutions(whole, known);
          long upperBound =
              solutions.stream().mapToLong(whole::cost).min().orElse(0) + random.nextInt(3);
          DualSolution dual = relax(kind.on(whole), whole, known, upperBound);
          byte[] decided = known.clone();
          fixings.addAndGet(dual.fixByReducedCost(upperBound, decided));
          for (byte[] solution : solutions) {
            assertThat(dual.lowerBound()).isLessThanOrEqualTo(whole.cost(solution));
            assertThat(whole.cost(solution) > upperBound || agrees(solution, decided)).isTrue();
          }
        });
    assertThat(fixings).hasValueGreaterThan(300);
  }

  @Test
  void theEdgeCoverKeptFromCallToCallEqualsOneFromScratch() {
    Seeds.each(
        300,
        seed -> {
          Random random = new Random(seed * 7919);
          BinaryProgram whole = program(random, 5, false, 1);
          CoverBound.Proposer kept = CoverBound.EDGE_COVER.on(whole);
          for (int step = 0; step < 12; step++) {
            byte[] known = someDecided(random);
            if (whole.propagate(known.clone())) {
              assertThat(total(kept, whole, known))
                  .isCloseTo(
                      total(CoverBound.EDGE_COVER.on(whole), whole, known), Offset.offset(1e-9));
            }
          }
        });
  }

  @Test
  void theMatchingIsTheHeaviestAndItsDualsProveIt() {
    Seeds.each(
        500,
        seed -> {
          Random random = new Random(seed * 7919);
          int[] left = random.ints(10, 0, 4).toArray();
          int[] right = random.ints(10, 4, 9).toArray();
          Matching matching = new Matching(9, left, right);
          long[] weights = new long[left.length];
          for (int step = 0; step < 8; step++) {
            random
                .ints(4, 0, weights.length)
                .forEach(edge -> weights[edge] = Math.max(0, random.nextInt(-2, 9)));
            matching.reweigh(weights.clone());
            long heaviest = 0;
            for (int mask = 0; mask < 1 << weights.length; mask++) {
              int[] edges = BitSet.valueOf(new long[] {mask}).stream().toArray();
              if (Arrays.stream(edges)
                      .flatMap(edge -> IntStream.of(left[edge], right[edge]))
                      .distinct()
                      .count()
                  == 2L * edges.length) {
                heaviest =
                    Math.max(heaviest, Arrays.stream(edges).mapToLong(edge -> weights[edge]).sum());
              }
            }
            assertThat(
                    IntStream.range(0, 4)
                        .map(matching::edgeAt)
                        .filter(edge -> edge >= 0)
                        .mapToLong(edge -> weights[edge])
                        .sum())
                .isEqualTo(heaviest);
            assertThat(IntStream.range(0, 9).mapToLong(matching::dual).sum()).isEqualTo(heaviest);
          }
        });
  }

  @Test
  void localSearchReachesTheOptimumWithSolutionsAlone() {
    Seeds.each(
        200,
        seed -> {
          Random random = new Random(seed * 7919);
          BinaryProgram whole = program(random, 4, false, 1);
          List<byte[]> solutions = solutions(whole, new byte[COLUMNS]);
          long[] upperBound = {whole.dearest()};
          new Reweighting(whole, new byte[COLUMNS], random)
              .walk(
                  200_000,
                  new Judge() {
                    @Override
                    public long upperBound() {
                      return upperBound[0];
                    }

                    @Override
                    public boolean propagate(byte[] known) {
                      return true;
                    }

                    @Override
                    public boolean suggest(byte[] values) {
                      assertThat(solutions).anyMatch(one -> agrees(one, values));
                      assertThat(whole.cost(values)).isLessThanOrEqualTo(upperBound[0]);
                      upperBound[0] = whole.cost(values) - 1;
                      return true;
                    }

                    @Override
                    public boolean settle(byte[] known) {
                      return true;
                    }
                  },
                  Budget.unlimited());
          assertThat(upperBound[0] + 1)
              .isEqualTo(solutions.stream().mapToLong(whole::cost).min().orElseThrow());
        });
  }

  private static DualSolution relax(
      CoverBound.Proposer proposer, BinaryProgram whole, byte[] known, long upperBound) {
    double[] multipliers = new double[whole.rowCount()];
    proposer.propose(whole.restrict(known), multipliers, upperBound, 100);
    return new DualSolution(whole.restrict(known), multipliers);
  }

  /** The edge cover's cost is the sum of its duals. */
  private static double total(CoverBound.Proposer proposer, BinaryProgram whole, byte[] known) {
    double[] multipliers = new double[whole.rowCount()];
    proposer.propose(whole.restrict(known), multipliers, 0, 0);
    return Arrays.stream(multipliers).sum();
  }

  private static BinaryProgram program(Random random, int longestRow, boolean general, long scale) {
    List<BinaryProgram.Row> rows = new ArrayList<>();
    while (rows.size() < 9) {
      int[] columns =
          random.ints(2 + random.nextInt(longestRow - 1), 0, COLUMNS).distinct().toArray();
      boolean covers = !general || random.nextInt(4) > 0;
      long[] weights =
          Arrays.stream(columns)
              .mapToLong(
                  column ->
                      covers
                          ? 1
                          : random.nextBoolean() ? random.nextInt(1, 5) : -random.nextInt(1, 5))
              .toArray();
      rows.add(
          new BinaryProgram.Row(rows.size(), columns, weights, covers ? 1 : random.nextInt(-3, 3)));
    }
    return new BinaryProgram(
        random
            .longs(COLUMNS, general ? -1 : 1, 4)
            .map(cost -> cost * scale + random.nextInt(3))
            .toArray(),
        rows);
  }

  private static byte[] someDecided(Random random) {
    byte[] known = new byte[COLUMNS];
    random.ints(3, 0, COLUMNS).forEach(column -> known[column] = (byte) random.nextInt(-1, 2));
    return known;
  }

  private static List<byte[]> solutions(BinaryProgram program, byte[] known) {
    List<byte[]> solutions = new ArrayList<>();
    for (int mask = 0; mask < 1 << COLUMNS; mask++) {
      byte[] values = new byte[COLUMNS];
      for (int j = 0; j < COLUMNS; j++) {
        values[j] = (mask >> j & 1) == 1 ? BinaryProgram.YES : BinaryProgram.NO;
      }
      if (agrees(values, known)
          && Arrays.stream(program.rows)
              .allMatch(
                  row ->
                      IntStream.range(0, row.columns.length)
                              .mapToLong(k -> values[row.columns[k]] > 0 ? row.weights[k] : 0)
                              .sum()
                          >= row.need)) {
        solutions.add(values);
      }
    }
    return solutions;
  }

  private static boolean agrees(byte[] values, byte[] known) {
    return IntStream.range(0, COLUMNS).allMatch(j -> values[j] * known[j] >= 0);
  }
}
