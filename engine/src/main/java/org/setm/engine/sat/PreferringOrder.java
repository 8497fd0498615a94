package org.setm.engine.sat;

import java.util.BitSet;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.Heap;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;

/**
 * Sat4j's choice of the most active variable, made among the preferred ones while any is open. They
 * are first tried as true: putting an element in a set decides far more than keeping it out.
 */
final class PreferringOrder extends VarOrderHeap {
  private static final long serialVersionUID = 1L;

  private final BitSet preferred;

  PreferringOrder(BitSet preferred) {
    super(new RSATPhaseSelectionStrategy());
    this.preferred = preferred;
  }

  @Override
  public void init() {
    super.init();
    preferred.stream()
        .forEach(variable -> phaseStrategy.init(variable, LiteralsUtils.posLit(variable)));
  }

  @Override
  protected Heap createHeap(double[] activities) {
    return new Heap(
        (a, b) ->
            preferred.get(a) != preferred.get(b)
                ? preferred.get(a)
                : activities[a] > activities[b]);
  }
}
