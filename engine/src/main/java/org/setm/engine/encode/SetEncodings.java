package org.setm.engine.encode;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.End;

/** Set operators and relations, element by element. Decided ranges cost nothing. */
final class SetEncodings {
  private final Circuit circuit;

  SetEncodings(Circuit circuit) {
    this.circuit = circuit;
  }

  SetCode singleton(IntCode member) {
    return SetCode.of(IntSet.EMPTY, member.values, member::equalTo);
  }

  SetCode union(List<SetCode> parts) {
    Map<Long, Literals> holders = holders(parts);
    return SetCode.of(
        IntSet.unionOf(parts.stream().map(part -> part.sure).toList()),
        IntSet.unionOf(parts.stream().map(part -> part.undecided).toList()),
        element -> circuit.or(requireNonNull(holders.get(element)).toArray()));
  }

  SetCode inter(List<SetCode> wholes) {
    return SetCode.of(
        common(wholes, whole -> whole.sure),
        common(wholes, SetCode::possible),
        element -> circuit.and(memberships(wholes, element)));
  }

  SetCode diff(SetCode left, SetCode right) {
    return SetCode.of(
        left.sure.minus(right.possible()),
        left.possible().minus(right.sure),
        element -> circuit.and(left.holds(element), -right.holds(element)));
  }

  SetCode symDiff(SetCode left, SetCode right) {
    return SetCode.of(
        left.sure.minus(right.possible()).union(right.sure.minus(left.possible())),
        left.undecided.union(right.undecided),
        element -> circuit.xor(left.holds(element), right.holds(element)));
  }

  /** The set whose condition holds. */
  SetCode select(int[] conditions, List<SetCode> sets) {
    return SetCode.of(
        common(sets, set -> set.sure),
        IntSet.unionOf(sets.stream().map(SetCode::possible).toList()),
        element -> circuit.select(conditions, memberships(sets, element)));
  }

  int member(IntCode element, SetCode set) {
    if (element.values.isSingleton()) {
      return set.holds(element.values.min());
    }
    return circuit.gate(
        (value, clauses) -> {
          clauses.add(value ? element.within(set.possible()) : -element.within(set.sure));
          for (long candidate : set.undecided.inter(element.values).toArray()) {
            clauses.add(
                -element.equalTo(candidate), value ? set.holds(candidate) : -set.holds(candidate));
          }
        });
  }

  int subset(SetCode part, SetCode whole) {
    if (!whole.possible().containsAll(part.sure)) {
      return Circuit.FALSE;
    }
    Literals conditions = new Literals();
    for (long element : part.undecided.union(whole.undecided.inter(part.sure)).toArray()) {
      conditions.add(circuit.or(-part.holds(element), whole.holds(element)));
    }
    return circuit.and(conditions.toArray());
  }

  int disjoint(List<SetCode> parts) {
    List<IntSet> sure = parts.stream().map(part -> part.sure).toList();
    if (!IntSet.overlapOf(sure).isEmpty()) {
      return Circuit.FALSE;
    }
    IntSet taken = IntSet.unionOf(sure);
    Literals conditions = new Literals();
    holders(parts)
        .forEach(
            (element, holders) ->
                conditions.add(
                    taken.contains(element)
                        ? -circuit.or(holders.toArray())
                        : AtMostOne.of(circuit, holders.toArray())));
    return circuit.and(conditions.toArray());
  }

  /** No element is in so many of the sets. */
  int inFewerThan(int count, List<SetCode> sets) {
    List<IntSet> sure = sets.stream().map(set -> set.sure).toList();
    if (!IntSet.inAtLeast(count, sure).isEmpty()) {
      return Circuit.FALSE;
    }
    Literals conditions = new Literals();
    holders(sets)
        .forEach(
            (element, holders) -> {
              long held = sure.stream().filter(members -> members.contains(element)).count();
              conditions.add(SumCode.count(circuit, holders.toArray(), held).atMost(count - 1L));
            });
    return circuit.and(conditions.toArray());
  }

  /** The extreme is the first member met on the way in from its end. */
  IntCode extreme(End end, SetCode set, long whenEmpty) {
    long fallback = set.sure.isEmpty() ? whenEmpty : end.of(set.sure);
    long[] candidates = set.undecided.inter(end.from(fallback)).toArray();
    TableCode.Builder table = new TableCode.Builder();
    int noneYet = Circuit.TRUE;
    for (int i = 0; i < candidates.length; i++) {
      long candidate = candidates[end == End.LEAST ? i : candidates.length - 1 - i];
      table.add(candidate, circuit.and(noneYet, set.holds(candidate)));
      noneYet = circuit.and(noneYet, -set.holds(candidate));
    }
    table.add(fallback, noneYet);
    return table.build(circuit);
  }

  /** For each element that is undecided somewhere, the literals that would put it there. */
  private static Map<Long, Literals> holders(List<SetCode> sets) {
    Map<Long, Literals> holders = new TreeMap<>();
    for (SetCode set : sets) {
      for (int i = 0; i < set.elements.length; i++) {
        holders.computeIfAbsent(set.elements[i], element -> new Literals()).add(set.literals[i]);
      }
    }
    return holders;
  }

  private static int[] memberships(List<SetCode> sets, long element) {
    int[] memberships = new int[sets.size()];
    Arrays.setAll(memberships, i -> sets.get(i).holds(element));
    return memberships;
  }

  private static IntSet common(List<SetCode> sets, Function<SetCode, IntSet> bound) {
    return sets.stream().map(bound).reduce(IntSet.ALL, IntSet::inter);
  }
}
