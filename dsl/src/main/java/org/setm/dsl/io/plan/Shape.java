package org.setm.dsl.io.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Value;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Type;

/**
 * A variable or a shown value, as far as it decides the layout of its table.
 *
 * @param open its value before search
 * @param headings for each index, what heads a column of its labels
 */
record Shape(String name, Type type, Value open, boolean isVariable, List<String> headings) {
  /** The variables in the order of their declarations, and then the shown values. */
  static List<Shape> allOf(GroundModel ground) {
    Set<String> names = new HashSet<>();
    ground.values().keySet().stream()
        .filter(Declaration::isVariable)
        .forEach(one -> names.add(one.name()));
    ground.outputs().forEach(one -> names.add(one.name()));
    List<Shape> shapes = new ArrayList<>();
    ground
        .values()
        .forEach(
            (declaration, value) -> {
              if (declaration.isVariable()) {
                Type type = declaration.type();
                shapes.add(
                    new Shape(
                        declaration.name(),
                        type,
                        value,
                        true,
                        headings(type, declaration.axes(), names)));
              }
            });
    for (GroundModel.Output shown : ground.outputs()) {
      shapes.add(
          new Shape(
              shown.name(),
              shown.type(),
              shown.value(),
              false,
              headings(shown.type(), shown.axes(), names)));
    }
    return shapes;
  }

  int rank() {
    return headings.size();
  }

  boolean holdsSets() {
    return type.leaf() instanceof Type.SetOf;
  }

  /** Whether it is one value, and no set. */
  boolean isScalar() {
    return rank() == 0 && !holdsSets();
  }

  Type indexType(int axis) {
    Type level = type;
    for (int i = 0; i < axis; i++) {
      level = level.element();
    }
    return ((Type.ListOf) level).index();
  }

  /** What heads the column of one of its sets: {@code Table[1]}. */
  String columnName(List<Long> index) {
    StringJoiner text = new StringJoiner(", ", name + "[", "]").setEmptyValue(name);
    for (int axis = 0; axis < index.size(); axis++) {
      text.add(label(index.get(axis), indexType(axis)));
    }
    return text.toString();
  }

  static String label(long value, Type type) {
    return type instanceof Type.Enumeration names && names.all().contains(value)
        ? names.valueAt(value)
        : Long.toString(value);
  }

  /** What is left of a value when every level of list is taken off, by index. */
  static Map<List<Long>, Value> leaves(Value value) {
    Map<List<Long>, Value> leaves = new LinkedHashMap<>();
    addLeaves(value, List.of(), leaves);
    return leaves;
  }

  private static void addLeaves(Value value, List<Long> index, Map<List<Long>, Value> leaves) {
    if (!(value instanceof Value.Array array)) {
      leaves.put(index, value);
      return;
    }
    for (long key : array.indices().toArray()) {
      addLeaves(array.at(key), Stream.concat(index.stream(), Stream.of(key)).toList(), leaves);
    }
  }

  private static List<String> headings(Type type, List<Declaration.Axis> axes, Set<String> taken) {
    List<String> headings = new ArrayList<>();
    for (Type level = type; level instanceof Type.ListOf list; level = list.element()) {
      String base =
          list.index() instanceof Type.Enumeration names
              ? names.name()
              : headings.size() < axes.size() ? heading(axes.get(headings.size())) : "index";
      String heading = base;
      for (int n = 2; taken.contains(heading) || headings.contains(heading); n++) {
        heading = base + " " + n;
      }
      headings.add(heading);
    }
    return List.copyOf(headings);
  }

  private static String heading(Declaration.Axis axis) {
    String written = axis.indices().span().text();
    Binding binding = axis.binding();
    return Names.isPlain(written) ? written : binding != null ? binding.name() : "index";
  }
}
