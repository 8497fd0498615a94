package org.setm.engine.relax;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** Finds the costs of a model that a linear relaxation can bound. */
public final class Relaxations {
  private static final int MOST_BOUNDED_COSTS = 3;

  /** In a larger model, only a cost on the variables themselves is worth the rows. */
  private static final int MOST_TERMS = 300_000;

  private record Cost(
      Term term, End end, Linearization.Sum sum, List<BoolTerm> definitions, int covering) {}

  private final boolean isHuge;
  private final Requirements requirements;
  private final Linearization linear;
  private final Function<Term, IntSet> possible;

  /**
   * For each integer variable, the limits in which it stands once, beside conditions and sizes
   * alone.
   */
  private final Map<Term, List<Requirements.Limit>> definitions = new LinkedHashMap<>();

  private @Nullable Rows made;

  /** {@code possible} gives an integer's values, or a set's possible members. */
  public Relaxations(Model model, Function<Term, IntSet> possible) {
    this.possible = possible;
    isHuge = model.terms().size() > MOST_TERMS;
    requirements = new Requirements(model);
    linear = new Linearization(model.idLimit(), possible);

    for (Requirements.Limit limit : requirements.limits) {
      if (limit.term().op() instanceof IntOp.Linear sum) {
        sum.summands().stream()
            .filter(one -> Math.abs(one.weight()) == 1 && one.term().op() instanceof IntOp.Unknown)
            .filter(
                one ->
                    sum.summands().stream()
                        .allMatch(
                            other ->
                                other == one
                                    || !(other.term().op() instanceof IntOp.Unknown)
                                    || other.term().extent().size() < one.term().extent().size()))
            .limit(1)
            .forEach(
                one ->
                    definitions.computeIfAbsent(one.term(), key -> new ArrayList<>()).add(limit));
      }
    }
  }

  /** Nothing, unless some constraint bears on the columns that the term is made of. */
  public Optional<Relaxation> of(IntTerm term, End end) {
    return cost(term, end)
        .filter(cost -> cost.sum.weights.size() > 1)
        .map(this::relax)
        .filter(one -> one.program().rowCount() > 0);
  }

  /** The costs of covers that the model limits or gives a name to, the largest covers first. */
  public List<Relaxation> ofCovers() {
    boolean anyCover =
        requirements.clauses.stream()
                .anyMatch(clause -> clause.literals().stream().noneMatch(BoolTerm::isNegated))
            || requirements.limits.stream().anyMatch(limit -> Rows.countsValues(limit.term()));
    if (!anyCover) {
      return List.of();
    }
    List<Cost> costs = new ArrayList<>();
    for (End end : End.values()) {
      definitions.keySet().forEach(variable -> cost(variable, end).ifPresent(costs::add));
      requirements.limits.stream()
          .filter(limit -> bites(limit, end))
          .map(Requirements.Limit::term)
          .distinct()
          .forEach(term -> cost(term, end).ifPresent(costs::add));
    }
    return costs.stream()
        .filter(cost -> cost.covering > 1)
        .sorted(Comparator.comparingInt(cost -> -cost.covering))
        .limit(MOST_BOUNDED_COSTS)
        .map(this::relax)
        .toList();
  }

  private Rows rows() {
    if (made == null) {
      made = new Rows(requirements, linear, possible);
    }
    return made;
  }

  private boolean bites(Requirements.Limit limit, End cheap) {
    IntSet all =
        limit.term() instanceof SetTerm set
            ? IntSet.range(0, set.extent().size())
            : ((IntTerm) limit.term()).extent();
    boolean defines =
        limit.term().op().operands().stream()
            .anyMatch(
                one ->
                    definitions.getOrDefault(one, List.of()).contains(limit)
                        && possible.apply(one).size() > 1);
    return !defines
        && !limit.allowed().isEmpty()
        && cheap.rank(cheap.opposite().of(limit.allowed())) < cheap.rank(cheap.opposite().of(all));
  }

