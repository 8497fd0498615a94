package org.setm.engine.search.local.graph;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Op;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.TermMap;

/**
 * Tabulates each term that depends on at most two narrow decisions, however it is written. A move
 * then costs one look-up for "these two share a table" or "the distance between these stops". Terms
 * of one shape share their table.
 */
final class Tables {
  private static final int MOST_CELLS = 300_000;
  private static final long MOST_KEPT = 16_000_000;
  private static final long MOST_WORK = 300_000_000;

  /** Compared by identity. The second decision's values run fastest. */
  static final class Table {
    final long[] cells;

    private int @Nullable [] unusual;
    private long usual;

    private Table(long[] cells) {
      this.cells = cells;
    }

    /** For a table on one decision: the rows that differ from {@link #usual}, if they are few. */
    int @Nullable [] unusualRows() {
      if (unusual == null) {
        // Boyer and Moore's vote finds the majority, if there is one.
        int lead = 0;
        for (long cell : cells) {
          usual = lead == 0 ? cell : usual;
          lead += cell == usual ? 1 : -1;
        }
        unusual = IntStream.range(0, cells.length).filter(row -> cells[row] != usual).toArray();
      }
      return unusual.length <= Math.max(2, cells.length / 8) ? unusual : null;
    }

    long usual() {
      return usual;
    }
  }

  /** A function of two decisions in ascending order, of the first alone, or of none: -1 is none. */
  record Tabulated(int first, int second, Table table) {}

  record Weighted(long weight, Tabulated function) {}

  /** Which of its user's two decisions a table depends on. */
  private record Operand(Table table, boolean onFirst, boolean onSecond) {}

  private record Shape(Object operation, int rows, int columns, List<Operand> operands) {}

  private final Decisions decisions;
  private final Definitions definitions;
  private final Budget budget;
  private final TermMap<Optional<Tabulated>> known = new TermMap<>();
  private final Map<Shape, Table> shapes = new HashMap<>();
  private final Map<LongBuffer, Table> contents = new HashMap<>();
  private long kept;
  private long work;

  Tables(Decisions decisions, Definitions definitions, Budget budget) {
    this.decisions = decisions;
    this.definitions = definitions;
    this.budget = budget;
  }

  @Nullable Tabulated of(Term term) {
    Optional<Tabulated> function = known.get(term);
    if (function == null) {
      budget.tick();
      function = Optional.ofNullable(tabulate(term));
      known.put(term, function);
    }
    return function.orElse(null);
  }

  /** The sum of functions of the same decisions, if there is room for it. */
  @Nullable Tabulated sum(List<Weighted> parts) {
    return sum(
        parts.stream().map(Weighted::weight).toList(),
        0,
        parts.stream().map(Weighted::function).toList());
  }

  private @Nullable Tabulated tabulate(Term term) {
    Op op = term.op();
    if (term.unsigned() != term) {
      Tabulated opposite = of(term.unsigned());
      return opposite == null ? null : sum(List.of(-1L), 1, List.of(opposite));
    } else if (op instanceof Op.Declared) {
      return variable(term);
    } else if (op.operands().isEmpty()) {
      return new Tabulated(
          -1,
          -1,
          intern(new long[] {op instanceof IntOp.Constant constant ? constant.value() : 1}));
    }
    List<Tabulated> operands = new ArrayList<>();
    for (Term operand : op.operands()) {
      Tabulated function = of(operand);
      if (function == null) {
        return null;
      }
      operands.add(function);
    }
    if (op instanceof IntOp.Indicator) {
      return operands.get(0);
    } else if (op instanceof IntOp.Linear linear) {
      return sum(
          linear.summands().stream().map(Summand::weight).toList(), linear.constant(), operands);
    } else if (op instanceof BoolOp.Within within) {
      return combine(
          within.allowed(), operands, () -> values -> within.allowed().contains(values[0]) ? 1 : 0);
    } else if (op instanceof BoolOp.And) {
      return combine(End.LEAST, operands, () -> Formulas.extreme(End.LEAST, operands.size()));
    } else if (op instanceof BoolOp.Iff) {
      return combine(BoolOp.Iff.class, operands, () -> values -> values[0] == values[1] ? 1 : 0);
    } else if (op instanceof IntOp.Abs) {
      return combine(IntOp.Abs.class, operands, () -> values -> Math.abs(values[0]));
    } else if (op instanceof IntOp.Binary binary) {
      return combine(binary.operator(), operands, () -> Formulas.binary(binary.operator()));
    } else if (op instanceof IntOp.Extreme extreme) {
      return combine(
          extreme.end(), operands, () -> Formulas.extreme(extreme.end(), operands.size()));
    } else if (op instanceof IntOp.Select select) {
      return combine(
          select.choice().cases().stream().map(Choice.Case::when).toList(),
          operands,
          () -> Formulas.select(select.choice()));
    }
    return null;
  }

