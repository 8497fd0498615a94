package org.setm.engine.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.Symmetry;
import org.setm.engine.model.Term;

/** Each operation on sets, and each condition on them, element by element. */
final class SetLowering implements SetOp.Visitor<Members> {
  private final Lowering lowered;
  private final Folding fold;
  private final Logic logic;

  SetLowering(Lowering lowered, Folding fold) {
    this.lowered = lowered;
    this.fold = fold;
    logic = fold.logic();
  }

  @Override
  public Members visit(SetOp.Constant op) {
    return members(op.members(), op.members(), element -> logic.constant(true));
  }

  @Override
  public Members visit(SetOp.Unknown op) {
    throw new IllegalArgumentException("a variable is declared, not derived");
  }

  @Override
  public Members visit(SetOp.Singleton op) {
    IntTerm member = lowered.of(op.member());
    return members(
        IntSet.EMPTY, member.extent(), element -> fold.within(member, IntSet.of(element)));
  }

  @Override
  public Members visit(SetOp.Union op) {
    List<Members> parts = op.operands().stream().map(lowered::of).toList();
    Map<Long, List<BoolTerm>> holders = holders(parts);
    return members(
        IntSet.unionOf(parts.stream().map(Members::sure).toList()),
        IntSet.unionOf(parts.stream().map(Members::possible).toList()),
        element -> logic.or(requireNonNull(holders.get(element))));
  }

  @Override
  public Members visit(SetOp.Inter op) {
    List<Members> parts = op.operands().stream().map(lowered::of).toList();
    return members(
        parts.stream().map(Members::sure).reduce(IntSet.ALL, IntSet::inter),
        parts.stream().map(Members::possible).reduce(IntSet.ALL, IntSet::inter),
        element -> logic.and(parts.stream().map(part -> part.holds(element, logic)).toList()));
  }

  @Override
  public Members visit(SetOp.Diff op) {
    Members left = lowered.of(op.left());
    Members right = lowered.of(op.right());
    return members(
        left.sure().minus(right.possible()),
        left.possible().minus(right.sure()),
        element -> logic.and(left.holds(element, logic), right.holds(element, logic).not()));
  }

  @Override
  public Members visit(SetOp.SymDiff op) {
    Members left = lowered.of(op.left());
    Members right = lowered.of(op.right());
    return members(
        left.sure().minus(right.possible()).union(right.sure().minus(left.possible())),
        left.possible().union(right.possible()).minus(left.sure().inter(right.sure())),
        element -> logic.iff(left.holds(element, logic), right.holds(element, logic)).not());
  }

  @Override
  public Members visit(SetOp.Select op) {
    IntTerm index = lowered.of(op.choice().index());
    List<Members> values = op.choice().values().stream().map(lowered::of).toList();
    return members(
        values.stream().map(Members::sure).reduce(IntSet.ALL, IntSet::inter),
        IntSet.unionOf(values.stream().map(Members::possible).toList()),
        element ->
            chosen(index, op.choice().cases(), set -> lowered.of(set).holds(element, logic)));
  }

  BoolTerm member(IntTerm element, Members set) {
    if (element.extent().isSingleton()) {
      return set.holds(element.extent().min(), logic);
    }
    List<Choice.Case<BoolTerm>> cases = new ArrayList<>();
    cases.add(new Choice.Case<>(set.possible().complement(), logic.constant(false)));
    for (int i = 0; i < set.open().length; i++) {
      cases.add(new Choice.Case<>(IntSet.of(set.open()[i]), set.conditions().get(i)));
    }
    if (set.sure().inter(element.extent()).size() <= set.open().length) {
      cases.add(new Choice.Case<>(set.sure(), logic.constant(true)));
      return chosen(element, cases, holds -> holds);
    }
    cases.set(0, new Choice.Case<>(IntSet.of(set.open()).complement(), logic.constant(false)));
    return logic.or(
        List.of(fold.within(element, set.sure()), chosen(element, cases, holds -> holds)));
  }

  BoolTerm subset(Members part, Members whole) {
    if (!whole.possible().containsAll(part.sure())) {
      return logic.constant(false);
    }
    return forEach(
        part.possible().minus(whole.sure()),
        element -> logic.implies(part.holds(element, logic), whole.holds(element, logic)));
  }

  BoolTerm same(Members left, Members right) {
    if (!left.possible().containsAll(right.sure()) || !right.possible().containsAll(left.sure())) {
      return logic.constant(false);
    }
    return forEach(
        left.possible().union(right.possible()).minus(left.sure().inter(right.sure())),
        element -> logic.iff(left.holds(element, logic), right.holds(element, logic)));
  }

  BoolTerm disjoint(List<Members> parts) {
    List<IntSet> sure = parts.stream().map(Members::sure).toList();
    if (!IntSet.overlapOf(sure).isEmpty()) {
      return logic.constant(false);
    }
    IntSet taken = IntSet.unionOf(sure);
    List<BoolTerm> conditions = new ArrayList<>();
    holders(parts)
        .forEach(
            (element, holders) ->
                conditions.add(
                    fold.within(
                        fold.count(holders, taken.contains(element) ? 1 : 0), IntSet.atMost(1))));
    return logic.and(conditions);
  }

