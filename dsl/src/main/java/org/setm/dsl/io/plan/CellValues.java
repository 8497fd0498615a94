package org.setm.dsl.io.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.setm.dsl.ground.Value;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.CellNumbers;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;
import org.setm.engine.base.IntSetBuilder;

/** Says what the cells of one table mean to one variable. */
final class CellValues {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,19}) ?\\.\\. ?(-?\\d{1,19})");
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,19}");
  private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}([, ]\\d{3})+");

  private final Shape shape;
  private final Function<Type.Enumeration, Spellings> spellings;
  private final Strangers strangers;
  private final CellNumbers numbers;

  /** {@code cells} show which decimal mark the table has. */
  CellValues(
      Shape shape,
      List<Cell> cells,
      Function<Type.Enumeration, Spellings> spellings,
      Strangers strangers) {
    this.shape = shape;
    this.spellings = spellings;
    this.strangers = strangers;
    numbers =
        new CellNumbers(shape.name(), shape.type().leaf() == Basic.RATIONAL ? cells : List.of());
  }

  /** The entry that some labels lead to. If there is none, that is noted. */
  Optional<Value> entry(List<Cell> labels) {
    Value entry = shape.open();
    for (int axis = 0; axis < labels.size(); axis++) {
      Cell label = labels.get(axis);
      Type type = shape.indexType(axis);
      Value.Array array = (Value.Array) entry;
      Optional<Long> position = position(label, type).filter(array.indices()::contains);
      if (position.isEmpty()) {
        strangers.index(shape, Spellings.text(label), type, label.span());
        return Optional.empty();
      }
      entry = array.at(position.get());
    }
    return Optional.of(entry);
  }

  private Optional<Long> position(Cell label, Type type) {
    if (type instanceof Type.Enumeration names) {
      return spellings.apply(names).find(label).flatMap(names::positionOf).map(Integer::longValue);
    }
    return number(label).filter(Datum.Numeral::isWhole).map(Datum.Numeral::whole);
  }

  /** Whether it leaves its variable free. A dash does, unless it means something to the type. */
  boolean isBlank(Cell cell) {
    Type type = shape.type().leaf();
    return cell.isEmpty()
        || (cell.isBlank() && type != Basic.BOOL && !shape.holdsSets() && !isName(cell, type));
  }

  /** For a variable that is no set. */
  Object value(Cell cell) {
    Type type = shape.type().leaf();
    if (type == Basic.BOOL) {
      return cell.truth()
          .orElseThrow(
              () -> cell.unlike(shape.name(), "a Boolean (`true`, `yes`, `x`; `false`, `no`)"));
    } else if (type == Basic.RATIONAL) {
      return number(cell)
          .map(number -> Rationals.of(number.value()))
          .or(() -> Rationals.parse(Spellings.text(cell)))
          .orElseThrow(() -> cell.unlike(shape.name(), "a number, or a fraction such as `1/3`,"));
    }
    return type instanceof Type.Enumeration names ? name(cell, names) : integer(cell);
  }

  /** The members of a set that one cell has. */
  Plan.Members members(Cell written) {
    Type element = shape.type().leaf().element();
    if (isName(written, element)) {
      return Plan.Members.of(List.of(name(written, (Type.Enumeration) element)));
    }
    Span span = written.span();
    Cell cell =
        Spellings.text(written).equals(written.value())
            ? written
            : Cell.of(span.source(), span.start() + 1, span.end());
    List<Cell> parts = cell.isBlank() ? List.of() : cell.members(whole -> false);
    if (element instanceof Type.Enumeration names) {
      // Someone who has left may have had a comma in their name.
      boolean isOne =
          parts.size() > 1
              && !cell.isCollection()
              && span.text().lines().count() == 1
              && parts.stream().noneMatch(part -> isName(part, names));
      return Plan.Members.of(
          (isOne ? List.of(cell) : parts).stream().map(part -> name(part, names)).toList());
    } else if (GROUPED.matcher(cell.value()).matches()) {
      throw new ProblemException(
          Code.DATA,
          span,
          "in `"
              + shape.name()
              + "`, "
              + span.quoted()
              + " can be one number or several; separate them with `;`, or write the one number with only digits");
    }
    IntSetBuilder members = new IntSetBuilder();
    for (Cell part : parts) {
      Matcher range = RANGE.matcher(Typography.plainMinus(part.value()));
      if (range.matches()) {
        members.add(
            Datum.Numeral.of(span, range.group(1)).whole(),
            Datum.Numeral.of(span, range.group(2)).whole());
      } else {
        (parts.size() == 1 ? part.split(" ") : List.of(part))
            .forEach(word -> members.add(integer(word)));
      }
    }
    return new Plan.Members(members.build(), Set.of());
  }

  private String name(Cell cell, Type.Enumeration names) {
    Optional<String> name = spellings.apply(names).find(cell);
    if (name.isEmpty()) {
      strangers.value(Spellings.text(cell), names, cell.span());
    }
    return name.orElse(Spellings.text(cell));
  }

  private boolean isName(Cell cell, Type type) {
    return type instanceof Type.Enumeration names && spellings.apply(names).find(cell).isPresent();
  }

  private long integer(Cell cell) {
    return number(cell)
        .filter(Datum.Numeral::isWhole)
        .orElseThrow(() -> cell.unlike(shape.name(), "an integer"))
        .whole();
  }

  private Optional<Datum.Numeral> number(Cell cell) {
    String text = Spellings.text(cell);
    return INTEGER.matcher(text).matches()
        ? Optional.of(Datum.Numeral.of(cell.span(), text))
        : numbers.read(new Cell(cell.span(), text));
  }
}
