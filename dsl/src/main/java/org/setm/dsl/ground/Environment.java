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
    Environment bound = requireNonNull(innermost);
    while (bound.binding != binding) {
      bound = requireNonNull(bound.outer);
    }
    return bound.value;
  }

  /** The names whose values are constants, in the order that they were introduced. */
  public static List<Environment> known(@Nullable Environment innermost) {
    List<Environment> all = new ArrayList<>();
    for (Environment bound = innermost; bound != null; bound = bound.outer) {
      if (bound.binding.constant() || bound.value instanceof Value.Whole) {
        all.add(bound);
      }
    }
    Collections.reverse(all);
    return all;
  }
}
