package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;

/** Writes the cases of a statement, with runs as ranges: "d in 1..28, s = Early". */
public final class Cases {
  private static final int SHORTEST_RANGE = 4;
  private static final int MOST_ITEMS = 12;

  /** One name's values. {@code written} stands for a value that is no integer. */
  private record Axis(String name, Type type, IntSet values, String written) {
    Axis with(IntSet others) {
      return new Axis(name, type, others, written);
    }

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
    Map<List<Axis>, List<List<IntSet>>> byShape = new LinkedHashMap<>();
    for (Place.OfConstraint place : cases) {
      List<Axis> axes = axes(place);
      if (!axes.isEmpty()) {
        byShape
            .computeIfAbsent(
                axes.stream().map(axis -> axis.with(IntSet.EMPTY)).toList(),
                key -> new ArrayList<>())
            .add(axes.stream().map(Axis::values).toList());
      }
    }
    List<String> lines = new ArrayList<>();
    byShape.forEach(
        (shape, points) -> {
          for (List<IntSet> block : Blocks.of(points)) {
            lines.add(
                IntStream.range(0, shape.size())
                    .mapToObj(axis -> shape.get(axis).with(block.get(axis)).text())
                    .collect(Collectors.joining(", ")));
          }
        });
    return lines;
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
}