  BoolTerm overlaps(BoolOp.Overlaps op) {
    if (op.most() == 0) {
      return inFewerThan(
          op.arity(), op.rows().stream().map(row -> visit(new SetOp.Union(row))).toList());
    }
    // Each case has a conjunction for each element that is open in all the sets.
    long open =
        op.operands().stream()
            .map(set -> IntSet.of(lowered.of(set).open()))
            .reduce(IntSet.ALL, IntSet::inter)
            .size();
    lowered.expect(Saturating.multiply(op.caseCount(), open * (op.arity() + 1)));
    return logic.and(
        op.cases()
            .map(
                some -> {
                  lowered.tick();
                  Members common = visit(new SetOp.Inter(some));
                  return fold.within(
                      fold.count(common.conditions(), common.sure().size()),
                      IntSet.atMost(op.most()));
                })
            .toList());
  }

  private BoolTerm inFewerThan(int count, List<Members> sets) {
    List<IntSet> sure = sets.stream().map(Members::sure).toList();
    List<BoolTerm> conditions =
        new ArrayList<>(List.of(logic.constant(IntSet.inAtLeast(count, sure).isEmpty())));
    holders(sets)
        .forEach(
            (element, holders) -> {
              long held = sure.stream().filter(members -> members.contains(element)).count();
              conditions.add(fold.within(fold.count(holders, held), IntSet.atMost(count - 1L)));
            });
    return logic.and(conditions);
  }

  BoolTerm oneOf(Members set, List<IntSet> candidates) {
    return logic.or(
        candidates.stream().map(one -> same(set, visit(new SetOp.Constant(one)))).toList());
  }

  /** Lexicographic order of the list and its image, built from the last element backward. */
  BoolTerm noGreater(List<Members> sets, Symmetry symmetry) {
    BoolTerm rest = logic.constant(true);
    for (int place = sets.size() - 1; place >= 0; place--) {
      Members own = sets.get(place);
      Members source = sets.get(symmetry.sources().get(place));
      Map<Long, BoolTerm> image = new HashMap<>();
      for (long element : Members.listed(source.possible())) {
        image.put(symmetry.image(element), source.holds(element, logic));
      }
      BoolTerm ownGoesOn = logic.constant(false);
      BoolTerm imageGoesOn = logic.constant(false);
      long[] elements = Members.listed(own.possible().union(symmetry.image(source.possible())));
      for (int i = elements.length - 1; i >= 0; i--) {
        lowered.tick();
        BoolTerm inOwn = own.holds(elements[i], logic);
        BoolTerm inImage = image.getOrDefault(elements[i], logic.constant(false));
        // At the first difference, the set that holds the element is less, unless the other ends.
        rest =
            logic.and(
                List.of(
                    logic.implies(logic.iff(inOwn, inImage), rest),
                    logic.implies(logic.and(inOwn, inImage.not()), imageGoesOn),
                    logic.implies(logic.and(inOwn.not(), inImage), ownGoesOn.not())));
        ownGoesOn = logic.or(List.of(ownGoesOn, inOwn));
        imageGoesOn = logic.or(List.of(imageGoesOn, inImage));
      }
    }
    return rest;
  }

  IntTerm extreme(End end, Members set, long whenEmpty) {
    Arithmetic math = fold.arithmetic();
    long assured = set.sure().isEmpty() ? whenEmpty : end.of(set.sure());
    List<IntTerm> candidates = new ArrayList<>(List.of(math.constant(assured)));
    for (int i = 0; i < set.open().length; i++) {
      if (end.of(set.open()[i], assured) != assured) {
        candidates.add(
            math.ifElse(
                set.conditions().get(i), math.constant(set.open()[i]), math.constant(assured)));
      }
    }
    return math.extreme(end, candidates);
  }

  private <T extends Term> BoolTerm chosen(
      IntTerm index, List<Choice.Case<T>> cases, Function<T, BoolTerm> condition) {
    return fold.within(
        fold.select(index, cases, value -> fold.arithmetic().indicator(condition.apply(value))),
        IntSet.atLeast(1));
  }

  /** For each element that is open in some part, the conditions of those parts. */
  private Map<Long, List<BoolTerm>> holders(List<Members> parts) {
    Map<Long, List<BoolTerm>> holders = new TreeMap<>();
    for (Members part : parts) {
      for (int i = 0; i < part.open().length; i++) {
        lowered.tick();
        holders
            .computeIfAbsent(part.open()[i], key -> new ArrayList<>())
            .add(part.conditions().get(i));
      }
    }
    return holders;
  }

  private BoolTerm forEach(IntSet elements, LongFunction<BoolTerm> condition) {
    List<BoolTerm> conditions = new ArrayList<>();
    for (long element : Members.listed(elements)) {
      lowered.tick();
      conditions.add(condition.apply(element));
    }
    return logic.and(conditions);
  }

  Members members(IntSet sure, IntSet possible, LongFunction<BoolTerm> condition) {
    return Members.of(
        sure,
        possible,
        element -> {
          lowered.tick();
          return condition.apply(element);
        });
  }
}
