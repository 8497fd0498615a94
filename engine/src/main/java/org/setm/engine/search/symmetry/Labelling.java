package org.setm.engine.search.symmetry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.search.Problem;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Interchangeable;

/**
 * A solution of a bare design under some labels, with values for the model's further variables. Its
 * moves keep it a solution of the design, and the further variables within their bounds.
 */
final class Labelling {
  private final Design design;

  private final Bounds bounds;
  private final Random random;
  private final List<Variable> further;
  private final Assignment values;

  /** The elements, and the rows and parts, that the side constraints name. */
  private final List<Member> named = new ArrayList<>();

  private final List<Member> all = new ArrayList<>();

  /** A member of a class, with the way to exchange two of that class. */
  private record Member(int place, int count, BiConsumer<Integer, Integer> exchange) {}

  /** {@code side} has the side constraints and the goal, on the variables that they mention. */
  Labelling(Problem problem, Design design, Interchangeable classes, Model side, Random random) {
    this.design = design;

    this.random = random;
    bounds = problem.bounds();
    values = problem.model().newAssignment();
    Set<Variable> blocks = new HashSet<>(design.model().variables());
    List<Variable> others =
        problem.model().variables().stream().filter(one -> !blocks.contains(one)).toList();
    others.forEach(this::startAtLeast);
    further = others.stream().filter(one -> !bounds.isFixed(one.term())).toList();
    addMembers(classes, side);
  }

  /** They change with each move. */
  Assignment values() {
    return values;
  }

  boolean hasFurtherVariables() {
    return !further.isEmpty();
  }

  int moveCount() {
    return all.size() + further.size();
  }

  void take(Assignment solution) {
    design.model().variables().forEach(one -> values.put(one.index(), solution.set(one.index())));
  }

  /** Makes a random move, and returns what undoes it. There must be one. */
  Runnable move() {
    if (all.isEmpty() || (!further.isEmpty() && random.nextInt(3) == 0)) {
      return change(any(further));
    }
    Member member = any(named.isEmpty() || random.nextInt(8) == 0 ? all : named);
    int other = (member.place + 1 + random.nextInt(member.count - 1)) % member.count;
    Runnable exchange = () -> member.exchange.accept(member.place, other);
    exchange.run();
    return exchange;
  }

  private void addMembers(Interchangeable classes, Model side) {
    IntSet constants =
        IntSet.unionOf(
            side.terms().stream()
                .flatMap(
                    term ->
                        term.op() instanceof IntOp.Constant number
                            ? Stream.of(IntSet.of(number.value()))
                            : term.op() instanceof SetOp.Constant set
                                ? Stream.of(set.members())
                                : Stream.empty())
                .toList());
    for (List<Integer> alike : classes.elements()) {
      List<Long> members = alike.stream().map(design.elements()::get).toList();
      addMembers(members, constants::contains, this::exchangeElements);
    }
    Set<Variable> mentioned = new HashSet<>(side.variables());
    for (List<List<Integer>> alike : classes.units()) {
      List<List<Variable>> members =
          alike.stream()
              .map(unit -> unit.stream().map(design.model().variables()::get).toList())
              .toList();
      addMembers(
          members, unit -> unit.stream().anyMatch(mentioned::contains), this::exchangeBlocks);
    }
  }

  private <T> void addMembers(List<T> members, Predicate<T> isNamed, BiConsumer<T, T> exchange) {
    for (int place = 0; place < members.size(); place++) {
      Member member =
          new Member(
              place, members.size(), (a, b) -> exchange.accept(members.get(a), members.get(b)));
      all.add(member);
      if (isNamed.test(members.get(place))) {
        named.add(member);
      }
    }
  }

  private void exchangeElements(long one, long other) {
    IntSet both = IntSet.of(one, other);
    for (Variable block : design.model().variables()) {
      IntSet members = values.set(block.index());
      if (members.contains(one) != members.contains(other)) {
        values.put(block.index(), members.minus(both).union(both.minus(members)));
      }
    }
  }

  private void exchangeBlocks(List<Variable> one, List<Variable> other) {
    for (int i = 0; i < one.size(); i++) {
      IntSet members = values.set(one.get(i).index());
      values.put(one.get(i).index(), values.set(other.get(i).index()));
      values.put(other.get(i).index(), members);
    }
  }

  private void startAtLeast(Variable variable) {
    if (variable.term() instanceof SetTerm set) {
      IntSet open = bounds.upper(set).minus(bounds.lower(set));
      long lacking = bounds.minSize(set) - bounds.lower(set).size();
      IntSet added = lacking <= 0 ? IntSet.EMPTY : open.inter(IntSet.atMost(open.nth(lacking - 1)));
      values.put(variable.index(), bounds.lower(set).union(added));
    } else if (variable.term() instanceof IntTerm number) {
      values.put(variable.index(), bounds.domain(number).min());
    } else {
      values.put(variable.index(), bounds.isTrue((BoolTerm) variable.term()) ? 1 : 0);
    }
  }

  private Runnable change(Variable variable) {
    int index = variable.index();
    if (variable.term() instanceof SetTerm set) {
      IntSet before = values.set(index);
      IntSet after =
          before
              .minus(perhapsOneOf(before.minus(bounds.lower(set))))
              .union(perhapsOneOf(bounds.upper(set).minus(before)));
      values.put(index, bounds.of(set).admits(after) ? after : before);
      return () -> values.put(index, before);
    }
    long before = values.number(index);
    values.put(
        index,
        variable.term() instanceof IntTerm number
            ? near(before, bounds.domain(number))
            : 1 - before);
    return () -> values.put(index, before);
  }

  private IntSet perhapsOneOf(IntSet some) {
    return some.isEmpty() || random.nextInt(3) == 0
        ? IntSet.EMPTY
        : IntSet.of(some.nth(random.nextLong(some.size())));
  }

  /** Another value, at a distance of any order of magnitude. */
  private long near(long value, IntSet domain) {
    long reach = 1L << random.nextInt(Math.min(62, 65 - Long.numberOfLeadingZeros(domain.size())));
    long low = Math.max(value, Long.MIN_VALUE + reach) - reach;
    long high = Math.min(value, Long.MAX_VALUE - reach) + reach;
    IntSet around = domain.inter(IntSet.range(low, high));
    IntSet choices = (around.isSingleton() ? domain : around).minus(IntSet.of(value));
    return choices.nth(random.nextLong(choices.size()));
  }

  private <T> T any(List<T> some) {
    return some.get(random.nextInt(some.size()));
  }
}
