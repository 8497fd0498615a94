package org.setm.engine.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetAlgebra;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Symmetry;
import org.setm.engine.model.Terms;
import org.setm.engine.model.WeightedSum;

/** A small random model over every operator, with the values that brute force has to try. */
public final class RandomModel {
  public static final Origin ANYWHERE = new Origin() {};

  private final Random random;
  private final Terms terms = new Terms();
  private final List<BoolTerm> bools = new ArrayList<>();
  private final List<IntTerm> ints = new ArrayList<>();
  private final List<SetTerm> sets = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final Map<Integer, IntSet> narrowed = new HashMap<>();
  private final long scale;
  private final Model model;

  /** A wide model declares huge integers and confines them by constraints, to reach the adders. */
  public RandomModel(long seed, boolean wide) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    scale = wide ? new long[] {1, 37, 1001}[random.nextInt(3)] : 1;
    bools.add(terms.boolVariable(ANYWHERE));
    for (int i = 2 + random.nextInt(2); i > 0; i--) {
      declareInt(wide && random.nextInt(3) > 0);
    }
    for (int i = 0; i < 2; i++) {
      sets.add(
          terms.setVariable(randomBounds(random, constantSet(0, 3).union(IntSet.of(i))), ANYWHERE));
    }
    for (int wanted = constraints.size() + 1 + random.nextInt(3); constraints.size() < wanted; ) {
      try {
        constraints.add(new Constraint(condition(1 + random.nextInt(3)), ANYWHERE));
      } catch (ArithmeticException overflow) {
        wanted--;
      }
    }
    model = new Model(terms.variables(), constraints);
  }

  /** Many loose constraints, so that a conflict takes several of them. */
  public static Model crowded(long seed) {
    RandomModel random = new RandomModel(seed, false);
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      BoolTerm either = random.terms.logic().or(List.of(random.condition(1), random.condition(1)));
      if (!either.isFalse()) {
        constraints.add(new Constraint(either, new Origin() {}));
      }
    }
    return new Model(random.terms.variables(), constraints);
  }

  public Model model() {
    return model;
  }

  /** The same model, with a random integer or ratio to minimise or maximise. */
  public Model withObjective() {
    Arithmetic math = terms.arithmetic();
    IntTerm below =
        random.nextInt(5) == 0
            ? math.sum(List.of(new Summand(1, math.size(pick(sets)))), 1)
            : math.constant(1 + random.nextInt(2));
    IntTerm above =
        random.nextBoolean()
            ? number(1)
            : math.sum(three(() -> new Summand(weight(), number(1))), 0);
    return model.aimingAt(new Objective(above, below, pick(List.of(End.values())), ANYWHERE));
  }

  /** The same model, with up to three levels, some of which are sums with weights of any size. */
  public Model withPriorities() {
    List<Goal> levels = new ArrayList<>();
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      levels.add(random.nextBoolean() ? withObjective().goal().orElseThrow() : weightedSum());
    }
    return model.aimingAt(Goal.ranked(levels));
  }

  /** Weights that are nearly equal make the carries count. */
  private Goal weightedSum() {
    BigInteger large =
        random.nextBoolean()
            ? BigInteger.TEN.pow(random.nextInt(30))
            : new BigInteger(1 + random.nextInt(90), random);
    WeightedSum sum = new WeightedSum();
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      BigInteger weight =
          large
              .multiply(BigInteger.valueOf(random.nextInt(5) - 2))
              .add(BigInteger.valueOf(weight()));
      sum.add(
          BigFraction.of(weight).divide(random.nextInt(6) == 0 ? 10 : 1),
          random.nextBoolean() ? terms.arithmetic().indicator(condition(1)) : number(1));
    }
    return sum.asGoal(terms, pick(List.of(End.values())), ANYWHERE);
  }

  public Set<Assignment> solutions() {
    return BruteForce.solutions(model, narrowed);
  }

  /** Bounds within {@code upper} that at least one set meets. */
  public static SetBounds randomBounds(Random random, IntSet upper) {
    IntSetBuilder lower = new IntSetBuilder();
    for (long element : upper.toArray()) {
      if (random.nextInt(6) == 0) {
        lower.add(element);
      }
    }
    IntSet sure = lower.build();
    if (random.nextInt(3) == 0) {
      return new SetBounds(sure, upper, 0, upper.size());
    }
    long minSize = random.nextLong(sure.size(), upper.size() + 1);
    return new SetBounds(
        sure,
        upper,
        random.nextBoolean() ? minSize : 0,
        random.nextLong(minSize, upper.size() + 1));
  }

  private void declareInt(boolean wide) {
    IntSetBuilder values = new IntSetBuilder();
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      values.add((random.nextInt(8) - 3L) * (wide ? scale : 1) + random.nextInt(2));
    }
    IntSet domain = values.build();
    IntSet declared =
        !wide
            ? domain
            : IntSet.range(domain.min() - random.nextInt(2) * 5000L, domain.max() + 5000);
    IntTerm variable = terms.intVariable(declared, ANYWHERE);
    ints.add(variable);
    if (wide) {
      narrowed.put(terms.variables().size() - 1, domain);
      constraints.add(new Constraint(terms.comparisons().within(variable, domain), ANYWHERE));
    }
  }

  private BoolTerm condition(int depth) {
    int next = depth - 1;
    BoolTerm term =
        switch (depth == 0 ? 0 : random.nextInt(19)) {
          case 0 -> pick(bools);
          case 1, 2 -> terms.logic().and(some(() -> condition(next)));
          case 3 -> terms.logic().iff(condition(next), condition(next));
          case 4 -> terms.comparisons().equal(number(next), number(next));
          case 5 -> terms.comparisons().less(number(next), number(next));
          case 6 -> terms.comparisons().within(number(next), constantSet(-3, 5));
          case 7 -> terms.comparisons().allDifferent(some(() -> number(next)));
          case 8 -> terms.sets().member(number(next), set(next));
          case 9 -> terms.sets().subset(set(next), set(next));
          case 10 -> terms.sets().equal(set(next), set(next));
          case 11 -> terms.sets().disjoint(some(() -> set(next)));
          case 12 ->
              terms
                  .comparisons()
                  .table(
                      List.of(number(next), number(next)),
                      Stream.generate(() -> random.longs(2, -1, 4).boxed().toList())
                          .limit(8)
                          .toList());
          case 13 ->
              terms
                  .comparisons()
                  .cumulative(
                      three(() -> number(next)),
                      three(() -> amount(next)),
                      three(() -> amount(next)),
                      amount(next));
          case 14 ->
              terms
                  .sets()
                  .oneOf(set(next), Stream.generate(() -> constantSet(0, 2)).limit(4).toList());
          case 15 -> terms.sets().least(List.of(set(next), set(next)), some(this::symmetry));
          case 16 -> terms.permutations().circuit(IntSet.of(keys()), three(() -> number(next)));
          case 17 -> overlaps(three(() -> set(next)));
          default -> terms.logic().select(number(next), keys(), three(() -> condition(next)));
        };
    return term.is(random.nextInt(3) > 0);
  }

  private BoolTerm overlaps(List<SetTerm> some) {
    Collection<List<SetTerm>> rows =
        some.stream().distinct().collect(Collectors.groupingBy(set -> random.nextInt(6))).values();
    return terms.sets().overlaps(List.copyOf(rows), 2 + random.nextInt(3) / 2, random.nextInt(2));
  }

  private IntTerm number(int depth) {
    Arithmetic math = terms.arithmetic();
    int next = depth - 1;
    return switch (random.nextInt(depth == 0 ? 4 : 14)) {
      case 0, 1, 2 -> pick(ints);
      case 3 -> math.constant(random.nextInt(7) - 2);
      case 4 -> math.indicator(condition(next));
      case 5, 6 -> math.sum(some(() -> new Summand(weight(), number(next))), random.nextInt(5) - 2);
      case 7, 8 -> math.apply(pick(List.of(IntOperator.values())), number(next), number(next));
      case 9 -> math.abs(number(next));
      case 10 -> math.extreme(pick(List.of(End.values())), some(() -> number(next)));
      case 11 -> math.select(number(next), keys(), three(() -> number(next)));
      case 12 -> math.size(set(next));
      default -> math.extremeMember(pick(List.of(End.values())), set(next));
    };
  }

  private IntTerm amount(int depth) {
    return random.nextInt(4) == 0
        ? number(depth)
        : terms.arithmetic().constant(1 + random.nextInt(2));
  }

  private Symmetry symmetry() {
    List<Long> images = new ArrayList<>(List.of(1L, 2L, 3L));
    Collections.shuffle(images, random);
    return new Symmetry(images, random.nextBoolean() ? List.of(0, 1) : List.of(1, 0));
  }

  private SetTerm set(int depth) {
    SetAlgebra algebra = terms.sets();
    int next = depth - 1;
    return switch (random.nextInt(depth == 0 ? 4 : 10)) {
      case 0, 1, 2 -> pick(sets);
      case 3 -> algebra.constant(constantSet(-1, 3));
      case 4 -> singleton(number(next));
      case 5 -> algebra.union(some(() -> set(next)));
      case 6 -> algebra.inter(some(() -> set(next)));
      case 7 -> algebra.diff(set(next), set(next));
      case 8 -> algebra.symDiff(set(next), set(next));
      default -> algebra.select(number(next), keys(), three(() -> set(next)));
    };
  }

  private SetTerm singleton(IntTerm member) {
    return member.extent().size() > 100 ? pick(sets) : terms.sets().singleton(member);
  }

  private long weight() {
    return (random.nextInt(7) - 3) * (random.nextInt(4) == 0 ? scale : 1);
  }

  private long[] keys() {
    return new long[] {random.nextInt(2) - 1, 1, 2 + random.nextInt(2)};
  }

  private IntSet constantSet(int low, int high) {
    return IntSet.of(
        LongStream.rangeClosed(low, high).filter(value -> random.nextBoolean()).toArray());
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private <T> List<T> some(Supplier<T> item) {
    return Stream.generate(item).limit(2 + random.nextInt(2)).toList();
  }

  private static <T> List<T> three(Supplier<T> item) {
    return Stream.generate(item).limit(3).toList();
  }
}
