package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Transversals;

/** The cases that one constraint on a family of sets stands for, each with its bindings. */
public final class Family {
  /** An irregular family, or a very lopsided one, has far more choices of sets than cases. */
  private static final int MOST_CHOICES_PER_CASE = 16;

  private final CaseLog log;
  private final Map<SetTerm, Integer> numbers;
  private final List<SetTerm> sets;
  private final BitSet[] partners;

  /** {@code choose[k][n]} is the number of ways to choose k of n. */
  private final long[][] choose;

  /** For each choice of sets, by its rank, one more than the position of its first case. */
  private final int[] positions;

  private final UnaryOperator<@Nullable Environment> names;
  private int count;
  private int distinct;

  private Family(CaseLog log, List<SetTerm> sets, long[][] choose) {
    this.log = log;
    names = bindings -> bindings;
    this.sets = sets;
    this.choose = choose;
    numbers = new HashMap<>();
    sets.forEach(set -> numbers.put(set, numbers.size()));
    partners = Stream.generate(BitSet::new).limit(sets.size()).toArray(BitSet[]::new);
    positions = new int[(int) choose[choose.length - 1][sets.size()]];
  }

  private Family(Family earlier, Correspondence moved) {
    log = earlier.log;
    numbers = earlier.numbers;
    sets = earlier.sets;
    partners = earlier.partners;
    choose = earlier.choose;
    positions = earlier.positions;
    count = earlier.count;
    distinct = earlier.distinct;
    names = moved::later;
  }

  /** The family that was grounded, with the names of a later text. */
  Family movedBy(Correspondence moved) {
    return new Family(this, moved);
  }

  /** Null if so few cases cannot make a family of these sets. */
  static @Nullable Family of(CaseLog log, List<SetTerm> sets, int arity, long cases) {
    long[][] choose = new long[arity + 1][sets.size() + 1];
    Arrays.fill(choose[0], 1);
    for (int k = 1; k <= arity; k++) {
      for (int n = 1; n <= sets.size(); n++) {
        choose[k][n] = Saturating.add(choose[k][n - 1], choose[k - 1][n - 1]);
      }
    }
    return choose[arity][sets.size()]
            > Math.min(Integer.MAX_VALUE / 2, MOST_CHOICES_PER_CASE * cases)
        ? null
        : new Family(log, sets, choose);
  }

  /** How many cases were written, counting those that say the same. */
  public int count() {
    return count;
  }

  /** {@code chosen} has the positions of the case's sets among those of the family. */
  void add(int position, int[] chosen) {
    count++;
    int rank = rank(chosen);
    if (positions[rank] == 0) {
      positions[rank] = position + 1;
      distinct++;
      for (int one : chosen) {
        for (int other : chosen) {
          if (one != other) {
            partners[one].set(other);
          }
        }
      }
    }
  }

  /**
   * Sets with the same partners form a row. Nothing, unless each choice from the rows is a case.
   */
  Optional<List<List<SetTerm>>> rows() {
    Map<BitSet, List<SetTerm>> rows = new LinkedHashMap<>();
    for (int i = 0; i < partners.length; i++) {
      rows.computeIfAbsent(partners[i], key -> new ArrayList<>()).add(sets.get(i));
    }
    return Optional.of(List.copyOf(rows.values()))
        .filter(all -> Transversals.count(all, choose.length - 1) == distinct);
  }

  int positionOf(List<SetTerm> chosen) {
    return positions[
            rank(chosen.stream().mapToInt(set -> requireNonNull(numbers.get(set))).toArray())]
        - 1;
  }

  @Nullable Environment bindingsOf(List<SetTerm> chosen) {
    return names.apply(log.bindingsAt(positionOf(chosen)));
  }

  /** In the combinatorial number system. It sorts the array. */
  private int rank(int[] chosen) {
    Arrays.sort(chosen);
    long rank = 0;
    for (int k = 0; k < chosen.length; k++) {
      rank += choose[k + 1][chosen[k]];
    }
    return (int) rank;
  }
}
