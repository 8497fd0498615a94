package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setm.dsl.io.xlsx.Worksheet;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** Reads each sheet of a workbook as a table, and passes over those that give the model nothing. */
public final class WorkbookData {
  /** {@code remarks} count only if the sheet is used. */
  public record Table(Worksheet sheet, Contents contents, List<Problem> remarks) {}

  private static final List<String> PASSED_OVER = List.of("passed over");

  private final List<Receiver> receivers;
  private final Set<String> names;
  private final Headers headers;
  private final NoteSheets notes;
  private final Predicate<String> isOpenEnum;
  private final Span mention;
  private final Problems problems;

  /** {@code isOpenEnum} holds for the enums that take their values from data. */
  public WorkbookData(
      List<Receiver> receivers, Predicate<String> isOpenEnum, Span mention, Problems problems) {
    this.receivers = receivers;
    this.isOpenEnum = isOpenEnum;
    this.mention = mention;
    this.problems = problems;
    names = receivers.stream().map(Receiver::name).collect(Collectors.toSet());
    headers = new Headers(receivers);
    notes = new NoteSheets(headers);
  }

  /** A table for each sheet. If none names anything in the model, the error shows no cell. */
  public List<Table> read(List<Worksheet> sheets) {
    if (sheets.stream().flatMap(this::named).findAny().isEmpty()) {
      throw new ProblemException(
          Code.DATA,
          mention,
          "no sheet of this workbook names a parameter or an enum of the model; name each column"
              + " after one, or name a matrix in its corner cell or by its sheet"
              + adviceOnTuples(sheets));
    }
    List<Table> tables = sheets.stream().flatMap(sheet -> table(sheet).stream()).toList();
    List<Table> used = useful(withoutHiddenCopies(withoutGlossaries(tables)));
    for (Table table : used) {
      table.remarks.forEach(problems::add);
      if (!table.contents.account().equals(PASSED_OVER)) {
        table.sheet.warnings().forEach(problems::add);
      }
      if (table.sheet.hidden()) {
        warn(
            Code.HIDDEN_DATA,
            table.sheet,
            "this sheet is hidden, and read like the rest; delete it if it should not count, or unhide it");
      }
    }
    Map<Source, Contents> read = new HashMap<>();
    used.forEach(table -> read.put(table.sheet.source(), checked(table.sheet, table.contents)));
    return sheets.stream()
        .map(sheet -> new Table(sheet, read.getOrDefault(sheet.source(), nothing()), List.of()))
        .toList();
  }

  private static Contents nothing() {
    return new Contents(
        List.of(), List.of(), List.of(), List.of(), PASSED_OVER, List.of(), List.of());
  }

  /** The sheets are listed only if one names a field, which shows that this is the model's data. */
  private String adviceOnTuples(List<Worksheet> sheets) {
    List<Receiver> lists = receivers.stream().filter(Receiver::isListOfTuples).toList();
    if (lists.isEmpty()) {
      return "";
    }
    Optional<Receiver> meant = lists.stream().filter(list -> namesField(sheets, list)).findFirst();
    return "; a list of tuples needs a sheet of its name, such as `"
        + meant.orElse(lists.get(0)).name()
        + "`"
        + (meant.isEmpty()
            ? ""
            : sheets.stream()
                .map(sheet -> "`" + Names.printable(sheet.name()) + "`")
                .collect(Collectors.joining(", ", ", and this workbook has ", "")));
  }

  private static boolean namesField(List<Worksheet> sheets, Receiver list) {
    Headers fields =
        new Headers(list.fields().stream().filter(one -> !one.name().isEmpty()).toList());
    return sheets.stream()
        .flatMap(sheet -> sheet.top().stream())
        .anyMatch(text -> !fields.candidates(text).isEmpty());
  }

