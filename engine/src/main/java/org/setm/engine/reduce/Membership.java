package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.SetTerm;

/**
 * "In {@code set}" or "not in {@code set}", said of any one element. A set operator is a few
 * clauses of these that hold for every element, and whole ranges of elements are decided at once.
 */
record Membership(SetTerm set, boolean inside) {
  static Membership in(SetTerm set) {
    return new Membership(set, true);
  }

  static Membership notIn(SetTerm set) {
    return new Membership(set, false);
  }

  /** Every element that meets the premise meets the conclusion, as long as the given facts hold. */
  static void implies(Membership premise, Membership conclusion, Narrowing bounds, Fact... given) {
    carry(premise, conclusion, bounds, given);
    carry(conclusion.not(), premise.not(), bounds, given);
  }

  /** Every element meets one of the alternatives, so an element with one left meets that one. */
  static void anyOf(List<Membership> alternatives, Narrowing bounds) {
    List<IntSet> open = new ArrayList<>();
    for (Membership alternative : alternatives) {
      open.add(alternative.possibleFor(bounds));
    }
    IntSet forced = IntSet.overlapOf(open).complement();
    for (int i = 0; i < alternatives.size(); i++) {
      int last = i;
      // An element with no alternative left goes to the first, and fails there.
      IntSet elements =
          i == 0
              ? IntSet.unionOf(open.subList(1, open.size())).complement()
              : open.get(i).inter(forced);
      alternatives
          .get(i)
          .impose(elements, bounds, changed -> allFailBut(last, alternatives, changed));
    }
  }

  private static void carry(Membership from, Membership to, Narrowing bounds, Fact... given) {
    IntSet elements;
    if (from.inside) {
      elements = bounds.lower(from.set);
    } else {
      elements = (to.inside ? IntSet.ALL : bounds.upper(to.set)).minus(bounds.upper(from.set));
    }
    to.impose(
        elements,
        bounds,
        changed -> {
          List<Fact> premises = new ArrayList<>(List.of(given));
          premises.add(from.of(changed));
          return premises;
        });
  }

  private static List<Fact> allFailBut(int last, List<Membership> alternatives, IntSet elements) {
    List<Fact> premises = new ArrayList<>();
    for (int i = 0; i < alternatives.size(); i++) {
      if (i != last) {
        premises.add(alternatives.get(i).not().of(elements));
      }
    }
    return premises;
  }

  private Membership not() {
    return new Membership(set, !inside);
  }

  private IntSet possibleFor(Bounds bounds) {
    return inside ? bounds.upper(set) : bounds.lower(set).complement();
  }

  private Fact of(IntSet elements) {
    return inside ? new Fact.Contains(set, elements) : new Fact.Excludes(set, elements);
  }

  private void impose(IntSet elements, Narrowing bounds, Because because) {
    if (inside) {
      bounds.include(set, elements, because);
    } else {
      bounds.exclude(set, elements, because);
    }
  }
}
