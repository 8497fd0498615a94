package org.setm.server.assist;

import java.util.List;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;

/** The names that a scenario can give a value: parameters, and enums that list none. */
public final class Parameters {
  private static final int LONGEST_DECLARATION = 120;

  private Parameters() {}

  public static List<Symbol> of(Symbols symbols) {
    return symbols.all().stream().filter(Parameters::takesValue).toList();
  }

  /** On one line. */
  public static String declaration(Symbol symbol) {
    return Names.printable(symbol.span().shortened(LONGEST_DECLARATION));
  }

  private static boolean takesValue(Symbol symbol) {
    return symbol.kind() == Symbol.Kind.PARAM
        || (symbol.kind() == Symbol.Kind.ENUM
            && Word.of(symbol.span().text()).stream().noneMatch(word -> word.is("=")));
  }
}
