package org.setm.dsl.io.plan;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.table.CsvWriter;
import org.setm.dsl.parse.Names;

/** Finds which of some names a cell means, after a person or a spreadsheet has had it. */
final class Spellings {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,30}(\\.\\d{1,30})?");

  private final Set<String> names;
  private final Map<String, List<String>> loosely;

  Spellings(Collection<String> names) {
    this.names = new HashSet<>(names);
    loosely = this.names.stream().collect(Collectors.groupingBy(Spellings::loose));
  }

  /** The name that it spells exactly, or else the only one that it resembles. */
  Optional<String> find(Cell cell) {
    String written = Names.normalized(cell.span().text().replace("\"\"", "\""));
    String text = CsvWriter.unguarded(written);
    if (cell.span().source().sheet() != null && names.contains(written)) {
      return Optional.of(written);
    } else if (names.contains(text)) {
      return Optional.of(text);
    }
    List<String> alike = loosely.getOrDefault(loose(text(cell)), List.of());
    return alike.size() == 1 && !cell.isEmpty() ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** What a cell says, without the apostrophe that keeps a spreadsheet from calculating it. */
  static String text(Cell cell) {
    return CsvWriter.unguarded(cell.value());
  }

  /** A spreadsheet that opens a CSV file makes 7 of {@code 007}. */
  private static String loose(String name) {
    return NUMBER.matcher(name).matches()
        ? new BigDecimal(name).stripTrailingZeros().toPlainString()
        : Cell.folded(name);
  }
}
