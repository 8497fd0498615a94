package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Pattern;

/** The value of one local name, and through {@code outer} those of the names around it. */
public record Environment(Binding binding, Value value, @Nullable Environment outer) {
  static Value lookUp(@Nullable Environment innermost, Binding binding) {
    Environment frame = requireNonNull(innermost);
    while (frame.binding != binding) {
      frame = requireNonNull(frame.outer);
    }
    return frame.value;
  }

  /** Nothing, if the name is not bound here. */
  static Optional<Value> find(@Nullable Environment innermost, Binding binding) {
    Environment frame = innermost;
    while (frame != null && frame.binding != binding) {
      frame = frame.outer;
    }
    return Optional.ofNullable(frame).map(Environment::value);
  }

  /** The environment with the names of a pattern added. */
  static @Nullable Environment matching(Pattern pattern, Value value, @Nullable Environment outer) {
    if (pattern instanceof Pattern.Name name) {
      return new Environment(name.binding(), value, outer);
    }
    Environment inner = outer;
    List<Pattern> parts = ((Pattern.Parts) pattern).parts();
    for (int i = 0; i < parts.size(); i++) {
      inner = matching(parts.get(i), ((Value.Tuple) value).fields().get(i), inner);
    }
    return inner;
  }

  private static boolean isPlain(Value value) {
    return value instanceof Value.Whole
        || (value instanceof Value.Tuple tuple
            && tuple.fields().stream().allMatch(Environment::isPlain));
  }

  /** The names whose values are constants, in the order that they were introduced. */
  public static List<Environment> known(@Nullable Environment innermost) {
    List<Environment> all = new ArrayList<>();
    for (Environment frame = innermost; frame != null; frame = frame.outer) {
      if (frame.binding.constant() || isPlain(frame.value)) {
        all.add(frame);
      }
    }
    Collections.reverse(all);
    return all;
  }
}
