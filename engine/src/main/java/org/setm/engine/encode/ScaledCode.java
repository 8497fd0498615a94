package org.setm.engine.encode;

import java.math.BigInteger;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;

/** {@code factor * x + offset}: the literals of x under other names. */
final class ScaledCode extends IntCode {
  private final IntCode inner;
  private final Affine scale;

  private ScaledCode(IntCode inner, Affine scale) {
    super(inner.circuit, scale.image(inner.values));
    this.inner = inner;
    this.scale = scale;
  }

  /** Every result must fit in 64 bits. */
  static IntCode of(IntCode inner, Affine scale) {
    boolean identity = scale.factor().equals(BigInteger.ONE) && scale.offset().signum() == 0;
    return identity ? inner : new ScaledCode(inner, scale);
  }

  @Override
  int defineAtLeast(long value) {
    IntSet arguments = scale.preimage(IntSet.atLeast(value));
    return scale.factor().signum() > 0
        ? inner.atLeast(arguments.min())
        : inner.atMost(arguments.max());
  }

  @Override
  int defineEqualTo(long value) {
    IntSet arguments = scale.preimage(IntSet.of(value));
    return arguments.isEmpty() ? Circuit.FALSE : inner.equalTo(arguments.min());
  }

  @Override
  Word defineWord() {
    Adder adder = new Adder(circuit, Word.widthOf(values));
    adder.add(scale.factor(), inner.word());
    adder.add(scale.offset(), Circuit.TRUE);
    return adder.total();
  }
}
