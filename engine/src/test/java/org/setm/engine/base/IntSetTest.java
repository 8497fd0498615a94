package org.setm.engine.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.engine.testing.Seeds;

class IntSetTest {
  @ParameterizedTest
  @ValueSource(longs = {-5, Long.MIN_VALUE, Long.MAX_VALUE - 11})
  void agreesWithAPlainSet(long base) {
    Seeds.each(
        500,
        seed -> {
          Random random = new Random(seed * 7919);
          NavigableSet<Long> a = randomMembers(random, base);
          NavigableSet<Long> b = randomMembers(random, base);
          IntSet left = setOf(a.stream());
          IntSet right = setOf(b.stream());
          IntSet common = setOf(a.stream().filter(b::contains));
          assertThat(left.toArray())
              .containsExactly(a.stream().mapToLong(Long::longValue).toArray());
          assertThat(left.union(right)).isEqualTo(setOf(Stream.concat(a.stream(), b.stream())));
          assertThat(left.inter(right)).isEqualTo(common);
          assertThat(IntSet.overlapOf(List.of(left, right))).isEqualTo(common);
          assertThat(left.minus(right))
              .isEqualTo(setOf(a.stream().filter(one -> !b.contains(one))));
          assertThat(left.inter(right.complement())).isEqualTo(left.minus(right));
          assertThat(left.containsAll(right)).isEqualTo(a.containsAll(b));
          assertThat(left.intersects(right)).isEqualTo(!Collections.disjoint(a, b));
          for (long value : b) {
            assertThat(left.contains(value)).isEqualTo(a.contains(value));
            if (a.ceiling(value) != null) {
              assertThat(left.ceiling(value)).isEqualTo(a.ceiling(value));
              assertThat(left.nth(a.headSet(value).size())).isEqualTo(a.ceiling(value));
            }
            if (a.floor(value) != null) {
              assertThat(left.floor(value)).isEqualTo(a.floor(value));
            }
          }
        });
  }

  @Test
  void costFollowsRangesAndSizeSaturates() {
    IntSet holed = IntSet.range(1, 1_000_000_000).minus(IntSet.of(5));
    assertThat(holed).hasToString("{1..4, 6..1000000000}");
    assertThat(holed.size()).isEqualTo(999_999_999);
    assertThat(IntSet.ALL.size()).isEqualTo(Long.MAX_VALUE);
    assertThat(IntSet.ALL.complement()).isEqualTo(IntSet.EMPTY);
  }

  private static NavigableSet<Long> randomMembers(Random random, long base) {
    TreeSet<Long> members = new TreeSet<>();
    random.ints(random.nextInt(14), 0, 12).forEach(offset -> members.add(base + offset));
    return members;
  }

  private static IntSet setOf(Stream<Long> members) {
    return IntSet.of(members.mapToLong(Long::longValue).toArray());
  }
}
