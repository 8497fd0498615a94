package org.setm.dsl.io.data;

import java.util.Optional;
import java.util.Set;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;

/** How data files write a name. */
public final class Spelling {
  private static final Set<String> MINIZINC_KEYWORDS =
      Set.of(
          ("ann annotation any array bool case constraint default diff div else elseif endif enum false float"
                  + " function if in include int intersect let list maximize minimize mod not of op opt output par"
                  + " predicate record satisfy set solve string subset superset symdiff test then true tuple type"
                  + " union var where xor")
              .split(" "));

  private Spelling() {}

  public static String asString(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\t", "\\t") + '"';
  }

  /** Empty if MiniZinc has no such identifier. */
  public static Optional<String> asIdentifier(String name) {
    if (name.matches("[A-Za-z][A-Za-z0-9_]*") && !MINIZINC_KEYWORDS.contains(name)) {
      return Optional.of(name);
    }
    return name.contains("'") ? Optional.empty() : Optional.of("'" + name + "'");
  }

  /**
   * Empty if a table might read it as something else: several cells, a set, a number or a total.
   */
  public static Optional<String> asCell(String name) {
    Cell cell = Cell.of(Span.ofText("", name).source(), 0, name.length());
    boolean safe =
        cell.value().equals(name)
            && name.chars().noneMatch(c -> ",;|\"{[#".indexOf(c) >= 0)
            && Typography.DOUBLE_QUOTE.matchesNoneOf(name)
            && !CellNumbers.isAmount(cell)
            && !cell.value().chars().allMatch(c -> "-=_".indexOf(c) >= 0)
            && !TableContents.isTotal(cell);
    return safe ? Optional.of(name) : Optional.empty();
  }
}
