package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/**
 * Makes a text parse without moving anything in it: a missing {@code ;} is written over the
 * character after its statement, and any other broken statement is blanked out.
 */
final class Repair {
  private static final int MOST_ERRORS = 50;
  private static final Set<String> DECLARING_NOTHING =
      Set.of("constraint", "assert", "minimize", "maximize");
  private static final Pattern COMMENT_WITH_END = Pattern.compile("(?m) *//.*; *$");

  private final String text;
  private final Probe probe;
  private final List<Lexeme> lexemes;
  private final char[] repaired;
  private final List<SyntaxError> errors = new ArrayList<>();
  private final Set<String> lostNames = new HashSet<>();
  private boolean lostData;

  Repair(String text, Probe probe) {
    this.text = text;
    this.probe = probe;
    this.lexemes = Lexeme.of(text);
    this.repaired = (text + " ").toCharArray();
    int next = 0;
    while (next < last() && errors.size() < MOST_ERRORS) {
      next = statement(next);
    }
    if (next < last()) {
      Lexeme rest = lexemes.get(next);
      errors.add(
          new SyntaxError(
              rest.start(),
              rest.end(),
              "too many syntax errors, so the file is not read past here"));
      lexemes.subList(next, last()).forEach(this::lose);
      blank(rest.start(), text.length());
    }
  }

  String text() {
    return new String(repaired);
  }

  ParsedText result(IParseResult tree) {
    return new ParsedText(tree, text, errors, lostNames, lostData);
  }

  /** Deals with the statement that starts at a lexeme, and returns where the next one starts. */
  private int statement(int first) {
    int end = endOf(first);
    RecoveringParser.Stop stop = probe.firstError(between(first, end));
    if (stop == null && end > first && lexemes.get(end - 1).is(";")) {
      return end;
    }
    int wrong = firstWrong(first, end, stop);
    SyntaxMessages messages =
        new SyntaxMessages(text, lexemes.subList(first, lexemes.size()), wrong - first, probe);
    if (stop != null && stop.tooDeep) {
      errors.add(messages.tooDeep());
    } else if (wrong > first && commentHidesEnd(wrong).lookingAt()) {
      errors.add(messages.hiddenEnd(text.indexOf("//", lexemes.get(wrong - 1).end())));
    } else if (wrong > first
        && startsStatement(wrong)
        && hasRoomBefore(wrong)
        && probe.accepts(between(first, wrong) + ";")) {
      errors.add(messages.missingSemicolon());
      int after = lexemes.get(wrong - 1).end();
      blank(after, lexemes.get(wrong).start());
      repaired[after] = ';';
      return wrong;
    } else {
      errors.add(messages.describe());
    }
    return drop(first, resumeAfter(first, wrong));
  }

  /** The lexeme after the next {@code ;}, or else the first that is unfinished or the end. */
  private int endOf(int first) {
    int end = first;
    while (end < last() && !lexemes.get(end).isUnfinished()) {
      if (lexemes.get(end++).is(";")) {
        break;
      }
    }
    return end;
  }

  private int firstWrong(int first, int end, RecoveringParser.@Nullable Stop stop) {
    int wrong = first;
    while (wrong < end
        && (stop == null
            || lexemes.get(wrong).start() - lexemes.get(first).start() < stop.offset)) {
      wrong++;
    }
    // A parser that looked ahead blames the token where it started looking.
    while (wrong < end && probe.canContinue(between(first, wrong + 1))) {
      wrong++;
    }
    return wrong;
  }

  private boolean startsStatement(int at) {
    Lexeme lexeme = lexemes.get(at);
    if (at == last()) {
      return true;
    }
    Lexeme next = lexemes.get(at + 1);
    if (lexeme.isStatementWord()) {
      return lexeme.startsLine() || next.isName() || lexeme.is("constraint");
    }
    return lexeme.startsLine() && lexeme.isName() && (next.isName() || lexeme.is("data"));
  }

  private Matcher commentHidesEnd(int at) {
    return COMMENT_WITH_END
        .matcher(text)
        .region(lexemes.get(at - 1).end(), lexemes.get(at).start());
  }

  private boolean hasRoomBefore(int at) {
    return at == last() || lexemes.get(at - 1).end() < lexemes.get(at).start();
  }

  /** Where reading starts again: after a {@code ;}, or at a line that starts a statement. */
  private int resumeAfter(int first, int wrong) {
    int open = 0;
    for (int at = first; at < last(); at++) {
      Lexeme lexeme = lexemes.get(at);
      open += lexeme.nesting();
      if (at < wrong) {
        continue;
      }
      boolean isType =
          at > first
              && lexeme.isTypeWord()
              && (lexemes.get(at - 1).is(":") || lexemes.get(at - 1).is("of"));
      if (at > first && lexeme.startsLine() && lexeme.isStatementWord() && !isType) {
        return at;
      }
      boolean ends = lexeme.is(";") || lexeme.isUnfinished();
      if (ends && ((open <= 0 && lexeme.is(";")) || startsStatement(at + 1))) {
        return at + 1;
      }
    }
    return last();
  }

  private int drop(int first, int end) {
    if (!DECLARING_NOTHING.contains(lexemes.get(first).text())) {
      lexemes.subList(first, end).forEach(this::lose);
    }
    for (Lexeme lexeme : lexemes.subList(first, end)) {
      if (lexeme.isUnfinished()) {
        Pattern.compile("[\\p{L}\\p{N}_]+")
            .matcher(lexeme.text())
            .results()
            .forEach(word -> lostNames.add(word.group()));
      }
    }
    blank(lexemes.get(first).start(), lexemes.get(end - 1).end());
    return end;
  }

  private void lose(Lexeme lexeme) {
    lostData |= lexeme.is("data") && lexeme.startsLine();
    if (lexeme.isName()) {
      lostNames.add(Names.read(lexeme.text()));
    }
  }

  private void blank(int start, int end) {
    for (int i = start; i < end; i++) {
      repaired[i] = repaired[i] == '\n' || repaired[i] == '\r' ? repaired[i] : ' ';
    }
  }

  private String between(int first, int end) {
    return first == end
        ? ""
        : text.substring(lexemes.get(first).start(), lexemes.get(end - 1).end());
  }

  private int last() {
    return lexemes.size() - 1;
  }
}