  private @Nullable Tabulated variable(Term term) {
    Term definition = definitions.of(term);
    int decision = decisions.of(term);
    if (definition != null || decisions.span(decision) == 0) {
      return definition == null ? null : of(definition);
    }
    long offset = decisions.offset(decision);
    int span = decisions.span(decision);
    boolean isNumber = term instanceof IntTerm;
    long mark = term.op() instanceof BoolOp.Unknown flag ? decisions.label(flag) - offset : offset;
    Table table =
        shapes.computeIfAbsent(
            new Shape(List.of(isNumber, mark), span, 1, List.of()),
            shape ->
                intern(
                    LongStream.range(0, span)
                        .map(i -> isNumber ? mark + i : i == mark ? 1 : 0)
                        .toArray()));
    return new Tabulated(decision, -1, table);
  }

  private @Nullable Tabulated sum(List<Long> weights, long constant, List<Tabulated> operands) {
    return combine(
        List.of(weights, constant),
        operands,
        () ->
            values -> {
              long total = constant;
              for (int i = 0; i < weights.size(); i++) {
                total += weights.get(i) * values[i];
              }
              return total;
            });
  }

  /** {@code operation} is equal for formulas that compute the same. */
  private @Nullable Tabulated combine(
      Object operation, List<Tabulated> operands, Supplier<Formula> formula) {
    int first = Integer.MAX_VALUE;
    int last = -1;
    for (Tabulated operand : operands) {
      first = operand.first < 0 ? first : Math.min(first, operand.first);
      last = Math.max(last, Math.max(operand.first, operand.second));
    }
    first = Math.min(first, last);
    int second = last == first ? -1 : last;
    List<Operand> placed = new ArrayList<>();
    for (Tabulated operand : operands) {
      if ((operand.first >= 0 && operand.first != first && operand.first != last)
          || (operand.second >= 0 && (operand.first != first || operand.second != last))) {
        return null;
      }
      placed.add(
          new Operand(
              operand.table,
              operand.first >= 0 && operand.first == first,
              second >= 0 && (operand.first == second || operand.second == second)));
    }
    Shape shape =
        new Shape(
            operation,
            first < 0 ? 1 : decisions.span(first),
            second < 0 ? 1 : decisions.span(second),
            placed);
    Table table = shapes.get(shape);
    if (table == null) {
      int size = shape.rows * shape.columns;
      if (second >= 0
          && (size > MOST_CELLS
              || kept > MOST_KEPT
              || work + (long) size * placed.size() > MOST_WORK)) {
        return null;
      }
      work += (long) size * placed.size();
      table = intern(fill(shape, formula.get()));
      shapes.put(shape, table);
    }
    return new Tabulated(first, second, table);
  }

  private long[] fill(Shape shape, Formula formula) {
    long[] cells = new long[shape.rows * shape.columns];
    long[] values = new long[shape.operands.size()];
    for (int row = 0; row < shape.rows; row++) {
      budget.tick();
      for (int column = 0; column < shape.columns; column++) {
        for (int i = 0; i < values.length; i++) {
          Operand operand = shape.operands.get(i);
          values[i] =
              operand
                  .table
                  .cells[
                  operand.onSecond
                      ? (operand.onFirst ? row * shape.columns : 0) + column
                      : operand.onFirst ? row : 0];
        }
        cells[row * shape.columns + column] = formula.of(values);
      }
    }
    return cells;
  }

  private Table intern(long[] cells) {
    return contents.computeIfAbsent(
        LongBuffer.wrap(cells),
        key -> {
          kept += cells.length;
          return new Table(cells);
        });
  }
}
