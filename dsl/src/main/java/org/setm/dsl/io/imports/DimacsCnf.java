package org.setm.dsl.io.imports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.setm.dsl.io.dimacs.Cnf;
import org.setm.dsl.io.dimacs.CnfParser;
import org.setm.dsl.io.formula.FormulaFormat;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;

/** Clauses in DIMACS CNF, which become the data of a small model. */
final class DimacsCnf implements ImportFormat {
  private static final String MODEL =
      """
      param variables: int;
      // The literal 3 stands for x[3], and -3 for its negation.
      param clauses: list of list of int;

      bool x[1..variables];

      constraint satisfied:
        forall clause in clauses: exists l in clause: if l > 0 then x[l] else not x[-l];
      """;

  @Override
  public String name() {
    return FormulaFormat.CNF.label();
  }

  @Override
  public boolean recognises(Source source) {
    return FormulaFormat.ofFile(source.name()).equals(Optional.of(FormulaFormat.CNF))
        || CnfParser.hasHeader(source);
  }

  @Override
  public Imported read(Source source, Problems warnings) {
    Cnf cnf = CnfParser.parse(source, warnings, Budget.unlimited());
    return new Imported(
        "Truth values that satisfy every clause.",
        MODEL,
        List.of(
            Map.entry("variables", Integer.toString(cnf.variables())),
            Map.entry(
                "clauses",
                Imported.list(cnf.clauses().stream().map(Cnf.Clause::literals).toList()))),
        Words.count(cnf.variables(), "variable", "variables")
            + " and "
            + Words.count(cnf.clauses().size(), "clause", "clauses"));
  }
}
