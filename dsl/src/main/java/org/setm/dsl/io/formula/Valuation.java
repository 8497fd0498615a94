package org.setm.dsl.io.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.setm.engine.model.Assignment;

/** A value for each variable of a formula. */
public record Valuation(Formula formula, Assignment values) {
  public List<String> trueNames() {
    return IntStream.range(0, formula.names().size())
        .filter(index -> values.number(index) == 1)
        .mapToObj(formula.names()::get)
        .toList();
  }

  /** In the order of the formula's variables. */
  public Map<String, Boolean> byName() {
    Map<String, Boolean> byName = new LinkedHashMap<>();
    for (int index = 0; index < formula.names().size(); index++) {
      byName.put(formula.names().get(index), values.number(index) == 1);
    }
    return byName;
  }
}
