package org.setm.dsl.io.prop;

import java.util.regex.Pattern;
import org.setm.dsl.io.dimacs.CnfParser;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;

/** Words the mistakes in a formula, and notices the operators of other notations. */
final class PropMistakes {
  private static final String OPERATORS =
      "the operators are `~` (not), `&` (and), `|` (or), `=` (equivalent) and `>` (implies)";

  /** At a name, what is an operator elsewhere: {@code !a}, {@code a->b}, {@code a!=b}. */
  private static final Pattern FOREIGN = Pattern.compile("^[-−–!].|[¬∧∨→↔⇒⇔⊕⊤⊥]|->$|[<!]=$");

  private final Problems warnings;
  private boolean warned;

  PropMistakes(Problems warnings) {
    this.warnings = warnings;
  }

  /** One warning is enough, as a file in another notation would have one at every name. */
  void checkName(Span name) {
    String text = name.text();
    if (!Names.printable(text).equals(text)) {
      throw new ProblemException(Code.SYNTAX, name, "a name cannot hold a control character");
    }
    if (!warned
        && FOREIGN.matcher(name.source().span(name.start(), name.end() + 1).text()).find()) {
      warned = true;
      warnings.add(
          Code.LOOKALIKE, name, name.quoted() + " is read as one variable's name; " + OPERATORS);
    }
  }

  /** Either token is empty if it lies outside the text. */
  static ProblemException missingOperand(Span previous, Span found) {
    boolean atStart = previous.text().isEmpty();
    if (found.text().isEmpty()) {
      return new ProblemException(
          Code.SYNTAX,
          previous,
          atStart
              ? "this file holds no formula"
              : "the formula ends after " + previous.quoted() + ", where an operand should follow");
    }
    boolean doubled = !atStart && previous.end() == found.start() && !found.text().equals(")");
    return new ProblemException(
        Code.SYNTAX,
        found,
        "expected a name, `T`, `F`, `~` or `(`, but found "
            + found.quoted()
            + (doubled ? "; " + OPERATORS : ""));
  }

  static ProblemException missingConnective(Span previous, Span found) {
    boolean isDimacs = CnfParser.hasHeader(found.source());
    return new ProblemException(
        Code.SYNTAX,
        found,
        "expected an operator between "
            + previous.quoted()
            + " and "
            + found.quoted()
            + "; "
            + (isDimacs ? "if this is DIMACS CNF, give `--format cnf`" : OPERATORS));
  }
}
