package org.setm.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Origin;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/**
 * The only way to change bounds. Each change goes on the trail with its reason and wakes the rules
 * that watch the term. A change that would leave a bound empty throws {@link ConflictException}.
 *
 * <p>After each change to a set, its members and its size are brought into line:
 *
 * <pre>
 * |lower| ≤ minSize ≤ maxSize ≤ |upper|
 * minSize = |upper|  ⇒  lower = upper
 * maxSize = |lower|  ⇒  upper = lower
 * </pre>
 */
final class Narrowing extends Bounds {
  private static final int MOST_BITS = 512;
  private static final int MOST_NARROWINGS = 200;

  private final Map<RealTerm, Integer> narrowings = new HashMap<>();
  private final Trail trail;
  private final Agenda agenda;
  private final Origin[] origins;
  private @Nullable Reason running;
  private long ticks;

  /** {@code origins} says on whose behalf each term's rules run; it is updated as facts arrive. */
  Narrowing(List<Term> terms, Trail trail, Agenda agenda, Origin[] origins) {
    super(terms);
    this.trail = trail;
    this.agenda = agenda;
    this.origins = origins;
  }

  /** Goes on from known bounds, for which the trail has no steps. */
  Narrowing(
      Bounds known,
      List<Term> terms,
      List<Term> fresh,
      Trail trail,
      Agenda agenda,
      Origin[] origins) {
    super(known, terms, fresh);
    this.trail = trail;
    this.agenda = agenda;
    this.origins = origins;
  }

  /** Names the source of the changes that follow. */
  void begin(RuleName rule, Term subject, Origin origin) {
    running = new Reason(rule, subject, origin, List.of());
  }

  /** Runs the rules of the terms, first in this order, until nothing changes. */
  void propagate(List<Term> subjects, Budget budget) {
    for (Term term : subjects) {
      tick(budget);
      Rules.of(term).forEach(agenda::add);
    }
    run(List.of(), budget);
  }

  /** Adds rules to those that there are, and runs them all until nothing changes. */
  void run(List<? extends Rule> more, Budget budget) {
    more.forEach(agenda::add);
    for (Rule rule = agenda.next(); rule != null; rule = agenda.next()) {
      tick(budget);
      begin(rule.name(), rule.subject(), origins[rule.subject().id()]);
      rule.narrow(this);
    }
  }

  /** Takes a fact as given. */
  void assume(Fact fact) {
    begin(RuleName.REQUIRED, fact.term(), origins[fact.term().id()]);
    establish(fact, Because.OF_ITS_MEANING);
  }

  void establish(Fact fact, Because given) {
    if (fact instanceof Fact.Holds holds) {
      require(holds.term(), given);
    } else if (fact instanceof Fact.Avoids avoids) {
      remove(avoids.term(), avoids.values(), given);
    } else if (fact instanceof Fact.Contains contains) {
      include(contains.term(), contains.members(), given);
    } else if (fact instanceof Fact.Excludes excludes) {
      exclude(excludes.term(), excludes.members(), given);
    } else if (fact instanceof Fact.SizeAtLeast least) {
      sizeAtLeast(least.term(), least.size(), given);
    } else if (fact instanceof Fact.SizeAtMost most) {
      sizeAtMost(most.term(), most.size(), given);
    } else if (fact instanceof Fact.Stays stays) {
      keep(stays.term(), stays.allowed(), end -> given);
    } else {
      fail(fact.term(), given);
    }
  }

  void require(BoolTerm condition, Because because) {
    if (isTrue(condition)) {
      return;
    }
    Step step = step(new Fact.Holds(condition), because, IntSet.EMPTY);
    if (isFalse(condition)) {
      throw conflict(step, new Fact.Holds(condition.not()));
    }
    truths[condition.id()] = (byte) (condition.isNegated() ? -1 : 1);
    record(step);
  }

  void keep(IntTerm term, IntSet values, Because because) {
    if (!values.containsAll(domain(term))) {
      remove(term, values.complement(), because);
    }
  }

  /**
   * Intervals can shrink for ever, in ever longer fractions. So a narrowing that neither fixes nor
   * fails may be passed over.
   */
  void keep(RealTerm term, Interval allowed, Function<End, Because> because) {
    if (allowed.containsAll(interval(term))) {
      return;
    }
    Interval left = interval(term).inter(allowed);
    boolean decisive =
        left.isEmpty() || left.point().isPresent() || requireNonNull(running).rule().isStated();
    for (Fact fact : Fact.within(term, allowed)) {
      Fact.Stays stays = (Fact.Stays) fact;
      if (!entails(fact)
          && (decisive
              || (Fractions.bits(stays.limit().value()) <= MOST_BITS
                  && narrowings.merge(term, 1, Integer::sum) <= MOST_NARROWINGS))) {
        Step step = step(fact, because.apply(stays.end()), IntSet.EMPTY);
        Interval next = interval(term).inter(stays.allowed());
        if (next.isEmpty()) {
          throw conflict(step, Fact.within(term, interval(term), stays.end().opposite()).get(0));
        }
        intervals.put(term, next);
        record(step);
      }
    }
  }

