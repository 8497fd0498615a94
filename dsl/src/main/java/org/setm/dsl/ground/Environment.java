package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Binding;

/** The value of one local name, and through {@code outer} those of the names around it. */
public record Environment(Binding binding, Value value, @Nullable Environment outer) {
  static Value lookUp(@Nullable Environment innermost, Binding binding) {
    Environment frame = requireNonNull(innermost);
    while (frame.binding != binding) {
      frame = requireNonNull(frame.outer);
    }
    return frame.value;
  }

  /** The names whose values are constants, in the order that they were introduced. */
  public static List<Environment> known(@Nullable Environment innermost) {
    List<Environment> all = new ArrayList<>();
    for (Environment frame = innermost; frame != null; frame = frame.outer) {
      if (frame.binding.constant() || frame.value instanceof Value.Whole) {
        all.add(frame);
      }
    }
    Collections.reverse(all);
    return all;
  }
}
