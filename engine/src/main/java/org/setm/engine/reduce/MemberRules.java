package org.setm.engine.reduce;

import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetTerm;

/** The operators that tie an integer to a set. */
final class MemberRules {
  private MemberRules() {}

  /** {@code subject ↔ element ∈ set}. */
  record Member(BoolTerm subject, IntTerm element, SetTerm set) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      IntSet values = bounds.domain(element);
      if (bounds.isTrue(subject)) {
        narrowIn(bounds);
      } else if (bounds.isFalse(subject)) {
        narrowOut(bounds);
      } else if (bounds.lower(set).containsAll(values)) {
        bounds.require(
            subject, changed -> List.of(bounds.valuesOf(element), new Fact.Contains(set, values)));
      } else if (!bounds.upper(set).intersects(values)) {
        bounds.require(
            subject.not(),
            changed -> List.of(bounds.valuesOf(element), new Fact.Excludes(set, values)));
      }
    }

    private void narrowIn(Narrowing bounds) {
      Fact holds = new Fact.Holds(subject);
      if (!bounds.isFixed(element)) {
        bounds.keep(
            element, bounds.upper(set), gone -> List.of(holds, new Fact.Excludes(set, gone)));
      }
      IntSet values = bounds.domain(element);
      if (values.isSingleton()) {
        bounds.include(set, values, changed -> List.of(holds, bounds.valuesOf(element)));
      } else if (!values.intersects(bounds.lower(set))) {
        addOneOf(values, set, bounds, changed -> everything(bounds));
      }
    }

    private void narrowOut(Narrowing bounds) {
      Fact fails = new Fact.Holds(subject.not());
      if (!bounds.isFixed(element)) {
        bounds.remove(
            element,
            bounds.lower(set),
            gone -> List.of(fails, new Fact.Contains(set, gone.inter(bounds.lower(set)))));
      }
      IntSet values = bounds.domain(element);
      IntSet upper = bounds.upper(set);
      if (values.isSingleton()) {
        bounds.exclude(set, values, changed -> List.of(fails, bounds.valuesOf(element)));
      } else if (upper.containsAll(values)) {
        // One of the values is missing. If no more can be, the rest of the upper bound is in.
        bounds.sizeAtMost(set, upper.size() - 1, changed -> everything(bounds));
        if (bounds.minSize(set) == upper.size() - 1) {
          bounds.include(set, upper.minus(values), changed -> everything(bounds));
        }
      }
    }
  }

  /** {@code subject = {member}}. */
  record Singleton(SetTerm subject, IntTerm member) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      bounds.sizeAtLeast(subject, 1, Because.OF_ITS_MEANING);
      bounds.sizeAtMost(subject, 1, Because.OF_ITS_MEANING);
      bounds.keep(member, bounds.upper(subject), gone -> List.of(new Fact.Excludes(subject, gone)));
      bounds.restrict(
          subject, bounds.domain(member), gone -> List.of(new Fact.Avoids(member, gone)));
    }
  }

  /** {@code subject = |set|}. */
  record Size(IntTerm subject, SetTerm set) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      bounds.sizeAtLeast(
          set,
          bounds.domain(subject).min(),
          changed -> List.of(bounds.limitOf(subject, End.LEAST)));
      bounds.sizeAtMost(
          set,
          bounds.domain(subject).max(),
          changed -> List.of(bounds.limitOf(subject, End.GREATEST)));
      bounds.keep(
          subject, IntSet.atLeast(bounds.minSize(set)), changed -> List.of(bounds.minSizeOf(set)));
      bounds.keep(
          subject, IntSet.atMost(bounds.maxSize(set)), changed -> List.of(bounds.maxSizeOf(set)));
    }
  }

  /** {@code subject = max(set)}, or the minimum. An empty set gives {@code whenEmpty}. */
  record Extreme(IntTerm subject, End end, SetTerm set, long whenEmpty) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      Because all = changed -> everything(bounds);
      if (!bounds.domain(subject).contains(whenEmpty)) {
        bounds.sizeAtLeast(set, 1, changed -> List.of(bounds.valuesOf(subject)));
      }
      IntSet reachable = end.upTo(end.of(bounds.domain(subject)));
      bounds.restrict(set, reachable, changed -> List.of(bounds.limitOf(subject, end)));
      bounds.keep(subject, possibleValues(bounds), changed -> bounds.allOf(List.of(set)));
      if (bounds.minSize(set) == 0) {
        return;
      }
      IntSet values = bounds.domain(subject);
      if (values.isSingleton()) {
        bounds.include(
            set, values, changed -> List.of(bounds.valuesOf(subject), bounds.minSizeOf(set)));
      } else if (!values.intersects(bounds.lower(set))) {
        addOneOf(values, set, bounds, all);
      } else if (bounds.maxSize(set) == bounds.lower(set).size() + 1) {
        // With one place left, a member beyond the sure ones would itself be the extreme.
        bounds.restrict(set, values.union(end.upTo(end.of(bounds.lower(set)))), all);
      }
    }

    /** The extreme is a possible member, outdoes the sure ones, and leaves room for enough more. */
    private IntSet possibleValues(Bounds bounds) {
      IntSet upper = bounds.upper(set);
      if (bounds.minSize(set) == 0) {
        return upper.union(IntSet.of(whenEmpty));
      }
      long assured = end.opposite().nth(upper, bounds.minSize(set) - 1);
      if (!bounds.lower(set).isEmpty()) {
        assured = end.of(assured, end.of(bounds.lower(set)));
      }
      return upper.inter(end.from(assured));
    }
  }

  /** The set holds one of the values, and none of them is a sure member yet. */
  private static void addOneOf(IntSet values, SetTerm set, Narrowing bounds, Because because) {
    IntSet lower = bounds.lower(set);
    bounds.sizeAtLeast(set, lower.size() + 1, because);
    if (bounds.maxSize(set) == lower.size() + 1) {
      bounds.restrict(set, lower.union(values), because);
    }
  }
}
