package org.setm.engine.encode;

import org.setm.engine.base.IntSet;

/** An integer that is worked out in binary. */
class BinaryCode extends IntCode {
  private final Word bits;

  BinaryCode(Circuit circuit, IntSet values, Word bits) {
    super(circuit, values);
    this.bits = bits.fitting(values);
  }

  @Override
  final int defineAtLeast(long value) {
    return -bits.lessThan(Word.constant(circuit, value));
  }

  @Override
  final int defineEqualTo(long value) {
    return bits.equalTo(Word.constant(circuit, value));
  }

  @Override
  final Word defineWord() {
    return bits;
  }
}
