package org.setm.engine.reduce;

import static org.setm.engine.reduce.Membership.anyOf;
import static org.setm.engine.reduce.Membership.implies;
import static org.setm.engine.reduce.Membership.in;
import static org.setm.engine.reduce.Membership.notIn;

import java.util.ArrayList;
import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;

/** Union, intersection and difference. On two sets, {@link CountingRule} finishes their work. */
final class SetOperatorRules {
  private SetOperatorRules() {}

  /** {@code subject = ⋃ parts}. */
  record Union(SetTerm subject, List<SetTerm> parts) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      IntSet sure = IntSet.unionOf(parts.stream().map(bounds::lower).toList());
      bounds.include(subject, sure, added -> holders(added, parts, bounds));
      List<Membership> somewhere = new ArrayList<>(List.of(notIn(subject)));
      for (SetTerm part : parts) {
        bounds.restrict(
            part, bounds.upper(subject), gone -> List.of(new Fact.Excludes(subject, gone)));
        somewhere.add(in(part));
      }
      anyOf(somewhere, bounds);
      parts.forEach(part -> SetRelationRules.narrowSizes(part, subject, bounds));
      narrowBySpareRoom(bounds);
    }

    /**
     * {@code |subject| ≤ |⋃ lower| + Σ (maxSize - |lower|)}. With no room to spare, no part may
     * spend a place on an element that another already holds.
     */
    private void narrowBySpareRoom(Narrowing bounds) {
      List<SetBounds> known = parts.stream().map(bounds::of).toList();
      IntSet sure = IntSet.unionOf(known.stream().map(SetBounds::lower).toList());
      long most = sure.size();
      for (SetBounds part : known) {
        most = Saturating.add(most, part.maxSize() - part.lower().size());
      }
      if (most == Long.MAX_VALUE) {
        return;
      }
      Because because = Because.shared(() -> everything(bounds));
      bounds.sizeAtMost(subject, most, changed -> bounds.allOf(parts));
      long spare = most - bounds.minSize(subject);
      for (int i = 0; i < parts.size(); i++) {
        SetBounds part = known.get(i);
        bounds.sizeAtLeast(parts.get(i), part.maxSize() - spare, because);
        if (spare == 0) {
          bounds.exclude(parts.get(i), part.upper().minus(part.lower()).inter(sure), because);
        }
      }
    }
  }

  /** {@code subject = ⋂ wholes}. */
  record Inter(SetTerm subject, List<SetTerm> wholes) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      List<Membership> missing = new ArrayList<>(List.of(in(subject)));
      int withoutSureMembers = 0;
      for (SetTerm whole : wholes) {
        implies(in(subject), in(whole), bounds);
        missing.add(notIn(whole));
        withoutSureMembers += bounds.lower(whole).isEmpty() ? 1 : 0;
      }
      if (withoutSureMembers < 2) {
        anyOf(missing, bounds);
      }
      wholes.forEach(whole -> SetRelationRules.narrowSizes(subject, whole, bounds));
      if (wholes.size() > 2) {
        narrowByMisses(bounds);
      }
    }

    /** {@code |subject| ≥ |U| - Σ (|U| - minSize)} for the union {@code U} of the upper bounds. */
    private void narrowByMisses(Narrowing bounds) {
      long room = IntSet.unionOf(wholes.stream().map(bounds::upper).toList()).size();
      long misses = 0;
      for (SetTerm whole : wholes) {
        misses = Saturating.add(misses, room - bounds.minSize(whole));
      }
      bounds.sizeAtLeast(subject, room - misses, changed -> bounds.allOf(wholes));
    }
  }

  /** {@code subject = left ∖ right}. */
  record Diff(SetTerm subject, SetTerm left, SetTerm right) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      implies(in(subject), in(left), bounds);
      implies(in(subject), notIn(right), bounds);
      anyOf(List.of(in(subject), notIn(left), in(right)), bounds);
    }
  }

  /** {@code subject = left △ right}: each element is in none of the three, or in two. */
  record SymDiff(SetTerm subject, SetTerm left, SetTerm right) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      anyOf(List.of(notIn(subject), in(left), in(right)), bounds);
      anyOf(List.of(in(subject), notIn(left), in(right)), bounds);
      anyOf(List.of(in(subject), in(left), notIn(right)), bounds);
      anyOf(List.of(notIn(subject), notIn(left), notIn(right)), bounds);
    }
  }

  /** Which of the sets are known to hold which of the elements. */
  static List<Fact> holders(IntSet elements, List<SetTerm> sets, Bounds bounds) {
    List<Fact> holders = new ArrayList<>();
    for (SetTerm set : sets) {
      if (bounds.lower(set).intersects(elements)) {
        holders.add(new Fact.Contains(set, bounds.lower(set).inter(elements)));
      }
    }
    return holders;
  }
}
