package org.setm.engine.encode;

import java.math.BigInteger;
import java.util.Arrays;
import org.setm.engine.base.IntSet;

/** An integer in two's complement, lowest bit first. */
final class Word {
  private final Circuit circuit;
  private final int[] bits;

  Word(Circuit circuit, int[] bits) {
    this.circuit = circuit;
    this.bits = bits;
  }

  static Word constant(Circuit circuit, long value) {
    int[] bits = new int[widthOf(IntSet.of(value))];
    Arrays.setAll(bits, i -> (value >> i & 1) == 1 ? Circuit.TRUE : Circuit.FALSE);
    return new Word(circuit, bits);
  }

  /** The number of bits, the sign among them, that each of the values fits in. */
  static int widthOf(IntSet values) {
    return 1
        + Math.max(
            BigInteger.valueOf(values.min()).bitLength(),
            BigInteger.valueOf(values.max()).bitLength());
  }

  int width() {
    return bits.length;
  }

  /** The sign repeats above the width. */
  int bit(int position) {
    return bits[Math.min(position, bits.length - 1)];
  }

  int sign() {
    return bits[bits.length - 1];
  }

  /** What a one at this position is worth. */
  BigInteger weight(int position) {
    BigInteger power = BigInteger.ONE.shiftLeft(position);
    return position == bits.length - 1 ? power.negate() : power;
  }

  int lessThan(Word other) {
    int width = Math.max(width(), other.width());
    int less = Circuit.FALSE;
    for (int i = 0; i < width; i++) {
      int flip = i == width - 1 ? -1 : 1;
      less = Adder.majority(circuit, -bit(i) * flip, other.bit(i) * flip, less);
    }
    return less;
  }

  int equalTo(Word other) {
    int[] same = new int[Math.max(width(), other.width())];
    Arrays.setAll(same, i -> -circuit.xor(bit(i), other.bit(i)));
    return circuit.and(same);
  }

  /** This word if the condition holds, else the other. */
  Word orElse(int condition, Word other) {
    int[] chosen = new int[Math.max(width(), other.width())];
    Arrays.setAll(chosen, i -> circuit.ifElse(condition, bit(i), other.bit(i)));
    return new Word(circuit, chosen);
  }

  Word negatedIf(int condition) {
    if (condition == Circuit.FALSE) {
      return this;
    }
    int[] flipped = new int[width()];
    Arrays.setAll(flipped, i -> circuit.xor(condition, bits[i]));
    Adder adder = new Adder(circuit, width() + 1);
    adder.add(BigInteger.ONE, new Word(circuit, flipped));
    adder.add(BigInteger.ONE, condition);
    return adder.total();
  }

  /** The product, which is known to fit in {@code width} bits. */
  Word times(Word other, int width) {
    Adder adder = new Adder(circuit, width);
    for (int i = 0; i < width(); i++) {
      for (int j = 0; j < other.width(); j++) {
        adder.add(weight(i).multiply(other.weight(j)), circuit.and(bits[i], other.bits[j]));
      }
    }
    return adder.total();
  }

  /**
   * Long division of the magnitudes: the quotient or the remainder, and zero for a zero divisor.
   */
  Word divide(Word other, boolean wantRemainder) {
    Word dividend = negatedIf(sign());
    Word divisor = other.negatedIf(other.sign());
    Word zero = constant(circuit, 0);
    Word remainder = zero;
    int[] quotient = new int[dividend.width()];
    quotient[quotient.length - 1] = Circuit.FALSE;
    for (int i = dividend.width() - 2; i >= 0; i--) {
      Word shifted = remainder.shiftIn(dividend.bit(i), divisor.width() + 1);
      Adder difference = new Adder(circuit, divisor.width() + 1);
      difference.add(BigInteger.ONE, shifted);
      difference.add(BigInteger.ONE.negate(), divisor);
      Word reduced = difference.total();
      quotient[i] = -reduced.sign();
      remainder = reduced.orElse(quotient[i], shifted);
    }
    Word result =
        wantRemainder
            ? remainder.negatedIf(sign())
            : new Word(circuit, quotient).negatedIf(circuit.xor(sign(), other.sign()));
    return zero.orElse(other.equalTo(zero), result);
  }

  /** The same value in as few bits as the given values need. */
  Word fitting(IntSet values) {
    int[] fitted = new int[widthOf(values)];
    Arrays.setAll(fitted, this::bit);
    if (values.min() >= 0 || values.max() < 0) {
      fitted[fitted.length - 1] = values.min() >= 0 ? Circuit.FALSE : Circuit.TRUE;
    }
    return new Word(circuit, fitted);
  }

  /**
   * {@code 2 * this + lowest}, for a word that is not negative, cut to at most {@code width} bits.
   */
  private Word shiftIn(int lowest, int width) {
    int[] shifted = new int[Math.min(width, width() + 1)];
    Arrays.setAll(shifted, i -> i == 0 ? lowest : bits[i - 1]);
    shifted[shifted.length - 1] = Circuit.FALSE;
    return new Word(circuit, shifted);
  }
}
