package org.setm.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** The requirements of a model as rows over columns, and the rows that columns bring with them. */
final class Rows {

  /** Past this, further rows are left out, which only weakens a bound. */
  private static final long MOST_ENTRIES = 5_000_000;

  /** {@code limited} is the term that the row limits, if it comes from a limit. */
  record Entry(BinaryProgram.Row row, Relaxation.Ground ground, @Nullable Term limited) {}

  private final Linearization linear;
  private final Function<Term, IntSet> possible;
  private final List<List<Entry>> byColumn = new ArrayList<>();
  private final Set<Term> explained = new HashSet<>();
  private int count;
  private long entries;
  private int columnsExplained;
  private boolean exact = true;

  Rows(Requirements requirements, Linearization linear, Function<Term, IntSet> possible) {
    this.linear = linear;
    this.possible = possible;
    requirements.clauses.forEach(this::addClause);
    for (Requirements.Limit limit : requirements.limits) {
      for (End end : End.values()) {
        addLimit(limit, end);
      }
    }
  }

  /** Whether the term is, or adds, the number of values that some integers take. */
  static boolean countsValues(Term term) {
    return term.op() instanceof IntOp.Linear sum
        ? sum.summands().stream()
            .anyMatch(one -> one.term().op() instanceof IntOp.Size && countsValues(one.term()))
        : term.op() instanceof IntOp.Size size
            && size.set().op() instanceof SetOp.Union union
            && union.operands().stream().anyMatch(one -> one.op() instanceof SetOp.Singleton);
  }

  int count() {
    return count;
  }

  boolean isExact() {
    return exact && linear.hasAllSteps();
  }

  List<Entry> with(int column) {
    return column < byColumn.size() ? byColumn.get(column) : List.of();
  }

  /** How many rows ask for at least one of some columns that each cost something in the sum. */
  int covering(Linearization.Sum cost) {
    explainNewColumns();
    BitSet paid = new BitSet();
    cost.weights.forEach((column, weight) -> paid.set(column, weight > 0));
    int covering = 0;
    for (int column = paid.nextSetBit(0); column >= 0; column = paid.nextSetBit(column + 1)) {
      for (Entry entry : with(column)) {
        int[] columns = entry.row.columns;
        // A set that costs nothing does not stop its row from being part of a cover.
        covering +=
            entry.row.covers
                    && columns[0] == column
                    && 2 * Arrays.stream(columns).filter(paid::get).count() > columns.length
                ? 1
                : 0;
      }
    }
    return covering;
  }

  /**
   * An integer's steps are taken in order, and each integer in a set of values is one of its
   * members.
   */
  private void explainNewColumns() {
    for (; columnsExplained < linear.columns().size(); columnsExplained++) {
      Term term = linear.columns().get(columnsExplained).term();
      if (term instanceof IntTerm && explained.add(term)) {
        long[] values = possible.apply(term).toArray();
        for (int i = 2; i < values.length; i++) {
          add(
              new int[] {linear.column(term, values[i - 1]), linear.column(term, values[i])},
              new long[] {1, -1},
              0,
              new Relaxation.Ground(List.of(), List.of()),
              null);
        }
      } else if (term.op() instanceof SetOp.Union union && explained.add(term)) {
        for (SetTerm part : union.operands()) {
          if (part.op() instanceof SetOp.Singleton one
              && entries + possible.apply(one.member()).size() < MOST_ENTRIES) {
            int[] columns =
                Arrays.stream(possible.apply(one.member()).toArray())
                    .mapToInt(value -> linear.column(term, value))
                    .toArray();
            add(
                columns,
                LongStream.generate(() -> 1).limit(columns.length).toArray(),
                1,
                new Relaxation.Ground(List.of(), List.of(one.member())),
                null);
          }
        }
      }
    }
  }

  private void addClause(Requirements.Clause clause) {
    int[] columns = new int[clause.literals().size()];
    long[] weights = new long[columns.length];
    long need = 1;
    for (int k = 0; k < columns.length; k++) {
      BoolTerm literal = clause.literals().get(k);
      columns[k] = linear.column(literal);
      weights[k] = literal.isNegated() ? -1 : 1;
      need -= literal.isNegated() ? 1 : 0;
      // A condition stands right before its negation, and the two make the clause hold.
      if (k > 0 && columns[k] == columns[k - 1]) {
        return;
      }
    }
    add(columns, weights, need, new Relaxation.Ground(List.of(clause.source()), List.of()), null);
  }

  /** The term does not pass its limit at one end. */
  private void addLimit(Requirements.Limit limit, End end) {
    Term term = limit.term();
    IntSet all =
        term instanceof SetTerm set
            ? IntSet.range(0, set.extent().size())
            : ((IntTerm) term).extent();
    if (limit.allowed().isEmpty() || end.rank(end.of(limit.allowed())) <= end.rank(end.of(all))) {
      return;
    }
    try {
      long sign = end == End.GREATEST ? 1 : -1;
      Linearization.Sum sum = new Linearization.Sum();
      linear.add(term, sign, sum, (variable, weight) -> false);
      sum.shift(-sign, end.of(limit.allowed()));
      sum.weights.values().removeIf(weight -> weight == 0);
      long[] weights = sum.weights.values().stream().mapToLong(Math::negateExact).toArray();
      boolean fits =
          Arrays.stream(weights).map(Math::abs).reduce(Math.absExact(sum.constant), Math::addExact)
              < BinaryProgram.MOST_TOTAL;
      exact &=
          fits
              && (sum.exact
                  || term.op().operands().stream()
                          .filter(one -> one.op() instanceof IntOp.Unknown)
                          .count()
                      == 1);
      if (fits && Arrays.stream(weights).filter(weight -> weight < 0).sum() < sum.constant) {
        List<BoolTerm> conditions = limit.source() == null ? List.of() : List.of(limit.source());
        add(
            sum.weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
            weights,
            sum.constant,
            new Relaxation.Ground(conditions, sum.bounded),
            term);
      }
    } catch (ArithmeticException overflow) {
      exact = false;
    }
  }

  private void add(
      int[] columns, long[] weights, long need, Relaxation.Ground ground, @Nullable Term limited) {
    entries += columns.length;
    if (entries > MOST_ENTRIES) {
      exact = false;
      return;
    }
    Entry entry =
        new Entry(new BinaryProgram.Row(count++, columns, weights, need), ground, limited);
    for (int column : columns) {
      while (byColumn.size() <= column) {
        byColumn.add(new ArrayList<>());
      }
      byColumn.get(column).add(entry);
    }
  }
}
