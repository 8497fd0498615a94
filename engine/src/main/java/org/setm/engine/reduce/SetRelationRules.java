package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;

/** Inclusion and disjointness. On two sets, {@link CountingRule} finishes their work. */
final class SetRelationRules {
  private SetRelationRules() {}

  /** {@code subject → part ⊆ whole}. An equality has this rule in both directions. */
  record Subset(BoolTerm subject, SetTerm part, SetTerm whole) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      if (bounds.isTrue(subject)) {
        Fact holds = new Fact.Holds(subject);
        Membership.implies(Membership.in(part), Membership.in(whole), bounds, holds);
        narrowSizes(part, whole, bounds, holds);
      } else if (!bounds.upper(whole).containsAll(bounds.lower(part))) {
        IntSet stray = IntSet.of(bounds.lower(part).minus(bounds.upper(whole)).min());
        bounds.require(
            subject.not(),
            changed -> List.of(new Fact.Contains(part, stray), new Fact.Excludes(whole, stray)));
      }
    }
  }

  /** {@code subject ↔} no two parts meet. Then {@code |union| = Σ |part|}. */
  record Disjoint(BoolTerm subject, List<SetTerm> parts, SetTerm union) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      List<IntSet> lowers = parts.stream().map(bounds::lower).toList();
      IntSet shared = IntSet.overlapOf(lowers);
      if (bounds.isTrue(subject)) {
        keepApart(bounds, lowers, shared);
        addUp(bounds);
      } else if (!shared.isEmpty()) {
        bounds.require(
            subject.not(),
            changed -> SetOperatorRules.holders(IntSet.of(shared.min()), parts, bounds));
      } else if (IntSet.overlapOf(parts.stream().map(bounds::upper).toList()).isEmpty()) {
        bounds.require(subject, changed -> bounds.allOf(parts));
      } else if (total(bounds::minSize) > bounds.maxSize(union)) {
        bounds.require(subject.not(), changed -> everything(bounds));
      }
    }

    private void keepApart(Narrowing bounds, List<IntSet> lowers, IntSet shared) {
      IntSet taken = IntSet.unionOf(lowers);
      Because held = gone -> SetOperatorRules.holders(gone, parts, bounds);
      for (int i = 0; i < parts.size(); i++) {
        IntSet elsewhere =
            bounds.upper(parts.get(i)).inter(taken).minus(lowers.get(i).minus(shared));
        bounds.exclude(parts.get(i), elsewhere, held.and(subject));
      }
    }

    private void addUp(Narrowing bounds) {
      List<SetBounds> known = parts.stream().map(bounds::of).toList();
      long least = total(bounds::minSize);
      long most = total(bounds::maxSize);
      Because tooMany = sizes(bounds::minSizeOf, bounds::maxSizeOf);
      Because tooFew = sizes(bounds::maxSizeOf, bounds::minSizeOf);
      // The parts go first, so that a clash is told of a set that the user declared.
      long room = bounds.maxSize(union) - least;
      long spare = most - bounds.minSize(union);
      for (int i = 0; i < parts.size(); i++) {
        SetBounds part = known.get(i);
        if (part.minSize() + room >= 0 && !parts.get(i).isConstant()) {
          bounds.sizeAtMost(parts.get(i), part.minSize() + room, tooMany);
        }
        if (most < Long.MAX_VALUE && !parts.get(i).isConstant()) {
          bounds.sizeAtLeast(parts.get(i), part.maxSize() - spare, tooFew);
        }
      }
      bounds.sizeAtLeast(union, least, tooMany);
      bounds.sizeAtMost(union, most, tooFew);
    }

    private Because sizes(Function<SetTerm, Fact> ofPart, Function<SetTerm, Fact> ofUnion) {
      return Because.shared(
          () -> {
            List<Fact> premises = new ArrayList<>(parts.stream().map(ofPart).toList());
            Collections.addAll(premises, ofUnion.apply(union), new Fact.Holds(subject));
            return premises;
          });
    }

    private long total(ToLongFunction<SetTerm> size) {
      return parts.stream().mapToLong(size).reduce(0, Saturating::add);
    }
  }

  /** For {@code part ⊆ whole}: {@code |whole| ≥ |part| + |lower(whole) ∖ upper(part)|}. */
  static void narrowSizes(SetTerm part, SetTerm whole, Narrowing bounds, Fact... given) {
    IntSet sure = bounds.lower(whole);
    IntSet possible = bounds.upper(part);
    long beyond = sure.size() - sure.inter(possible).size();
    Function<Fact, List<Fact>> premises =
        size -> {
          List<Fact> facts = new ArrayList<>(List.of(given));
          facts.add(size);
          if (beyond > 0) {
            IntSet outside = sure.minus(possible);
            Collections.addAll(
                facts, new Fact.Contains(whole, outside), new Fact.Excludes(part, outside));
          }
          return facts;
        };
    bounds.sizeAtLeast(
        whole, bounds.minSize(part) + beyond, changed -> premises.apply(bounds.minSizeOf(part)));
    bounds.sizeAtMost(
        part, bounds.maxSize(whole) - beyond, changed -> premises.apply(bounds.maxSizeOf(whole)));
  }
}
