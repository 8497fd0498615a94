package org.setm.dsl.type;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;

/** Turns the data for one parameter into an expression, guided by the type that is expected. */
final class DataChecker {
  /**
   * What the declaration says.
   *
   * @param entry the type under its indices
   * @param blank its {@code default}
   * @param mayWiden whether a fraction may stand for an integer, as no type is stated
   * @param domain the integers that its type allows, if they are known
   */
  record Target(
      String name, Type entry, @Nullable Expr blank, boolean mayWiden, @Nullable IntSet domain) {}

  private final Target target;
  private final String parameter;
  private final Enums enums;
  private final DataNotes notes;
  private final Datum whole;
  private final CellReader cells;

  /** Each field of a tuple is a column of its own, with its own unit and decimal mark. */
  private final Map<Integer, DataChecker> fields = new HashMap<>();

  DataChecker(Target target, Datum whole, Enums enums, DataNotes notes) {
    this.target = target;
    this.whole = whole;
    this.enums = enums;
    this.notes = notes;
    parameter = target.name;
    cells = new CellReader(parameter, whole.cells(), target.domain, enums, notes);
  }

  Expr check(Type expected) {
    return check(whole, expected);
  }

  /** Any number will do for a `real`, which is the word that the model has for a rational. */
  static String wanted(Type type) {
    return type.leaf() == Basic.RATIONAL
        ? type.singular().replace("rational", "number")
        : type.singular();
  }

