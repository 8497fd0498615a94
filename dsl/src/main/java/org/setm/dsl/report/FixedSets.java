package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Words;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;

/** Points out the sets that reduction fixes: one remark for each declaration. */
public final class FixedSets {
  private static final int MOST_SETS = 6;
  private static final int MOST_ITEMS = 20;

  private FixedSets() {}

  public static List<Problem> of(GroundModel ground, Bounds bounds) {
    Map<Declaration, List<Variable>> byDeclaration = new LinkedHashMap<>();
    for (Variable variable : ground.model().variables()) {
      if (variable.term() instanceof SetTerm) {
        byDeclaration
            .computeIfAbsent(
                ((Place.OfVariable) variable.origin()).declaration(), key -> new ArrayList<>())
            .add(variable);
      }
    }
    List<Problem> remarks = new ArrayList<>();
    byDeclaration.forEach(
        (declaration, sets) -> {
          List<Variable> fixed = sets.stream().filter(set -> bounds.isFixed(set.term())).toList();
          if (!fixed.isEmpty()) {
            remarks.add(
                new Problem(
                    Code.FIXED,
                    declaration.heading().nameSpan(),
                    message(declaration, fixed, sets.size(), bounds)));
          }
        });
    return remarks;
  }

  private static String message(
      Declaration declaration, List<Variable> fixed, int total, Bounds bounds) {
    Type element = declaration.type().leaf().element();
    Function<Variable, String> value =
        set -> ValueText.set(bounds.lower((SetTerm) set.term()), element, MOST_ITEMS);
    if (declaration.axes().isEmpty()) {
      return "reduction fixes `" + declaration.name() + "` to " + value.apply(fixed.get(0));
    }
    String values =
        fixed.stream()
            .limit(MOST_SETS)
            .map(set -> TermText.name((Place.OfVariable) set.origin()) + " = " + value.apply(set))
            .collect(Collectors.joining(", "));
    String share =
        fixed.size() == total
            ? "every set"
            : Words.number(fixed.size()) + " of the " + Words.number(total) + " sets";
    return "reduction fixes "
        + share
        + " of `"
        + declaration.name()
        + "`: "
        + values
        + (fixed.size() > MOST_SETS ? ", ..." : "");
  }
}
