package org.setm.engine.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Fractions;

/**
 * Linear equations, solved for some of their variables, the basic ones, and values that meet them.
 * Each row is kept as integers over one denominator, which takes far fewer divisions than a
 * fraction for each entry.
 */
final class Tableau {
  /**
   * {@code variable = Σ entries[column] * (the column's variable) / denominator}. A null entry is
   * zero.
   */
  static final class Row {
    int variable;
    private @Nullable BigInteger[] entries = new BigInteger[0];
    private BigInteger denominator = BigInteger.ONE;

    BigInteger entry(int column) {
      return column < entries.length
          ? Objects.requireNonNullElse(entries[column], BigInteger.ZERO)
          : BigInteger.ZERO;
    }

    BigFraction weight(int column) {
      return BigFraction.of(entry(column), denominator);
    }

    /** Adds {@code top / bottom} times another row's right side. The bottom is positive. */
    private void add(BigInteger top, BigInteger bottom, Row other) {
      BigInteger theirs = bottom.multiply(other.denominator);
      BigInteger shared = theirs.gcd(denominator);
      BigInteger ownFactor = theirs.divide(shared);
      BigInteger otherFactor = top.multiply(denominator.divide(shared));
      entries = Arrays.copyOf(entries, Math.max(entries.length, other.entries.length));
      denominator = denominator.multiply(ownFactor);
      BigInteger common = denominator;
      for (int j = 0; j < entries.length; j++) {
        if (entries[j] != null || other.entry(j).signum() != 0) {
          BigInteger sum = entry(j).multiply(ownFactor).add(other.entry(j).multiply(otherFactor));
          entries[j] = sum.signum() == 0 ? null : sum;
          common = common.equals(BigInteger.ONE) ? common : common.gcd(sum.remainder(common));
        }
      }
      for (int j = 0; j < entries.length && !common.equals(BigInteger.ONE); j++) {
        entries[j] = entries[j] == null ? null : entry(j).divide(common);
      }
      denominator = denominator.divide(common);
    }
  }

  final List<Row> rows = new ArrayList<>();

  /** The variable of each column. */
  final List<Integer> columns = new ArrayList<>();

  private final List<DeltaRational> values = new ArrayList<>();
  private final List<@Nullable Row> rowOf = new ArrayList<>();
  private final List<Integer> columnOf = new ArrayList<>();

  DeltaRational value(int variable) {
    return values.get(variable);
  }

  /** For a variable that is not basic; else -1. */
  int columnOf(int variable) {
    return columnOf.get(variable);
  }

  int addFree(BigFraction value) {
    columns.add(values.size());
    return add(DeltaRational.at(value), null, columns.size() - 1);
  }

  /** A new basic variable, which is the weighted sum of others. */
  Row addSum(Map<Integer, BigFraction> weights) {
    Row row = new Row();
    Row direct = new Row();
    direct.entries = new BigInteger[columns.size()];
    direct.denominator = Fractions.commonDenominator(weights.values());
    DeltaRational value = DeltaRational.ZERO;
    for (Map.Entry<Integer, BigFraction> part : weights.entrySet()) {
      Row known = rowOf.get(part.getKey());
      value = value.plus(value(part.getKey()).times(part.getValue()));
      if (known != null) {
        row.add(Fractions.top(part.getValue()), Fractions.bottom(part.getValue()), known);
      } else {
        direct.entries[columnOf(part.getKey())] =
            Fractions.top(part.getValue().multiply(direct.denominator));
      }
    }
    row.add(BigInteger.ONE, BigInteger.ONE, direct);
    row.variable = add(value, row, -1);
    rows.add(row);
    return row;
  }

  /** Moves a column's variable by an amount, and the basic ones with it. */
  void shift(int column, DeltaRational amount) {
    values.set(columns.get(column), value(columns.get(column)).plus(amount));
    for (Row row : rows) {
      if (row.entry(column).signum() != 0) {
        values.set(row.variable, value(row.variable).plus(amount.times(row.weight(column))));
      }
    }
  }

  /** The row's variable and the column's change places. */
  void pivot(Row row, int column, Budget budget) {
    BigInteger pivot = row.entry(column);
    int leaving = row.variable;
    for (int j = 0; j < row.entries.length && pivot.signum() > 0; j++) {
      row.entries[j] = row.entries[j] == null ? null : row.entry(j).negate();
    }
    row.entries[column] = pivot.signum() > 0 ? row.denominator : row.denominator.negate();
    row.denominator = pivot.abs();
    row.variable = columns.set(column, leaving);
    rowOf.set(leaving, null);
    columnOf.set(leaving, column);
    rowOf.set(row.variable, row);
    columnOf.set(row.variable, -1);
    for (Row other : rows) {
      BigInteger entry = other.entry(column);
      if (other != row && entry.signum() != 0) {
        budget.check();
        other.entries[column] = null;
        other.add(entry, other.denominator, row);
      }
    }
  }

  private int add(DeltaRational value, @Nullable Row row, int column) {
    values.add(value);
    rowOf.add(row);
    columnOf.add(column);
    return values.size() - 1;
  }
}
