package org.setm.engine.encode;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;

/** An integer variable with many values: an input for each bit. */
final class BinaryVariable extends BinaryCode implements VariableCode {
  BinaryVariable(Circuit circuit, IntSet domain) {
    super(circuit, domain, inputs(circuit, domain));
    IntSet everyPattern = IntSet.range(-1L << (word().width() - 1), ~(-1L << (word().width() - 1)));
    circuit.require(new BinaryCode(circuit, everyPattern, word()).within(domain));
  }

  private static Word inputs(Circuit circuit, IntSet domain) {
    int[] bits = new int[Word.widthOf(domain)];
    boolean signed = domain.min() < 0 && domain.max() >= 0;
    Arrays.setAll(bits, i -> signed || i < bits.length - 1 ? circuit.input() : Circuit.FALSE);
    return new Word(circuit, bits);
  }

  @Override
  public void decode(IntPredicate holds, int index, Assignment values) {
    long value = 0;
    for (int i = 0; i < word().width(); i++) {
      value += holds.test(word().bit(i)) ? word().weight(i).longValue() : 0;
    }
    values.put(index, value);
  }

  @Override
  public void describe(Legend legend) {
    for (int i = 0; i < word().width(); i++) {
      legend.add(word().bit(i), Meaning.Kind.BIT, i);
    }
  }
}
