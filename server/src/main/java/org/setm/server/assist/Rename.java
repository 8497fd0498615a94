package org.setm.server.assist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.DataFormat;
import org.setm.dsl.io.data.Spelling;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.scope.Facts;
import org.setm.dsl.scope.Resolver;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.Scenario;

/** Renames a name in a model and its data, unless that would change what the model means. */
public final class Rename {
  private static final Set<Symbol.Kind> IN_DATA =
      Set.of(Symbol.Kind.PARAM, Symbol.Kind.ENUM, Symbol.Kind.ENUM_VALUE, Symbol.Kind.FIELD);

  private Rename() {}

  /** The name at the cursor. Throws {@link RefusedException} if there is none to rename. */
  public static Span prepare(Symbols symbols, int offset) {
    Symbols.Occurrence name =
        symbols
            .occurrenceAt(offset)
            .orElseThrow(() -> new RefusedException("there is no name here to rename"));
    if (name.symbol() == null) {
      throw new RefusedException(
          quoted(name.name())
              + (name.builtin().isPresent()
                  ? " is built in, so it cannot be renamed"
                  : " is not declared, so it cannot be renamed"));
    }
    return name.span();
  }

  /** {@code wanted} is written as in a model. Throws {@link RefusedException} if it will not do. */
  public static List<Edit> to(Symbols symbols, int offset, String wanted) {
    Symbol symbol = symbols.at(prepare(symbols, offset).start()).orElseThrow();
    String written = wanted.strip();
    String name = nameOf(written);
    if (!name.equals(symbol.name())) {
      refuseShared(symbols, symbol);
      refuseClash(symbols, symbol, name);
      refuseKey(symbols, symbol, name);
    }
    List<Edit> edits =
        Usages.of(symbols, symbol).stream()
            .map(
                usage ->
                    symbols.isInParts(usage.span())
                        ? new Edit(usage.span(), spaced(usage.span(), written))
                        : inData(usage.span(), symbol, name))
            .toList();
    refuseCapture(symbols, edits, name);
    return edits;
  }

  /** A rename cannot reach a scenario's values, nor the model's own data while that is replaced. */
  public static void refuseUnder(Scenario scenario, Symbols symbols, int offset) {
    Symbol symbol = symbols.at(offset).orElse(null);
    if (symbol == null || !IN_DATA.contains(symbol.kind())) {
      return;
    }
    boolean hidesData =
        !scenario.dataFiles().isEmpty()
            && symbols.parts().stream()
                .flatMap(part -> part.statements().stream())
                .anyMatch(statement -> statement.firstWord().text().equals("data"));
    if (hidesData || scenario.values().containsKey(symbol.name())) {
      throw new RefusedException(
          "the "
              + scenario.title()
              + (hidesData
                  ? " replaces the model's own data"
                  : " gives " + quoted(symbol.name()) + " its value")
              + ", which a rename would leave behind; switch the scenario off first");
    }
  }

  private static String nameOf(String written) {
    List<Word> words = Word.of(written);
    if (words.size() != 1
        || !words.get(0).isName()
        || words.get(0).name().isBlank()
        || !Names.printable(written).equals(written)
        || !(Names.isQuoted(written) || Names.isPlain(written))) {
      throw new RefusedException(Names.refusal(written));
    }
    return words.get(0).name();
  }

  /** Only types tell such a name's uses apart, so an edit by name would change them all. */
  private static void refuseShared(Symbols symbols, Symbol symbol) {
    List<Symbol> alike =
        symbols.all().stream()
            .filter(other -> other.name().equals(symbol.name()) && other.kind().isGlobal())
            .toList();
    if (symbol.kind().isGlobal()
        && alike.size() > 1
        && alike.stream().anyMatch(other -> !symbols.isInParts(other.nameSpan()))) {
      throw new RefusedException(
          quoted(symbol.name())
              + " has a second meaning, as a label in the data; rename one of them by hand");
    }
  }

  private static void refuseClash(Symbols symbols, Symbol symbol, String name) {
    for (Symbol other : symbols.all()) {
      if (other.name().equals(name) && shareNames(symbol, other)) {
        String place =
            symbols.isInParts(other.nameSpan()) ? "on " + other.nameSpan().where() : "in the data";
        throw new RefusedException(
            quoted(name) + " is already the name of the " + other.kind().noun() + " " + place);
      }
    }
  }

  /** A key that nothing takes now would give its value to the name, or be there twice. */
  private static void refuseKey(Symbols symbols, Symbol symbol, String name) {
    if (!symbol.kind().isGlobal()) {
      return;
    }
    for (Symbols.Occurrence key : symbols.inData()) {
      if (key.role() == Symbols.Role.DECLARATION && !key.isOf(symbol) && wouldName(key, name)) {
        throw new RefusedException(
            quoted(name)
                + " is already a key on "
                + key.span().where()
                + " of "
                + quoted(key.span().source().name())
                + "; remove it there, or choose another name");
      }
    }
  }

