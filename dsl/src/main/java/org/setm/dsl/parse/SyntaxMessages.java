package org.setm.dsl.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Allowance;

/** Says in the user's words what is wrong with a statement, given its first wrong lexeme. */
final class SyntaxMessages {
  /** What may be missing, in order of likelihood: a sample for the parser, and its description. */
  private static final String[][] WANTED = {
    {")", "`)`"},
    {"]", "`]`"},
    {"}", "`}`"},
    {"|", "`|`"},
    {"then 1", "`then`"},
    {"else 1", "`else`"},
    {": 1", "`:`"},
    {"of 1", "`of` and the possible members"},
    {"in 1", "`in`"},
    {"= 1", "`=`"},
    {"{}", "`{`"},
    {"(1)", "`(`"},
    {"x", "a name"},
  };

  private static final List<String> FIRST_WORDS =
      List.of(
          "constraint",
          "param",
          "enum",
          "assert",
          "show",
          "data",
          "include",
          "bool",
          "set",
          "int",
          "def",
          "minimize",
          "maximize",
          "prefer",
          "real");

  private final String text;
  private final List<Lexeme> lexemes;
  private final int wrong;
  private final Probe probe;
  private final Cures cures;

  /** {@code lexemes} runs from the start of the statement to the end of the text. */
  SyntaxMessages(String text, List<Lexeme> lexemes, int wrong, Probe probe) {
    this.text = text;
    this.lexemes = lexemes;
    this.wrong = wrong;
    this.probe = probe;
    this.cures = new Cures(text, lexemes, wrong, probe);
  }

  SyntaxError missingSemicolon() {
    return at(lexemes.get(wrong - 1), "expected `;` after " + subject())
        .offering(cures.semicolon());
  }

  SyntaxError hiddenEnd(int comment) {
    return new SyntaxError(
        comment,
        comment + 2,
        "`//` starts a comment, which hides the end of this statement; to divide, write `div`",
        cures.division(comment));
  }

  SyntaxError tooDeep() {
    return at(
        lexemes.get(wrong),
        "this is nested more than "
            + Words.number(Allowance.of(RecoveringParser.MAX_NESTING))
            + " levels deep; name a part of it with `def`");
  }

  SyntaxError describe() {
    return Habits.ofDictionary(lexemes, wrong)
        .or(this::unreadable)
        .or(this::habit)
        .or(() -> Habits.ofGoal(lexemes, wrong))
        .or(() -> Habits.ofShape(lexemes, wrong, cures))
        .or(this::badStart)
        .or(this::reservedName)
        .orElseGet(() -> withKeyword(expectation()));
  }

  private Optional<SyntaxError> unreadable() {
    Lexeme found = lexemes.get(wrong);
    int start = found.start();
    if (text.startsWith("/*", start)) {
      return Optional.of(
          new SyntaxError(start, start + 2, "this comment is never closed; end it with `*/`"));
    }
    if (!found.text().isEmpty()
        && "'‘\"“".indexOf(found.text().charAt(0)) >= 0
        && (found.isUnfinished() || found.text().length() == 1)) {
      return Optional.of(new SyntaxError(start, start + 1, "this quote is not closed on its line"));
    }
    if (found.text().length() == 1 && Typography.QUOTE.matchesAllOf(found.text())) {
      return Optional.of(
          at(found, "a name goes in straight single quotes, and a file's name in double ones"));
    } else if (text.startsWith("```", start)) {
      return Optional.of(
          new SyntaxError(
              start, start + 3, "this code fence is no part of a model; remove its line"));
    }
    Lexeme previous = lexemes.get(Math.max(0, wrong - 1));
    if (wrong > 0 && previous.isName() && previous.end() == start) {
      if (found.isName() && Names.isQuoted(previous.text())) {
        return Optional.of(
            at(found, "a name with an apostrophe goes between curly quotes, as in `‘O'Neil’`"));
      } else if (found.is("-") && lexemes.get(wrong + 1).start() == found.end()) {
        return Optional.of(at(found, "a name with `-` in it goes in single quotes"));
      }
    }
    if (found.text().startsWith("\"") && wrong > 0 && !previous.is("include")) {
      return Optional.of(
          at(found, "double quotes are for the name of a data file; put a name in single quotes")
              .offering(cures.singleQuotes()));
    }
    return Optional.empty();
  }

