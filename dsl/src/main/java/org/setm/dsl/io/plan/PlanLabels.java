package org.setm.dsl.io.plan;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Value;
import org.setm.dsl.program.Type;

/** The {@code labels} of a plan in JSON. */
public final class PlanLabels {
  private PlanLabels() {}

  /**
   * For each array, a list of labels for each index; that of a ragged index is nested by those
   * before it. A shown list whose length depends on the solution has none.
   */
  public static Map<String, List<Object>> of(GroundModel ground) {
    Map<String, List<Object>> labels = new LinkedHashMap<>();
    for (Shape shape : Shape.allOf(ground)) {
      if (shape.rank() > 0 && hasFixedIndices(shape.open(), shape.rank())) {
        labels.put(
            shape.name(),
            IntStream.range(0, shape.rank()).mapToObj(axis -> axis(shape, axis)).toList());
      }
    }
    return labels;
  }

  private static boolean hasFixedIndices(Value value, int rank) {
    return rank == 0
        || (value instanceof Value.Array array
            && !array.isContingent()
            && array.entries().stream().allMatch(entry -> hasFixedIndices(entry, rank - 1)));
  }

  private static Object axis(Shape shape, int axis) {
    List<Value> level = List.of(shape.open());
    for (int i = 0; i < axis; i++) {
      level = level.stream().flatMap(array -> ((Value.Array) array).entries().stream()).toList();
    }
    Type type = shape.indexType(axis);
    if (level.stream().map(array -> ((Value.Array) array).indices()).distinct().count() > 1) {
      return nested(shape.open(), axis, type);
    }
    return level.isEmpty() ? List.of() : nested(level.get(0), 0, type);
  }

  private static List<Object> nested(Value value, int depth, Type type) {
    Value.Array array = (Value.Array) value;
    return depth > 0
        ? array.entries().stream().<Object>map(entry -> nested(entry, depth - 1, type)).toList()
        : Arrays.stream(array.indices().toArray())
            .<Object>mapToObj(
                key ->
                    type instanceof Type.Enumeration ? Shape.label(key, type) : Long.valueOf(key))
            .toList();
  }
}