  private static boolean wouldName(Symbols.Occurrence key, String name) {
    return key.name().equals(name)
        || (Cell.folded(key.name()).equals(Cell.folded(name))
            && DataFormat.of(key.span().source()) == DataFormat.TABLE
            && key.symbol() == null);
  }

  private static Edit inData(Span span, Symbol symbol, String name) {
    String file = quoted(span.source().name());
    DataFormat format = DataFormat.of(span.source());
    if (span.source().standIn() != null) {
      throw new RefusedException(
          quoted(symbol.name())
              + " comes from a scenario; change it there and in the model by hand");
    } else if (span.source().sheet() != null) {
      throw new RefusedException(
          quoted(symbol.name())
              + " is also in "
              + file
              + ", "
              + Names.printable(span.where())
              + ", and setm does not edit workbooks; change it there and in the model by hand");
    } else if (span.text().isEmpty()) {
      throw new RefusedException(
          quoted(symbol.name())
              + " is filled from "
              + file
              + " by the name of that file, or by its shape; first write "
              + quoted(symbol.name())
              + " in its corner cell if it is a matrix, and else rename both by hand");
    } else if (format != DataFormat.TABLE && span.text().startsWith("\"")) {
      return new Edit(jsonString(span), Spelling.asString(name));
    }
    Optional<String> written =
        format == DataFormat.TABLE ? Spelling.asCell(name) : Spelling.asIdentifier(name);
    return new Edit(
        span,
        written.orElseThrow(
            () ->
                new RefusedException(
                    quoted(name) + " could be misread in " + file + "; choose another name")));
  }

  /** A name that loses its quotes must not run into the words beside it. */
  private static String spaced(Span span, String written) {
    if (Names.isQuoted(written) || !Names.isQuoted(span.text())) {
      return written;
    }
    String text = span.source().text();
    return gap(text, span.start() - 1) + written + gap(text, span.end());
  }

  private static String gap(String text, int at) {
    return at >= 0 && at < text.length() && Names.isPlain("_" + text.charAt(at)) ? " " : "";
  }

  /**
   * Labels and fields live apart from the rest, and a local name may hide any that is not declared
   * with it.
   */
  private static boolean shareNames(Symbol a, Symbol b) {
    if (a.kind().isLocal() || b.kind().isLocal()) {
      return a.kind() == b.kind() && a.span().equals(b.span());
    }
    return a.kind() == b.kind() || (a.kind().isGlobal() && b.kind().isGlobal());
  }

  /** Resolves the renamed text, in which each name must stand for what it did. */
  private static void refuseCapture(Symbols before, List<Edit> edits, String name) {
    List<Source> renamed =
        before.parts().stream()
            .map(Symbols.Part::source)
            .map(text -> text.withText(Edit.apply(text, edits)))
            .toList();
    Symbols after = new Resolver(renamed, Facts.NONE).symbols();
    List<Symbols.Occurrence> earlier = before.everywhere();
    List<Symbols.Occurrence> later = after.everywhere();
    if (later.size() != earlier.size()) {
      throw new RefusedException(
          quoted(name) + " would be read as a keyword in this model; write `'" + name + "'`");
    }
    int[] meant = targets(earlier);
    int[] found = targets(later);
    for (int i = 0; i < meant.length; i++) {
      Symbols.Occurrence use = earlier.get(i);
      if (meant[i] != found[i] && (use.symbol() != null || use.builtin().isPresent())) {
        Symbol captor = later.get(i).symbol();
        throw new RefusedException(
            quoted(use.name())
                + " on "
                + use.span().where()
                + " would then mean "
                + (captor == null
                    ? "the built-in " + quoted(name)
                    : "the "
                        + captor.kind().noun()
                        + " "
                        + quoted(name)
                        + " of "
                        + captor.nameSpan().where())
                + "; choose another name");
      }
    }
  }

  /** For each occurrence, the number of the one that declares it, or -1 if none does. */
  private static int[] targets(List<Symbols.Occurrence> occurrences) {
    Map<Span, Integer> numbers = new HashMap<>();
    occurrences.forEach(one -> numbers.put(one.span(), numbers.size()));
    return occurrences.stream()
        .map(Symbols.Occurrence::symbol)
        .mapToInt(symbol -> symbol == null ? -1 : numbers.getOrDefault(symbol.nameSpan(), -1))
        .toArray();
  }

  /** The whole string that starts there, which escapes make longer than its value. */
  private static Span jsonString(Span span) {
    String text = span.source().text();
    int end = span.start() + 1;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return span.source().span(span.start(), end + 1);
  }

  private static String quoted(String name) {
    return "`" + Names.printable(name) + "`";
  }
}
