package org.setm.cpsat.translate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.lower.Folding;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;

/**
 * A Boolean for each pair of values of two integers, for looking a cost up in a matrix. Those of a
 * row add up to that value's own Boolean, and so do those of a column, which makes the linear
 * relaxation tight.
 */
final class PairEncoding {
  private final long[] firsts;
  private final long[] seconds;
  private final int[][] literals;

  PairEncoding(ProtoWriter proto, Folding terms, ValueEncoding first, ValueEncoding second) {
    firsts = first.values();
    seconds = second.values();
    literals = new int[firsts.length][seconds.length];
    for (int i = 0; i < firsts.length; i++) {
      for (int j = 0; j < seconds.length; j++) {
        BoolTerm both =
            terms
                .logic()
                .and(
                    terms.within(first.term(), IntSet.of(firsts[i])),
                    terms.within(second.term(), IntSet.of(seconds[j])));
        literals[i][j] = proto.newBoolean(new ProtoWriter.Meaning(both, null));
      }
      proto.exactlyOne(
          IntStream.concat(Arrays.stream(literals[i]), IntStream.of(~first.literals()[i]))
              .toArray());
    }
    for (int j = 0; j < seconds.length; j++) {
      int column = j;
      proto.exactlyOne(
          IntStream.concat(
                  Arrays.stream(literals).mapToInt(row -> row[column]),
                  IntStream.of(~second.literals()[j]))
              .toArray());
    }
  }

  /** The constant that the choice takes, whose index is a sum of these two integers. */
  LinearExpression lookUp(Choice<IntTerm> choice, IntOp.Linear index) {
    Map<Long, Long> entries = new HashMap<>();
    for (Choice.Case<IntTerm> one : choice.cases()) {
      for (long key : one.when().inter(choice.index().extent()).toArray()) {
        entries.put(key, one.value().extent().min());
      }
    }
    LinearExpression sum = new LinearExpression();
    for (int i = 0; i < firsts.length; i++) {
      for (int j = 0; j < seconds.length; j++) {
        long key =
            index.constant()
                + index.summands().get(0).weight() * firsts[i]
                + index.summands().get(1).weight() * seconds[j];
        sum.addLiteral(requireNonNull(entries.get(key)), literals[i][j]);
      }
    }
    return sum;
  }
}
