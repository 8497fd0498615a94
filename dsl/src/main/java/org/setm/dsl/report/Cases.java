package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;

/** Writes the cases of a statement, with runs as ranges: "d in 1..28, s = Early". */
public final class Cases {
  private static final int SHORTEST_RANGE = 4;
  private static final int MOST_ITEMS = 12;

  /** One name's values. {@code written} stands for a value that is no integer. */
  private record Axis(String name, Type type, IntSet values, String written) {
    String text() {
      return !written.isEmpty()
          ? name + " = " + written
          : values.isSingleton()
              ? name + " = " + ValueText.element(values.min(), type)
              : name + " in " + runs();
    }

    private String runs() {
      List<String> items = new ArrayList<>();
      for (int i = 0; i < values.rangeCount() && items.size() <= MOST_ITEMS; i++) {
        IntSet run = IntSet.range(values.low(i), values.high(i));
        if (run.size() >= SHORTEST_RANGE) {
          items.add(ValueText.element(run.min(), type) + ".." + ValueText.element(run.max(), type));
        } else {
          Arrays.stream(run.toArray()).forEach(one -> items.add(ValueText.element(one, type)));
        }
      }
      return items.size() == 1
          ? items.get(0)
          : "{"
              + String.join(", ", items.subList(0, Math.min(MOST_ITEMS, items.size())))
              + (items.size() > MOST_ITEMS ? ", ...}" : "}");
    }
  }

  private Cases() {}

  /** A line for each block of cases, in which each value of one name goes with each of another. */
  public static List<String> blocks(List<Place.OfConstraint> cases) {
    List<List<Axis>> blocks =
        cases.stream().map(Cases::axes).filter(one -> !one.isEmpty()).distinct().toList();
    for (int axis = blocks.stream().mapToInt(List::size).max().orElse(0) - 1; axis >= 0; axis--) {
      blocks = merged(blocks, axis);
    }
    return blocks.stream()
        .map(block -> block.stream().map(Axis::text).collect(Collectors.joining(", ")))
        .toList();
  }

  /** " (when d in 1..5; d = 9, s = Late)", or nothing. */
  public static String when(List<Place.OfConstraint> cases, int most) {
    List<String> blocks = blocks(cases);
    return blocks.isEmpty()
        ? ""
        : " (when "
            + String.join("; ", blocks.subList(0, Math.min(most, blocks.size())))
            + (blocks.size() > most
                ? "; and others, " + Words.count(cases.size(), "case", "cases") + " in all"
                : "")
            + ")";
  }

  /** The bindings that all the cases share, such as "d = 10". */
  static List<String> shared(List<Place.OfConstraint> cases) {
    List<Axis> shared = new ArrayList<>(axes(cases.get(0)));
    cases.forEach(one -> shared.retainAll(axes(one)));
    return shared.stream().map(Axis::text).toList();
  }

  /** The names whose values differ among the cases. */
  static List<String> varying(List<Place.OfConstraint> cases) {
    List<Axis> shared = new ArrayList<>(axes(cases.get(0)));
    cases.forEach(one -> shared.retainAll(axes(one)));
    return axes(cases.get(0)).stream()
        .filter(one -> !shared.contains(one))
        .map(Axis::name)
        .toList();
  }

  private static List<Axis> axes(Place.OfConstraint place) {
    List<Axis> axes = new ArrayList<>();
    for (Environment frame : Environment.known(place.bindings())) {
      String name = Names.write(frame.binding().name());
      Type type = frame.binding().type();
      axes.add(
          frame.value() instanceof Value.Whole whole
              ? new Axis(name, type, IntSet.of(whole.value()), "")
              : new Axis(
                  name, type, IntSet.EMPTY, ValueText.of(frame.value(), type, MOST_ITEMS / 2)));
    }
    return axes;
  }

  /** Joins the blocks that differ on this axis alone. */
  private static List<List<Axis>> merged(List<List<Axis>> blocks, int axis) {
    Map<List<Axis>, IntSetBuilder> values = new LinkedHashMap<>();
    for (List<Axis> block : blocks) {
      values
          .computeIfAbsent(with(block, axis, IntSet.EMPTY), key -> new IntSetBuilder())
          .addAll(axis < block.size() ? block.get(axis).values : IntSet.EMPTY);
    }
    return values.entrySet().stream()
        .map(one -> with(one.getKey(), axis, one.getValue().build()))
        .toList();
  }

  private static List<Axis> with(List<Axis> block, int axis, IntSet values) {
    List<Axis> changed = new ArrayList<>(block);
    if (axis < block.size()) {
      Axis own = block.get(axis);
      changed.set(axis, new Axis(own.name, own.type, values, own.written));
    }
    return changed;
  }
}
