package org.setm.engine.explain;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Fact;

/** What one variable has been in the solutions so far, and so what is still to ask about it. */
abstract sealed class Seen {
  /** Something that no solution so far has shown, and what is known if none can. */
  record Question(Fact wanted, Fact otherwise) {}

  static Seen of(Variable variable, Bounds bounds) {
    if (variable.term() instanceof SetTerm set) {
      return new OfSet(variable.index(), set, bounds.of(set));
    }
    return variable.term() instanceof IntTerm number
        ? new OfInteger(variable.index(), number, bounds.domain(number))
        : new OfBoolean(variable.index(), (BoolTerm) variable.term());
  }

  abstract void add(Assignment solution);

  /** Takes the {@code otherwise} of a question that no solution answers. */
  abstract void learn(Fact fact);

  /** The next question. There is at least one solution by then. */
  abstract Optional<Question> question();

  /** What questions may come to ask that needs clauses of its own, as far as that is known. */
  List<Fact> foreseen() {
    return List.of();
  }

  /** Once no question is left: whether every value that is not ruled out was seen. */
  boolean isExact() {
    return true;
  }

  private static final class OfBoolean extends Seen {
    private final int index;
    private final BoolTerm flag;
    private final Set<BoolTerm> open = new LinkedHashSet<>();

    OfBoolean(int index, BoolTerm flag) {
      this.index = index;
      this.flag = flag;
      Collections.addAll(open, flag, flag.not());
    }

    @Override
    void add(Assignment solution) {
      open.remove(flag.is(solution.number(index) == 1));
    }

    @Override
    void learn(Fact fact) {
      open.clear();
    }

    @Override
    Optional<Question> question() {
      return open.stream()
          .findFirst()
          .map(truth -> new Question(new Fact.Holds(truth), new Fact.Holds(truth.not())));
    }
  }

  /** The ends are found by halving. Values between them are tried one by one, if they are few. */
  private static final class OfInteger extends Seen {
    private static final int MOST_TRIED = 2048;

    /** Domains up to here have all their questions encoded at once, and need no halving. */
    private static final int MOST_FORESEEN = 128;

    private final int index;
    private final IntTerm number;
    private final boolean small;
    private IntSet possible;
    private IntSet seen = IntSet.EMPTY;

    OfInteger(int index, IntTerm number, IntSet domain) {
      this.index = index;
      this.number = number;
      possible = domain;
      small = domain.size() <= MOST_FORESEEN;
    }

    @Override
    void add(Assignment solution) {
      seen = seen.union(IntSet.of(solution.number(index)));
    }

    @Override
    void learn(Fact fact) {
      possible = possible.minus(((Fact.Avoids) fact).values());
    }

    @Override
    Optional<Question> question() {
      if (!small && possible.min() < seen.min()) {
        return Optional.of(oneOf(IntSet.atMost(middle(possible.min(), seen.min() - 1))));
      } else if (!small && possible.max() > seen.max()) {
        return Optional.of(oneOf(IntSet.atLeast(middle(seen.max(), possible.max()) + 1)));
      }
      IntSet open = possible.minus(seen);
      return open.isEmpty() || possible.size() > MOST_TRIED
          ? Optional.empty()
          : Optional.of(oneOf(IntSet.of(open.min())));
    }

    @Override
    List<Fact> foreseen() {
      return small
          ? Arrays.stream(possible.minus(seen).toArray())
              .mapToObj(value -> oneOf(IntSet.of(value)).wanted())
              .toList()
          : List.of();
    }

    @Override
    boolean isExact() {
      return seen.equals(possible);
    }

    private Question oneOf(IntSet values) {
      return new Question(
          new Fact.Avoids(number, values.complement()), new Fact.Avoids(number, values));
    }

    /** Rounds down, and cannot overflow. */
    private static long middle(long low, long high) {
      return (low & high) + ((low ^ high) >> 1);
    }
  }

  private static final class OfSet extends Seen {
    private final int index;
    private final SetTerm set;
    private IntSet neverIn;
    private IntSet neverOut;
    private long minSize;
    private long maxSize;
    private long smallest = Long.MAX_VALUE;
    private long largest = -1;

    OfSet(int index, SetTerm set, SetBounds bounds) {
      this.index = index;
      this.set = set;
      neverIn = bounds.upper().minus(bounds.lower());
      neverOut = neverIn;
      minSize = bounds.minSize();
      maxSize = bounds.maxSize();
    }

    @Override
    void add(Assignment solution) {
      IntSet members = solution.set(index);
      neverIn = neverIn.minus(members);
      neverOut = neverOut.inter(members);
      smallest = Math.min(smallest, members.size());
      largest = Math.max(largest, members.size());
    }

    @Override
    void learn(Fact fact) {
      if (fact instanceof Fact.Excludes excludes) {
        neverIn = neverIn.minus(excludes.members());
      } else if (fact instanceof Fact.Contains contains) {
        neverOut = neverOut.minus(contains.members());
      } else if (fact instanceof Fact.SizeAtLeast least) {
        minSize = least.size();
      } else {
        maxSize = ((Fact.SizeAtMost) fact).size();
      }
    }

    @Override
    Optional<Question> question() {
      if (!neverIn.isEmpty()) {
        IntSet element = IntSet.of(neverIn.min());
        return Optional.of(
            new Question(new Fact.Contains(set, element), new Fact.Excludes(set, element)));
      } else if (!neverOut.isEmpty()) {
        IntSet element = IntSet.of(neverOut.min());
        return Optional.of(
            new Question(new Fact.Excludes(set, element), new Fact.Contains(set, element)));
      } else if (minSize < smallest) {
        long size = (minSize + smallest - 1) / 2;
        return Optional.of(
            new Question(new Fact.SizeAtMost(set, size), new Fact.SizeAtLeast(set, size + 1)));
      }
      long size = (largest + maxSize) / 2;
      return largest == maxSize
          ? Optional.empty()
          : Optional.of(
              new Question(new Fact.SizeAtLeast(set, size + 1), new Fact.SizeAtMost(set, size)));
    }
  }
}
