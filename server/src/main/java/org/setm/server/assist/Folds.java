package org.setm.server.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.setm.dsl.parse.Word;
import org.setm.dsl.scope.Sentence;
import org.setm.dsl.source.Source;

/** The statements, brackets and comments that take several lines. */
public final class Folds {
  /** Lines count from 0. The first stays in sight. */
  public record Fold(int firstLine, int lastLine, boolean isComment) {}

  private final Source source;

  /** An editor shows one fold for a line, so the first that is found there counts. */
  private final Map<Integer, Fold> byFirstLine = new TreeMap<>();

  private Folds(Source source) {
    this.source = source;
  }

  public static List<Fold> in(Source source) {
    Folds folds = new Folds(source);
    List<Word> words = Word.of(source.text());
    Sentence.of(source, words).forEach(folds::statement);
    folds.comments(words);
    return List.copyOf(folds.byFirstLine.values());
  }

  private void statement(Sentence sentence) {
    add(firstLine(sentence.at(0)), lastLine(sentence.at(sentence.size() - 1)), false);
    Deque<Word> open = new ArrayDeque<>();
    for (int i = 0; i < sentence.size(); i++) {
      if (sentence.at(i).opens()) {
        open.push(sentence.at(i));
      } else if (sentence.at(i).closes() && !open.isEmpty()) {
        add(firstLine(open.pop()), lastLine(sentence.at(i - 1)), false);
      }
    }
  }

  /** Comments on lines of their own fold together, up to a blank line. */
  private void comments(List<Word> words) {
    int next = 0;
    while (next < words.size()) {
      Word first = words.get(next);
      boolean startsLine = next == 0 || lastLine(words.get(next - 1)) < firstLine(first);
      next++;
      if (first.kind() == Word.Kind.COMMENT) {
        while (startsLine
            && next < words.size()
            && words.get(next).kind() == Word.Kind.COMMENT
            && firstLine(words.get(next)) <= lastLine(words.get(next - 1)) + 1) {
          next++;
        }
        add(firstLine(first), lastLine(words.get(next - 1)), true);
      }
    }
  }

  private void add(int first, int last, boolean isComment) {
    if (first < last) {
      byFirstLine.putIfAbsent(first, new Fold(first, last, isComment));
    }
  }

  private int firstLine(Word word) {
    return source.lineOf(word.start());
  }

  private int lastLine(Word word) {
    return source.lineOf(word.end() - 1);
  }
}
