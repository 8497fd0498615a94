package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/**
 * Narrows an operator or a relation on two sets to exactly the bounds that its solutions have, in
 * members and sizes together. Each set involved is a group of regions of one {@link Venn} diagram.
 *
 * @param sides the two sets, and then the set made of them, if there is one
 * @param emptyIfTrue for a relation, the regions that are empty exactly when it holds
 */
record CountingRule(Term subject, List<Side> sides, int emptyIfTrue) implements Rule {
  record Side(SetTerm set, int regions) {}

  static CountingRule operator(SetTerm result, List<SetTerm> operands, int regions) {
    return new CountingRule(result, sides(operands, new Side(result, regions)), 0);
  }

  static CountingRule relation(BoolTerm holds, SetTerm left, SetTerm right, int emptyIfTrue) {
    return new CountingRule(holds, sides(List.of(left, right)), emptyIfTrue);
  }

  static CountingRule disjoint(BoolTerm holds, BoolOp.Disjoint op) {
    return new CountingRule(holds, sides(op.parts(), new Side(op.union(), Venn.ANY)), Venn.BOTH);
  }

  private static List<Side> sides(List<SetTerm> two, Side... result) {
    List<Side> sides = new ArrayList<>();
    sides.add(new Side(two.get(0), Venn.LEFT | Venn.BOTH));
    sides.add(new Side(two.get(1), Venn.RIGHT | Venn.BOTH));
    Collections.addAll(sides, result);
    return List.copyOf(sides);
  }

  @Override
  public RuleName name() {
    return RuleName.COUNTING;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public void narrow(Narrowing bounds) {
    IntSet[] elements = byOpenRegions(bounds);
    long[] counts = new long[elements.length];
    Arrays.setAll(counts, open -> elements[open].size());
    Venn venn = limited(counts, bounds, null);
    Because because = Because.shared(() -> everything(bounds));
    if (subject instanceof BoolTerm relation && !bounds.isFixed(relation)) {
      if (!venn.with(emptyIfTrue, 0, 0).isPossible()) {
        bounds.require(relation.not(), because);
      } else if (!venn.with(emptyIfTrue, 1, Long.MAX_VALUE).isPossible()) {
        bounds.require(relation, because);
      }
      return;
    }
    if (!venn.isPossible()) {
      fail(counts, bounds, because);
    }
    int[] supported = supportedRegions(counts, bounds);
    for (Side side : sides) {
      narrowSize(side, venn, bounds, because);
      for (int open = 1; open <= Venn.EVERYWHERE; open++) {
        if ((supported[open] & side.regions) == 0) {
          bounds.exclude(side.set, elements[open], because);
        } else if ((supported[open] & ~side.regions) == 0) {
          bounds.include(side.set, elements[open], because);
        }
      }
    }
  }

  /** For each group of regions, the elements to which exactly that group is open. */
  private IntSet[] byOpenRegions(Bounds bounds) {
    IntSet[] elements = new IntSet[Venn.EVERYWHERE + 1];
    Arrays.fill(elements, IntSet.EMPTY);
    IntSet universe = bounds.upper(sides.get(0).set).union(bounds.upper(sides.get(1).set));
    elements[Venn.EVERYWHERE] = universe;
    for (Side side : sides) {
      confine(elements, bounds.lower(side.set), side.regions);
      confine(elements, universe.minus(bounds.upper(side.set)), ~side.regions);
    }
    return elements;
  }

  private static void confine(IntSet[] elements, IntSet chosen, int regions) {
    for (int open = 1; open < elements.length && !chosen.isEmpty(); open++) {
      if ((open & ~regions) != 0 && elements[open].intersects(chosen)) {
        elements[open & regions] = elements[open & regions].union(elements[open].inter(chosen));
        elements[open] = elements[open].minus(chosen);
      }
    }
  }

  /** The diagram under all that is known, except the size of one side. */
  private Venn limited(long[] counts, Bounds bounds, @Nullable Side unlimited) {
    Venn venn = Venn.of(counts);
    for (Side side : sides) {
      if (side != unlimited) {
        venn = venn.with(side.regions, bounds.minSize(side.set), bounds.maxSize(side.set));
      }
    }
    if (subject instanceof BoolTerm relation && bounds.isFixed(relation)) {
      return bounds.isTrue(relation)
          ? venn.with(emptyIfTrue, 0, 0)
          : venn.with(emptyIfTrue, 1, Long.MAX_VALUE);
    }
    return venn;
  }

  /** For each kind of element, the regions where some solution puts one. */
  private int[] supportedRegions(long[] counts, Bounds bounds) {
    int[] supported = new int[counts.length];
    for (int open = 1; open < counts.length; open++) {
      if (counts[open] == 0 || Integer.bitCount(open) == 1) {
        supported[open] = open;
        continue;
      }
      for (int region = Venn.LEFT; region <= Venn.NEITHER; region <<= 1) {
        if ((open & region) != 0) {
          long[] moved = counts.clone();
          moved[open]--;
          moved[region]++;
          supported[open] |= limited(moved, bounds, null).isPossible() ? region : 0;
        }
      }
    }
    return supported;
  }

  /** Fails on the first set whose size is to blame, so that the conflict can name the numbers. */
  private void fail(long[] counts, Narrowing bounds, Because because) {
    for (Side side : sides) {
      Venn relaxed = limited(counts, bounds, side);
      if (relaxed.isPossible()) {
        narrowSize(side, relaxed, bounds, because);
      }
    }
    if (subject instanceof BoolTerm relation) {
      bounds.require(relation.is(bounds.isFalse(relation)), because);
    }
    bounds.fail(subject, because);
  }

  private static void narrowSize(Side side, Venn venn, Narrowing bounds, Because because) {
    bounds.sizeAtMost(side.set, venn.most(side.regions), because);
    bounds.sizeAtLeast(side.set, venn.fewest(side.regions), because);
  }
}
