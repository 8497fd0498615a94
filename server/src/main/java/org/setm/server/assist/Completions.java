package org.setm.server.assist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Type;
import org.setm.dsl.scope.Facts;
import org.setm.dsl.scope.Resolver;
import org.setm.dsl.scope.Sentence;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * What could be written at the cursor.
 *
 * @param replaced the part of a word that is typed already
 * @param items the likeliest first
 */
public record Completions(Span replaced, List<Completion> items) {
  /** Stands for the word to come, so that the statement reads as it will then. */
  private static final String STAND_IN = "_";

  public static Completions at(Source source, Facts facts, int offset) {
    Span typed = typed(source, offset).orElse(null);
    if (typed == null) {
      return FileNames.at(source, offset)
          .orElseGet(() -> new Completions(source.span(offset, offset), List.of()));
    }
    String text = Edit.apply(source, List.of(new Edit(typed, STAND_IN)));
    return new Completions(
        typed,
        new Resolver(new Source(source.name(), source.path(), text), facts)
            .placeOf(typed.start())
            .map(Completions::items)
            .orElse(List.of()));
  }

  /** What the editor matches the typing against: a quoted name is found without its quote too. */
  public String filterText(Completion item) {
    if (item.kind() == Completion.Kind.FILE || item.kind() == Completion.Kind.FOLDER) {
      return item.label();
    }
    boolean quoting = Names.isQuoted(replaced.text());
    return quoting == Names.isQuoted(item.label())
        ? item.label()
        : quoting ? "'" + item.label() + "'" : Names.read(item.label());
  }

  /** Nothing in a comment, a string or a number. */
  private static Optional<Span> typed(Source source, int offset) {
    int lineStart = source.lineStart(source.lineOf(offset));
    for (Word word : Word.of(source.text())) {
      if (word.start() >= offset) {
        break;
      }
      if (word.start() >= lineStart && word.is("'", "‘")) {
        return Optional.of(source.span(word.start(), offset));
      } else if (word.start() >= lineStart && word.is("\"")) {
        return Optional.empty();
      } else if (offset <= word.end() && word.kind() != Word.Kind.SIGN) {
        if (word.isName() || word.kind() == Word.Kind.RESERVED) {
          return Optional.of(
              source.span(word.start(), Names.isQuoted(word.text()) ? word.end() : offset));
        } else if (offset < word.end()
            || !word.text().endsWith(word.text().startsWith("/*") ? "*/" : "\n")) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(source.span(offset, offset));
  }

  private static List<Completion> items(Resolver.Place place) {
    return switch (place.slot()) {
      case NEW_NAME -> List.of();
      case STATEMENT ->
          keywordsAndNames(Keywords.STATEMENTS, place, symbol -> symbol.kind() == Symbol.Kind.ENUM);
      case TYPE ->
          keywordsAndNames(
              Keywords.TYPES,
              place,
              symbol ->
                  symbol.kind() == Symbol.Kind.ENUM
                      || (symbol.kind() == Symbol.Kind.PARAM
                          && symbol.type() instanceof Type.SetOf));
      case FIELD -> fields(place);
      case OPERATOR -> Keywords.operators(place, new Expectation(place).left());
      case OPERAND -> operands(place);
    };
  }

  /** Those of the tuple before the dot, or all that the model has if its type cannot be told. */
  private static List<Completion> fields(Resolver.Place place) {
    Type owner = new Expectation(place).owner();
    return place.fields().stream()
        .filter(
            field ->
                owner == null
                    || (owner instanceof Type.TupleOf tuple
                        && tuple.names().contains(field.name())))
        .map(field -> Completion.of(field, false))
        .toList();
  }

  private static List<Completion> keywordsAndNames(
      List<Completion> keywords, Resolver.Place place, Predicate<Symbol> suits) {
    return Stream.concat(
            keywords.stream(),
            place.visible().stream().filter(suits).map(symbol -> Completion.of(symbol, false)))
        .toList();
  }

  /** Those of the wanted type come first; then inner names before outer ones and built-ins. */
  private static List<Completion> operands(Resolver.Place place) {
    Expectation expectation = new Expectation(place);
    Type wanted = expectation.wanted();
    Sentence sentence = place.sentence();
    boolean withArguments = !sentence.at(place.index() + 1).is("(");
    boolean constant = sentence.at(0).is("param", "int", "real", "bool", "set");
    List<Completion> fitting = new ArrayList<>();
    List<Completion> others = new ArrayList<>();
    Set<String> defs = new HashSet<>();
    for (Symbol symbol : place.visible()) {
      if (symbol.kind() == Symbol.Kind.DEF) {
        defs.add(symbol.name());
      }
      boolean circular =
          !symbol.kind().isLocal()
              && symbol.nameSpan().start() == sentence.at(1).start()
              && symbol.name().equals(sentence.at(1).name());
      if (!circular && !(constant && symbol.kind() == Symbol.Kind.VARIABLE)) {
        (wanted != null && expectation.fits(symbol, wanted) ? fitting : others)
            .add(Completion.of(symbol, withArguments));
      }
    }
    for (Builtin builtin : List.of(Builtin.values())) {
      if (!defs.contains(builtin.word())) {
        (wanted != null && Expectation.fits(builtin, wanted) ? fitting : others)
            .add(Completion.of(builtin, withArguments));
      }
    }
    return Stream.of(fitting, others, Keywords.OPERANDS).flatMap(List::stream).toList();
  }
}
