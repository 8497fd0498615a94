package org.setm.dsl.io.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.setm.dsl.ground.Value;
import org.setm.dsl.io.table.Field;
import org.setm.dsl.io.table.Table;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.report.Solution;
import org.setm.dsl.report.Solutions;
import org.setm.engine.base.IntSet;

/** Lays a solution out in tables, with labels. {@link PlanFile} and {@code data} read them. */
public final class PlanTables {
  /** More sets than this get a row each. */
  private static final int MOST_SET_COLUMNS = 200;

  /** A wider matrix gets a row for each entry. It is what a sheet has beside its labels. */
  private static final int MOST_COLUMNS = 16_383;

  /** In a column, a run of so many integers is one cell. */
  private static final int SHORTEST_RANGE = 1000;

  private final List<Shape> shapes;
  private final SheetNames sheets;
  private final List<GoalOutcome> goals;
  private final Map<String, Value> values = new HashMap<>();

  public PlanTables(Solution solution) {
    shapes = Shape.allOf(solution.names().ground());
    sheets = new SheetNames(shapes);
    goals = solution.goals();
    for (Solutions.Entry entry : solution.entries()) {
      Value value = entry.value();
      if (value != null) {
        values.put(entry.name(), value);
      }
    }
  }

  /** A table for each array and each set, one for all the single values, and the goals. */
  public List<Table> all() {
    List<Shape> single = shapes.stream().filter(this::isSingle).toList();
    List<Table> tables = new ArrayList<>();
    for (Shape shape : shapes) {
      if (!isSingle(shape)) {
        tables.add(of(shape));
      } else if (shape.name().equals(single.get(0).name())) {
        tables.add(pairs(single));
      }
    }
    tables.addAll(GoalTables.of(goals, sheets));
    return tables.isEmpty() ? List.of(pairs(List.of())) : tables;
  }

  /** The first array of variables. A model with none has its names and values. */
  public Table first() {
    List<Shape> variables =
        shapes.stream()
            .filter(one -> one.isVariable() && !Shape.leaves(one.open()).isEmpty())
            .toList();
    return variables.stream()
        .filter(one -> one.rank() > 0 || variables.size() == 1)
        .findFirst()
        .map(this::of)
        .orElseGet(() -> pairs(shapes.stream().filter(one -> one.rank() == 0).toList()));
  }

  /** For the name of a variable or of a shown value. */
  public Table named(String name) {
    return of(shapes.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow());
  }

  private boolean isSingle(Shape shape) {
    return shape.isScalar() || !values.containsKey(shape.name());
  }

  private Table of(Shape shape) {
    if (isSingle(shape)) {
      return pairs(List.of(shape));
    }
    Map<List<Long>, Value> leaves = Shape.leaves(requireNonNull(values.get(shape.name())));
    if (shape.holdsSets()
        && !leaves.isEmpty()
        && ((shape.rank() <= 1 && leaves.size() <= MOST_SET_COLUMNS)
            || !Fields.fitsOneCell(shape.type().leaf()))) {
      return columns(shape, leaves);
    } else if (shape.rank() == 2 && !(shape.type().leaf() instanceof Type.TupleOf)) {
      long[] across =
          leaves.keySet().stream().mapToLong(index -> index.get(1)).distinct().sorted().toArray();
      if (across.length > 0 && across.length <= MOST_COLUMNS) {
        return matrix(shape, across);
      }
    }
    return records(shape, leaves);
  }

  private Table pairs(List<Shape> single) {
    List<List<Field>> rows = new ArrayList<>();
    for (Shape shape : single) {
      List<Field> row = new ArrayList<>(List.of(Field.text(shape.name())));
      Value value = values.get(shape.name());
      if (value instanceof Value.Members set
          && !set.members().isEmpty()
          && !Fields.fitsOneCell(shape.type())) {
        row.addAll(Fields.members(set.members(), shape.type().element(), SHORTEST_RANGE));
      } else {
        row.add(Fields.of(value, shape.type()));
      }
      rows.add(row);
    }
    return new Table(
        "values", sheets.values, List.of(Field.text("name"), Field.text("value")), rows, 1);
  }

  private Table columns(Shape shape, Map<List<Long>, Value> sets) {
    List<List<Field>> columns =
        sets.values().stream()
            .map(
                set ->
                    Fields.members(
                        ((Value.Members) set).members(),
                        shape.type().leaf().element(),
                        SHORTEST_RANGE))
            .toList();
    List<List<Field>> rows =
        IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
            .mapToObj(
                row ->
                    columns.stream()
                        .map(column -> row < column.size() ? column.get(row) : Field.BLANK)
                        .toList())
            .toList();
    return table(
        shape,
        sets.keySet().stream().map(index -> Field.text(shape.columnName(index))).toList(),
        rows,
        0);
  }

  private Table matrix(Shape shape, long[] across) {
    Value.Array array = (Value.Array) requireNonNull(values.get(shape.name()));
    List<Field> header = new ArrayList<>(List.of(Field.text(shape.name())));
    Arrays.stream(across).forEach(key -> header.add(Fields.label(key, shape.indexType(1))));
    List<List<Field>> rows = new ArrayList<>();
    for (long down : array.indices().toArray()) {
      Value.Array line = (Value.Array) array.at(down);
      List<Field> row = new ArrayList<>(List.of(Fields.label(down, shape.indexType(0))));
      for (long key : across) {
        row.add(
            line.indices().contains(key)
                ? Fields.of(line.at(key), shape.type().leaf())
                : Field.BLANK);
      }
      rows.add(row);
    }
    return table(shape, header, rows, 1);
  }

  /** A column for each index, and one for the value or for each of its fields. */
  private Table records(Shape shape, Map<List<Long>, Value> leaves) {
    Type leaf = shape.type().leaf();
    boolean isList =
        leaf instanceof Type.TupleOf
            && shape.rank() == 1
            && !(shape.indexType(0) instanceof Type.Enumeration)
            && values.get(shape.name()) instanceof Value.Array list
            && list.indices().equals(IntSet.range(1, leaves.size()));
    int labels = isList ? 0 : shape.rank();
    List<Field> header =
        new ArrayList<>(shape.headings().stream().limit(labels).map(Field::text).toList());
    if (leaf instanceof Type.TupleOf tuple) {
      for (int i = 0; i < tuple.size(); i++) {
        header.add(
            Field.text(
                Objects.requireNonNullElse(tuple.fields().get(i).name(), "field " + (i + 1))));
      }
    } else {
      header.add(Field.text(shape.name()));
    }
    List<List<Field>> rows = new ArrayList<>();
    leaves.forEach(
        (index, value) -> {
          List<Field> row = new ArrayList<>();
          IntStream.range(0, labels)
              .forEach(axis -> row.add(Fields.label(index.get(axis), shape.indexType(axis))));
          if (value instanceof Value.Tuple tuple && leaf instanceof Type.TupleOf type) {
            IntStream.range(0, type.size())
                .forEach(
                    i -> row.add(Fields.of(tuple.fields().get(i), type.typeAt(i)).withoutColour()));
          } else {
            row.add(Fields.of(value, leaf));
          }
          rows.add(row);
        });
    return table(shape, header, rows, labels);
  }

  private Table table(Shape shape, List<Field> header, List<List<Field>> rows, int labelColumns) {
    return new Table(shape.name(), sheets.of(shape), header, rows, labelColumns);
  }
}
