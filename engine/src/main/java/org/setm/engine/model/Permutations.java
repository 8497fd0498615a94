package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.setm.engine.base.IntSet;

/** Makes conditions on arrays whose values are indices. */
public final class Permutations {
  private final Terms terms;

  Permutations(Terms terms) {
    this.terms = terms;
  }

  /** Following {@code next} from any index visits every index. It has an entry for each. */
  public BoolTerm circuit(IntSet indices, List<IntTerm> next) {
    if (next.size() <= 1) {
      return allWithin(next, indices);
    }
    List<IntTerm> successors =
        indices.rangeCount() == 1 ? next : next.stream().map(one -> rank(one, indices)).toList();
    // That the successors differ is implied, and brings the reasoning and the moves of
    // permutations.
    return terms
        .logic()
        .and(
            terms.comparisons().allDifferent(successors),
            terms.bool(
                new BoolOp.Circuit(
                    List.copyOf(successors), indices.rangeCount() == 1 ? indices.min() : 1)));
  }

  /**
   * {@code f[i] = j} exactly when {@code g[j] = i}, and each is an index of the other. These
   * equivalences lose nothing: unit propagation on them is what a rule of its own would do, and
   * CP-SAT expands its own constraint into them.
   */
  public BoolTerm inverse(IntSet ofF, List<IntTerm> f, IntSet ofG, List<IntTerm> g) {
    if (f.size() != g.size()) {
      return terms.logic().constant(false);
    }
    Comparisons compare = terms.comparisons();
    List<BoolTerm> conditions =
        new ArrayList<>(
            List.of(
                allWithin(f, ofG),
                allWithin(g, ofF),
                compare.allDifferent(f),
                compare.allDifferent(g)));
    long[] is = ofF.toArray();
    long[] js = ofG.toArray();
    for (int i = 0; i < is.length; i++) {
      for (int j = 0; j < js.length; j++) {
        conditions.add(
            terms
                .logic()
                .iff(
                    compare.within(f.get(i), IntSet.of(js[j])),
                    compare.within(g.get(j), IntSet.of(is[i]))));
      }
    }
    return terms.logic().and(conditions);
  }

  private BoolTerm allWithin(List<IntTerm> values, IntSet allowed) {
    return terms
        .logic()
        .and(values.stream().map(one -> terms.comparisons().within(one, allowed)).toList());
  }

  /** From 1, and 0 for a value that is no index. The indices have a gap. */
  private IntTerm rank(IntTerm value, IntSet indices) {
    Arithmetic math = terms.arithmetic();
    return math.select(
        value,
        LongStream.concat(LongStream.of(indices.high(0) + 1), Arrays.stream(indices.toArray()))
            .toArray(),
        LongStream.rangeClosed(0, indices.size()).mapToObj(math::constant).toList());
  }
}
