package org.setm.dsl.scope;

import java.util.ArrayList;
import java.util.List;
import org.setm.dsl.parse.Word;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** The words of one statement, sound or broken, without its comments. */
public record Sentence(List<Word> words) {
  private static final Word NONE = new Word(Word.Kind.SIGN, "", -1);

  /** A word with no text stands before the first and after the last. */
  public Word at(int index) {
    return index >= 0 && index < words.size() ? words.get(index) : NONE;
  }

  public int size() {
    return words.size();
  }

  public Span in(Source source) {
    return source.span(at(0).start(), at(size() - 1).end());
  }

  /** The innermost bracket that is open just before a word, or -1. */
  public int opening(int index) {
    int closed = 0;
    for (int i = index - 1; i >= 0; i--) {
      closed += at(i).closes() ? 1 : at(i).opens() ? -1 : 0;
      if (closed < 0) {
        return i;
      }
    }
    return -1;
  }

  /** What follows a word, or a bracket with all that it holds. */
  public int after(int index) {
    int open = at(index).opens() ? 1 : 0;
    int next = index + 1;
    for (; open > 0 && next < size(); next++) {
      open += at(next).opens() ? 1 : at(next).closes() ? -1 : 0;
    }
    return next;
  }

  /** How many items in a bracket end before a word. The commas of generators do not count. */
  public int itemsBefore(int bracket, int index) {
    int commas = 0;
    int generators = 0;
    for (int i = bracket + 1; i < index; i = after(i)) {
      if (at(i).is("for", "forall", "∀", "exists", "∃", "let")) {
        generators++;
      } else if (at(i).is(":")) {
        generators--;
      } else if (at(i).is(",") && generators <= 0) {
        commas++;
      }
    }
    return commas;
  }

  /** A statement ends with its {@code ;}, or where the next one plainly starts. */
  public static List<Sentence> of(Source source, List<Word> all) {
    Sentence text =
        new Sentence(all.stream().filter(word -> word.kind() != Word.Kind.COMMENT).toList());
    List<Sentence> sentences = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= text.size(); i++) {
      if (i == text.size() || text.at(i - 1).is(";") || text.startsAnother(source, first, i)) {
        sentences.add(new Sentence(text.words.subList(first, i)));
        first = i;
      }
    }
    return sentences;
  }

  private boolean startsAnother(Source source, int first, int index) {
    Word word = at(index);
    Word next = at(index + 1);
    if (word.is("int", "bool", "real", "set")) {
      boolean mayBeType = at(first).is("param") && at(index - 1).is(":", "of", "(", ",");
      boolean startsLine = source.lineOf(at(index - 1).start()) < source.lineOf(word.start());
      return !mayBeType || (startsLine && next.isName() && !next.is("of", "default"));
    } else if (word.isName()) {
      // Only a statement such as `Colour c` or `data "x"` starts a line with two such words.
      return (next.isName() || next.kind() == Word.Kind.STRING)
          && !word.is("of", "size", "containing")
          && !next.is("of", "size", "containing")
          && !(at(first).is("prefer", "minimize", "maximize")
              && (word.is("weight", "priority") || next.is("weight", "priority")))
          && !(at(first).is("param") && (word.is("default") || next.is("default")))
          && source.lineOf(at(index - 1).start()) < source.lineOf(word.start())
          && source.lineOf(word.start()) == source.lineOf(next.start());
    }
    return word.is("constraint", "assert", "def", "enum", "param", "minimize", "maximize");
  }
}
