package org.setm.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;

/** The value of the case that {@code index} falls in. Each integer is in exactly one case. */
public record Choice<T extends Term>(IntTerm index, List<Case<T>> cases) {
  public record Case<T extends Term>(IntSet when, T value) {}

  /**
   * Chooses {@code values.get(i)} when the index is {@code keys[i]}. The first value also serves
   * every index that is no key.
   */
  static <T extends Term> Choice<T> of(IntTerm index, long[] keys, List<T> values) {
    Map<T, IntSetBuilder> keysOfValue = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      keysOfValue.computeIfAbsent(values.get(i), value -> new IntSetBuilder()).add(keys[i]);
    }
    requireNonNull(keysOfValue.get(values.get(0))).addAll(IntSet.of(keys).complement());
    List<Case<T>> cases = new ArrayList<>();
    keysOfValue.forEach((value, when) -> cases.add(new Case<>(when.build(), value)));
    return new Choice<>(index, List.copyOf(cases));
  }

  /** The value, if the cases or a constant index leave no choice. */
  Optional<T> settled() {
    if (cases.size() > 1 && !index.isConstant()) {
      return Optional.empty();
    }
    long key = index.extent().min();
    return cases.stream().filter(one -> one.when.contains(key)).map(Case::value).findFirst();
  }

  /** The indices whose value passes the test. */
  IntSet indicesWhere(Predicate<T> test) {
    return IntSet.unionOf(
        cases.stream().filter(one -> test.test(one.value)).map(Case::when).toList());
  }

  public List<T> values() {
    return cases.stream().map(Case::value).toList();
  }

  List<Term> operands() {
    List<Term> operands = new ArrayList<>(values());
    operands.add(index);
    return operands;
  }
}
