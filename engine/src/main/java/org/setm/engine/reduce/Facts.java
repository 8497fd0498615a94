package org.setm.engine.reduce;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Term;

/** Takes facts apart and puts them together. Three kinds of fact are about a set of values. */
final class Facts {
  private record Kind(Term term, Object type) {}

  private Facts() {}

  /** The values that a fact is about; none for a size or a truth value. */
  static IntSet valuesOf(Fact fact) {
    if (fact instanceof Fact.Avoids avoids) {
      return avoids.values();
    } else if (fact instanceof Fact.Contains contains) {
      return contains.members();
    }
    return fact instanceof Fact.Excludes excludes ? excludes.members() : IntSet.EMPTY;
  }

  /** The same fact about other values. */
  static Fact about(Fact fact, IntSet values) {
    if (fact instanceof Fact.Avoids avoids) {
      return new Fact.Avoids(avoids.term(), values);
    } else if (fact instanceof Fact.Contains contains) {
      return new Fact.Contains(contains.term(), values);
    }
    return fact instanceof Fact.Excludes excludes
        ? new Fact.Excludes(excludes.term(), values)
        : fact;
  }

  /** What a step's fact does for a goal of the same kind. */
  static Fact share(Fact step, Fact goal) {
    return about(goal, valuesOf(step).inter(valuesOf(goal)));
  }

  /** Equivalent facts, one of each kind for each term. */
  static List<Fact> merged(Collection<Fact> facts) {
    Map<Kind, Fact> merged = new LinkedHashMap<>();
    facts.forEach(
        fact ->
            merged.merge(
                new Kind(
                    fact.term(), fact instanceof Fact.Stays stays ? stays.end() : fact.getClass()),
                fact,
                Facts::both));
    return List.copyOf(merged.values());
  }

  private static Fact both(Fact first, Fact second) {
    if (first instanceof Fact.SizeAtLeast a && second instanceof Fact.SizeAtLeast b) {
      return a.size() >= b.size() ? a : b;
    } else if (first instanceof Fact.SizeAtMost a && second instanceof Fact.SizeAtMost b) {
      return a.size() <= b.size() ? a : b;
    } else if (first instanceof Fact.Stays a && second instanceof Fact.Stays b) {
      return a.allowed().containsAll(b.allowed()) ? b : a;
    }
    return about(first, valuesOf(first).union(valuesOf(second)));
  }
}