  /** A rule about many terms goes on for the constraint that last pressed on one of them. */
  void actFor(Term term) {
    begin(RuleName.OPERATOR, term, origins[term.id()]);
  }

  /** The rule of a family goes on for the case on these sets. */
  void actForCase(BoolTerm family, List<SetTerm> sets) {
    Origin whole = origins[family.id()];
    begin(whole.hasCases() ? RuleName.CASE : RuleName.OPERATOR, family, whole.ofCase(sets));
  }

  void remove(IntTerm term, IntSet values, Because because) {
    IntSet removed = domain(term).inter(values);
    if (removed.isEmpty()) {
      return;
    }
    IntSet left = domain(term).minus(removed);
    if (left.isEmpty()) {
      throw conflict(step(new Fact.Avoids(term, values), because, values), valuesOf(term));
    }
    Step step = step(new Fact.Avoids(term, removed), because, removed);
    uppers[term.id()] = left;
    record(step);
  }

  void include(SetTerm set, IntSet members, Because because) {
    if (lower(set).containsAll(members)) {
      return;
    }
    IntSet barred = members.minus(upper(set));
    if (!barred.isEmpty()) {
      Step step = step(new Fact.Contains(set, barred), because, barred);
      throw conflict(step, new Fact.Excludes(set, barred));
    }
    IntSet added = members.minus(lower(set));
    Step step = step(new Fact.Contains(set, added), because, added);
    lowers[set.id()] = lower(set).union(added);
    record(step);
    agenda.decided(set, added);
    settle(set);
  }

  void exclude(SetTerm set, IntSet members, Because because) {
    if (!upper(set).intersects(members)) {
      return;
    }
    IntSet held = members.inter(lower(set));
    if (!held.isEmpty()) {
      Step step = step(new Fact.Excludes(set, held), because, held);
      throw conflict(step, new Fact.Contains(set, held));
    }
    IntSet removed = members.inter(upper(set));
    Step step = step(new Fact.Excludes(set, removed), because, removed);
    uppers[set.id()] = upper(set).minus(removed);
    record(step);
    agenda.decided(set, removed);
    settle(set);
  }

  void restrict(SetTerm set, IntSet allowed, Because because) {
    exclude(set, upper(set).minus(allowed), because);
  }

  void sizeAtLeast(SetTerm set, long size, Because because) {
    if (size <= minSize(set)) {
      return;
    }
    Step step = step(new Fact.SizeAtLeast(set, size), because, IntSet.EMPTY);
    if (size > maxSize(set)) {
      throw conflict(step, maxSizeOf(set));
    }
    minSizes[set.id()] = size;
    record(step);
    settle(set);
  }

  void sizeAtMost(SetTerm set, long size, Because because) {
    if (size >= maxSize(set)) {
      return;
    }
    Step step = step(new Fact.SizeAtMost(set, size), because, IntSet.EMPTY);
    if (size < minSize(set)) {
      throw conflict(step, minSizeOf(set));
    }
    maxSizes[set.id()] = size;
    record(step);
    settle(set);
  }

  /** For a contradiction that no single bound shows. */
  void fail(Term term, Because because) {
    throw conflict(step(new Fact.Impossible(term), because, IntSet.EMPTY));
  }

  /** In a heap that is full, Java may collect for minutes before it gives up by itself. */
  private void tick(Budget budget) {
    budget.tick();
    if (Allowance.isOutOfMemoryAt(++ticks)) {
      throw new OutOfMemoryError("reduction fills the heap");
    }
  }

  private void settle(SetTerm set) {
    Reason interrupted = requireNonNull(running);
    begin(RuleName.SIZE_AND_MEMBERS, set, interrupted.origin());
    sizeAtLeast(set, lower(set).size(), changed -> List.of(membersOf(set)));
    sizeAtMost(set, upper(set).size(), changed -> List.of(nonMembersOf(set)));
    if (minSize(set) == upper(set).size()) {
      include(set, upper(set), changed -> List.of(minSizeOf(set), nonMembersOf(set)));
    } else if (maxSize(set) == lower(set).size()) {
      restrict(set, lower(set), changed -> List.of(maxSizeOf(set), membersOf(set)));
    }
    running = interrupted;
  }

  private Step step(Fact fact, Because because, IntSet changed) {
    Reason source = requireNonNull(running);
    return new Step(
        fact,
        new Reason(source.rule(), source.subject(), source.origin(), because.premises(changed)));
  }

  private void record(Step step) {
    Term term = step.fact().term();
    Reason reason = step.reason();
    if (term.id() < reason.subject().id() || reason.rule() == RuleName.REQUIRED) {
      // A shared term now works for the constraint that has just pressed on it.
      origins[term.id()] = reason.origin();
    }
    trail.add(step);
    agenda.changed(term, isFixed(term));
  }

  private static ConflictException conflict(Step wanted, Fact... known) {
    return new ConflictException(new Conflict(wanted, List.of(known)));
  }
}
