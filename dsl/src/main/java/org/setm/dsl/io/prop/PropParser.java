package org.setm.dsl.io.prop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Blanks;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * Parses a propositional formula by precedence, on stacks of its own, so that depth is no limit.
 */
public final class PropParser<T> {
  private static final String SYMBOLS = "&|=>~()";

  private record Operand<T>(T value, Span span) {}

  /**
   * A {@code ~} or {@code (} that waits for its operand, or a chain of one connective.
   *
   * @param first the position of its first operand on the stack
   */
  private record Pending(Span token, @Nullable Connective connective, int first) {}

  private final Source source;
  private final String text;
  private final Meanings<T> meanings;
  private final PropMistakes mistakes;
  private final List<Operand<T>> operands = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private Span previous;
  private Span token;

  private PropParser(Source source, Meanings<T> meanings, Problems warnings) {
    this.source = source;
    this.text = source.text();
    this.meanings = meanings;
    mistakes = new PropMistakes(warnings);
    token = source.span(0, 0);
    previous = token;
  }

  /** Throws a {@link ProblemException} at the first mistake. */
  public static <T> void parse(Source source, Meanings<T> meanings, Problems warnings) {
    new PropParser<>(source, meanings, warnings).formula();
  }

  private void formula() {
    do {
      operand();
    } while (connective());
    // The operands of an outermost conjunction stay apart, each with its own place.
    if (pending.size() == 1 && pending.element().connective == Connective.AND) {
      pending.pop();
    }
    reduce(chain -> true);
    if (!pending.isEmpty()) {
      throw new ProblemException(Code.SYNTAX, pending.element().token, "this `(` is never closed");
    }
    operands.forEach(operand -> meanings.require(operand.value, operand.span));
  }

  /** Reads up to and including the next name or constant. */
  private void operand() {
    while (advance() && (is(token, '~') || is(token, '('))) {
      pending.push(new Pending(token, null, operands.size()));
    }
    if (token.start() == text.length() || isSymbol(text.charAt(token.start()))) {
      throw PropMistakes.missingOperand(previous, token);
    }
    String word = token.text();
    if (word.equals("T") || word.equals("F")) {
      complete(meanings.constant(word.equals("T")), token);
    } else {
      mistakes.checkName(token);
      complete(meanings.variable(Names.normalized(word), token), token);
    }
  }

  /** Reads any closing brackets and then a connective. Returns false at the end of the text. */
  private boolean connective() {
    while (advance() && is(token, ')')) {
      reduce(chain -> true);
      if (pending.isEmpty()) {
        throw new ProblemException(Code.SYNTAX, token, "this `)` closes no `(`");
      }
      complete(operands.remove(operands.size() - 1).value, pending.pop().token.to(token));
    }
    if (token.start() == text.length()) {
      return false;
    }
    Connective next = Connective.of(text.charAt(token.start()));
    if (next == null) {
      throw PropMistakes.missingConnective(previous, token);
    }
    reduce(chain -> chain.isTighterThan(next));
    if (pending.isEmpty() || pending.element().connective != next) {
      pending.push(new Pending(token, next, operands.size() - 1));
    }
    return true;
  }

  /** Stacks an operand, under the negations that wait for it. */
  private void complete(T value, Span span) {
    Operand<T> operand = new Operand<>(value, span);
    while (!pending.isEmpty() && is(pending.element().token, '~')) {
      operand = new Operand<>(meanings.not(operand.value), pending.pop().token.to(span));
    }
    operands.add(operand);
  }

  /** Joins the chains inside the innermost open bracket, as long as they are due. */
  private void reduce(Predicate<Connective> due) {
    while (!pending.isEmpty()) {
      Connective connective = pending.element().connective;
      if (connective == null || !due.test(connective)) {
        return;
      }
      List<Operand<T>> links = operands.subList(pending.pop().first, operands.size());
      Span span = links.get(0).span.to(links.get(links.size() - 1).span);
      T chain = meanings.chain(connective, links.stream().map(Operand::value).toList(), span);
      links.clear();
      operands.add(new Operand<>(chain, span));
    }
  }

  /** Moves to the next token. At the end of the text it is empty, and this returns false. */
  private boolean advance() {
    int start = Blanks.skip(text, token.end());
    int end = start;
    while (end < text.length()
        && !isSymbol(text.charAt(end))
        && !Blanks.isBlank(text.charAt(end))) {
      end++;
    }
    previous = token;
    token = source.span(start, Math.max(end, start + 1));
    return start < text.length();
  }

  private boolean is(Span symbol, char wanted) {
    return text.charAt(symbol.start()) == wanted;
  }

  private static boolean isSymbol(char c) {
    return SYMBOLS.indexOf(c) >= 0;
  }
}
