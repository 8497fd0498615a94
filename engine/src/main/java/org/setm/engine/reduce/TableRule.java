package org.setm.engine.reduce;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;

/** {@code subject ↔} the values are those of one of the rows, which all differ. */
record TableRule(BoolTerm subject, List<IntTerm> values, List<List<Long>> rows) implements Rule {
  @Override
  public void narrow(Narrowing bounds) {
    List<IntSet> domains = values.stream().map(bounds::domain).toList();
    List<List<Long>> live =
        rows.stream()
            .filter(
                row ->
                    IntStream.range(0, row.size())
                        .allMatch(i -> domains.get(i).contains(row.get(i))))
            .toList();
    long combinations = domains.stream().mapToLong(IntSet::size).reduce(1, Saturating::multiply);
    Because because = Because.shared(() -> everything(bounds));
    if (live.isEmpty() || live.size() == combinations) {
      bounds.require(subject.is(!live.isEmpty()), changed -> bounds.allOf(values));
      return;
    }
    for (int i = 0; i < values.size() && bounds.isFixed(subject); i++) {
      int place = i;
      Map<Long, Long> counts =
          live.stream()
              .collect(Collectors.groupingBy(row -> row.get(place), Collectors.counting()));
      if (bounds.isTrue(subject)) {
        bounds.keep(values.get(i), setOf(counts.keySet()), because);
      } else if (combinations < Long.MAX_VALUE) {
        // A value is barred if the rows list it with every choice of the others.
        counts.values().removeIf(count -> count < combinations / domains.get(place).size());
        bounds.remove(values.get(i), setOf(counts.keySet()), because);
      }
    }
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  private static IntSet setOf(Set<Long> members) {
    return IntSet.of(members.stream().mapToLong(Long::longValue).toArray());
  }
}
