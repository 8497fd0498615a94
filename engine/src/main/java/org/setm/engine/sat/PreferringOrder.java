package org.setm.engine.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sat4j.minisat.core.Heap;
import org.sat4j.minisat.orders.VarOrderHeap;

/** Sat4j's choice of the most active variable, made among the preferred ones while any is open. */
final class PreferringOrder extends VarOrderHeap {
  private static final long serialVersionUID = 1L;

  private BitSet preferred = new BitSet();

  private boolean prefers = true;

  PreferringOrder(Phases phases) {
    super(phases);
  }

  void prefer(BitSet variables) {
    preferred = variables;
  }

  /** Between heeding the preference and ignoring it. Only between two searches. */
  void switchMode() {
    prefers = !prefers;
    init();
  }

  /** Unlike Sat4j's, it keeps the activities of the variables that there were already. */
  @Override
  public void init() {
    int length = lits.nVars() + 1;
    activity = Arrays.copyOf(activity, length);
    phaseStrategy.init(length);
    heap = createHeap(activity);
    heap.setBounds(length);
    IntStream.range(1, length).filter(lits::belongsToPool).forEach(heap::insert);
  }

  @Override
  protected Heap createHeap(double[] activities) {
    return new Heap(
        (a, b) ->
            (prefers && preferred.get(a) != preferred.get(b))
                ? preferred.get(a)
                : activities[a] > activities[b]);
  }
}
