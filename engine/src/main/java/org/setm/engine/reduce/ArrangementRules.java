package org.setm.engine.reduce;

import java.util.List;
import java.util.stream.LongStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Symmetry;

/** Sets that are one of some candidates, and lists of sets that are the least of their images. */
final class ArrangementRules {
  private ArrangementRules() {}

  /** {@code subject ↔} the set is one of the candidates, which all differ. */
  record OneOf(BoolTerm subject, SetTerm set, List<IntSet> candidates) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      List<IntSet> live = candidates.stream().filter(bounds.of(set)::admits).toList();
      Because because = Because.shared(() -> everything(bounds));
      if (live.isEmpty() || bounds.isFixed(set)) {
        bounds.require(subject.is(!live.isEmpty()), changed -> bounds.allOf(List.of(set)));
      } else if (bounds.isTrue(subject)) {
        bounds.restrict(set, IntSet.unionOf(live), because);
        bounds.include(set, live.stream().reduce(IntSet::inter).orElseThrow(), because);
        bounds.sizeAtLeast(set, live.stream().mapToLong(IntSet::size).min().orElseThrow(), because);
        bounds.sizeAtMost(set, live.stream().mapToLong(IntSet::size).max().orElseThrow(), because);
      }
    }

    @Override
    public boolean isCostly() {
      return true;
    }
  }

  /**
   * {@code subject ↔} no symmetry turns the sets into a lesser list. It looks at the first place
   * where the two may differ.
   */
  record Least(BoolTerm subject, List<SetTerm> sets, List<Symmetry> symmetries) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      boolean decided = true;
      for (Symmetry symmetry : symmetries) {
        decided &= narrow(symmetry, bounds);
      }
      if (decided) {
        bounds.require(subject, changed -> bounds.allOf(sets));
      }
    }

    @Override
    public boolean isCostly() {
      return true;
    }

    /** Returns whether the image is surely no less. */
    private boolean narrow(Symmetry symmetry, Narrowing bounds) {
      for (int place = 0; place < sets.size(); place++) {
        SetTerm own = sets.get(place);
        SetTerm source = sets.get(symmetry.sources().get(place));
        if (!bounds.isFixed(own) || !bounds.isFixed(source)) {
          if (bounds.isTrue(subject) && bounds.minSize(own) > 0) {
            narrowByLeastMembers(own, source, symmetry, bounds);
          }
          return false;
        }
        int order = Symmetry.compare(bounds.lower(own), symmetry.image(bounds.lower(source)));
        if (order > 0) {
          bounds.require(subject.not(), changed -> bounds.allOf(sets));
        }
        if (order != 0) {
          return order < 0;
        }
      }
      return true;
    }

    /** The image has members too, and none of them is below the set's least. */
    private void narrowByLeastMembers(
        SetTerm own, SetTerm source, Symmetry symmetry, Narrowing bounds) {
      Because because = changed -> everything(bounds);
      bounds.sizeAtLeast(source, 1, because);
      long least = bounds.upper(own).min();
      bounds.exclude(
          source,
          IntSet.of(
              LongStream.rangeClosed(1, symmetry.images().size())
                  .filter(member -> symmetry.image(member) < least)
                  .toArray()),
          because);
      if (!bounds.lower(source).isEmpty()) {
        IntSet early =
            bounds.upper(own).inter(IntSet.atMost(symmetry.image(bounds.lower(source)).min()));
        if (early.isSingleton()) {
          bounds.include(own, early, because);
        }
      }
    }
  }
}
