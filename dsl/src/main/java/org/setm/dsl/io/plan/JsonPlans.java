package org.setm.dsl.io.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.io.data.JsonData;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;

/**
 * Reads the solutions in what {@code solve --json} printed, or one of them alone. With {@code
 * labels}, entries are matched by those and may be missing. Without, they go by position, and each
 * must be there.
 */
public final class JsonPlans {
  private final GroundModel ground;
  private final Strangers strangers;
  private final Datum.@Nullable Table labels;
  private final WrittenPlan plan = new WrittenPlan();

  private JsonPlans(GroundModel ground, Strangers strangers, Datum.@Nullable Table labels) {
    this.ground = ground;
    this.strangers = strangers;
    this.labels = labels;
  }

  static List<WrittenPlan> read(Source file, GroundModel ground, Strangers strangers) {
    Datum.Table table = JsonData.read(file, Span.ofName(file.name()));
    List<Shape> shapes = Shape.allOf(ground);
    List<Datum.Table> solutions =
        solutionsIn(
            table,
            shapes.stream().noneMatch(one -> one.isVariable() && one.name().equals("solutions")));
    Datum given =
        solutions.get(0).span().equals(table.span()) ? null : table.get("labels").orElse(null);
    if (given != null && !(given instanceof Datum.Table)) {
      throw given.unlike("labels", "an object");
    }
    return solutions.stream()
        .map(one -> new JsonPlans(ground, strangers, (Datum.Table) given).read(one, shapes))
        .toList();
  }

  /** {@code nameIsFree} says that no variable is called {@code solutions}. */
  public static List<Datum.Table> solutionsIn(Datum.Table table, boolean nameIsFree) {
    boolean isOutputOfSolve =
        table.get("status").orElse(null) instanceof Datum.Text
            && table.get("stats").orElse(null) instanceof Datum.Table stats
            && stats.get("clauses").isPresent();
    if ((isOutputOfSolve || nameIsFree)
        && table.get("solutions").orElse(null) instanceof Datum.Sequence list
        && (isOutputOfSolve || list.items().stream().anyMatch(Datum.Table.class::isInstance))) {
      if (list.items().isEmpty()) {
        throw new ProblemException(Code.DATA, list.span(), "this file holds no solution to check");
      }
      List<Datum.Table> solutions = new ArrayList<>();
      for (Datum item : list.items()) {
        if (!(item instanceof Datum.Table solution)) {
          throw item.unlike("solutions", "an object");
        }
        solutions.add(solution);
      }
      return solutions;
    }
    // The answer of `why-not` or `repair`.
    if (table.get("status").orElse(null) instanceof Datum.Text
        && table.get("solution").orElse(null) instanceof Datum.Table solution
        && (table.get("proved").isPresent() || table.get("least").isPresent())) {
      return List.of(solution);
    }
    return List.of(table);
  }

  private WrittenPlan read(Datum.Table solution, List<Shape> shapes) {
    Set<String> names =
        shapes.stream().map(Shape::name).collect(Collectors.toCollection(LinkedHashSet::new));
    Map<String, Datum> given = new HashMap<>();
    for (Datum.Field field : solution.fields()) {
      String name = field.key().value();
      if (names.contains(name)) {
        given.put(name, field.value());
      } else if (labels != null) {
        strangers.variable(name, field.key().span(), names);
      } else {
        throw new ProblemException(
            Code.DATA,
            field.key().span(),
            "the model has no variable `" + name + "`" + Words.suggestion(name, names));
      }
    }
    for (Shape shape : shapes.stream().filter(Shape::isVariable).toList()) {
      Datum datum = given.get(shape.name());
      if (datum != null) {
        read(datum, shape.open(), shape, axesOf(shape), List.of());
      } else if (labels == null) {
        throw new ProblemException(
            Code.DATA, solution.span(), "this solution has no value for `" + shape.name() + "`");
      }
    }
    return plan;
  }

  /** The labels for each index, or none. */
  private List<Datum> axesOf(Shape shape) {
    Datum axes = labels == null ? null : labels.get(shape.name()).orElse(null);
    if (axes == null) {
      return List.of();
    } else if (axes instanceof Datum.Sequence list && list.items().size() == shape.rank()) {
      return list.items();
    }
    throw new ProblemException(
        Code.DATA,
        axes.span(),
        "`"
            + shape.name()
            + "` has "
            + Words.count(shape.rank(), "index", "indices")
            + ", and needs a list of labels for each");
  }

  /** {@code path} has the positions in the file's lists that lead to {@code datum}. */
  private void read(Datum datum, Value open, Shape shape, List<Datum> axes, List<Integer> path) {
    if (labels != null && datum instanceof Datum.Nothing) {
      return;
    }
    if (!(open instanceof Value.Array array)) {
      open.forEachTerm(
          term ->
              plan.put(
                  ground.variableOf(term).orElseThrow(),
                  value(datum, shape),
                  new Spot(datum.span(), 0),
                  Map.of()));
      return;
    }
    Type index = shape.indexType(path.size());
    List<Datum> keys = axes.isEmpty() ? null : keysAt(axes.get(path.size()), path);
    List<Datum> items =
        keys == null
            ? inOrder(datum, array, index, shape.name())
            : items(datum, keys.size(), shape.name());
    for (int i = 0; i < items.size(); i++) {
      List<Integer> inner = Stream.concat(path.stream(), Stream.of(i)).toList();
      if (keys == null) {
        read(items.get(i), array.entries().get(i), shape, axes, inner);
        continue;
      }
      Object label = label(keys.get(i), index, "labels");
      Optional<Long> position = position(label, index).filter(array.indices()::contains);
      if (position.isPresent()) {
        read(items.get(i), array.at(position.get()), shape, axes, inner);
      } else {
        strangers.index(shape, label.toString(), index, keys.get(i).span());
      }
    }
  }