  /** Checks its cells now, and those of any other reading when that is chosen. */
  private Contents checked(Worksheet sheet, Contents contents) {
    checkCells(new Table(sheet, contents, List.of()));
    Function<Contents, Contents> check = later -> checked(sheet, later);
    return new Contents(
        contents.fields(),
        contents.mentions(),
        contents.tupleFields(),
        contents.labels(),
        contents.account(),
        contents.spares().stream()
            .map(spare -> new Contents.Spare(spare.parameter(), spare.reading().andThen(check)))
            .toList(),
        contents.firstRows().stream()
            .map(
                row ->
                    new Contents.FirstRow(
                        row.parameter(),
                        row.cells(),
                        row.types(),
                        row.misfits(),
                        row.asData().andThen(check),
                        row.asHeader().andThen(check)))
            .toList());
  }

  private Optional<Table> table(Worksheet sheet) {
    Problems remarks = new Problems();
    try {
      Contents contents = DataFormat.TABLE.read(sheet.source(), mention, receivers, remarks);
      return Optional.of(new Table(sheet, contents, remarks.toList()));
    } catch (ProblemException failure) {
      Problem problem = failure.problem().orElseThrow(() -> failure);
      Optional<Receiver> parameter =
          named(sheet).filter(one -> !one.isEnum() && !notes.isNamedAsNotes(sheet)).findFirst();
      if (problem.span().equals(mention)) {
        parameter.ifPresent(
            one ->
                warn(
                    Code.UNUSED_DATA,
                    sheet,
                    "this sheet is not used: it names `"
                        + one.name()
                        + "`, but not as the header of a column or the corner of a matrix"));
      } else if (parameter.isPresent() && !sheet.hidden()) {
        throw sheet.faultAt(problem.span()).map(ProblemException::new).orElse(failure);
      } else {
        problems.add(
            Code.UNUSED_DATA, problem.span(), "this sheet is not used: " + problem.message());
      }
      return Optional.empty();
    }
  }

  private List<Table> withoutGlossaries(List<Table> tables) {
    List<Table> kept = new ArrayList<>();
    for (Table table : tables) {
      if (!notes.isGlossary(table, tables)) {
        kept.add(table);
      } else if (!notes.isNamedAsNotes(table.sheet)) {
        warn(
            Code.UNUSED_DATA,
            table.sheet,
            "this sheet is not used: it is taken for a glossary, as other sheets give its"
                + " parameters; name it `Notes` if it is one");
      }
    }
    return kept;
  }

  /** People hide last month's sheet and keep it. */
  private List<Table> withoutHiddenCopies(List<Table> tables) {
    Set<String> visible =
        tables.stream()
            .filter(table -> !table.sheet.hidden())
            .flatMap(this::given)
            .map(field -> field.key().value())
            .collect(Collectors.toSet());
    List<Table> kept = new ArrayList<>();
    for (Table table : tables) {
      Optional<String> again =
          given(table).map(field -> field.key().value()).filter(visible::contains).findFirst();
      if (table.sheet.hidden() && again.isPresent()) {
        warn(
            Code.UNUSED_DATA,
            table.sheet,
            "this sheet is not used: it is hidden, and a visible one gives `"
                + again.get()
                + "` too");
      } else {
        kept.add(table);
      }
    }
    return kept;
  }

  /**
   * A sheet with no values counts if it adds to an enum, or looks as if it was meant to give one.
   */
  private List<Table> useful(List<Table> tables) {
    Map<String, Set<String>> labels = new HashMap<>();
    List<Table> giving = tables.stream().filter(this::givesValues).toList();
    giving.forEach(table -> addsLabels(table, labels));
    List<Table> used = new ArrayList<>();
    for (Table table : tables) {
      boolean aside = notes.isNamedAsNotes(table.sheet);
      if (givesValues(table)
          || (!aside
              && ((!notes.listsNoEnum(table, giving) && addsLabels(table, labels))
                  || isNearMiss(table)))) {
        used.add(table);
      } else if (!table.contents.spares().isEmpty() && !table.sheet.hidden()) {
        used.add(inReserve(table));
      } else if (!aside && notes.listsNoEnum(table, giving) && hasOtherLabels(table, giving)) {
        warn(
            Code.UNUSED_DATA,
            table.sheet,
            "this sheet is not used: it gives no parameter, and lacks labels that other sheets have;"
                + " name it after its enum if it lists the values, or else `Notes`");
      }
    }
    return used;
  }

