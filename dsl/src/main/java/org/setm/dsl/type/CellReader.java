package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.CellNumbers;
import org.setm.dsl.io.data.DataFormat;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;
import org.setm.engine.base.IntSet;

/** Says what the cells of a table mean to one parameter, as the values that JSON would have. */
final class CellReader {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,18}) ?\\.\\. ?(-?\\d{1,18})");
  private static final Pattern HYPHENED = Pattern.compile("(\\d{1,18})(?:-| - | to )(\\d{1,18})");
  private static final Pattern INTEGERS = Pattern.compile("[-\\d ]++");

  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[, ]\\d{3}");
  private static final Pattern INNER_COMMA = Pattern.compile("\\d,\\d");

  private final String parameter;
  private final Enums enums;
  private final DataNotes notes;
  private final CellNumbers numbers;

  /** The integers that the declared type allows, if they are known. */
  private final @Nullable IntSet domain;

  /** What the cells are, where the model does not say. */
  private final boolean allNumbers;

  private final boolean allTicks;
  private final boolean anySet;

  CellReader(
      String parameter, List<Cell> cells, @Nullable IntSet domain, Enums enums, DataNotes notes) {
    this.domain = domain;
    this.parameter = parameter;
    this.enums = enums;
    this.notes = notes;
    numbers = new CellNumbers(parameter, cells);
    allNumbers =
        cells.stream()
            .allMatch(
                cell ->
                    cell.isBlank()
                        || CellNumbers.isNumber(cell)
                        || (CellNumbers.isAmount(cell) && !isName(cell, Basic.NOTHING)));
    allTicks =
        !allNumbers
            && cells.stream()
                .allMatch(cell -> cell.truth().isPresent() && !isName(cell, Basic.NOTHING));
    anySet = cells.stream().anyMatch(cell -> cell.isCollection() && !isName(cell, Basic.NOTHING));
  }

  /** Rewrites a cell, or a line of cells that stands for a set or one value. Leaves the rest. */
  Datum read(Datum datum, Type expected) {
    if (datum instanceof Cell cell) {
      return expected instanceof Type.ListOf
          ? new Datum.Sequence(cell.span(), members(cell, expected.element()))
          : expected instanceof Type.SetOf || (expected == Basic.NOTHING && anySet)
              ? set(cell.span(), List.of(cell), expected.element())
              : single(cell, expected);
    }
    if (expected instanceof Type.ListOf || expected == Basic.NOTHING) {
      return datum;
    }
    List<Cell> cells = datum.cells();
    if (cells.isEmpty()) {
      boolean noRows = datum instanceof Datum.Labelled line && line.entries().isEmpty();
      return noRows && expected.isSet() ? new Datum.Members(datum.span(), List.of()) : datum;
    } else if (!(expected instanceof Type.SetOf)) {
      List<Cell> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      return filled.size() > 1
          ? datum
          : single(filled.isEmpty() ? cells.get(0) : filled.get(0), expected);
    }
    return datum instanceof Datum.Labelled line
        ? ticked(line, expected.element())
        : set(datum.span(), cells, expected.element());
  }

  /** The labels of the cells that are ticked. */
  private Datum ticked(Datum.Labelled line, Type element) {
    List<Datum> members = new ArrayList<>();
    Map<Object, Span> places = new HashMap<>();
    for (Datum.Entry entry : line.entries()) {
      Datum label = entry.label() instanceof Cell cell ? label(cell, element) : entry.label();
      Span first = places.putIfAbsent(meaning(label), label.span());
      if (first != null) {
        throw repeated(label.span(), first);
      }
      if (!(entry.value() instanceof Cell tick) || tick.truth().isEmpty()) {
        throw entry
            .value()
            .unlike(parameter, "a tick (`x`, `yes`, `1`) or none (an empty cell, `no`, `0`)");
      } else if (tick.truth().get()) {
        members.add(label);
      }
    }
    return new Datum.Members(line.span(), members);
  }

  /** Whether it leaves an entry blank. A dash does, unless it means something to the type. */
  boolean isBlank(Datum datum, Type entry) {
    boolean single = !(entry instanceof Type.SetOf || entry instanceof Type.ListOf);
    if (datum instanceof Cell cell) {
      return cell.isEmpty()
          || (cell.isBlank() && single && entry != Basic.BOOL && !isName(cell, entry));
    }
    return datum instanceof Datum.Nothing
        || (single
            && entry != Basic.NOTHING
            && (datum instanceof Datum.Sequence || datum instanceof Datum.Labelled)
            && DataFormat.of(datum.span().source()) == DataFormat.TABLE
            && datum.cells().stream().allMatch(Cell::isEmpty));
  }

  ProblemException blank(Datum datum, Type entry) {
    Datum place = datum.cells().isEmpty() ? datum : datum.cells().get(0);
    return new ProblemException(
        Code.DATA,
        place.span(),
        "`"
            + parameter
            + "` needs "
            + DataChecker.wanted(entry)
            + " here, but this is "
            + place.kind()
            + "; fill it in, or end the declaration with what it stands for, as in `default 0`");
  }

  /** The one entry that several rows with the same label make: a set, or a row of an array. */
  Datum joined(List<Datum.Entry> rows, boolean inParts, Type entry) {
    Datum first = rows.get(0).value();
    List<Datum> values = rows.stream().map(Datum.Entry::value).toList();
    if (rows.size() == 1) {
      return first;
    } else if (inParts && first instanceof Cell && entry instanceof Type.SetOf) {
      return new Datum.Sequence(first.span(), values);
    } else if (inParts && first instanceof Datum.Labelled) {
      return new Datum.Labelled(
          first.span(),
          values.stream().flatMap(part -> ((Datum.Labelled) part).entries().stream()).toList(),
          true);
    }
    throw repeated(rows.get(1).label().span(), rows.get(0).label().span());
  }

  /** What two labels share if they are the same, however they are spelled. */
  private static Object meaning(Datum label) {
    if (label instanceof Datum.Numeral number) {
      return number.value().stripTrailingZeros();
    }
    return label instanceof Datum.Text name ? name.value() : label;
  }

  private ProblemException repeated(Span label, Span first) {
    return new ProblemException(
        Code.DATA,
        label,
        "in `"
            + parameter
            + "`, "
            + label.quoted()
            + " already has an entry, on line "
            + first.line());
  }

  /** The number or the name that labels a row or a column. */
  Datum label(Cell cell, Type index) {
    if (cell.isEmpty()) {
      throw cell.unlike(parameter, "a label");
    }
    return index instanceof Type.Enumeration || !CellNumbers.isNumber(cell)
        ? name(cell, index)
        : single(cell, Basic.INT);
  }

  private Datum set(Span span, List<Cell> cells, Type element) {
    List<Datum> members = new ArrayList<>();
    for (Cell cell : cells) {
      for (Datum member : members(cell, element)) {
        members.add(member instanceof Cell one ? label(one, element) : member);
      }
    }
    return new Datum.Members(span, members);
  }

  private List<Datum> members(Cell cell, Type element) {
    boolean named = element instanceof Type.Enumeration;
    if (!named && isOneOrSeveral(cell, element)) {
      if (element != Basic.INT || domain == null || !GROUPED.matcher(cell.value()).matches()) {
        throw oneOrSeveral(cell);
      }
      List<Datum.Numeral> parts =
          Stream.of(cell.value().split("[, ]"))
              .map(digits -> Datum.Numeral.of(cell.span(), digits))
              .toList();
      Datum.Numeral whole = Datum.Numeral.of(cell.span(), cell.value().replaceAll("[, ]", ""));
      if (!domain.contains(whole.whole())) {
        return List.copyOf(parts);
      } else if (parts.stream().mapToLong(Datum.Numeral::whole).allMatch(domain::contains)) {
        throw oneOrSeveral(cell);
      }
      return List.of(whole);
    }
    List<Datum> members = new ArrayList<>();
    for (Cell member : cell.members(whole -> isName(whole, element))) {
      Matcher range = RANGE.matcher(Typography.plainMinus(member.value()));
      List<Cell> words = member.split(" ");
      Matcher hyphened = HYPHENED.matcher(Typography.plainMinus(member.value()));
      if (!named && hyphened.matches() && !isName(member, element)) {
        throw new ProblemException(
            Code.DATA,
            member.span(),
            "in `"
                + parameter
                + "`, "
                + member.kind()
                + " is no number; for a range, write `"
                + hyphened.replaceFirst("$1..$2")
                + "`");
      } else if (!named && range.matches()) {
        members.add(
            new Datum.Sequence(
                member.span(),
                List.of(
                    Datum.Numeral.of(member.span(), range.group(1)),
                    Datum.Numeral.of(member.span(), range.group(2)))));
      } else if (named
          ? !isName(member, element) && words.stream().allMatch(word -> isName(word, element))
          : member.equals(cell)
              && INTEGERS.matcher(Typography.plainMinus(member.value())).matches()) {
        members.addAll(words);
      } else {
        members.add(member);
      }
    }
    return members;
  }

  /** Whether a comma or a space in it may part members, or be part of a number. */
  private static boolean isOneOrSeveral(Cell cell, Type element) {
    String text = Typography.plainMinus(cell.value());
    if (CellNumbers.isFormatted(cell)) {
      return !text.contains(";")
          && cell.span().text().lines().count() == 1
          && INNER_COMMA.matcher(text).find();
    }
    return GROUPED.matcher(text).matches()
        || (CellNumbers.isNumber(cell)
            && (element == Basic.INT
                ? text.matches("-?\\d+,\\d{3}")
                : text.matches("-?\\d+,\\d+") || (text.contains(",") && text.contains("."))));
  }

  private ProblemException oneOrSeveral(Cell cell) {
    return new ProblemException(
        Code.DATA,
        cell.span(),
        "in `"
            + parameter
            + "`, "
            + cell.span().quoted()
            + " on line "
            + cell.span().line()
            + " can be one number or several; separate them with `;`, or write the one number"
            + " with only digits and `.`");
  }

  private Datum single(Cell cell, Type expected) {
    boolean open = expected == Basic.NOTHING;
    if (expected == Basic.BOOL || (open && allTicks)) {
      return new Datum.Flag(
          cell.span(),
          cell.truth()
              .orElseThrow(
                  () ->
                      cell.unlike(
                          parameter,
                          "a Boolean (`true`, `yes`, `x`; `false`, `no`, an empty cell)")));
    } else if (cell.isEmpty()) {
      throw cell.unlike(parameter, open ? "a value" : DataChecker.wanted(expected));
    } else if (expected instanceof Type.Enumeration
        || (open && !allNumbers && isName(cell, expected))) {
      return name(cell, expected);
    }
    Optional<Datum.Numeral> number = numbers.read(cell);
    Datum.Text text = new Datum.Text(cell.span(), cell.value());
    if (number.isPresent()) {
      return number.get();
    } else if (open || (expected == Basic.RATIONAL && DataChecker.isFraction(text))) {
      return text;
    }
    String hint =
        cell.value().chars().anyMatch(Character::isDigit)
                && cell.value().chars().anyMatch(Character::isLetter)
            ? "; write the number alone, and any unit in the header, as in `" + parameter + " (kg)`"
            : "";
    throw new ProblemException(
        Code.DATA,
        cell.span(),
        "`"
            + parameter
            + "` needs "
            + DataChecker.wanted(expected)
            + " here, but this is "
            + cell.kind()
            + hint);
  }

  private Datum.Text name(Cell cell, Type type) {
    Datum.Text name =
        new Datum.Text(cell.span(), enums.spelling(cell.value(), type).orElse(cell.value()));
    notes.readAsEnumValue(name);
    return name;
  }

  private boolean isName(Cell cell, Type type) {
    return enums.spelling(cell.value(), type).isPresent();
  }
}
