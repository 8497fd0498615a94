package org.setm.dsl.io.data;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.dsl.io.data.Rows.Row;

/** Tells a matrix by its shape, as its labels may happen to match other names of the model. */
record Matrices(Headers headers, Row header, List<Row> body) {
  /** Whether the rows have the same labels as the columns, and those are not just numbers. */
  boolean isMirrored() {
    Set<String> across = folded(across());
    return !across.isEmpty()
        && across.equals(folded(down()))
        && !across().allMatch(cell -> CellNumbers.isNumber(cell) || cell.isCollection());
  }

  /** Whether the table can only be a matrix of the parameter that its corner names. */
  boolean isSurelyOf(Receiver parameter) {
    if (!parameter.takesMatrix() || body.isEmpty() || header.width() < 2) {
      return false;
    } else if (isMirrored()) {
      return true;
    } else if (headers.candidates(header.get(0).value()).stream().anyMatch(Receiver::isEnum)
        || Stream.concat(across(), down()).anyMatch(Cell::isCollection)) {
      return false;
    }
    boolean numeric =
        parameter.kind() == Receiver.Kind.VALUES
            && Set.of("int", "real").contains(parameter.element());
    boolean pairs = 2 * down().filter(headers::isName).count() >= body.size();
    // A word is no value of such a parameter, so it is a label.
    return (!pairs || (numeric && across().allMatch(Matrices::isWord)))
        && ((numeric && down().allMatch(Matrices::isWord))
            || (across().anyMatch(label -> !headers.isName(label))
                && across().noneMatch(label -> suitsRecords(label, parameter))
                && holdsOnlyValues(parameter)));
  }

  /** Whether each row is a whole entry of the list that the file is named after. */
  boolean isRowsOf(Receiver list) {
    Cell corner = header.get(0);
    if (!list.isListOfRows()
        || corner.isEmpty()
        || Stream.concat(header.from(0).stream(), down()).anyMatch(headers::isParameter)) {
      return false;
    } else if (list.kind() == Receiver.Kind.SETS && holdsOnlyValues(list)) {
      return false;
    }
    boolean namesOfNumbers =
        !headers.isEnum(list.element()) && !body.isEmpty() && down().allMatch(Matrices::isWord);
    return CellNumbers.isAmount(corner) || !(namesOfNumbers || areRowNumbers(down().toList()));
  }

  /** Whether they count from 0 or 1, in any order. */
  static boolean areRowNumbers(List<Cell> cells) {
    if (cells.isEmpty() || !cells.stream().allMatch(cell -> cell.value().matches("\\d{1,9}"))) {
      return false;
    }
    int[] numbers =
        cells.stream().mapToInt(cell -> Integer.parseInt(cell.value())).sorted().toArray();
    return numbers[0] <= 1
        && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
  }

  /** Whether the corner names one of its indices, nothing else is named, and the cells suit it. */
  boolean couldFill(Receiver parameter) {
    boolean sets = parameter.kind() == Receiver.Kind.SETS;
    if (!parameter.takesMatrix()
        || parameter.axes().size() > (sets ? 1 : 2)
        || header.width() < 2
        || across().anyMatch(headers::isName)
        || headers.candidates(header.get(0).value()).stream()
            .filter(Receiver::isEnum)
            .map(Receiver::name)
            .noneMatch(
                name -> name.equals(parameter.labels(0)) || name.equals(parameter.labels(1)))) {
      return false;
    }
    Stream<Cell> cells = body.stream().flatMap(row -> row.from(1).stream());
    return (sets || parameter.element().equals("bool"))
        ? cells.allMatch(cell -> cell.truth().isPresent())
        : cells.allMatch(
            cell -> cell.isBlank() || !parameter.isNumeric() || CellNumbers.isAmount(cell));
  }

  /** Records would have a column of labels after the first, which is then the parameter's. */
  private boolean holdsOnlyValues(Receiver parameter) {
    boolean sets = parameter.kind() == Receiver.Kind.SETS && parameter.axes().size() == 1;
    return body.stream()
        .flatMap(row -> row.from(1).stream())
        .allMatch(cell -> cell.truth().isPresent() || (!sets && CellNumbers.isAmount(cell)));
  }

  /** Whether it names the parameter's first index, or another array with that index. */
  private boolean suitsRecords(Cell label, Receiver parameter) {
    String index = parameter.labels(0);
    return headers.candidates(label.value()).stream()
        .anyMatch(one -> one.isEnum() ? one.name().equals(index) : one.axes().indexOf(index) == 0);
  }

  private Stream<Cell> across() {
    return header.from(1).stream().filter(cell -> !cell.isEmpty() && !TableContents.isTotal(cell));
  }

  private Stream<Cell> down() {
    return body.stream()
        .filter(row -> !Asides.isCaption(row))
        .map(row -> row.get(0))
        .filter(cell -> !TableContents.isTotal(cell));
  }

  static boolean isWord(Cell cell) {
    return cell.value().codePoints().anyMatch(Character::isLetter) && !CellNumbers.isNumber(cell);
  }

  private static Set<String> folded(Stream<Cell> labels) {
    return labels.map(cell -> Cell.folded(cell.value())).collect(Collectors.toSet());
  }
}
