package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;

/**
 * A solution with all that it takes to draw it. Every number is a string, since JavaScript would
 * round a 64-bit one, and sets of integers are ranges, so that none is too large to send.
 */
public final class SolveValues {
  /** {@code open} is the value before search, whose terms say what its sets may hold. */
  private record Origin(boolean shown, Span place, String documentation, Value open) {}

  private final Map<String, Origin> origins = new HashMap<>();
  private final SolvePlaces places;

  public SolveValues(Program program, GroundModel ground, SolvePlaces places) {
    this.places = places;
    ground
        .values()
        .forEach(
            (declaration, value) -> {
              Declaration.Heading heading = declaration.heading();
              origins.put(
                  heading.name(),
                  new Origin(false, heading.nameSpan(), heading.documentation(), value));
            });
    Map<String, Span> shown = new HashMap<>();
    program.shown().forEach(show -> shown.put(show.name(), show.body().span()));
    for (GroundModel.Output output : ground.outputs()) {
      origins.put(
          output.name(),
          new Origin(true, requireNonNull(shown.get(output.name())), "", output.value()));
    }
  }

  public List<?> of(List<Solutions.Entry> solution) {
    return solution.stream().map(this::entry).toList();
  }

  private Map<String, @Nullable Object> entry(Solutions.Entry entry) {
    Origin origin = requireNonNull(origins.get(entry.name()));
    Type leaf = entry.type().leaf();
    boolean isSet = leaf instanceof Type.SetOf;
    Type element = isSet ? leaf.element() : leaf;
    List<List<String>> axes = axes(entry);
    Map<String, @Nullable Object> json =
        Json.object(
            "name", entry.name(),
            "shown", origin.shown(),
            "location", places.location(origin.place()),
            "documentation", origin.documentation(),
            "kind", kind(element),
            "axes", axes,
            "value", value(entry.value(), entry.type()));
    if (isSet) {
      List<IntSet> sets = new ArrayList<>();
      collectMembers(origin.open(), sets);
      json.put("universe", members(IntSet.unionOf(sets), leaf.element()));
    }
    if (element instanceof Type.Enumeration names) {
      json.put("enumeration", names.values());
    }
    if (!origin.shown()) {
      json.put("written", spelling(entry, axes, element));
    }
    return json;
  }

  /** How a model writes a variable's name, its labels and its enum's values. */
  private static Map<String, @Nullable Object> spelling(
      Solutions.Entry entry, List<List<String>> axes, Type element) {
    List<Object> indices = new ArrayList<>();
    for (Type type = entry.type(); type instanceof Type.ListOf list; type = list.element()) {
      List<String> labels = axes.get(indices.size());
      indices.add(list.index() instanceof Type.Enumeration ? written(labels) : labels);
    }
    return Json.object(
        "name",
        Names.write(entry.name()),
        "axes",
        indices,
        "values",
        element instanceof Type.Enumeration names ? written(names.values()) : List.of());
  }

  /** Data may hold a label that no quotes can enclose. That one is null. */
  private static Object written(List<String> labels) {
    List<@Nullable String> all = new ArrayList<>();
    for (String label : labels) {
      boolean fits =
          !(label.contains("'") && label.contains("’")) && Names.printable(label).equals(label);
      all.add(fits ? Names.write(label) : null);
    }
    return all;
  }

  private static String kind(Type type) {
    if (type instanceof Type.Enumeration) {
      return "enum";
    } else if (type instanceof Type.TupleOf) {
      return "tuple";
    }
    return type == Basic.BOOL ? "bool" : type == Basic.RATIONAL ? "real" : "int";
  }

  /** For each dimension, the labels that any of its lists has, in order. */
  private static List<List<String>> axes(Solutions.Entry entry) {
    List<List<String>> axes = new ArrayList<>();
    List<Value> level = entry.value() == null ? List.of() : List.of(entry.value());
    for (Type type = entry.type(); type instanceof Type.ListOf list; type = list.element()) {
      List<Value.Array> arrays =
          level.stream()
              .filter(Value.Array.class::isInstance)
              .map(Value.Array.class::cast)
              .toList();
      IntSet indices = IntSet.unionOf(arrays.stream().map(Value.Array::indices).toList());
      axes.add(labels(indices, list.index()));
      level = arrays.stream().flatMap(array -> array.entries().stream()).toList();
    }
    if (entry.type().leaf() instanceof Type.TupleOf tuple) {
      axes.add(labels(tuple));
    }
    return axes;
  }

  private static List<String> labels(Type.TupleOf tuple) {
    return IntStream.range(0, tuple.size())
        .mapToObj(
            i -> Objects.requireNonNullElse(tuple.fields().get(i).name(), Integer.toString(i + 1)))
        .toList();
  }

  /** A tuple is a row of a table, so a list or a tuple in it is one cell of text. */
  private static Object row(Value.Tuple tuple, Type.TupleOf type) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Value field : tuple.fields()) {
      Type own = type.typeAt(cells.size());
      cells.add(
          field instanceof Value.Array || field instanceof Value.Tuple
              ? ValueText.of(field, own, Integer.MAX_VALUE, ValueText::fraction)
              : value(field, own));
    }
    return Json.object("labels", labels(type), "entries", cells);
  }

  private static void collectMembers(Value value, List<IntSet> sets) {
    if (value instanceof Value.Array array) {
      array.entries().forEach(entry -> collectMembers(entry, sets));
    } else if (value instanceof Value.OpenSet set) {
      sets.add(set.term().extent());
    } else if (value instanceof Value.Members set) {
      sets.add(set.members());
    }
  }

  private static @Nullable Object value(@Nullable Value value, Type type) {
    if (value instanceof Value.Array array) {
      List<@Nullable Object> entries = new ArrayList<>();
      array.entries().forEach(entry -> entries.add(value(entry, type.element())));
      Type index = type instanceof Type.ListOf list ? list.index() : Basic.INT;
      return Json.object("labels", labels(array.indices(), index), "entries", entries);
    } else if (value instanceof Value.Tuple tuple && type instanceof Type.TupleOf fields) {
      return row(tuple, fields);
    } else if (value instanceof Value.Members set) {
      return Json.object("members", members(set.members(), type.element()));
    } else if (value instanceof Value.Truth truth && type == Basic.BOOL) {
      return truth.term().isTrue();
    } else if (value instanceof Value.Whole whole) {
      return label(whole.value(), type);
    }
    return value == null ? null : ValueText.of(value, type, 0, ValueText::fraction);
  }

  private static List<?> members(IntSet set, Type type) {
    if (type instanceof Type.Enumeration names) {
      return labels(set.inter(names.all()), names);
    }
    return ranges(set);
  }

  static List<List<String>> ranges(IntSet set) {
    return IntStream.range(0, set.rangeCount())
        .mapToObj(i -> List.of(Long.toString(set.low(i)), Long.toString(set.high(i))))
        .toList();
  }

  private static List<String> labels(IntSet values, Type type) {
    return Arrays.stream(values.toArray()).mapToObj(value -> label(value, type)).toList();
  }

  private static String label(long value, Type type) {
    return type instanceof Type.Enumeration names && names.all().contains(value)
        ? names.valueAt(value)
        : Long.toString(value);
  }
}
