package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.setm.dsl.parse.ForeignReading.Use;
import org.setm.dsl.parse.SyntaxError.Edit;
import org.setm.dsl.source.Words;

/** The quick fixes for a broken statement, given its first wrong lexeme. */
final class Cures {
  private static final List<String> KEYWORDS =
      Stream.concat(
              Names.RESERVED.stream(),
              Stream.of("size", "of", "containing", "list", "weight", "priority"))
          .sorted()
          .toList();

  private final String text;
  private final List<Lexeme> lexemes;
  private final int wrong;
  private final Probe probe;
  private final ForeignReading reading;

  /** {@code lexemes} runs from the start of the statement to the end of the text. */
  Cures(String text, List<Lexeme> lexemes, int wrong, Probe probe) {
    this.text = text;
    this.lexemes = lexemes;
    this.wrong = wrong;
    this.probe = probe;
    this.reading = new ForeignReading(text, lexemes, wrong);
  }

  List<Edit> semicolon() {
    int end = lexemes.get(wrong - 1).end();
    return List.of(new Edit("Insert `;`", end, end, ";"));
  }

  /** One fix for each of the words. */
  List<Edit> insertBefore(Lexeme lexeme, String... words) {
    int at = lexeme.start();
    String space = lexeme.equals(lexemes.get(0)) || text.startsWith(" ", at - 1) ? "" : " ";
    return Stream.of(words)
        .map(word -> new Edit("Insert `" + word + "`", at, at, space + word + " "))
        .toList();
  }

  List<Edit> remove(Lexeme lexeme) {
    return List.of(Respelling.of(text, List.of(new Use(lexeme.text(), lexeme.start(), false)), ""));
  }

  List<Edit> quote(Lexeme word) {
    return List.of(replace(word, "'" + word.text() + "'"));
  }

  List<Edit> singleQuotes() {
    List<Lexeme> strings =
        lexemes.subList(wrong, Math.max(wrong, reading.end())).stream()
            .filter(lexeme -> lexeme.text().matches("\"[^’]+\""))
            .toList();
    if (strings.indexOf(lexemes.get(wrong)) != 0 || !getsPast(lexemes.get(wrong), "x", wrong)) {
      return List.of();
    }
    int start = strings.get(0).start();
    int end = strings.get(strings.size() - 1).end();
    char[] replacement = text.substring(start, end).toCharArray();
    for (Lexeme string : strings) {
      boolean curly = string.text().contains("'");
      replacement[string.start() - start] = curly ? '‘' : '\'';
      replacement[string.end() - 1 - start] = curly ? '’' : '\'';
    }
    return List.of(new Edit("Use single quotes", start, end, new String(replacement)));
  }

  /** For a {@code //} that hides the end of the statement, if that was meant as a division. */
  List<Edit> division(int comment) {
    Edit edit = Respelling.of(text, List.of(new Use("//", comment, false)), "div");
    return probe.accepts(edited(edit, ForeignReading.lineEnd(text, comment)))
        ? List.of(edit)
        : List.of();
  }

  /** For a foreign spelling at an offset, and its other uses in the statement. */
  List<Edit> of(Habits.Spelling habit, int start) {
    String written = habit.written();
    List<Edit> edits = new ArrayList<>();
    habit.cures().forEach(cure -> edits.addAll(respell(start, written, cure)));
    List<Use> comments = uses(written, start, true);
    if (startsAt(comments, start)) {
      edits.add(Respelling.of(text, comments, "//"));
    } else if (written.equals("%")
        && !text.substring(start, ForeignReading.lineEnd(text, start)).contains(";")) {
      edits.add(Respelling.of(text, List.of(new Use(written, start, true)), "//"));
    }
    return edits;
  }

  List<Edit> respell(int start, String written, String cure) {
    List<Use> uses = uses(written, start, false);
    if (!startsAt(uses, start)) {
      return List.of();
    }
    return List.of(
        written.equals("!")
            ? Negations.respell(text, lexemes.subList(0, reading.end() + 1), uses)
            : Respelling.of(text, uses, cure));
  }

  List<Edit> generatorCalls() {
    int error = lexemes.get(wrong).start();
    return new GeneratorCalls(text, lexemes.subList(0, reading.end() + 1))
        .rewrite().filter(edit -> edit.start() <= error && error < edit.end()).stream().toList();
  }

  /** For {@code x[1..2][1..3]} in a declaration. */
  List<Edit> joinDimensions() {
    int start = lexemes.get(wrong - 1).start();
    int copied = start;
    int depth = 0;
    StringBuilder joined = new StringBuilder();
    for (int at = wrong; at < reading.end() && (depth > 0 || lexemes.get(at).is("[")); at++) {
      Lexeme lexeme = lexemes.get(at);
      if (depth == 0) {
        Lexeme closer = lexemes.get(at - 1);
        String gap = text.substring(closer.end(), lexeme.start());
        joined.append(text, copied, closer.start()).append(',').append(gap.isEmpty() ? " " : gap);
        copied = lexeme.end();
      }
      depth += lexeme.nesting();
    }
    return List.of(new Edit("Use one pair of brackets", start, copied, joined.toString()));
  }

  /** For a statement that starts with a slip for one of the words. */
  Optional<Edit> firstWord(List<String> words) {
    return nearest(lexemes.get(0), words, wrong);
  }

  /**
   * For a slip in a keyword. The parser stops at it, or takes it for a name and stops just after,
   * as in {@code foral i}.
   */
  Optional<Edit> keyword() {
    int through = Math.max(wrong, Math.min(wrong + 2, reading.end()));
    return nearest(lexemes.get(wrong), KEYWORDS, through)
        .or(() -> nearest(lexemes.get(wrong - 1), KEYWORDS, through));
  }

  /** Puts for a name a similar word with which the statement is right as far as a lexeme. */
  private Optional<Edit> nearest(Lexeme name, List<String> words, int through) {
    if (!name.isName() || Names.isQuoted(name.text())) {
      return Optional.empty();
    }
    return words.stream()
        .filter(word -> !Words.suggestion(name.text(), List.of(word)).isEmpty())
        .sorted(Comparator.comparingInt(word -> Math.abs(word.length() - name.text().length())))
        .filter(word -> getsPast(name, word, through))
        .findFirst()
        .map(word -> replace(name, word));
  }

  private boolean getsPast(Lexeme lexeme, String replacement, int through) {
    return probe.canContinue(edited(replace(lexeme, replacement), lexemes.get(through).end()));
  }

  private String edited(Edit edit, int end) {
    return text.substring(lexemes.get(0).start(), edit.start())
        + edit.replacement()
        + text.substring(edit.end(), end);
  }

  private List<Use> uses(String written, int from, boolean comments) {
    return reading.uses().stream()
        .filter(
            use ->
                use.start() >= from && use.written().equals(written) && use.isComment() == comments)
        .toList();
  }

  private static boolean startsAt(List<Use> uses, int start) {
    return !uses.isEmpty() && uses.get(0).start() == start;
  }

  private static Edit replace(Lexeme lexeme, String replacement) {
    String title = "Replace `" + lexeme.text() + "` with `" + replacement + "`";
    return new Edit(title, lexeme.start(), lexeme.end(), replacement);
  }
}
