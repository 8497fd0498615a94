package org.setm.engine.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.Terms;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Group;
import org.setm.engine.testing.RandomModel;

class RowPackingTest {
  /** Against every partition, tried on every member of the group. */
  @ParameterizedTest
  @CsvSource({"4, 2", "6, 2", "6, 3", "8, 2", "8, 4", "9, 3", "12, 3", "12, 4"})
  void listsEachRowThatAGroupKeepsOnce(int elements, int size) {
    List<int[]> partitions = new ArrayList<>();
    partition(new int[elements], 0, new int[elements / size], size, partitions);
    for (int order = 2; order <= elements; order++) {
      for (List<Integer> factors :
          elements % order == 0 ? Group.factorings(order) : List.<List<Integer>>of()) {
        InvariantRows rows = new InvariantRows(factors, elements, size);
        int[][] sums = Group.additionTable(factors);
        List<Long> expected =
            partitions.stream()
                .filter(one -> isKept(one, sums))
                .map(one -> mask(one, rows))
                .toList();
        assertThat(Math.round(rows.count(1000))).isEqualTo(expected.size());
        assertThat(Arrays.stream(rows.list(Budget.unlimited())).boxed().sorted().toList())
            .isEqualTo(expected.stream().sorted().toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, 3, 4, true",
    "4, 4, 5, true",
    "4, 2, 7, true",
    "8, 4, 10, true",
    "7, 5, 7, true",
    "4, 3, 5, false",
    "3, 3, 5, false"
  })
  void packsRowsThatShareNoPair(int groups, int size, int weeks, boolean isSolvable) {
    List<RowPacking> left =
        new ArrayList<>(
            RowPacking.allOf(golfers(groups, size, weeks), new Random(0), Budget.unlimited()));
    Optional<Assignment> found = Optional.empty();
    for (long work = 100_000; found.isEmpty() && !left.isEmpty(); work += 100_000) {
      for (int i = 0; i < left.size() && found.isEmpty(); i++) {
        found = left.get(i).search(work, Budget.unlimited());
      }
      left.removeIf(RowPacking::isExhausted);
    }
    assertThat(found.isPresent()).isEqualTo(isSolvable);
    found.ifPresent(
        values -> {
          for (int a = 0; a < groups * weeks; a++) {
            assertThat(values.set(a).size()).isEqualTo(size);
            for (int b = 0; b < a; b++) {
              assertThat(values.set(a).inter(values.set(b)).size())
                  .isLessThanOrEqualTo(a / groups == b / groups ? 0 : 1);
            }
          }
        });
  }

  private static Design golfers(int groups, int size, int weeks) {
    Terms terms = new Terms();
    int count = groups * size;
    BitSet all = new BitSet();
    all.set(0, count);
    for (int i = 0; i < groups * weeks; i++) {
      terms.setVariable(
          new SetBounds(IntSet.EMPTY, IntSet.range(1, count), size, size), RandomModel.ANYWHERE);
    }
    List<List<Integer>> rows =
        IntStream.range(0, weeks)
            .mapToObj(w -> IntStream.range(w * groups, (w + 1) * groups).boxed().toList())
            .toList();
    return new Design(
        new Model(terms.variables(), List.of()),
        LongStream.rangeClosed(1, count).boxed().toList(),
        Collections.nCopies(groups * weeks, new Design.Block(new BitSet(), all, size, size)),
        rows.stream().map(row -> new Design.Share(row, 1, 1)).toList(),
        List.of(rows),
        List.of());
  }

  private static void partition(int[] partOf, int next, int[] filled, int size, List<int[]> all) {
    if (next == partOf.length) {
      all.add(partOf.clone());
      return;
    }
    for (int part = 0; part < filled.length && (part == 0 || filled[part - 1] > 0); part++) {
      if (filled[part] < size) {
        partOf[next] = part;
        filled[part]++;
        partition(partOf, next + 1, filled, size, all);
        filled[part]--;
      }
    }
  }

  private static boolean isKept(int[] partOf, int[][] sums) {
    for (int[] sum : sums) {
      IntUnaryOperator part = e -> partOf[e - e % sums.length + sum[e % sums.length]];
      for (int e = 0; e < partOf.length; e++) {
        for (int f = 0; f < e; f++) {
          if (partOf[e] == partOf[f] && part.applyAsInt(e) != part.applyAsInt(f)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static long mask(int[] partOf, InvariantRows rows) {
    long mask = 0;
    for (int e = 0; e < partOf.length; e++) {
      for (int f = 0; f < e; f++) {
        mask |= partOf[e] == partOf[f] ? 1L << rows.pairs.of[e][f] : 0;
      }
    }
    return mask;
  }
}
