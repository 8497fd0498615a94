package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.setm.dsl.parse.Documentation;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** Finds the declarations that nothing refers to. A use in a broken statement counts. */
final class Unused {
  private static final Set<Symbol.Kind> KINDS =
      Set.of(Symbol.Kind.PARAM, Symbol.Kind.VARIABLE, Symbol.Kind.ENUM, Symbol.Kind.DEF);

  private Unused() {}

  /** {@code found} are the model's other problems: a statement with an error gets no hint. */
  static List<Problem> in(Syntax model, Symbols symbols, Inputs inputs, List<Problem> found) {
    if (found.stream().anyMatch(problem -> problem.code() == Code.UNKNOWN_NAME)) {
      // The unknown name may be meant for any declaration, which must not be offered for removal.
      return List.of();
    }
    Set<String> used = usedNames(symbols, inputs.definitionsOf(model.source()));
    NavigableSet<Integer> errors = new TreeSet<>();
    found.stream()
        .filter(problem -> problem.code().isBadInput() && symbols.isInModel(problem.span()))
        .forEach(problem -> errors.add(problem.span().start()));
    Set<String> enumsInUse = enumsInUse(symbols, used);
    List<Problem> hints = new ArrayList<>();
    int previousEnd = 0;
    for (Symbols.Statement statement : symbols.statements()) {
      Symbol symbol = statement.symbol();
      Span span = statement.span();
      if (symbol != null
          && KINDS.contains(symbol.kind())
          && !used.contains(symbol.name())
          && !enumsInUse.contains(symbol.name())
          && !model.parsed().mayHaveLost(symbol.name())
          && errors.subSet(span.start(), span.end()).isEmpty()
          && span.text().endsWith(";")
          // With no type, an enum lacks its data, and any unknown name may be one of its values.
          && (symbol.kind() != Symbol.Kind.ENUM || symbol.type() != null)) {
        hints.add(hint(symbol, previousEnd));
      }
      previousEnd = span.end();
    }
    return hints;
  }

  private static Set<String> usedNames(Symbols symbols, List<String> definitions) {
    Set<String> used = new HashSet<>();
    for (List<Symbols.Occurrence> occurrences : List.of(symbols.everywhere(), symbols.inData())) {
      for (Symbols.Occurrence one : occurrences) {
        Symbol symbol = one.symbol();
        if (symbol != null
            && symbol.kind().isGlobal()
            && one.role() != Symbols.Role.DECLARATION
            && !one.span().equals(symbol.nameSpan())) {
          used.add(one.name());
        }
      }
    }
    for (String definition : definitions) {
      Word.of(definition).stream().skip(1).filter(Word::isName).forEach(w -> used.add(w.name()));
    }
    return used;
  }

  private static Set<String> enumsInUse(Symbols symbols, Set<String> used) {
    Set<String> enums = new HashSet<>();
    for (Symbol symbol : symbols.all()) {
      if (symbol.kind() == Symbol.Kind.ENUM_VALUE
          && used.contains(symbol.name())
          && symbol.type() instanceof Type.Enumeration type) {
        enums.add(type.name());
      }
    }
    return enums;
  }

  private static Problem hint(Symbol symbol, int previousEnd) {
    String name = "`" + symbol.name() + "`";
    String message =
        symbol.kind() == Symbol.Kind.VARIABLE
            ? "nothing refers to the variable " + name + ", so it takes any of its values"
            : "the " + symbol.kind().noun() + " " + name + " is never used";
    return new Problem(Code.UNUSED, symbol.nameSpan(), message)
        .offering(new Problem.Fix("Remove " + name, withComments(symbol.span(), previousEnd), ""));
  }

  /** A statement that has its lines to itself goes with them, and with its comments. */
  private static Span withComments(Span statement, int previousEnd) {
    Source source = statement.source();
    int start = Documentation.between(source, previousEnd, statement.start()).start();
    int lineStart = source.lineStart(source.lineOf(start));
    int lastLine = source.lineOf(statement.end());
    String rest = source.text().substring(statement.end(), source.lineEnd(lastLine));
    boolean alone =
        source.text().substring(lineStart, start).isBlank()
            && (rest.isBlank() || rest.strip().startsWith("//"));
    return alone
        ? source.span(lineStart, source.lineStart(lastLine + 1))
        : source.span(start, statement.end() + rest.length() - rest.stripLeading().length());
  }
}
