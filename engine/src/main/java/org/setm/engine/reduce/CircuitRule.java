package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;

/**
 * {@code subject ↔} the successors form one cycle through all indices. No path that is fixed may
 * close early, and every index must be able to reach every other.
 */
record CircuitRule(BoolTerm subject, BoolOp.Circuit circuit) implements Rule {
  @Override
  public void narrow(Narrowing bounds) {
    List<IntTerm> next = circuit.operands();
    if (bounds.isTrue(subject)) {
      next.forEach(one -> bounds.keep(one, circuit.indices(), Because.holds(subject)));
      preventSubtours(bounds);
    }
    if (!isStronglyConnected(bounds)) {
      bounds.require(subject.not(), changed -> bounds.allOf(next));
    } else if (next.stream().allMatch(bounds::isFixed)) {
      bounds.require(subject, changed -> bounds.allOf(next));
    }
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  /** The end of a fixed path that is not the whole cycle does not lead back to its start. */
  private void preventSubtours(Narrowing bounds) {
    List<IntTerm> next = circuit.operands();
    BitSet entered = new BitSet();
    next.stream()
        .filter(bounds::isFixed)
        .forEach(one -> entered.set(place(bounds.domain(one).min())));
    for (int start = entered.nextClearBit(0);
        start < next.size();
        start = entered.nextClearBit(start + 1)) {
      List<IntTerm> path = new ArrayList<>();
      IntTerm last = next.get(start);
      while (bounds.isFixed(last) && path.size() < next.size()) {
        path.add(last);
        last = next.get(place(bounds.domain(last).min()));
      }
      if (path.size() < next.size() - 1) {
        Because fixed = changed -> bounds.allOf(path);
        bounds.remove(last, IntSet.of(circuit.first() + start), fixed.and(subject));
      }
    }
  }

  private boolean isStronglyConnected(Bounds bounds) {
    int count = circuit.operands().size();
    List<BitSet> forward = new ArrayList<>();
    List<BitSet> backward = Stream.generate(BitSet::new).limit(count).toList();
    for (int from = 0; from < count; from++) {
      forward.add(new BitSet());
      for (long value :
          bounds.domain(circuit.operands().get(from)).inter(circuit.indices()).toArray()) {
        forward.get(from).set(place(value));
        backward.get(place(value)).set(from);
      }
    }
    return reachesAll(forward) && reachesAll(backward);
  }

  private static boolean reachesAll(List<BitSet> arcs) {
    BitSet expanded = new BitSet();
    BitSet frontier = new BitSet();
    frontier.set(0);
    for (int node = 0; node >= 0; node = frontier.nextSetBit(0)) {
      expanded.set(node);
      frontier.or(arcs.get(node));
      frontier.andNot(expanded);
    }
    return expanded.cardinality() == arcs.size();
  }

  private int place(long index) {
    return (int) (index - circuit.first());
  }
}
