package org.setm.bench.timefold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The rows of a data file, which has a header and no quoted cells. */
final class Csv {
  private Csv() {}

  static List<List<String>> rows(Path folder, String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .skip(1)
        .filter(line -> !line.isBlank())
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }

  /** Of a cell that holds a set. */
  static List<String> members(String cell) {
    return cell.isBlank() ? List.of() : Stream.of(cell.split(";")).map(String::strip).toList();
  }

  /** Finds the position of a row by its first cell. */
  static ToIntFunction<String> positions(List<List<String>> rows) {
    Map<String, Integer> positions = new HashMap<>();
    rows.forEach(row -> positions.put(row.get(0), positions.size()));
    return name -> Objects.requireNonNull(positions.get(name), name);
  }
}
