package org.setm.dsl.io.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Value;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.xlsx.Worksheet;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.engine.base.IntSetBuilder;

/** Puts the values of one table into a plan, whatever its layout. Shown values are passed over. */
final class TableEntries {
  /** A cell and its column, from 1. */
  record Located(Cell cell, int column) {
    Spot spot() {
      return new Spot(cell.span(), column);
    }
  }

  private final GroundModel ground;
  private final Vocabulary vocabulary;
  private final WrittenPlan plan;
  private final Strangers strangers;
  private final Problems notes;
  private final List<Cell> cells;
  private final @Nullable Worksheet sheet;
  private final Map<String, CellValues> values = new HashMap<>();
  private final Map<String, Columns> columns = new HashMap<>();

  /** The sets of an array, by what heads their columns. */
  private record Columns(Map<String, Value> sets, Spellings headers) {
    static Columns of(Shape shape) {
      Map<String, Value> sets = new HashMap<>();
      Shape.leaves(shape.open()).forEach((index, set) -> sets.put(shape.columnName(index), set));
      return new Columns(sets, new Spellings(sets.keySet()));
    }
  }

  TableEntries(
      GroundModel ground,
      Vocabulary vocabulary,
      WrittenPlan plan,
      Strangers strangers,
      Problems notes,
      List<Cell> cells,
      @Nullable Worksheet sheet) {
    this.ground = ground;
    this.vocabulary = vocabulary;
    this.plan = plan;
    this.strangers = strangers;
    this.notes = notes;
    this.cells = cells;
    this.sheet = sheet;
  }

  /** An entry that has one cell. */
  void cell(Shape shape, List<Cell> labels, Located value) {
    if (!shape.isVariable() || valuesOf(shape).isBlank(value.cell)) {
      return;
    } else if (labels.stream().anyMatch(Cell::isEmpty)) {
      throw new ProblemException(
          Code.DATA,
          value.cell.span(),
          "this value of `"
              + shape.name()
              + "` has no label in its row; write one, or clear the row");
    }
    labels.forEach(this::checked);
    Value entry = valuesOf(shape).entry(labels).orElse(null);
    if (entry != null) {
      Cell cell = checked(value.cell);
      put(
          entry,
          shape.holdsSets() ? valuesOf(shape).members(cell) : valuesOf(shape).value(cell),
          value.spot(),
          Map.of());
    }
  }

  /** A set under its own header. With nothing under it, it is empty. */
  void column(Shape shape, Located header, List<Located> members) {
    if (!shape.isVariable()) {
      return;
    }
    Columns known = columns.computeIfAbsent(shape.name(), name -> Columns.of(shape));
    Value set =
        shape.rank() == 0
            ? shape.open()
            : known.headers.find(header.cell).map(known.sets::get).orElse(null);
    if (set != null) {
      set(shape, set, header, members);
    } else {
      String text = header.cell.value();
      strangers.index(
          shape,
          text.substring(text.indexOf('[') + 1, text.length() - 1),
          shape.indexType(0),
          header.cell.span());
    }
  }

  void set(Shape shape, Value set, Located home, List<Located> members) {
    if (!shape.isVariable()) {
      return;
    }
    IntSetBuilder numbers = new IntSetBuilder();
    Set<String> labels = new LinkedHashSet<>();
    Map<Object, Spot> spots = new LinkedHashMap<>();
    for (Located member : members) {
      Plan.Members some = valuesOf(shape).members(checked(member.cell));
      numbers.addAll(some.numbers());
      labels.addAll(some.labels());
      if (some.size() == 1) {
        Spot first = spots.putIfAbsent(some.toList().get(0), member.spot());
        if (first != null) {
          notes.add(
              Code.ASSUMED,
              member.cell.span(),
              member.cell.kind()
                  + " is in this set already, in "
                  + first.name()
                  + ", and counts once");
        }
      }
    }
    put(set, new Plan.Members(numbers.build(), labels), home.spot(), spots);
  }

  void unknown(Cell name) {
    strangers.variable(name.value(), name.span(), vocabulary.names());
  }

  /** A column that was not read, with its first cell that has text. */
  void unused(Cell header, Cell first) {
    if (header.isEmpty()) {
      notes.add(Code.UNUSED_DATA, first.span(), "this column is not used: it has no header");
    } else {
      unknown(header);
    }
  }

  /** In a CSV file, a row that is too long has most likely had a cell split in two. */
  void refuseBeyond(List<Cell> row, int width) {
    if (sheet == null && row.size() > width) {
      throw new ProblemException(
          Code.DATA,
          row.get(row.size() - 1).span(),
          "this row is longer than the header; put a cell that holds the separator in double quotes");
    }
  }

  private void put(Value entry, Object value, Spot spot, Map<Object, Spot> members) {
    entry.forEachTerm(
        term -> plan.put(ground.variableOf(term).orElseThrow(), value, spot, members));
  }

  private Cell checked(Cell cell) {
    Optional<Problem> fault = sheet == null ? Optional.empty() : sheet.faultAt(cell.span());
    if (fault.isPresent()) {
      throw new ProblemException(fault.get());
    }
    return cell;
  }

  private CellValues valuesOf(Shape shape) {
    return values.computeIfAbsent(
        shape.name(), name -> new CellValues(shape, cells, vocabulary::spellings, strangers));
  }
}
