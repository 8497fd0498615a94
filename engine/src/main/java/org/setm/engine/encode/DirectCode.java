package org.setm.engine.encode;

import java.util.Arrays;
import org.setm.engine.base.IntSet;

/** An integer that has a literal for each value at little cost. */
abstract class DirectCode extends IntCode {
  /** Up to here, a set of values is spelled out rather than said with the order. */
  private static final int MOST_SPELLED_OUT = 128;

  DirectCode(Circuit circuit, IntSet values) {
    super(circuit, values);
  }

  @Override
  final boolean prefersEquality() {
    return true;
  }

  @Override
  final int within(IntSet allowed) {
    IntSet in = values.inter(allowed);
    IntSet out = values.minus(allowed);
    if (values.size() > MOST_SPELLED_OUT
        || in.size() <= 1
        || out.size() <= 1
        || in.max() < out.min()
        || out.max() < in.min()) {
      return super.within(allowed);
    }
    int[] conditions = Arrays.stream(values.toArray()).mapToInt(this::equalTo).toArray();
    int[] verdicts =
        Arrays.stream(values.toArray())
            .mapToInt(v -> in.contains(v) ? Circuit.TRUE : Circuit.FALSE)
            .toArray();
    return circuit.select(conditions, verdicts);
  }
}
