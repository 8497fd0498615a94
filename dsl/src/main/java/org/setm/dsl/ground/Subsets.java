package org.setm.dsl.ground;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.setm.dsl.program.Form;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.IntTerm;

/** Lists the subsets of one size of a constant set. */
final class Subsets {
  private Subsets() {}

  /** In ascending order, as lists of their members. */
  static Value of(Form.Apply call, List<Value> arguments, Span span, Context context) {
    IntSet whole =
        Context.constantSet(arguments.get(0), call.operands().get(0), "the set of `subsets`");
    IntTerm wanted = context.numbers.integer(arguments.get(1));
    if (!wanted.isConstant()) {
      throw new ProblemException(
          Code.NOT_CONSTANT,
          call.operands().get(1).span(),
          "the size of `subsets` must be constant");
    }
    long size = wanted.extent().min();
    List<Value> subsets = new ArrayList<>();
    if (size >= 0 && size <= whole.size()) {
      context.limits.expectBindings(
          Saturating.multiply(count(whole.size(), size), Math.max(1, size)), span);
      long[] ranks = LongStream.range(0, size).toArray();
      do {
        context.limits.countEntry(span);
        subsets.add(new Value.Members(IntSet.of(Arrays.stream(ranks).map(whole::nth).toArray())));
      } while (advance(ranks, whole.size()));
    }
    return Value.Array.of(subsets);
  }

  /** To the next combination, if there is one. */
  private static boolean advance(long[] ranks, long total) {
    int place = ranks.length - 1;
    while (place >= 0 && ranks[place] == total - ranks.length + place) {
      place--;
    }
    if (place < 0) {
      return false;
    }
    ranks[place]++;
    for (int later = place + 1; later < ranks.length; later++) {
      ranks[later] = ranks[later - 1] + 1;
    }
    return true;
  }

  private static long count(long total, long size) {
    return size == 0 || size == total
        ? 1
        : total > Integer.MAX_VALUE ? total : LongMath.binomial((int) total, (int) size);
  }
}
