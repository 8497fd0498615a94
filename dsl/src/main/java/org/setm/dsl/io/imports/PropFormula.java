package org.setm.dsl.io.imports;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.io.formula.FormulaFormat;
import org.setm.dsl.io.prop.PropParser;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;

/** A propositional formula, which becomes a model with no data. */
final class PropFormula implements ImportFormat {
  @Override
  public String name() {
    return FormulaFormat.PROP.label();
  }

  /** Almost any text could be a name, so only the extension tells. */
  @Override
  public boolean recognises(Source source) {
    return FormulaFormat.ofFile(source.name()).equals(Optional.of(FormulaFormat.PROP));
  }

  @Override
  public Imported read(Source source, Problems warnings) {
    List<String> names = FormulaFormat.PROP.read(source, warnings, Budget.unlimited()).names();
    FormulaWriter writer = new FormulaWriter(names);
    PropParser.parse(source, writer, warnings);
    return new Imported(
        "Truth values that satisfy a formula.",
        writer.statements(),
        List.of(),
        Words.count(names.size(), "variable", "variables"));
  }
}
