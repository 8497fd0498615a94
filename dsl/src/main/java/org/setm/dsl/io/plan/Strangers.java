package org.setm.dsl.io.plan;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** Warns, once for each, of the labels in a plan that the model does not have. */
final class Strangers {
  private static final int MOST_WARNINGS = 20;

  private final Problems notes;
  private final Set<List<String>> seen = new HashSet<>();

  Strangers(Problems notes) {
    this.notes = notes;
  }

  /** Refuses a label that may be a known one, retyped: to leave it out would hide its values. */
  void index(Shape shape, String label, Type type, Span place) {
    if (type instanceof Type.Enumeration names && names.positionOf(label).isEmpty()) {
      for (String known : names.values()) {
        if (differOnlyInAccents(label, known)) {
          throw new ProblemException(
              Code.DATA,
              place,
              "`"
                  + label
                  + "` may be `"
                  + known
                  + "`, or someone else; correct the label, or delete its values");
        }
      }
    }
    warn(
        List.of("index", shape.name(), label),
        place,
        () ->
            "`"
                + shape.name()
                + "` has no entry for `"
                + label
                + "`, so the plan's values for it are left out"
                + suggestion(label, type));
  }

  void value(String label, Type type, Span place) {
    warn(
        List.of("value", type.singular(), label),
        place,
        () ->
            "`"
                + label
                + "` is not "
                + type.singular()
                + ", so no solution has it"
                + suggestion(label, type));
  }

  void variable(String name, Span place, Collection<String> known) {
    warn(
        List.of("variable", name),
        place,
        () ->
            "the model has no variable `"
                + name
                + "`, so it is left out"
                + Words.suggestion(name, known));
  }

  private void warn(List<String> key, Span place, Supplier<String> message) {
    if (seen.size() <= MOST_WARNINGS && seen.add(key)) {
      notes.add(
          Code.UNUSED_DATA,
          place,
          seen.size() > MOST_WARNINGS
              ? "from here on, the plan has more labels that the model lacks"
              : message.get());
    }
  }

  /** Or in curly quotes and dashes: wherever they differ, one of them is not ASCII. */
  private static boolean differOnlyInAccents(String first, String second) {
    IntPredicate plain = at -> first.charAt(at) < 128 && second.charAt(at) < 128;
    return first.length() == second.length()
        && IntStream.range(0, first.length()).filter(plain).count() * 2 > first.length()
        && IntStream.range(0, first.length())
            .filter(plain)
            .allMatch(at -> first.charAt(at) == second.charAt(at));
  }

  private static String suggestion(String label, Type type) {
    return type instanceof Type.Enumeration names && names.positionOf(label).isEmpty()
        ? Words.suggestion(label, names.values())
        : "";
  }
}
