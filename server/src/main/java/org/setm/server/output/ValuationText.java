package org.setm.server.output;

import java.util.List;
import org.setm.dsl.io.formula.Valuation;

/** A solution of a formula as its true variables, one on a line. */
public final class ValuationText {
  private ValuationText() {}

  public static String of(Valuation valuation) {
    List<String> names = valuation.trueNames();
    return names.isEmpty() ? "// No variable is true\n" : String.join("\n", names) + "\n";
  }
}
