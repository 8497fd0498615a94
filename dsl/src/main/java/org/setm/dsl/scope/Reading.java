package org.setm.dsl.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Documentation;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** The progress through one statement, and the names found in it so far. */
final class Reading {
  /** A written name. {@code declared} is null for a use. */
  record Mention(Word word, Slot slot, Scope scope, boolean called, @Nullable Symbol declared) {}

  final Sentence sentence;
  final List<Mention> mentions = new ArrayList<>();
  final Source source;
  private final Facts facts;
  private final int previousEnd;
  private int position;
  private boolean broken;

  /** {@code previousEnd} is the offset where the statement before this one ends. */
  Reading(Source source, Facts facts, Sentence sentence, int previousEnd) {
    this.source = source;
    this.facts = facts;
    this.sentence = sentence;
    this.previousEnd = previousEnd;
  }

  Word peek(int ahead) {
    ReadingBudget.tick();
    return sentence.at(position + ahead);
  }

  Word take() {
    return sentence.at(position++);
  }

  boolean atEnd() {
    return position >= sentence.size() || peek(0).is(";");
  }

  boolean accept(String... spellings) {
    boolean found = peek(0).is(spellings);
    position += found ? 1 : 0;
    return found;
  }

  boolean expect(String... spellings) {
    boolean found = accept(spellings);
    broken |= !found;
    return found;
  }

  void stumble() {
    broken = true;
  }

  /** Whether something was missing or out of place, so that scopes may have ended too soon. */
  boolean isBroken() {
    return broken;
  }

  void use(Slot slot, Scope scope) {
    mentions.add(new Mention(peek(0), slot, scope, peek(1).is("("), null));
    position++;
  }

  /** Declares a name of the whole model, whose declaration starts with {@code first}. */
  void declare(Word name, Symbol.Kind kind, Word first, List<String> parameters) {
    boolean whole = first.equals(sentence.at(0));
    add(
        name,
        new Symbol(
            name.name(),
            kind,
            name.in(source),
            whole ? sentence.in(source) : name.in(source),
            Documentation.between(source, whole ? previousEnd : peek(-2).end(), first.start())
                .text(),
            kind == Symbol.Kind.LABEL ? null : facts.globalTypes().get(name.name()),
            parameters));
  }

  /** Declares local names, whose declaration runs from {@code first} to the last word taken. */
  Scope bind(List<Word> names, Symbol.Kind kind, Word first, Scope outer) {
    Scope scope = outer;
    for (Word name : names) {
      Symbol local =
          new Symbol(
              name.name(),
              kind,
              name.in(source),
              source.span(first.start(), peek(-1).end()),
              "",
              facts.localTypes().get(name.in(source)),
              List.of());
      add(name, local);
      scope = scope.with(local);
    }
    return scope;
  }

  /** Declares a field, whose value or type ends with the last word taken. */
  void field(Word name) {
    Span span = source.span(name.start(), peek(-1).end());
    add(
        name,
        new Symbol(
            name.name(),
            Symbol.Kind.FIELD,
            name.in(source),
            span,
            "",
            facts.fieldType(name.name()),
            List.of()));
  }

  /** Takes the {@code set of} and {@code list of} that start a type, and says what follows. */
  Slot typeWords(Slot otherwise) {
    Slot slot = otherwise;
    while (peek(0).is("set", "list") && peek(1).is("of")) {
      position += 2;
      slot = Slot.TYPE;
    }
    return accept("int", "real", "bool", "set") ? Slot.OPERATOR : slot;
  }

  /** Takes names with commas between them, and the brackets of tuples around them. */
  List<Word> patterns() {
    List<Word> names = new ArrayList<>();
    int open = 0;
    do {
      while (accept("(")) {
        open++;
      }
      if (peek(0).isName()) {
        names.add(take());
      }
      while (open > 0 && accept(")")) {
        open--;
      }
    } while (accept(","));
    // Other languages put a bracket around the whole generator.
    broken |= open > 0;
    return names;
  }

  /** Takes names with commas between them. */
  List<Word> names() {
    List<Word> names = new ArrayList<>();
    do {
      if (peek(0).isName()) {
        names.add(take());
      }
    } while (accept(","));
    return names;
  }

  private void add(Word name, Symbol symbol) {
    mentions.add(new Mention(name, Slot.NEW_NAME, Scope.empty(), false, symbol));
  }
}
