package org.setm.engine.encode;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;

/** The integer operators that are not linear: by table on small operands, else in binary. */
final class IntegerEncodings {
  private static final int MOST_PAIRS = 10_000;

  /** A longer walk is followed in binary, which propagates less but is not cubic in size. */
  private static final int MOST_UNARY_STOPS = 40;

  private final Circuit circuit;

  IntegerEncodings(Circuit circuit) {
    this.circuit = circuit;
  }

  IntCode binary(IntOperator operator, IntCode left, IntCode right) {
    long pairs =
        left == right
            ? left.values.size()
            : Saturating.multiply(left.values.size(), right.values.size());
    if (pairs <= MOST_PAIRS && left.isListable() && right.isListable()) {
      TableCode.Builder table = new TableCode.Builder();
      for (long a : left.values.toArray()) {
        for (long b : left == right ? new long[] {a} : right.values.toArray()) {
          table.add(operator.apply(a, b), circuit.and(left.equalTo(a), right.equalTo(b)));
        }
      }
      return table.build(circuit);
    }
    IntSet values = operator.hull(left.values, right.values);
    Word word =
        operator == IntOperator.TIMES
            ? left.word().times(right.word(), Word.widthOf(values))
            : left.word().divide(right.word(), operator == IntOperator.MOD);
    return new BinaryCode(circuit, values, word);
  }

  IntCode abs(IntCode value) {
    IntSet values =
        value.values.union(Affine.of(-1, 0).image(value.values)).inter(IntSet.atLeast(0));
    if (!value.isListable()) {
      return new BinaryCode(circuit, values, value.word().negatedIf(value.word().sign()));
    }
    return new IntCode(circuit, values) {
      @Override
      int defineAtLeast(long bound) {
        return circuit.or(value.atLeast(bound), value.atMost(-bound));
      }

      @Override
      int defineEqualTo(long magnitude) {
        return circuit.or(value.equalTo(magnitude), value.equalTo(-magnitude));
      }
    };
  }

  IntCode extreme(End end, List<IntCode> operands) {
    return new IntCode(circuit, end.extremes(valuesOf(operands))) {
      @Override
      int defineAtLeast(long bound) {
        int[] each = operands.stream().mapToInt(operand -> operand.atLeast(bound)).toArray();
        return end == End.LEAST ? circuit.and(each) : circuit.or(each);
      }

      @Override
      Word defineWord() {
        Word best = operands.get(0).word();
        for (IntCode operand : operands.subList(1, operands.size())) {
          int less = operand.word().lessThan(best);
          best = operand.word().orElse(end == End.LEAST ? less : -less, best);
        }
        return best.fitting(values);
      }
    };
  }

  /** The operand whose condition holds. */
  IntCode select(int[] conditions, List<IntCode> operands) {
    if (operands.stream().allMatch(operand -> operand.values.isSingleton())) {
      TableCode.Builder table = new TableCode.Builder();
      for (int i = 0; i < conditions.length; i++) {
        table.add(operands.get(i).values.min(), conditions[i]);
      }
      return table.build(circuit);
    }
    return new IntCode(circuit, IntSet.unionOf(valuesOf(operands))) {
      @Override
      int defineAtLeast(long bound) {
        return chosen(operand -> operand.atLeast(bound));
      }

      @Override
      int defineEqualTo(long value) {
        return chosen(operand -> operand.equalTo(value));
      }

      @Override
      Word defineWord() {
        int[] bits = new int[Word.widthOf(values)];
        Arrays.setAll(bits, i -> chosen(operand -> operand.word().bit(i)));
        return new Word(circuit, bits);
      }

      private int chosen(ToIntFunction<IntCode> literal) {
        return circuit.select(conditions, operands.stream().mapToInt(literal).toArray());
      }
    };
  }

  /** The walk from the first index comes back at its last step, and not before. */
  int circuit(List<IntCode> next, IntSet indices) {
    Literals conditions = new Literals();
    next.forEach(one -> conditions.add(one.within(indices)));
    IntCode at = next.get(0);
    for (int step = 1; step < next.size(); step++) {
      conditions.add(-at.equalTo(indices.min()));
      IntCode from = at;
      // The first index also stands for what is no index, so that exactly one is chosen.
      int[] chosen =
          Arrays.stream(indices.toArray())
              .mapToInt(
                  index ->
                      index == indices.min()
                          ? -from.within(indices.minus(IntSet.of(index)))
                          : from.equalTo(index))
              .toArray();
      at = select(chosen, next);
      at = next.size() > MOST_UNARY_STOPS ? new BinaryCode(circuit, at.values, at.word()) : at;
    }
    conditions.add(at.equalTo(indices.min()));
    return circuit.and(conditions.toArray());
  }

  int allDifferent(List<IntCode> operands) {
    Literals conditions = new Literals();
    if (!operands.stream().allMatch(IntCode::isListable)) {
      for (int i = 0; i < operands.size(); i++) {
        for (IntCode other : operands.subList(0, i)) {
          if (other.values.intersects(operands.get(i).values)) {
            conditions.add(-other.word().equalTo(operands.get(i).word()));
          }
        }
      }
      return circuit.and(conditions.toArray());
    }
    Map<Long, Literals> takers = new TreeMap<>();
    for (IntCode operand : operands) {
      for (long value : operand.values.toArray()) {
        takers.computeIfAbsent(value, key -> new Literals()).add(operand.equalTo(value));
      }
    }
    if (takers.size() < operands.size()) {
      return Circuit.FALSE;
    }
    for (Literals candidates : takers.values()) {
      conditions.add(AtMostOne.of(circuit, candidates.toArray()));
      if (takers.size() == operands.size()) {
        conditions.add(circuit.or(candidates.toArray()));
      }
    }
    return circuit.and(conditions.toArray());
  }

  /**
   * Some row matches. If so, each value that is taken is that of a matching row, which lets unit
   * propagation drop the others.
   */
  int table(List<IntCode> operands, List<List<Long>> rows) {
    int[] matches =
        rows.stream()
            .mapToInt(
                row ->
                    circuit.and(
                        IntStream.range(0, row.size())
                            .map(i -> operands.get(i).equalTo(row.get(i)))
                            .toArray()))
            .toArray();
    return circuit.gate(
        (truth, clauses) -> {
          clauses.add(truth ? circuit.or(matches) : -circuit.or(matches));
          for (int i = 0; truth && i < operands.size(); i++) {
            IntCode operand = operands.get(i);
            Map<Long, Literals> supports = new TreeMap<>();
            for (int row = 0; row < matches.length; row++) {
              supports
                  .computeIfAbsent(rows.get(row).get(i), key -> new Literals())
                  .add(matches[row]);
            }
            clauses.add(
                operand.within(
                    IntSet.of(supports.keySet().stream().mapToLong(Long::longValue).toArray())));
            supports.forEach(
                (value, any) -> clauses.add(-operand.equalTo(value), circuit.or(any.toArray())));
          }
        });
  }

  private static List<IntSet> valuesOf(List<IntCode> codes) {
    return codes.stream().map(code -> code.values).toList();
  }
}
