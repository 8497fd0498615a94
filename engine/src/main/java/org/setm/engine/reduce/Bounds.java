package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.relax.BinaryProgram;
import org.setm.engine.relax.Column;

/** What is known about each term of a model. Only reduction changes it. */
public sealed class Bounds permits Narrowing {
  final List<Term> terms;

  /** 1 for true, -1 for false, 0 for undecided. */
  final byte[] truths;

  /** An integer's domain or a set's upper bound. */
  final IntSet[] uppers;

  final IntSet[] lowers;
  final long[] minSizes;
  final long[] maxSizes;

  /** For the reals that are narrowed. */
  final Map<RealTerm, Interval> intervals = new HashMap<>();

  /** The terms come operands first, as from {@link Term#closure}. */
  Bounds(List<Term> terms) {
    this.terms = terms;
    int limit = Term.idLimit(terms);
    truths = new byte[limit];
    uppers = new IntSet[limit];
    lowers = new IntSet[limit];
    minSizes = new long[limit];
    maxSizes = new long[limit];
    start(terms);
  }

  /** A copy, which holds nothing of how the bounds came about. */
  Bounds(Bounds other) {
    this(other, other.terms, List.of());
  }

  /** The known bounds, for more terms. {@code fresh} are those that it lacks. */
  Bounds(Bounds known, List<Term> terms, List<Term> fresh) {
    this.terms = terms;
    int limit = Term.idLimit(terms);
    truths = Arrays.copyOf(known.truths, limit);
    uppers = Arrays.copyOf(known.uppers, limit);
    lowers = Arrays.copyOf(known.lowers, limit);
    minSizes = Arrays.copyOf(known.minSizes, limit);
    maxSizes = Arrays.copyOf(known.maxSizes, limit);
    intervals.putAll(known.intervals);
    start(fresh);
  }

  private void start(List<Term> fresh) {
    for (Term term : fresh) {
      int id = term.id();
      if (term instanceof IntTerm number) {
        uppers[id] = number.extent();
      } else if (term instanceof SetTerm set) {
        uppers[id] = set.extent();
        lowers[id] = set.isConstant() ? set.extent() : IntSet.EMPTY;
        minSizes[id] = lowers[id].size();
        maxSizes[id] = uppers[id].size();
      } else if (term.op() instanceof BoolOp.True) {
        truths[id] = 1;
      }
    }
  }

  public final boolean isTrue(BoolTerm term) {
    return truths[term.id()] == (term.isNegated() ? -1 : 1);
  }

  public final boolean isFalse(BoolTerm term) {
    return isTrue(term.not());
  }

  public final IntSet domain(IntTerm term) {
    return uppers[term.id()];
  }

  /** The values that an integer may take, or the members that a set may hold. */
  public final IntSet possible(Term term) {
    return uppers[term.id()];
  }

  /** The values that an integer may take, or the sizes that a set may have. */
  public final IntSet amounts(Term term) {
    return term instanceof SetTerm set ? IntSet.range(minSize(set), maxSize(set)) : possible(term);
  }

  /** For each column, {@link BinaryProgram#YES}, {@link BinaryProgram#NO} or zero. */
  public final byte[] known(List<Column> columns) {
    byte[] known = new byte[columns.size()];
    for (int j = 0; j < known.length; j++) {
      if (entails(Fact.of(columns.get(j), true))) {
        known[j] = BinaryProgram.YES;
      } else if (entails(Fact.of(columns.get(j), false))) {
        known[j] = BinaryProgram.NO;
      }
    }
    return known;
  }

  public final Interval interval(RealTerm term) {
    return term.op() instanceof RealOp.Constant constant
        ? Interval.of(constant.value())
        : intervals.getOrDefault(term, Interval.ALL);
  }

  /** An assignment with the values of these variables, if they are all fixed. */
  public final Optional<Assignment> valuesOf(Model model, List<Variable> variables) {
    Assignment values = model.newAssignment();
    for (Variable variable : variables) {
      if (!isFixed(variable.term())) {
        return Optional.empty();
      } else if (variable.term() instanceof SetTerm set) {
        values.put(variable.index(), lower(set));
      } else if (variable.term() instanceof IntTerm number) {
        values.put(variable.index(), domain(number).min());
      } else if (variable.term() instanceof RealTerm real) {
        values.put(variable.index(), interval(real).point().orElseThrow());
      } else {
        values.put(variable.index(), isTrue((BoolTerm) variable.term()) ? 1 : 0);
      }
    }
    return Optional.of(values);
  }

  /** What the set must hold. */
  public final IntSet lower(SetTerm set) {
    return lowers[set.id()];
  }

  /** What the set may hold, its lower bound included. */
  public final IntSet upper(SetTerm set) {
    return uppers[set.id()];
  }

  public final long minSize(SetTerm set) {
    return minSizes[set.id()];
  }

  public final long maxSize(SetTerm set) {
    return maxSizes[set.id()];
  }