  private Optional<Cost> cost(Term term, End end) {
    Linearization.Sum sum = new Linearization.Sum();
    List<BoolTerm> used = new ArrayList<>();
    try {
      linear.add(
          term,
          end == End.LEAST ? 1 : -1,
          sum,
          (variable, weight) -> define(variable, weight, sum, used));
      sum.weights.values().removeIf(weight -> weight == 0);
      if (isHuge
          && !sum.weights.keySet().stream()
              .allMatch(j -> linear.columns().get(j).term().op() instanceof Op.Declared)) {
        return Optional.empty();
      }
      boolean fits =
          sum.weights.values().stream().mapToLong(Math::absExact).reduce(0, Math::addExact)
              < BinaryProgram.MOST_TOTAL;
      return fits
          ? Optional.of(new Cost(term, end, sum, used, rows().covering(sum)))
          : Optional.empty();
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  /**
   * With {@code sign * variable + rest ≥ limit}, adds {@code limit - rest} in the variable's place;
   * likewise for the other direction.
   */
  private boolean define(
      IntTerm variable, long weight, Linearization.Sum sum, List<BoolTerm> used) {
    for (Requirements.Limit limit : definitions.getOrDefault(variable, List.of())) {
      IntOp.Linear whole = (IntOp.Linear) limit.term().op();
      long factor =
          Math.multiplyExact(
              weight,
              whole.summands().stream()
                  .filter(one -> one.term() == variable)
                  .findFirst()
                  .orElseThrow()
                  .weight());
      long side =
          limit.allowed().isEmpty()
              ? Long.MIN_VALUE
              : factor > 0 ? limit.allowed().min() : limit.allowed().max();
      if (side != Long.MIN_VALUE && side != Long.MAX_VALUE && !used.contains(limit.source())) {
        used.add(requireNonNull(limit.source()));
        sum.shift(factor, Math.subtractExact(side, whole.constant()));
        sum.exact &= limit.allowed().isSingleton();
        whole.summands().stream()
            .filter(one -> one.term() != variable)
            .forEach(
                one ->
                    linear.add(
                        one.term(),
                        Math.multiplyExact(Math.negateExact(factor), one.weight()),
                        sum,
                        (inner, own) -> define(inner, own, sum, used)));
        return true;
      }
    }
    return false;
  }

  /** Takes the rows that reach the cost's columns, directly or through others. */
  private Relaxation relax(Cost cost) {
    Rows all = rows();
    int[] places = new int[linear.columns().size()];
    Arrays.fill(places, -1);
    List<Integer> reached = new ArrayList<>(cost.sum.weights.keySet());
    for (int j = 0; j < reached.size(); j++) {
      places[reached.get(j)] = j;
    }
    IntUnaryOperator place =
        column -> {
          if (places[column] < 0) {
            places[column] = reached.size();
            reached.add(column);
          }
          return places[column];
        };

    List<BinaryProgram.Row> taken = new ArrayList<>();
    List<Relaxation.Ground> grounds = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int next = 0; next < reached.size(); next++) {
      for (Rows.Entry entry : all.with(reached.get(next))) {
        BinaryProgram.Row row = entry.row();
        if (!seen.get(row.id)
            && entry.limited() != cost.term
            && Collections.disjoint(entry.ground().conditions(), cost.definitions)) {
          taken.add(
              new BinaryProgram.Row(
                  taken.size(),
                  Arrays.stream(row.columns).map(place).toArray(),
                  row.weights,
                  row.need));
          grounds.add(entry.ground());
        }
        seen.set(row.id);
      }
    }
    grounds.add(new Relaxation.Ground(cost.definitions, cost.sum.bounded));
    long step =
        Math.max(
            1,
            cost.sum.weights.values().stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue());
    long[] costs =
        reached.stream()
            .mapToLong(column -> cost.sum.weights.getOrDefault(column, 0L) / step)
            .toArray();
    List<Column> columns = reached.stream().map(linear.columns()::get).toList();
    boolean whole =
        cost.sum.exact
            && all.isExact()
            && seen.cardinality() == all.count()
            && !requirements.anyOther
            && columns.stream().allMatch(column -> column.term().op() instanceof Op.Declared);
    BigInteger offset =
        BigInteger.valueOf(cost.sum.constant)
            .subtract(cost.end == End.LEAST ? BigInteger.ZERO : BigInteger.ONE);
    return new Relaxation(
        cost.term,
        cost.end,
        columns,
        new BinaryProgram(costs, taken),
        grounds,
        offset,
        step,
        cost.covering,
        whole);
  }
}
