package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/**
 * Narrows a family of sets as its cases would one by one, but visits only those cases that can
 * narrow something. Each step has its case as its origin, and a premise on each set of the case.
 */
final class OverlapsRule implements Rule {
  private final BoolTerm subject;
  private final BoolOp.Overlaps op;
  private final List<SetTerm> sets;
  private final int[] rowOf;

  /** Bounds that have been set against all the others. Sets with equal bounds act alike. */
  private Map<SetBounds, List<Integer>> settled = Map.of();

  OverlapsRule(BoolTerm subject, BoolOp.Overlaps op) {
    this.subject = subject;
    this.op = op;
    sets = op.operands();
    rowOf =
        IntStream.range(0, op.rows().size())
            .flatMap(row -> op.rows().get(row).stream().mapToInt(set -> row))
            .toArray();
  }

  /** The sets of the case that a step of {@link RuleName#CASE} was taken for. */
  static List<SetTerm> caseOf(Reason reason) {
    return reason.premises().stream()
        .map(Fact::term)
        .filter(SetTerm.class::isInstance)
        .map(SetTerm.class::cast)
        .distinct()
        .sorted(Comparator.comparingInt(Term::id))
        .toList();
  }

  /** Limits the intersections that are cases, and that other constraints speak of too. */
  static void limitIntersections(Model model, Narrowing bounds) {
    Map<SetTerm, List<SetTerm>> byFirstOperand = new HashMap<>();
    List<OverlapsRule> rules = new ArrayList<>();
    Set<BoolTerm> stated =
        model.constraints().stream()
            .map(Constraint::condition)
            .filter(one -> one.op() instanceof BoolOp.Overlaps)
            .collect(Collectors.toSet());
    if (stated.isEmpty()) {
      return;
    }
    for (Term term : model.terms()) {
      if (term.op() instanceof SetOp.Inter inter) {
        byFirstOperand
            .computeIfAbsent(inter.operands().get(0), first -> new ArrayList<>())
            .add((SetTerm) term);
      } else if (term.op() instanceof BoolOp.Overlaps op && stated.contains(term)) {
        rules.add(new OverlapsRule((BoolTerm) term, op));
      }
    }
    rules.forEach(rule -> rule.limit(byFirstOperand, bounds));
  }

  @Override
  public Term subject() {
    return subject;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public void narrow(Narrowing bounds) {
    if (!bounds.isTrue(subject)) {
      decide(bounds);
    } else if (op.arity() == 2) {
      narrowPairs(bounds);
    } else {
      anyNearlyFull(
          new ArrayList<>(), IntSet.ALL, bounds, (some, held) -> spare(some, held, bounds));
      refuteBySizes(new ArrayList<>(), IntSet.EMPTY, 0, bounds);
    }
  }

  private void limit(Map<SetTerm, List<SetTerm>> byFirstOperand, Narrowing bounds) {
    Map<Term, Integer> rows = new HashMap<>();
    IntStream.range(0, sets.size()).forEach(i -> rows.put(sets.get(i), rowOf[i]));
    for (SetTerm set : sets) {
      for (SetTerm common : byFirstOperand.getOrDefault(set, List.of())) {
        List<SetTerm> some = ((SetOp.Inter) common.op()).operands();
        if (some.size() == op.arity()
            && rows.keySet().containsAll(some)
            && some.stream().map(rows::get).distinct().count() == some.size()) {
          bounds.actForCase(subject, some);
          bounds.sizeAtMost(common, op.most(), changed -> holding(some, IntSet.EMPTY));
        }
      }
    }
  }

  private void decide(Narrowing bounds) {
    boolean broken =
        anyNearlyFull(
            new ArrayList<>(),
            IntSet.ALL,
            bounds,
            (some, held) ->
                outside(some)
                    .anyMatch(i -> held.inter(bounds.lower(sets.get(i))).size() > op.most()));
    if (broken || sets.stream().allMatch(bounds::isFixed)) {
      bounds.require(subject.is(!broken), changed -> bounds.allOf(sets));
    }
  }

  private void narrowPairs(Narrowing bounds) {
    Map<SetBounds, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < sets.size(); i++) {
      alike.computeIfAbsent(bounds.of(sets.get(i)), key -> new ArrayList<>()).add(i);
    }
    List<Map.Entry<SetBounds, List<Integer>>> groups = List.copyOf(alike.entrySet());
    boolean[] changed = new boolean[groups.size()];
    for (int g = 0; g < changed.length; g++) {
      Set<Integer> before = Set.copyOf(settled.getOrDefault(groups.get(g).getKey(), List.of()));
      changed[g] = !before.containsAll(groups.get(g).getValue());
    }
    settled = alike;
    for (int g = 0; g < changed.length; g++) {
      for (int h = 0; changed[g] && h < changed.length; h++) {
        if ((h >= g || !changed[h])
            && SharedMembers.narrows(groups.get(g).getKey(), groups.get(h).getKey(), op.most())) {
          for (int i : groups.get(g).getValue()) {
            groups.get(h).getValue().forEach(j -> narrowPair(i, j, bounds));
          }
        }
      }
    }
  }

