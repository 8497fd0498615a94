package org.setm.dsl.io.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.setm.dsl.io.data.WorkbookData.Table;
import org.setm.dsl.io.xlsx.Worksheet;

/** Tells the sheets that only talk about the model's names from those that give them values. */
record NoteSheets(Headers headers) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)\\b(?:notes?|remarks|comments|glossary|read ?me|legend|help|about|instructions)\\b");

  boolean isNamedAsNotes(Worksheet sheet) {
    return NAME.matcher(sheet.name()).find() && headers.candidates(sheet.name()).isEmpty();
  }

  /** Whether it has names with words beside them, none of which can be the name's value. */
  boolean isGlossary(Table table, List<Table> all) {
    List<Datum.Field> given =
        table.contents().fields().stream().filter(field -> receiver(field).isPresent()).toList();
    if (given.isEmpty() || !given.stream().allMatch(field -> isWords(table, field))) {
      return false;
    }
    boolean notes = isNamedAsNotes(table.sheet());
    Set<String> elsewhere =
        all.stream()
            .filter(other -> !other.sheet().name().equals(table.sheet().name()))
            .flatMap(
                other ->
                    other.contents().fields().stream()
                        .filter(field -> notes || !isWords(other, field)))
            .map(field -> field.key().value())
            .collect(Collectors.toSet());
    List<Receiver> parameters =
        given.stream()
            .flatMap(field -> receiver(field).stream())
            .filter(one -> !one.isEnum())
            .toList();
    return parameters.isEmpty()
        ? notes
        : parameters.stream()
            .allMatch(one -> elsewhere.contains(one.name()) || (notes && one.isNumeric()));
  }

  /** Whether a sheet with no values has something else in the column of an enum than its list. */
  boolean listsNoEnum(Table table, List<Table> giving) {
    List<Datum.Field> others = table.contents().fields();
    if (others.isEmpty()) {
      return false;
    }
    boolean remarks =
        others.stream()
            .allMatch(field -> field.value() instanceof Cell head && TableContents.isRemark(head));
    Cell title = new Cell(table.sheet().source().span(0, 0), table.sheet().name());
    for (Contents.Labels offer : table.contents().labels()) {
      Set<String> listed = folded(List.of(offer));
      Set<String> used =
          folded(
              giving.stream()
                  .flatMap(other -> other.contents().labels().stream())
                  .filter(one -> one.enumeration().equals(offer.enumeration()))
                  .filter(one -> one.role() != Contents.Role.ENTRIES)
                  .toList());
      if (Headers.isNameOfIndex(title, offer.enumeration())
          || Cell.folded(title.value()).equals(Cell.folded(offer.enumeration()) + "s")
          || listed.containsAll(used)
          || (!remarks && used.stream().anyMatch(listed::contains))) {
        return false;
      }
    }
    return true;
  }

  private static Set<String> folded(List<Contents.Labels> offers) {
    return offers.stream()
        .flatMap(offer -> offer.cells().stream())
        .map(cell -> Cell.folded(cell.value()))
        .collect(Collectors.toSet());
  }

  private Optional<Receiver> receiver(Datum.Field field) {
    String name = field.key().value();
    return headers.candidates(name).stream().filter(one -> one.name().equals(name)).findFirst();
  }

  private static boolean isWords(Table table, Datum.Field field) {
    return table.contents().account().get(0).startsWith(PairLayout.NAME)
        && field.value().cells().stream()
            .limit(1)
            .anyMatch(cell -> Matrices.isWord(cell) && cell.truth().isEmpty());
  }
}
