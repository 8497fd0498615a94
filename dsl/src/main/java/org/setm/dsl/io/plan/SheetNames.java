package org.setm.dsl.io.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The name of each sheet of a plan, within what Excel allows. The same model gives the same names.
 */
final class SheetNames {
  private static final int LONGEST = 31;

  /** Excel keeps the name {@code History} for itself. */
  private final Set<String> taken = new HashSet<>(Set.of("history"));

  private final Map<String, String> byShape = new HashMap<>();
  private final Set<String> derived = new HashSet<>();
  final String values;
  final String goals;
  final String unmet;

  SheetNames(List<Shape> shapes) {
    for (Shape shape : shapes) {
      if (!shape.isScalar()) {
        byShape.put(shape.name(), fresh(shape.name()));
        if (!shape.isVariable()) {
          derived.add(of(shape));
        }
      }
    }
    values = fresh("values");
    goals = fresh("goals");
    unmet = fresh("not met");
    derived.addAll(List.of(goals, unmet));
  }

  String of(Shape shape) {
    return byShape.getOrDefault(shape.name(), values);
  }

  /** Whether the sheet only tells what follows from the variables. */
  boolean isDerived(String sheet) {
    return derived.contains(sheet);
  }

  private String fresh(String wanted) {
    String plain =
        wanted
            .replaceAll("[\\\\/?*\\[\\]:'\\p{Cc}\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4}_)", " ")
            .strip();
    String base = plain.isEmpty() ? "sheet" : plain;
    for (int n = 1; ; n++) {
      String suffix = n == 1 ? "" : " (" + n + ")";
      int end = Math.min(base.length(), LONGEST - suffix.length());
      String name =
          base.substring(0, Character.isHighSurrogate(base.charAt(end - 1)) ? end - 1 : end).strip()
              + suffix;
      if (taken.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }
}
