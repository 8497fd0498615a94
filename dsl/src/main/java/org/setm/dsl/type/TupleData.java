package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** Finds the data for each field of a tuple: in a list by position, and else by name. */
record TupleData(String parameter, Type.TupleOf type, DataNotes notes) {
  List<Datum> fields(Datum given) {
    if (given instanceof Datum.Sequence list) {
      return positional(given, list.items());
    } else if (given instanceof Cell cell) {
      return positional(given, List.copyOf(cell.members(whole -> false)));
    } else if (given instanceof Datum.Table object && type.isNamed()) {
      return named(
          given,
          object.fields().stream().map(one -> new Datum.Entry(one.key(), one.value())).toList());
    } else if (given instanceof Datum.Labelled row && !row.inParts()) {
      return type.isNamed()
          ? named(given, row.entries())
          : positional(given, row.entries().stream().map(Datum.Entry::value).toList());
    }
    throw given.unlike(parameter, type.singular() + ", written as a list,");
  }

  private List<Datum> positional(Datum given, List<Datum> items) {
    if (items.size() != type.size()) {
      throw problem(
          given.span(),
          "this has "
              + Words.count(items.size(), "value", "values")
              + ", but "
              + type.singular()
              + " has "
              + type.size());
    }
    return items;
  }

  private List<Datum> named(Datum given, List<Datum.Entry> entries) {
    Datum absent = new Datum.Nothing(given.span());
    List<Datum> fields = new ArrayList<>(Collections.nCopies(type.size(), absent));
    for (Datum.Entry entry : entries) {
      int position = positionOf(entry.label());
      notes.readAsField(new Datum.Text(entry.label().span(), type.names().get(position)));
      if (fields.set(position, entry.value()) != absent) {
        throw problem(entry.label().span(), entry.label().span().quoted() + " is given twice");
      }
    }
    int missing = fields.indexOf(absent);
    if (missing >= 0) {
      throw problem(given.span(), "this lacks the field `" + type.names().get(missing) + "`");
    }
    return fields;
  }

  private int positionOf(Datum label) {
    String name =
        label instanceof Cell cell
            ? cell.value()
            : label instanceof Datum.Text text ? text.value() : label.span().text();
    List<Integer> alike =
        IntStream.range(0, type.size())
            .filter(
                at ->
                    label instanceof Cell
                        && Cell.folded(type.names().get(at)).equals(Cell.folded(name)))
            .boxed()
            .toList();
    if (alike.size() == 1) {
      return alike.get(0);
    }
    return type.positionOf(name)
        .orElseThrow(
            () ->
                problem(
                    label.span(),
                    "a tuple has no field `" + name + "`" + Words.suggestion(name, type.names())));
  }

  private ProblemException problem(Span span, String message) {
    return new ProblemException(Code.DATA, span, "in `" + parameter + "`, " + message);
  }
}
