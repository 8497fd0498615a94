package org.setm.dsl.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.setm.dsl.source.Typography;

/**
 * Reads a broken statement as the language of its author would, to find every use of a habit. The
 * parser cannot: it stops at the first. So {@code ||A| - 1|} has no {@code ||} in it, and a
 * variable may be called {@code intersect}.
 */
final class ForeignReading {
  /** {@code isComment} is for a marker that starts a comment. */
  record Use(String written, int start, boolean isComment) {
    int end() {
      return start + written.length();
    }
  }

  /** Before anything else, removing {@code endif} would pull that into the {@code else} branch. */
  private static final Set<String> AFTER_CONDITIONAL =
      Set.of(";", "", ")", "]", "}", ",", "|", "then", "else", "for", "endif");

  private final String text;
  private final List<Lexeme> lexemes;
  private final List<Use> uses = new ArrayList<>();

  /** The open brackets and bars, innermost first. */
  private final Deque<String> open = new ArrayDeque<>();

  private boolean afterOperand;
  private int next;

  /** {@code lexemes} runs from the start of the statement to the end of the text. */
  ForeignReading(String text, List<Lexeme> lexemes, int wrong) {
    this.text = text;
    this.lexemes = lexemes;
    while (next < lexemes.size() - 1) {
      Lexeme lexeme = lexemes.get(next);
      if (lexeme.is(";") || (next > wrong && lexeme.startsLine() && lexeme.isStatementWord())) {
        break;
      }
      read(lexeme);
    }
  }

  List<Use> uses() {
    return uses;
  }

  /** The index of the lexeme that ends the statement: its {@code ;}, if it has one. */
  int end() {
    return next;
  }

  static int lineEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private void read(Lexeme lexeme) {
    if (startsComment(lexeme)) {
      uses.add(new Use(lexeme.text(), lexeme.start(), true));
      skipTo(lineEnd(text, lexeme.start()));
      return;
    }
    Optional<String> foreign = foreignAt(lexeme);
    if (foreign.isPresent()) {
      if (!lexeme.is("endif") || AFTER_CONDITIONAL.contains(lexemes.get(next + 1).text())) {
        uses.add(new Use(foreign.get(), lexeme.start(), false));
      }
      skipTo(lexeme.start() + foreign.get().length());
      afterOperand = lexeme.is("endif");
      return;
    }
    boolean closes = lexeme.nesting() < 0 || (lexeme.is("|") && afterOperand);
    if (closes) {
      open.poll();
    } else if (lexeme.nesting() > 0 || lexeme.is("|")) {
      open.push(lexeme.text());
    }
    boolean isKeyword = afterOperand && lexeme.isSoftWord();
    afterOperand = closes || lexeme.isLiteral() || (lexeme.isName() && !isKeyword);
    next++;
  }

  /** After an operand, {@code %} may be a remainder; before one, {@code #} may be a size. */
  private boolean startsComment(Lexeme lexeme) {
    return lexeme.is("%")
        ? !afterOperand || lexeme.startsLine()
        : lexeme.is("#")
            && (next == 0
                || afterOperand
                || text.startsWith(" ", lexeme.end())
                || text.startsWith("#", lexeme.end())
                || lexemes.get(next + 1).startsLine());
  }

  private Optional<String> foreignAt(Lexeme lexeme) {
    if (lexeme.is("!") || (Typography.MINUS.matchesAllOf(lexeme.text()) && !lexeme.is("−"))) {
      return Optional.of(lexeme.text());
    } else if (!afterOperand || (lexeme.is("|") && "|".equals(open.peek()))) {
      return Optional.empty();
    }
    return Habits.SPELLINGS.stream()
        .map(Habits.Spelling::written)
        .filter(
            written ->
                written.startsWith(lexeme.text()) && text.startsWith(written, lexeme.start()))
        .filter(written -> !lexeme.isName() || lexeme.is(written))
        .findFirst()
        .or(() -> Optional.of(lexeme.text()).filter(word -> word.equals("if") || word.equals("|")));
  }

  private void skipTo(int offset) {
    while (next < lexemes.size() - 1 && lexemes.get(next).start() < offset) {
      next++;
    }
  }
}