  private void narrowPair(int first, int second, Narrowing bounds) {
    if (rowOf[first] != rowOf[second]) {
      narrowBy(first, second, bounds);
      narrowBy(second, first, bounds);
    }
  }

  private void narrowBy(int own, int other, Narrowing bounds) {
    SetTerm set = sets.get(own);
    List<SetTerm> both = List.of(set, sets.get(other));
    keepOut(set, List.of(sets.get(other)), bounds.lower(sets.get(other)), bounds);
    SharedMembers left = SharedMembers.of(bounds.of(set), bounds.of(sets.get(other)), op.most());
    if (left.narrows(bounds.of(set))) {
      List<Fact> premises = bounds.allOf(both);
      premises.add(new Fact.Holds(subject));
      bounds.actForCase(subject, both);
      bounds.sizeAtMost(set, left.maxSize(), changed -> premises);
      bounds.exclude(set, left.barred(), changed -> premises);
      bounds.include(set, left.needed(), changed -> premises);
    }
  }

  /**
   * Goes through the cases less one set whose sure members in common are too many, until one passes
   * the test.
   */
  private boolean anyNearlyFull(
      List<Integer> chosen, IntSet held, Bounds bounds, BiPredicate<List<Integer>, IntSet> test) {
    if (chosen.size() == op.arity() - 1) {
      return test.test(chosen, held);
    }
    for (int i = firstAfter(chosen); i < sets.size(); i++) {
      IntSet common = held.inter(bounds.lower(sets.get(i)));
      if (common.size() > op.most()) {
        chosen.add(i);
        if (anyNearlyFull(chosen, common, bounds, test)) {
          return true;
        }
        chosen.remove(chosen.size() - 1);
      }
    }
    return false;
  }

  /** Keeps each set that completes a case from sharing too much. It never ends the search. */
  private boolean spare(List<Integer> chosen, IntSet held, Narrowing bounds) {
    List<SetTerm> others = chosen.stream().map(sets::get).toList();
    outside(chosen).forEach(i -> keepOut(sets.get(i), others, held, bounds));
    return false;
  }

  /** A set that has its share of what all the others hold takes no more of that. */
  private void keepOut(SetTerm set, List<SetTerm> others, IntSet held, Narrowing bounds) {
    IntSet common = held.inter(bounds.lower(set));
    if (common.size() < op.most()) {
      return;
    }
    IntSet share =
        op.most() == 0 ? IntSet.EMPTY : common.inter(IntSet.atMost(common.nth(op.most() - 1)));
    IntSet barred = held.minus(share);
    if (bounds.upper(set).intersects(barred)) {
      bounds.actForCase(subject, Stream.concat(others.stream(), Stream.of(set)).toList());
      bounds.exclude(
          set,
          barred,
          gone -> {
            List<Fact> premises = holding(others, share.union(gone));
            premises.add(new Fact.Contains(set, share));
            return premises;
          });
    }
  }

  /**
   * {@code |⋂ sets| ≥ |U| - Σ (|U| - minSize)} for the union {@code U} of the upper bounds. That
   * only falls as sets are added.
   */
  private void refuteBySizes(List<Integer> chosen, IntSet room, long sizes, Narrowing bounds) {
    for (int i = firstAfter(chosen); i < sets.size(); i++) {
      IntSet wider = room.union(bounds.upper(sets.get(i)));
      long total = Saturating.add(sizes, bounds.minSize(sets.get(i)));
      if (total - Saturating.multiply(chosen.size(), wider.size()) > op.most()) {
        chosen.add(i);
        if (chosen.size() == op.arity()) {
          List<SetTerm> some = chosen.stream().map(sets::get).toList();
          Because sized = changed -> bounds.allOf(some);
          bounds.actForCase(subject, some);
          bounds.fail(subject, sized.and(subject));
        }
        refuteBySizes(chosen, wider, total, bounds);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private int firstAfter(List<Integer> chosen) {
    int last = chosen.isEmpty() ? -1 : chosen.get(chosen.size() - 1);
    int next = last + 1;
    while (last >= 0 && next < rowOf.length && rowOf[next] == rowOf[last]) {
      next++;
    }
    return next;
  }

  /** The sets of the other rows. */
  private IntStream outside(List<Integer> chosen) {
    BitSet taken = new BitSet();
    chosen.forEach(i -> taken.set(rowOf[i]));
    return IntStream.range(0, sets.size()).filter(i -> !taken.get(rowOf[i]));
  }

  private List<Fact> holding(List<SetTerm> some, IntSet members) {
    List<Fact> premises = new ArrayList<>(List.of(new Fact.Holds(subject)));
    some.forEach(set -> premises.add(new Fact.Contains(set, members)));
    return premises;
  }
}
