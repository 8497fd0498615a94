package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.List;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.CellNumbers;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Span;

/**
 * The strings in some data, each of which may name an enum value.
 *
 * @param doubtful those that may be tags or fractions
 */
record DataStrings(List<Datum.Text> texts, List<Span> doubtful) {
  static DataStrings in(List<? extends Datum> data) {
    DataStrings strings = new DataStrings(new ArrayList<>(), new ArrayList<>());
    data.forEach(strings::add);
    return strings;
  }

  private void add(Datum datum) {
    ReadingBudget.tick();
    if (datum instanceof Datum.Text text) {
      texts.add(text);
      if (DataChecker.isFraction(text)) {
        doubtful.add(text.span());
      }
    } else if (datum instanceof Datum.Sequence list) {
      list.items().forEach(this::add);
    } else if (datum instanceof Cell cell
        && cell.truth().isEmpty()
        && !CellNumbers.isNumber(cell)) {
      for (Cell member : cell.members(whole -> !whole.isCollection())) {
        texts.add(new Datum.Text(member.span(), member.value()));
      }
    } else if (datum instanceof Datum.Members set) {
      set.items().forEach(this::add);
    } else if (datum instanceof Datum.Labelled array) {
      for (Datum.Entry entry : array.entries()) {
        add(entry.label());
        add(entry.value());
      }
    } else if (datum instanceof Datum.Shaped array) {
      array.axes().forEach(this::add);
      array.items().forEach(this::add);
    } else if (datum instanceof Datum.Table table) {
      if (table.withoutTag("e") instanceof Datum.Text
          || table.withoutTag("set") instanceof Datum.Sequence) {
        doubtful.add(table.fields().get(0).key().span());
      }
      for (Datum.Field field : table.fields()) {
        add(field.key());
        add(field.value());
      }
    }
  }
}