  /** The labels of a ragged index are nested by the indices before it. */
  private static List<Datum> keysAt(Datum axis, List<Integer> path) {
    List<Datum> keys = list(axis);
    if (!keys.isEmpty() && keys.get(0) instanceof Datum.Sequence) {
      for (int position : path) {
        if (position >= keys.size()) {
          throw new ProblemException(
              Code.DATA,
              axis.span(),
              "these labels need a list for each label of the index before");
        }
        keys = list(keys.get(position));
      }
    }
    return keys;
  }

  private static List<Datum> list(Datum labels) {
    if (labels instanceof Datum.Sequence list) {
      return list.items();
    }
    throw labels.unlike("labels", "a list");
  }

  private static List<Datum> items(Datum datum, int count, String name) {
    if (!(datum instanceof Datum.Sequence list)) {
      throw datum.unlike(name, "a list");
    } else if (list.items().size() != count) {
      throw new ProblemException(
          Code.DATA,
          datum.span(),
          "`"
              + name
              + "` needs "
              + Words.count(count, "entry", "entries")
              + " here, but has "
              + Words.number(list.items().size()));
    }
    return list.items();
  }

  private static List<Datum> inOrder(Datum datum, Value.Array array, Type index, String name) {
    if (!(datum instanceof Datum.Table table && index instanceof Type.Enumeration)) {
      return items(datum, array.entries().size(), name);
    }
    NavigableMap<Long, Datum> entries = new TreeMap<>();
    for (Datum.Field field : table.fields()) {
      entries.put(
          position(field.key().value(), index)
              .orElseThrow(() -> unknown(field.key(), field.key().value(), index, name)),
          field.value());
    }
    if (IntSet.of(entries.keySet().stream().mapToLong(Long::longValue).toArray())
        .equals(array.indices())) {
      return List.copyOf(entries.values());
    }
    throw new ProblemException(
        Code.DATA,
        datum.span(),
        "`" + name + "` needs one entry for each of " + ValueText.brief(array.indices(), index));
  }

  private Object value(Datum datum, Shape shape) {
    Type type = shape.type().leaf();
    String name = shape.name();
    if (type instanceof Type.SetOf) {
      return members(datum, type.element(), name);
    } else if (type == Basic.RATIONAL) {
      return datum instanceof Datum.Numeral number
          ? Rationals.of(number.value())
          : Rationals.parse(datum instanceof Datum.Text text ? text.value() : "")
              .orElseThrow(() -> datum.unlike(name, "a number, or a fraction such as \"1/3\","));
    } else if (type == Basic.BOOL && datum instanceof Datum.Flag flag) {
      return flag.value();
    }
    return element(datum, type, name);
  }

  private Plan.Members members(Datum datum, Type element, String name) {
    if (!(datum.withoutTag("set") instanceof Datum.Sequence list)) {
      throw datum.unlike(name, "a list of its members");
    }
    if (!(element instanceof Type.Enumeration names)) {
      return new Plan.Members(
          list.asSet(name, member -> (Long) element(member, element, name)), Set.of());
    }
    List<Object> members = new ArrayList<>();
    for (Datum item : list.items()) {
      if (item instanceof Datum.Sequence) {
        IntSet range =
            new Datum.Sequence(item.span(), List.of(item))
                .asSet(
                    name,
                    end -> {
                      Object label = label(end, names, name);
                      return position(label, names)
                          .orElseThrow(() -> unknown(end, label, names, name));
                    });
        Arrays.stream(range.toArray()).forEach(member -> members.add(names.valueAt(member)));
      } else {
        members.add(element(item, names, name));
      }
    }
    return Plan.Members.of(members);
  }

  private Object element(Datum datum, Type type, String name) {
    Object label = label(datum, type, name);
    if (position(label, type).isEmpty()) {
      if (labels == null) {
        throw unknown(datum, label, type, name);
      }
      strangers.value(label.toString(), type, datum.span());
    }
    return label;
  }

  private static Object label(Datum datum, Type type, String name) {
    if (type instanceof Type.Enumeration && datum.withoutTag("e") instanceof Datum.Text text) {
      return text.value();
    } else if (type == Basic.INT && datum instanceof Datum.Numeral number && number.isWhole()) {
      return number.whole();
    }
    throw datum.unlike(name, type.singular());
  }

  private static Optional<Long> position(Object label, Type type) {
    return type instanceof Type.Enumeration names
        ? names.positionOf(label.toString()).map(Integer::longValue)
        : Optional.of((Long) label);
  }

  private static ProblemException unknown(Datum datum, Object label, Type type, String name) {
    return new ProblemException(
        Code.DATA,
        datum.withoutTag("e").span(),
        "in `"
            + name
            + "`, \""
            + label
            + "\" is not "
            + type.singular()
            + Words.suggestion(label.toString(), ((Type.Enumeration) type).values()));
  }
}