  static Expr fraction(Span span, BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(0, value.scale()));
    return Expr.literal(
        span,
        Basic.RATIONAL,
        new Form.Fraction(
            BigFraction.of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()))));
  }

  static boolean isFraction(Datum.Text text) {
    return Typography.plainMinus(text.value()).matches("-?\\d{1,500}(/[1-9]\\d{0,500})?");
  }

  /** {@link Basic#NOTHING} stands wherever the data alone decides the type. */
  private Expr check(Datum given, Type expected) {
    if (expected.equals(target.entry) && cells.isBlank(given, expected)) {
      if (target.blank != null) {
        return target.blank;
      } else if (expected == Basic.INT || expected == Basic.RATIONAL) {
        throw cells.blank(given, expected);
      }
    }
    return value(given, expected);
  }

  private Expr tuple(Datum given, Type.TupleOf type) {
    List<Datum> parts = new TupleData(parameter, type, notes).fields(given);
    List<Expr> values = new ArrayList<>();
    List<Type.TupleOf.Field> types = new ArrayList<>();
    for (int at = 0; at < parts.size(); at++) {
      DataChecker field = fields.computeIfAbsent(at, position -> forField(type, position));
      values.add(field.value(parts.get(at), type.typeAt(at)));
      types.add(new Type.TupleOf.Field(type.fields().get(at).name(), values.get(at).type()));
    }
    return Expr.literal(given.span(), new Type.TupleOf(types), new Form.Tuple(values));
  }

  private DataChecker forField(Type.TupleOf type, int position) {
    List<Datum> column = new ArrayList<>();
    if (whole instanceof Datum.Sequence rows) {
      for (Datum row : rows.items()) {
        if (row instanceof Datum.Sequence line && position < line.items().size()) {
          column.add(line.items().get(position));
        }
      }
    }
    String name = type.fields().get(position).name();
    return new DataChecker(
        new Target(
            name == null ? parameter : parameter + "." + name, type, null, target.mayWiden, null),
        new Datum.Sequence(whole.span(), column),
        enums,
        notes);
  }

  private Expr value(Datum given, Type expected) {
    ReadingBudget.tick();
    if (expected instanceof Type.TupleOf type) {
      return tuple(given, type);
    }
    boolean tagged =
        !(expected instanceof Type.ListOf) && given.withoutTag("e") instanceof Datum.Text;
    Datum datum = tagged ? given.withoutTag("e") : cells.read(given, expected);
    Span span = datum.span();
    boolean open = expected == Basic.NOTHING;
    if (datum instanceof Datum.Numeral number
        && expected.isNumber()
        && expected != Basic.BOOL
        && (number.isWhole() || target.mayWiden || expected != Basic.INT)) {
      return number.isWhole()
          ? Expr.literal(span, Basic.INT, new Form.Whole(number.whole()))
          : fraction(span, number.value());
    } else if (datum instanceof Datum.Flag flag && (open || expected == Basic.BOOL)) {
      return Expr.literal(span, Basic.BOOL, new Form.Truth(flag.value()));
    } else if (datum instanceof Datum.Flag flag
        && (expected == Basic.INT || expected == Basic.RATIONAL)) {
      return Expr.literal(span, Basic.INT, new Form.Whole(flag.value() ? 1 : 0));
    } else if (datum instanceof Datum.Text text && (open || expected instanceof Type.Enumeration)) {
      return enumValue(text, expected);
    } else if (datum instanceof Datum.Text text && expected == Basic.RATIONAL && isFraction(text)) {
      return Expr.literal(
          span,
          Basic.RATIONAL,
          new Form.Fraction(BigFraction.parse(Typography.plainMinus(text.value()))));
    } else if (datum instanceof Datum.Sequence list && expected instanceof Type.SetOf) {
      return set(list, expected.element());
    } else if (datum instanceof Datum.Sequence list && (open || expected instanceof Type.ListOf)) {
      List<Expr> items =
          list.items().stream().map(item -> check(item, expected.element())).toList();
      return Expr.list(span, common(items), items);
    } else if (datum instanceof Datum.Table table
        && expected.isSet()
        && table.only("set").orElse(null) instanceof Datum.Sequence members) {
      return set(members, expected.element());
    } else if (datum instanceof Datum.Table table
        && (open || expected instanceof Type.ListOf)
        && table.only("set").filter(set -> !enums.valueNames().contains("set")).isEmpty()) {
      return keyed(table, expected);
    } else if (datum instanceof Datum.Members members && expected.isSet()) {
      return set(new Datum.Sequence(span, members.items()), expected.element());
    } else if (datum instanceof Datum.Labelled array && (open || expected instanceof Type.ListOf)) {
      return labelled(array, expected);
    } else if (datum instanceof Datum.Shaped array && (open || expected instanceof Type.ListOf)) {
      return shaped(array, expected);
    }
    throw datum.unlike(parameter, open ? "a value" : wanted(expected));
  }

  private Expr enumValue(Datum.Text text, Type expected) {
    List<Type> owners = enums.owners(text.value());
    if (expected == Basic.NOTHING && owners.size() > 1) {
      throw problem(
          text.span(),
          text.span().quoted()
              + " may be "
              + owners.get(0).singular()
              + " or "
              + owners.get(1).singular()
              + "; give the parameter a type that says which");
    }
    notes.readAsEnumValue(text);
    Optional<Expr> value =
        enums
            .value(text.value(), text.span(), expected)
            .filter(found -> Type.join(found.type(), expected) != null);
    if (value.isEmpty() && !enums.isComplete()) {
      throw ProblemException.alreadyReported();
    }
    Collection<String> known =
        expected instanceof Type.Enumeration type ? type.values() : enums.valueNames();
    String wanted = expected == Basic.NOTHING ? "a value of any enum" : expected.singular();
    if (value.isPresent()) {
      return value.get();
    }
    String message =
        "in `%s`, \"%s\" is not %s%s"
            .formatted(parameter, text.value(), wanted, Words.suggestion(text.value(), known));
    Problem unknown = new Problem(Code.DATA, text.span(), message);
    throw new ProblemException(
        enums
            .origin(expected)
            .map(first -> unknown.noting(first, "the enum takes its values from here"))
            .orElse(unknown));
  }

  private Expr set(Datum.Sequence list, Type expected) {
    List<Expr> written = new ArrayList<>();
    IntSet members =
        list.asSet(
            parameter,
            datum -> {
              Expr member = value(datum, expected);
              if (!(member.form() instanceof Form.Whole number)) {
                throw datum.unlike(parameter, "an integer or an enum value");
              }
              written.add(member);
              return number.value();
            });
    return Expr.literal(list.span(), new Type.SetOf(common(written)), new Form.Members(members));
  }

  /** An array written as an object whose keys are enum values. */
  private Expr keyed(Datum.Table table, Type expected) {
    Type index = indexOf(expected);
    if (expected instanceof Type.ListOf
        && table.fields().stream()
            .anyMatch(
                field ->
                    field.key().value().matches("-?\\d+")
                        && !enums.valueNames().contains(field.key().value()))) {
      throw table.unlike(parameter, "a list");
    }
    NavigableMap<Long, Expr> entries = new TreeMap<>();
    for (Datum.Field field : table.fields()) {
      Expr key = enumValue(field.key(), index);
      index = key.type();
      entries.put(((Form.Whole) key.form()).value(), check(field.value(), expected.element()));
    }
    return array(table.span(), index, entries);
  }

  /** Names that are no enum's values only number the rows, where the index is no enum either. */
  private Expr labelled(Datum.Labelled array, Type expected) {
    Type index = indexOf(expected);
    List<Datum> labels = new ArrayList<>();
    for (Datum.Entry entry : array.entries()) {
      labels.add(entry.label() instanceof Cell cell ? cells.label(cell, index) : entry.label());
    }
    if (index == Basic.NOTHING
        && enums.isComplete()
        && array.entries().stream().allMatch(entry -> entry.label() instanceof Cell)
        && labels.stream()
            .allMatch(
                label ->
                    label instanceof Datum.Text text
                        && !enums.valueNames().contains(text.value()))) {
      if (!labels.isEmpty() && array == whole) {
        notes
            .problems()
            .add(
                Code.UNUSED_DATA,
                labels.get(0).span(),
                "the labels from "
                    + labels.get(0).span().quoted()
                    + " on are not used, and `"
                    + parameter
                    + "` takes its entries in order; index it by an enum to keep them");
      }
      return check(
          new Datum.Sequence(
              array.span(), array.entries().stream().map(Datum.Entry::value).toList()),
          expected);
    }
    NavigableMap<Long, Expr> entries = new TreeMap<>();
    Map<Long, List<Datum.Entry>> parts = new LinkedHashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      Expr key = value(labels.get(i), index);
      if (!(key.form() instanceof Form.Whole number)) {
        throw labels.get(i).unlike(parameter, "an integer or an enum value");
      }
      index = key.type();
      parts.computeIfAbsent(number.value(), same -> new ArrayList<>(1)).add(array.entries().get(i));
    }
    parts.forEach(
        (key, same) -> {
          Datum entry = cells.joined(same, array.inParts(), expected.element());
          entries.put(key, check(entry, expected.element()));
        });
    return array(array.span(), index, entries);
  }

  private Expr array(Span span, Type index, NavigableMap<Long, Expr> entries) {
    List<Expr> items = List.copyOf(entries.values());
    IntSet indices = IntSet.of(entries.keySet().stream().mapToLong(Long::longValue).toArray());
    return Expr.literal(
        span, new Type.ListOf(index, common(items)), new Form.Items(indices, items, true));
  }

  private Expr shaped(Datum.Shaped array, Type expected) {
    List<Optional<ShapedArrays.Axis>> axes = new ArrayList<>();
    Type leaf = expected;
    for (Datum axis : array.axes()) {
      if (leaf != Basic.NOTHING && !(leaf instanceof Type.ListOf)) {
        throw array.unlike(parameter, wanted(expected));
      }
      axes.add(axis(axis, indexOf(leaf)));
      leaf = leaf.element();
    }
    if (leaf instanceof Type.ListOf) {
      throw array.unlike(parameter, wanted(expected));
    }
    List<ShapedArrays.Axis> known = ShapedArrays.completed(parameter, array, axes);
    List<Expr> entries = new ArrayList<>();
    for (Datum item : array.items()) {
      entries.add(check(item, leaf));
    }
    return ShapedArrays.folded(array.span(), known, entries, common(entries));
  }

  /** Empty if it depends on a parameter of the model. */
  private Optional<ShapedArrays.Axis> axis(Datum axis, Type index) {
    if (axis instanceof Datum.Text name) {
      Optional<Type.Enumeration> named = enums.named(name.value());
      if (named.isPresent() && Type.join(named.get(), index) == null) {
        throw problem(
            name.span(), "this index takes " + index.plural() + ", not " + named.get().plural());
      }
      return named.map(type -> new ShapedArrays.Axis(type, type.all()));
    }
    if (!(axis instanceof Datum.Members members)) {
      throw axis.unlike(parameter, "an index set");
    }
    if (members.items().size() == 1
        && members.items().get(0) instanceof Datum.Sequence range
        && range.items().stream()
            .anyMatch(
                end ->
                    end instanceof Datum.Text name && !enums.valueNames().contains(name.value()))) {
      return Optional.empty();
    }
    Expr set = set(new Datum.Sequence(axis.span(), members.items()), Basic.NOTHING);
    if (set.type().element() instanceof Type.Enumeration given && Type.join(given, index) == null) {
      throw problem(axis.span(), "this index takes " + index.plural() + ", not " + given.plural());
    }
    Type element = set.type().element() == Basic.NOTHING ? Basic.INT : set.type().element();
    return Optional.of(new ShapedArrays.Axis(element, ((Form.Members) set.form()).members()));
  }

  private static Type indexOf(Type array) {
    return array instanceof Type.ListOf list && list.index() instanceof Type.Enumeration
        ? list.index()
        : Basic.NOTHING;
  }

  private Type common(List<Expr> items) {
    Type common = Basic.NOTHING;
    for (Expr item : items) {
      Type joined = Type.join(common, item.type());
      if (joined == null) {
        throw problem(
            item.span(),
            "this is "
                + item.type().singular()
                + ", but the entries before it are "
                + common.plural());
      }
      common = joined;
    }
    return common;
  }

  private ProblemException problem(Span span, String message) {
    return new ProblemException(Code.DATA, span, "in `" + parameter + "`, " + message);
  }
}
