package org.setm.dsl.io.dimacs;

import java.util.function.Consumer;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.report.TermText;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.Encoding;
import org.setm.engine.encode.Meaning;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.ClauseSink;

/** A model's clauses as DIMACS CNF, with comments that say what the variables mean. */
public final class DimacsWriter {
  private DimacsWriter() {}

  /** Encodes twice, as the header needs the counts, and keeping the clauses would cost memory. */
  public static Encoding write(Model model, Reduction reduction, Consumer<CharSequence> out) {
    Encoding counted = Encoding.of(model, reduction, (literals, length) -> {}, Budget.unlimited());
    out.accept(
        "c Made by setm. What reduction has decided has no variable; unlisted variables are helpers.\n");
    counted.describe(
        meaning -> out.accept("c " + meaning.satVariable() + " " + text(meaning) + "\n"));
    out.accept("p cnf " + counted.variableCount() + " " + counted.clauseCount() + "\n");
    StringBuilder line = new StringBuilder();
    ClauseSink lines =
        (literals, length) -> {
          line.setLength(0);
          for (int i = 0; i < length; i++) {
            line.append(literals[i]).append(' ');
          }
          out.accept(line.append("0\n"));
        };
    return Encoding.of(model, reduction, lines, Budget.unlimited());
  }

  private static String text(Meaning meaning) {
    if (meaning.variable().origin() instanceof Place.InFormula variable) {
      return String.valueOf(variable.name());
    }
    Place.OfVariable place = (Place.OfVariable) meaning.variable().origin();
    String name = TermText.name(place);
    return switch (meaning.kind()) {
      case TRUE -> name;
      case HOLDS -> ValueText.element(meaning.value(), place.type().element()) + " in " + name;
      case EQUALS -> name + " = " + ValueText.element(meaning.value(), place.type());
      case AT_LEAST -> name + " >= " + ValueText.element(meaning.value(), place.type());
      case BIT -> "bit " + meaning.value() + " of " + name;
    };
  }
}
