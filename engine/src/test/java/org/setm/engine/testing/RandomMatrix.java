package org.setm.engine.testing;

import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Comparisons;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.SetAlgebra;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;

/**
 * Small models with rows of variables. Each statement is made for all rows and values, but for a
 * case that is now and then left out, so they have many symmetries and many near misses.
 */
public final class RandomMatrix {
  private static final IntSet VALUES = IntSet.range(1, 3);

  private final Random random;
  private final Terms terms;
  private final List<IntTerm> numbers = new ArrayList<>();
  private final List<SetTerm> sets = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Summand> costs = new ArrayList<>();

  private RandomMatrix(Random random, Terms terms, int rows) {
    this.random = random;
    this.terms = terms;
    int kind = random.nextInt(rows > 2 ? 2 : 3);
    int least = random.nextInt(2);
    for (int row = 0; row < rows; row++) {
      numbers.add(kind == 0 ? terms.arithmetic().constant(2) : terms.intVariable(VALUES, ANYWHERE));
      sets.add(
          kind == 1
              ? terms.sets().singleton(numbers.get(row))
              : terms.setVariable(new SetBounds(IntSet.EMPTY, VALUES, least, 2), ANYWHERE));
    }
    for (int statements = 1 + random.nextInt(3); statements > 0; statements--) {
      addStatement(rows);
    }
  }

  public static Model of(long seed) {
    return sideBySide(seed, 1, 2 + (int) (seed % 2));
  }

  /** So many that share no variable, and half the time the sum of their costs as the goal. */
  public static Model sideBySide(long seed, int count, int rows) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Terms terms = new Terms();
    List<Constraint> constraints = new ArrayList<>();
    List<Summand> costs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      RandomMatrix part = new RandomMatrix(random, terms, rows);
      constraints.addAll(part.constraints);
      costs.addAll(part.costs);
    }
    Arithmetic math = terms.arithmetic();
    End best = random.nextBoolean() ? End.LEAST : End.GREATEST;
    return new Model(
        terms.variables(),
        constraints,
        random.nextBoolean()
            ? null
            : new Objective(math.sum(costs, 7), math.constant(2), best, ANYWHERE));
  }

  private void addStatement(int rows) {
    int[] forms = {random.nextInt(14), random.nextInt(14)};
    boolean[] signs = {random.nextBoolean(), random.nextBoolean()};
    long weight = random.nextInt(3) == 0 ? 2L * random.nextInt(3) - 3 : 0;
    boolean onlyAscending = random.nextInt(4) == 0;
    int leftOut = random.nextInt(4) == 0 ? random.nextInt(6) : -1;
    long lastValue = random.nextInt(4) == 0 ? 1 : 3;
    for (int a = 0, made = 0; a < rows; a++) {
      for (int b = onlyAscending ? a : 0; b < rows; b++) {
        for (long value = 1; a != b && value <= lastValue; value++) {
          BoolTerm either =
              terms
                  .logic()
                  .implies(
                      atom(forms[0], a, b, value).is(signs[0]),
                      atom(forms[1], b, a, value).is(signs[1]));
          if (made++ == leftOut) {
            continue;
          }
          if (weight == 0) {
            constraints.add(new Constraint(either, ANYWHERE));
          } else {
            costs.add(new Summand(weight, terms.arithmetic().indicator(either)));
          }
        }
      }
    }
  }

  private BoolTerm atom(int form, int a, int b, long value) {
    Arithmetic math = terms.arithmetic();
    Comparisons is = terms.comparisons();
    SetAlgebra algebra = terms.sets();
    IntTerm x = numbers.get(a);
    IntTerm y = numbers.get(b);
    SetTerm s = sets.get(a);
    SetTerm t = sets.get(b);
    return switch (form) {
      case 0 -> is.equal(x, y);
      case 1 -> is.within(x, IntSet.of(value));
      case 2 -> algebra.member(math.constant(value), s);
      case 3 -> algebra.member(x, t);
      case 4 -> algebra.subset(s, t);
      case 5 -> algebra.disjoint(List.of(s, t));
      case 6 -> is.less(math.size(s), math.size(t));
      case 7 -> is.within(math.abs(math.minus(x, y)), IntSet.of(1));
      case 8 -> is.allDifferent(List.of(x, y, math.constant(value)));
      case 9 -> algebra.equal(algebra.diff(s, t), algebra.constant(IntSet.of(value)));
      case 10 -> algebra.equal(algebra.union(sets), algebra.constant(VALUES));
      case 11 -> is.equal(math.select(x, new long[] {1, 2}, List.of(y, math.constant(value))), x);
      case 12 -> algebra.member(y, algebra.ifElse(is.within(x, IntSet.of(value)), s, t));
      default -> is.within(math.extremeMember(End.LEAST, s), IntSet.of(value));
    };
  }
}