  /** A foreign operator that the wrong lexeme is part of. */
  private Optional<SyntaxError> habit() {
    Lexeme found = lexemes.get(wrong);
    for (Habits.Spelling habit : Habits.SPELLINGS) {
      for (int first = wrong; first >= Math.max(0, wrong - 2); first--) {
        int start = lexemes.get(first).start();
        int end = start + habit.written().length();
        if (text.startsWith(habit.written(), start) && end >= found.end() && found.start() < end) {
          return Optional.of(
              new SyntaxError(
                  start,
                  end,
                  "setm has no `" + habit.written() + "`; " + habit.advice(),
                  cures.of(habit, start)));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<SyntaxError> badStart() {
    Lexeme first = lexemes.get(0);
    if (first.is("include") && wrong == 1) {
      return Optional.of(
          at(
              first,
              "`include` takes the name of a file in double quotes, as in `include \"rules.setm\";`"));
    }
    if (first.is(";")) {
      return Optional.of(
          at(first, "this `;` ends no statement; remove it").offering(cures.remove(first)));
    }
    if (first.isStatementWord() || ((first.is("show") || first.is("data")) && wrong > 0)) {
      return Optional.empty();
    }
    Optional<SyntaxError.Edit> meant =
        lexemes.get(1).text().matches("[\\p{L}\\p{N}|'\"¬∀∃].*")
            ? cures.firstWord(FIRST_WORDS)
            : Optional.empty();
    if (meant.isPresent()) {
      return meant.map(fix -> suggesting("no statement starts with `" + first.text() + "`", fix));
    }
    if (wrong > 1) {
      return Optional.empty();
    }
    if (probe.canContinue(
        "constraint " + text.substring(first.start(), lexemes.get(wrong).end()))) {
      boolean maybeParam = wrong == 1 && lexemes.get(1).is("=");
      return Optional.of(
          at(
                  first,
                  "expected `constraint` before this condition"
                      + (maybeParam ? ", or `param` before a constant" : ""))
              .offering(
                  maybeParam
                      ? cures.insertBefore(first, "constraint", "param")
                      : cures.insertBefore(first, "constraint")));
    }
    return Optional.of(
        at(
            first,
            "expected a statement such as `set`, `int`, `param` or `constraint`, but found "
                + quoted(first)));
  }

  private Optional<SyntaxError> reservedName() {
    Lexeme found = lexemes.get(wrong);
    if (!Names.RESERVED.contains(found.text()) || found.startsLine() || allows("1")) {
      return Optional.empty();
    }
    Lexeme next = lexemes.get(wrong + 1);
    return allows("x " + next.text())
        ? Optional.of(at(found, Names.refusal(found.text())).offering(cures.quote(found)))
        : Optional.empty();
  }

  /** Adds the keyword that a word at the error may be a slip for. */
  private SyntaxError withKeyword(SyntaxError error) {
    return cures.keyword().map(fix -> suggesting(error.message(), fix)).orElse(error);
  }

  private static SyntaxError suggesting(String message, SyntaxError.Edit fix) {
    return new SyntaxError(
        fix.start(),
        fix.end(),
        message + "; did you mean `" + fix.replacement() + "`?",
        List.of(fix));
  }

  private SyntaxError expectation() {
    Lexeme found = lexemes.get(wrong);
    Lexeme previous = lexemes.get(wrong - 1);
    String after = " after " + quoted(previous);
    String expected = "something else" + after;
    List<SyntaxError.Edit> fixes = List.of();
    if (wrong == 1 && previous.is("data")) {
      expected = "a file name in double quotes" + after;
    } else if (allows("1")) {
      if (found.is("not") || found.is("¬")) {
        return at(found, "put `not` and its condition in brackets here");
      }
      expected =
          (previous.is(":") && lexemes.get(0).is("param") ? "a type" : "an expression") + after;
    } else if (probe.accepts(soFar() + ";")) {
      if (found.nesting() < 0) {
        return at(found, "this " + quoted(found) + " closes no bracket");
      }
      boolean several = found.is(",") && lexemes.get(0).isTypeWord();
      expected =
          "`;` after " + subject() + (several ? " (each variable has its own statement)" : "");
      fixes = found.startsLine() || found.isStatementWord() ? cures.semicolon() : fixes;
    } else {
      for (String[] wanted : WANTED) {
        if (allows(wanted[0])) {
          expected = wanted[1] + (")]}".contains(wanted[0]) ? closing() : after);
          break;
        }
      }
    }
    return found.startsLine()
        ? at(previous, "expected " + expected).offering(fixes)
        : at(found, "expected " + expected + ", but found " + quoted(found)).offering(fixes);
  }

  private String closing() {
    int open = 0;
    int opener = wrong;
    while (open <= 0 && opener > 0) {
      open += lexemes.get(--opener).nesting();
    }
    Source source = new Source("", null, text);
    int line = source.lineOf(lexemes.get(opener).start());
    String comma =
        lexemes.get(wrong).nesting() >= 0 && !lexemes.get(wrong).is(";") && allows(", x")
            ? " or `,`"
            : "";
    String where =
        line == source.lineOf(lexemes.get(wrong - 1).start()) ? "" : " on line " + (line + 1);
    return comma.isEmpty()
        ? " to close the " + quoted(lexemes.get(opener)) + where
        : comma + " after " + quoted(lexemes.get(wrong - 1));
  }

  private String subject() {
    Lexeme name = lexemes.get(1);
    return switch (lexemes.get(0).text()) {
      case "constraint" ->
          lexemes.get(2).is(":") ? "the constraint " + quoted(name) : "the constraint";
      case "assert" -> "the claim";
      case "minimize", "maximize" -> "the objective";
      case "prefer" ->
          (Habits.startsWish(lexemes) ? "the wish " : "the declaration of ") + quoted(name);
      case "data" -> "the name of the data file";
      case "show" -> "the value of " + quoted(name);
      case "def" -> "the definition of " + quoted(name);
      default -> "the declaration of " + quoted(name);
    };
  }

  private boolean allows(String continuation) {
    return probe.canContinue(soFar() + " " + continuation);
  }

  private String soFar() {
    return wrong == 0 ? "" : text.substring(lexemes.get(0).start(), lexemes.get(wrong - 1).end());
  }

  private static String quoted(Lexeme lexeme) {
    String written = lexeme.text();
    if (written.length() == 1
        && (Character.isISOControl(written.charAt(0))
            || Character.getType(written.charAt(0)) == Character.FORMAT)) {
      return String.format(Locale.ROOT, "the invisible character U+%04X", (int) written.charAt(0));
    }
    return Span.ofText("", written).quoted();
  }

  private static SyntaxError at(Lexeme lexeme, String message) {
    return new SyntaxError(lexeme.start(), lexeme.end(), message);
  }
}
