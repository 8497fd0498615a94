package org.setm.dsl.io.formula;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.setm.dsl.io.dimacs.CnfParser;
import org.setm.dsl.io.prop.PropParser;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;

/** The kinds of formula file. */
public enum FormulaFormat {
  PROP,
  CNF;

  /** The format that a file's name ends in, if any. */
  public static Optional<FormulaFormat> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(one -> lower.endsWith("." + one.label())).findFirst();
  }

  public static Optional<FormulaFormat> named(String label) {
    return Arrays.stream(values()).filter(one -> one.label().equalsIgnoreCase(label)).findFirst();
  }

  /** Its extension, and what {@code --format} calls it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Throws a {@link ProblemException} at the first mistake, and a {@link StoppedException} if the
   * budget ends.
   */
  public Formula read(Source source, Problems warnings, Budget budget) {
    FormulaBuilder builder = new FormulaBuilder(source, budget);
    if (this == PROP) {
      PropParser.parse(source, builder, warnings);
    } else {
      builder.add(CnfParser.parse(source, warnings, budget));
    }
    Formula formula = builder.build();
    budget.check();
    return formula;
  }

  /** The error for a command that reads only models. */
  public ProblemException refusal(Path file) {
    return new ProblemException(
        Code.USAGE,
        Span.ofName(file.toString()),
        "this command reads models, and this is a formula file; turn it into one with `setm import "
            + file
            + (ofFile(file.toString()).equals(Optional.of(this)) ? "" : " --format " + label())
            + "`");
  }
}
