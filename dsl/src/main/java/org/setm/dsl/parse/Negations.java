package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.setm.dsl.parse.ForeignReading.Use;
import org.setm.dsl.parse.SyntaxError.Edit;

/** Rewrites {@code !} as {@code not}, which needs brackets after an operator that binds tighter. */
final class Negations {
  private static final Set<String> TIGHTER =
      Set.of("= != ≠ < <= ≤ > >= ≥ + - − * × / div mod ..".split(" "));
  private static final Set<String> BINDING = Set.of("forall", "∀", "exists", "∃", "let", "if");

  private Negations() {}

  /** {@code lexemes} is a statement, with the lexeme that ends it. There is at least one use. */
  static Edit respell(String text, List<Lexeme> lexemes, List<Use> uses) {
    int start = uses.get(0).start();
    int end = uses.get(uses.size() - 1).end();
    Set<Use> wanted = Set.copyOf(uses);
    List<Use> moved = new ArrayList<>();
    List<Integer> closers = new ArrayList<>();
    StringBuilder bracketed = new StringBuilder(text);
    int added = 0;
    for (int at = 0; at < lexemes.size() - 1; at++) {
      Lexeme lexeme = lexemes.get(at);
      if (wanted.contains(new Use("!", lexeme.start(), false))) {
        int last = followsTighter(text, lexemes, at) ? endOfOperand(lexemes, at) : -1;
        if (last >= 0) {
          bracketed.insert(lexeme.start() + added++, '(');
          closers.add(last);
          end = Math.max(end, lexemes.get(last).end());
        }
        moved.add(new Use("!", lexeme.start() + added, false));
      }
      while (closers.remove(Integer.valueOf(at))) {
        bracketed.insert(lexeme.end() + added++, ')');
      }
    }
    Edit words = Respelling.of(bracketed.toString(), moved, "not");
    return new Edit(
        words.title(),
        start,
        end,
        bracketed.substring(start, words.start())
            + words.replacement()
            + bracketed.substring(words.end(), end + added));
  }

  private static boolean followsTighter(String text, List<Lexeme> lexemes, int at) {
    if (at == 0 || !TIGHTER.contains(lexemes.get(at - 1).text())) {
      return false;
    }
    int end = lexemes.get(at - 1).end();
    boolean defines =
        lexemes.get(at - 1).is("=")
            && (lexemes.get(0).is("param") || lexemes.get(0).is("def"))
            && lexemes.subList(0, at - 1).stream().noneMatch(one -> one.is("="));
    return !defines && Stream.of("\\/", "=>").noneMatch(sign -> text.startsWith(sign, end - 2));
  }

  /** The index of the last lexeme of what a {@code !} negates, or -1 if that is not there. */
  private static int endOfOperand(List<Lexeme> lexemes, int sign) {
    int stop = lexemes.size() - 1;
    int first = sign;
    while (first < stop && lexemes.get(first).is("!")) {
      first++;
    }
    Lexeme head = lexemes.get(first);
    boolean reaches = BINDING.contains(head.text());
    if (!reaches && !head.isName() && !head.isLiteral() && !head.is("(") && !head.is("[")) {
      return -1;
    }
    int depth = 0;
    for (int at = first; at < stop; at++) {
      depth += lexemes.get(at).nesting();
      Lexeme next = lexemes.get(at + 1);
      boolean goesOn =
          reaches ? next.nesting() >= 0 && !next.is("for") : next.is("(") || next.is("[");
      if (depth == 0 && (!goesOn || at + 1 == stop)) {
        return at;
      }
    }
    return -1;
  }
}