  /** The sheet gives nothing, and says nothing, unless it turns out to be a missing matrix. */
  private Table inReserve(Table table) {
    List<Contents.Spare> spares = new ArrayList<>();
    for (Contents.Spare spare : table.contents.spares()) {
      spares.add(
          new Contents.Spare(
              spare.parameter(),
              later -> {
                Contents matrix = spare.reading().apply(later);
                checkCells(new Table(table.sheet, matrix, List.of()));
                table.sheet.warnings().forEach(later::add);
                return matrix;
              }));
    }
    Contents nothing = nothing();
    return new Table(table.sheet, nothing.withSpares(spares), List.of());
  }

  private boolean addsLabels(Table table, Map<String, Set<String>> known) {
    boolean adds = false;
    for (Contents.Labels offer : table.contents.labels()) {
      if (offer.complete() && isOpenEnum.test(offer.enumeration())) {
        adds |= !known.containsKey(offer.enumeration());
        adds |=
            known
                .computeIfAbsent(offer.enumeration(), name -> new HashSet<>())
                .addAll(offer.cells().stream().map(Cell::value).toList());
      }
    }
    return adds;
  }

  private boolean hasOtherLabels(Table table, List<Table> giving) {
    Set<String> known =
        giving.stream()
            .flatMap(other -> other.contents.labels().stream())
            .flatMap(offer -> offer.cells().stream())
            .map(Cell::value)
            .collect(Collectors.toSet());
    return table.contents.labels().stream()
        .filter(offer -> isOpenEnum.test(offer.enumeration()))
        .flatMap(offer -> offer.cells().stream())
        .anyMatch(cell -> !known.contains(cell.value()));
  }

  private boolean isNearMiss(Table table) {
    return named(table.sheet).anyMatch(one -> !one.isEnum())
        || table.contents.fields().stream()
            .anyMatch(field -> Words.nearest(field.key().value(), names).isPresent());
  }

  private boolean givesValues(Table table) {
    return given(table).findAny().isPresent();
  }

  private Stream<Datum.Field> given(Table table) {
    return table.contents.fields().stream().filter(field -> names.contains(field.key().value()));
  }

  private Stream<Receiver> named(Worksheet sheet) {
    return Stream.concat(Stream.of(sheet.name()), sheet.top().stream())
        .flatMap(text -> headers.candidates(text).stream());
  }

  /**
   * An error value matters only in a cell that the model takes, where it could pass for a label.
   */
  private void checkCells(Table table) {
    if (table.sheet.faults().isEmpty()) {
      return;
    }
    Stream.concat(
            given(table).flatMap(field -> cellsAndLabels(field.value())),
            table.contents.labels().stream()
                .filter(offer -> isOpenEnum.test(offer.enumeration()))
                .flatMap(offer -> offer.cells().stream()))
        .flatMap(cell -> table.sheet.faultAt(cell.span()).stream())
        .findFirst()
        .ifPresent(
            fault -> {
              throw new ProblemException(fault);
            });
  }

  private static Stream<Cell> cellsAndLabels(Datum datum) {
    return datum instanceof Datum.Labelled array
        ? array.entries().stream()
            .flatMap(entry -> Stream.of(entry.label(), entry.value()))
            .flatMap(WorkbookData::cellsAndLabels)
        : datum.cells().stream();
  }

  private void warn(Code code, Worksheet sheet, String message) {
    problems.add(code, sheet.source().span(0, 0), message);
  }
}