  public final SetBounds of(SetTerm set) {
    return new SetBounds(lower(set), upper(set), minSize(set), maxSize(set));
  }

  public final boolean isFixed(Term term) {
    if (term instanceof SetTerm set) {
      return lower(set).size() == upper(set).size();
    } else if (term instanceof RealTerm real) {
      return interval(real).point().isPresent();
    }
    return term instanceof IntTerm number ? domain(number).isSingleton() : truths[term.id()] != 0;
  }

  /** Whether more is known about a variable than its declaration says. */
  public final boolean isNarrowed(Term variable) {
    if (variable instanceof SetTerm set && set.op() instanceof SetOp.Unknown unknown) {
      SetBounds declared = unknown.declared();
      return !lower(set).equals(declared.lower())
          || !upper(set).equals(declared.upper())
          || minSize(set) > Math.max(declared.minSize(), declared.lower().size())
          || maxSize(set) < Math.min(declared.maxSize(), declared.upper().size());
    } else if (variable instanceof RealTerm real && real.op() instanceof RealOp.Unknown unknown) {
      return !interval(real).containsAll(unknown.declared());
    }
    return variable instanceof IntTerm number
        ? !domain(number).equals(number.extent())
        : isFixed(variable);
  }

  /** Whether the bounds show that a fact holds. */
  public final boolean entails(Fact fact) {
    if (fact instanceof Fact.Holds holds) {
      return isTrue(holds.term());
    } else if (fact instanceof Fact.Avoids avoids) {
      return !domain(avoids.term()).intersects(avoids.values());
    } else if (fact instanceof Fact.Contains contains) {
      return lower(contains.term()).containsAll(contains.members());
    } else if (fact instanceof Fact.Excludes excludes) {
      return !upper(excludes.term()).intersects(excludes.members());
    } else if (fact instanceof Fact.SizeAtLeast least) {
      return minSize(least.term()) >= least.size();
    } else if (fact instanceof Fact.Stays stays) {
      return stays.allowed().containsAll(interval(stays.term()));
    }
    return fact instanceof Fact.SizeAtMost most && maxSize(most.term()) <= most.size();
  }

  /** The facts about a term that another, looser, account of it does not have. */
  public final List<Fact> beyond(Bounds looser, Term term) {
    List<Fact> facts = new ArrayList<>();
    if (term instanceof SetTerm set) {
      facts.add(new Fact.Contains(set, lower(set).minus(looser.lower(set))));
      facts.add(new Fact.Excludes(set, looser.upper(set).minus(upper(set))));
      facts.addAll(sizesBeyondMembers(set));
    } else if (term instanceof IntTerm number) {
      facts.add(new Fact.Avoids(number, looser.domain(number).minus(domain(number))));
    } else {
      facts.addAll(allOf(List.of(term)));
    }
    facts.removeIf(looser::entails);
    return facts;
  }

  /** The limits on a set's size that counting its sure and possible members does not give. */
  final List<Fact> sizesBeyondMembers(SetTerm set) {
    List<Fact> sizes = new ArrayList<>();
    if (minSize(set) > lower(set).size()) {
      sizes.add(minSizeOf(set));
    }
    if (maxSize(set) < upper(set).size()) {
      sizes.add(maxSizeOf(set));
    }
    return sizes;
  }

  /** The terms that these bounds are about, operands first. */
  public final List<Term> terms() {
    return terms;
  }

  /** Whether these bounds are about the term at all. */
  public final boolean covers(Term term) {
    return Collections.binarySearch(terms, term, Comparator.comparingInt(Term::id)) >= 0;
  }

  // What is known now, as premises.

  final Fact valuesOf(IntTerm term) {
    return new Fact.Avoids(term, domain(term).complement());
  }

  /** That an integer, or a set's size, does not go past its bound at one end. */
  final Fact limitOf(Term term, End end) {
    return Fact.limit(term, end, end.of(amounts(term)));
  }

  final Fact membersOf(SetTerm set) {
    return new Fact.Contains(set, lower(set));
  }

  final Fact nonMembersOf(SetTerm set) {
    return new Fact.Excludes(set, upper(set).complement());
  }

  final Fact minSizeOf(SetTerm set) {
    return new Fact.SizeAtLeast(set, minSize(set));
  }

  final Fact maxSizeOf(SetTerm set) {
    return new Fact.SizeAtMost(set, maxSize(set));
  }

  /** Everything known about the terms. */
  final List<Fact> allOf(List<? extends Term> terms) {
    List<Fact> facts = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof SetTerm set) {
        Collections.addAll(
            facts, membersOf(set), nonMembersOf(set), minSizeOf(set), maxSizeOf(set));
      } else if (term instanceof IntTerm number) {
        facts.add(valuesOf(number));
      } else if (term instanceof RealTerm real) {
        facts.addAll(Fact.within(real, interval(real)));
      } else if (term instanceof BoolTerm condition && isFixed(condition)) {
        facts.add(new Fact.Holds(condition.is(isTrue(condition))));
      }
    }
    return facts;
  }
}
