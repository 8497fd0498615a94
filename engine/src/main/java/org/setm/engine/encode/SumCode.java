package org.setm.engine.encode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.End;

/**
 * A weighted sum, as its least value plus addends that start at zero. Each comparison takes the
 * cheapest fitting form: a clause, an at-most-one, a totalizer, or else an adder.
 */
final class SumCode extends IntCode {
  private static final long MOST_TOTALIZER_CLAUSES = 300_000;

  /** An adder would need about as many. */
  private static final long CLAUSES_PER_ADDEND = 20;

  private static final long WIDEST_TOTALIZER = 1L << 40;

  record Part(long weight, IntCode code) {}

  private final List<Part> parts;
  private final long constant;
  private final List<IntCode> addends = new ArrayList<>();
  private final long width;
  private @Nullable IntCode totalizer;

  private SumCode(Circuit circuit, List<Part> parts, long constant, IntSet hull) {
    super(circuit, hull);
    this.parts = parts;
    this.constant = constant;
    width = Saturating.distance(hull.min(), hull.max());
    for (int i = 0; width <= WIDEST_TOTALIZER && i < parts.size(); i++) {
      Part part = parts.get(i);
      BigInteger least = BigInteger.valueOf(extreme(part, End.LEAST));
      if (!part.code.values.isSingleton()) {
        addends.add(
            ScaledCode.of(part.code, new Affine(BigInteger.valueOf(part.weight), least.negate())));
      }
    }
  }

  /** The sum, and each weighted part, must fit in 64 bits. */
  static IntCode of(Circuit circuit, List<Part> parts, long constant) {
    // A partial total may wrap around, but the whole is known to fit.
    long least = constant;
    long most = constant;
    List<Part> open = new ArrayList<>();
    for (Part part : parts) {
      least += extreme(part, End.LEAST);
      most += extreme(part, End.GREATEST);
      if (!part.code.values.isSingleton()) {
        open.add(part);
      }
    }
    if (open.size() > 1) {
      return new SumCode(circuit, parts, constant, IntSet.range(least, most));
    } else if (open.isEmpty()) {
      return TableCode.constant(circuit, least);
    }
    Part only = open.get(0);
    BigInteger offset =
        BigInteger.valueOf(least).subtract(BigInteger.valueOf(extreme(only, End.LEAST)));
    return ScaledCode.of(only.code, new Affine(BigInteger.valueOf(only.weight), offset));
  }

  /** {@code already} plus the number of literals that hold. */
  static IntCode count(Circuit circuit, int[] literals, long already) {
    List<Part> parts = new ArrayList<>();
    for (int literal : literals) {
      parts.add(new Part(1, TableCode.indicator(circuit, literal)));
    }
    return of(circuit, parts, already);
  }

  @Override
  int defineAtLeast(long value) {
    if (!addends.isEmpty()) {
      long bound = value - values.min();
      if (bound == 1) {
        return circuit.or(addends.stream().mapToInt(addend -> addend.atLeast(1)).toArray());
      } else if (bound == width) {
        return circuit.and(
            addends.stream().mapToInt(addend -> addend.atLeast(addend.values.max())).toArray());
      } else if (width == addends.size() && (bound == 2 || bound == width - 1)) {
        int[] literals = addends.stream().mapToInt(addend -> addend.atLeast(1)).toArray();
        return bound == 2
            ? -AtMostOne.of(circuit, literals)
            : AtMostOne.of(circuit, Literals.negated(literals));
      }
      if (totalizer == null) {
        totalizer = Totalizer.of(addends);
      }
      long outputs = Math.min(bound, width - bound + 1);
      if (Totalizer.cost(totalizer, outputs, true)
          <= Math.max(MOST_TOTALIZER_CLAUSES, CLAUSES_PER_ADDEND * addends.size())) {
        return totalizer.atLeast(bound);
      }
    }
    return -word().lessThan(Word.constant(circuit, value));
  }

  /** An equation in two small integers pairs their values off. */
  @Override
  int defineEqualTo(long value) {
    if (addends.size() != 2 || !addends.get(0).isListable() || !addends.get(1).isListable()) {
      return super.defineEqualTo(value);
    }
    long total = value - values.min();
    return circuit.gate(
        (truth, clauses) -> {
          for (int side = 0; side < (truth ? 2 : 1); side++) {
            for (long part : addends.get(side).values.toArray()) {
              int partner = addends.get(1 - side).equalTo(total - part);
              clauses.add(-addends.get(side).equalTo(part), truth ? partner : -partner);
            }
          }
        });
  }

  @Override
  boolean prefersEquality() {
    return addends.size() == 2;
  }

  @Override
  Word defineWord() {
    Adder adder = new Adder(circuit, Word.widthOf(values));
    adder.add(BigInteger.valueOf(constant), Circuit.TRUE);
    for (Part part : parts) {
      adder.add(BigInteger.valueOf(part.weight), part.code.word());
    }
    return adder.total().fitting(values);
  }

  private static long extreme(Part part, End end) {
    return part.weight * (part.weight > 0 ? end : end.opposite()).of(part.code.values);
  }
}
