package org.setm.dsl.io.dimacs;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Limits;
import org.setm.dsl.source.Blanks;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.Budget;

/** Parses DIMACS CNF: {@code p cnf VARIABLES CLAUSES}, then clauses that each end in 0. */
public final class CnfParser {
  private static final Pattern HEADER =
      Pattern.compile(
          "^[\\h\\x{FEFF}]*+p\\h++cnf\\h", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  private final Source source;
  private final String text;
  private final Problems warnings;
  private final Budget budget;
  private final List<Cnf.Clause> clauses = new ArrayList<>();

  /** The word in hand, which is empty at the end of the text. */
  private Span word;

  /** The first literal of the highest variable so far, if that is more than the header has. */
  private @Nullable Span undeclared;

  private int variables;

  private CnfParser(Source source, Problems warnings, Budget budget) {
    this.source = source;
    this.text = source.text();
    this.warnings = warnings;
    this.budget = budget;
    word = source.span(0, 0);
  }

  public static boolean hasHeader(Source source) {
    return HEADER.matcher(source.text()).find();
  }

  /** Throws a {@link ProblemException} at the first mistake. */
  public static Cnf parse(Source source, Problems warnings, Budget budget) {
    return new CnfParser(source, warnings, budget).file();
  }

  private Cnf file() {
    advance();
    Span start = word;
    if (!word.text().equalsIgnoreCase("p")
        || !wordAfter(word.end()).text().equalsIgnoreCase("cnf")) {
      throw new ProblemException(
          Code.SYNTAX,
          source.span(start.start(), source.lineEnd(start.line() - 1)),
          "DIMACS CNF starts with a line like `p cnf 20 91`, after any comments");
    }
    word = wordAfter(word.end());
    long declared = count("variables", start);
    variables = variable(declared);
    long announced = count("clauses", start);
    Span announcement = word;
    advance();
    while (!atEndOfClauses()) {
      clauses.add(clause());
    }
    trailer();
    if (undeclared != null) {
      warnings.add(
          Code.MISCOUNTED,
          undeclared,
          "the header announces "
              + Words.count(declared, "variable", "variables")
              + ", but the file is read with "
              + Words.number(variables)
              + ", as it mentions this one");
    }
    checkClauseCount(announced, announcement);
    return new Cnf(start.to(announcement), variables, clauses);
  }

  private long count(String what, Span header) {
    Span before = word;
    word = wordAfter(word.end());
    boolean onLine = !atEnd() && word.line() == header.line();
    long count = onLine ? integer().orElse(-1) : -1;
    if (count < 0) {
      throw new ProblemException(
          Code.SYNTAX,
          onLine ? word : header.to(before),
          "the header needs the number of " + what + ", as in `p cnf 20 91`");
    }
    return count;
  }

  private Cnf.Clause clause() {
    ImmutableIntArray.Builder literals = ImmutableIntArray.builder(3);
    Span span = word;
    while (!atEndOfClauses()) {
      long literal = integer().orElseThrow(this::notALiteral);
      span = span.to(word);
      if (literal == 0) {
        advance();
        return new Cnf.Clause(literals.build(), span);
      } else if (Math.abs(literal) > variables) {
        variables = variable(Math.abs(literal));
        undeclared = word;
      }
      literals.add((int) literal);
      advance();
    }
    warnings.add(
        Code.MISCOUNTED, span, "this last clause has no `0`; check that the file is complete");
    return new Cnf.Clause(literals.build(), span);
  }

  private ProblemException notALiteral() {
    return new ProblemException(
        Code.SYNTAX,
        word,
        word.text().equalsIgnoreCase("p")
            ? "this is a second header; a file holds one formula"
            : "expected a literal like `3` or `-3`, or the `0` that ends a clause, but found "
                + word.quoted());
  }

  /** SATLIB's files end in {@code %} and {@code 0}. */
  private void trailer() {
    for (; !atEnd(); advance()) {
      if (!word.text().equals("%") && !word.text().equals("0")) {
        throw new ProblemException(
            Code.SYNTAX,
            word,
            "a `%` has ended the clauses, but "
                + word.quoted()
                + " follows; a comment starts with `c`");
      }
    }
  }

  private void checkClauseCount(long announced, Span announcement) {
    String announces = "the header announces " + Words.count(announced, "clause", "clauses");
    int last = clauses.size() - 1;
    if (last == announced && clauses.get(last).literals().isEmpty()) {
      warnings.add(
          Code.MISCOUNTED,
          clauses.remove(last).span(),
          announces + ", so this `0` is read as the end of the file, not as an empty clause");
    } else if (clauses.size() > announced) {
      warnings.add(
          Code.MISCOUNTED,
          announcement,
          announces + ", but the file has " + Words.number(clauses.size()) + "; all are read");
    } else if (clauses.size() < announced) {
      throw new ProblemException(
          Code.DATA,
          announcement,
          announces
              + ", but the file has "
              + Words.number(clauses.size())
              + "; if it is complete, correct this number");
    }
  }

  private int variable(long number) {
    if (number > Allowance.ofInt((int) Limits.MAX_VARIABLES)) {
      throw new ProblemException(
          Code.TOO_LARGE,
          word,
          "this passes the limit of "
              + Words.number(Allowance.ofInt((int) Limits.MAX_VARIABLES))
              + " variables"
              + Allowance.ADVICE);
    }
    return (int) number;
  }

  /**
   * The word as an integer. One too long for any count stays at a bound that passes every limit.
   */
  private OptionalLong integer() {
    char sign = text.charAt(word.start());
    boolean negative = sign == '-' || Typography.MINUS.matches(sign);
    int first = negative || sign == '+' ? word.start() + 1 : word.start();
    long value = 0;
    for (int at = first; at < word.end(); at++) {
      char digit = text.charAt(at);
      if (digit < '0' || digit > '9') {
        return OptionalLong.empty();
      }
      value = Math.min(10 * value + digit - '0', Long.MAX_VALUE / 16);
    }
    return first == word.end() ? OptionalLong.empty() : OptionalLong.of(negative ? -value : value);
  }

  private boolean atEnd() {
    return word.start() == text.length();
  }

  private boolean atEndOfClauses() {
    return atEnd() || text.charAt(word.start()) == '%';
  }

  /** Moves to the next word outside a comment. */
  private void advance() {
    budget.tick();
    word = wordAfter(word.end());
    while (!atEnd() && "cC#".indexOf(text.charAt(word.start())) >= 0) {
      word = wordAfter(source.lineEnd(word.line() - 1));
    }
  }

  private Span wordAfter(int offset) {
    int start = Blanks.skip(text, offset);
    int end = start;
    while (end < text.length() && !Blanks.isBlank(text.charAt(end))) {
      end++;
    }
    return source.span(start, end);
  }
}
