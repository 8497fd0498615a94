package org.setm.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;

/** {@code subject ↔} no two of the values are equal. */
record AllDifferentRule(BoolTerm subject, List<IntTerm> values) implements Rule {
  @Override
  public void narrow(Narrowing bounds) {
    Map<Long, IntTerm> takers = new HashMap<>();
    IntSetBuilder taken = new IntSetBuilder();
    for (IntTerm value : values) {
      if (bounds.isFixed(value)) {
        IntSet single = bounds.domain(value);
        taken.addAll(single);
        IntTerm twin = takers.putIfAbsent(single.min(), value);
        if (twin != null && bounds.isTrue(subject)) {
          bounds.remove(value, single, takenBy(List.of(twin), bounds));
        } else if (twin != null) {
          bounds.require(subject.not(), changed -> bounds.allOf(List.of(twin, value)));
        }
      }
    }
    if (bounds.isTrue(subject)) {
      removeTaken(bounds, taken.build(), takers);
    }
    count(bounds);
  }

  private void removeTaken(Narrowing bounds, IntSet taken, Map<Long, IntTerm> takers) {
    for (IntTerm value : values) {
      IntSet domain = bounds.domain(value);
      if (!domain.isSingleton() && domain.intersects(taken)) {
        List<IntTerm> rivals = new ArrayList<>();
        for (long member : domain.inter(taken).toArray()) {
          rivals.add(requireNonNull(takers.get(member)));
        }
        bounds.remove(value, domain.inter(taken), takenBy(rivals, bounds));
      }
    }
  }

  private Because takenBy(List<IntTerm> takers, Bounds bounds) {
    Because fixed = changed -> bounds.allOf(takers);
    return fixed.and(subject);
  }

  /** There must be enough values to go round. If there are just enough, each is taken. */
  private void count(Narrowing bounds) {
    List<IntSet> domains = values.stream().map(bounds::domain).toList();
    long available = IntSet.unionOf(domains).size();
    IntSet contested = IntSet.overlapOf(domains);
    if (available < values.size()) {
      bounds.require(subject.not(), changed -> bounds.allOf(values));
    } else if (contested.isEmpty()) {
      bounds.require(subject, changed -> bounds.allOf(values));
    } else if (available == values.size() && bounds.isTrue(subject)) {
      Because because = Because.shared(() -> everything(bounds));
      for (int i = 0; i < values.size(); i++) {
        IntSet onlyHere = domains.get(i).minus(contested);
        if (!onlyHere.isEmpty()) {
          bounds.keep(values.get(i), IntSet.of(onlyHere.min()), because);
        }
      }
    }
  }
}
