package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.model.Choice;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/**
 * A choice by index: a case that cannot equal the result is ruled out, and the last one left does.
 */
final class SelectRules {
  private SelectRules() {}

  record OfIntegers(IntTerm subject, Choice<IntTerm> choice) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      IntSet results = bounds.domain(subject);
      Because because = changed -> everything(bounds);
      List<IntTerm> live =
          keepCases(choice, value -> bounds.domain(value).intersects(results), bounds, because);
      bounds.keep(subject, IntSet.unionOf(live.stream().map(bounds::domain).toList()), because);
      if (live.size() == 1) {
        bounds.keep(live.get(0), bounds.domain(subject), because);
      }
    }
  }

  record OfSets(SetTerm subject, Choice<SetTerm> choice) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      SetBounds result = bounds.of(subject);
      Because because = changed -> everything(bounds);
      List<SetTerm> live =
          keepCases(choice, value -> overlap(bounds.of(value), result), bounds, because);
      IntSet lower = IntSet.ALL;
      long minSize = Long.MAX_VALUE;
      long maxSize = 0;
      for (SetTerm value : live) {
        lower = lower.inter(bounds.lower(value));
        minSize = Math.min(minSize, bounds.minSize(value));
        maxSize = Math.max(maxSize, bounds.maxSize(value));
      }
      IntSet upper = IntSet.unionOf(live.stream().map(bounds::upper).toList());
      confine(subject, new SetBounds(lower, upper, minSize, maxSize), bounds, because);
      if (live.size() == 1) {
        confine(live.get(0), bounds.of(subject), bounds, because);
      }
    }

    private static boolean overlap(SetBounds a, SetBounds b) {
      return a.upper().containsAll(b.lower())
          && b.upper().containsAll(a.lower())
          && a.minSize() <= b.maxSize()
          && b.minSize() <= a.maxSize();
    }

    private static void confine(SetTerm set, SetBounds limits, Narrowing bounds, Because because) {
      bounds.include(set, limits.lower(), because);
      bounds.restrict(set, limits.upper(), because);
      bounds.sizeAtLeast(set, limits.minSize(), because);
      bounds.sizeAtMost(set, limits.maxSize(), because);
    }
  }

  /** Narrows the index to the cases that fit, and returns their values. */
  static <T extends Term> List<T> keepCases(
      Choice<T> choice, Predicate<T> fits, Narrowing bounds, Because because) {
    List<T> live = new ArrayList<>();
    IntSetBuilder indices = new IntSetBuilder();
    for (Choice.Case<T> one : choice.cases()) {
      if (one.when().intersects(bounds.domain(choice.index())) && fits.test(one.value())) {
        live.add(one.value());
        indices.addAll(one.when());
      }
    }
    bounds.keep(choice.index(), indices.build(), because);
    return live;
  }
}
