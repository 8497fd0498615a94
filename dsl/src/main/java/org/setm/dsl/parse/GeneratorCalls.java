package org.setm.dsl.parse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Rewrites MiniZinc's {@code forall(i in S)(e)} and {@code sum(i in S)(e)}, however nested. */
final class GeneratorCalls {
  /** What a quantifier cannot reach past, so that it needs no brackets of its own. */
  private static final Set<String> STOPS =
      Set.of(";", "", ")", "]", "}", ",", "then", "else", "for");

  private final String text;
  private final List<Lexeme> lexemes;

  /** For each opening bracket, the index of its closing one, or else -1. */
  private final int[] closers;

  private final StringBuilder rewritten = new StringBuilder();

  /** {@code lexemes} is a statement, with the lexeme that ends it. */
  GeneratorCalls(String text, List<Lexeme> lexemes) {
    this.text = text;
    this.lexemes = lexemes;
    closers = new int[lexemes.size()];
    Arrays.fill(closers, -1);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < lexemes.size() - 1; i++) {
      if (lexemes.get(i).nesting() > 0) {
        open.push(i);
      } else if (lexemes.get(i).nesting() < 0 && !open.isEmpty()) {
        int opener = open.pop();
        closers[opener] = lexemes.get(opener).is("(") && lexemes.get(i).is(")") ? i : -1;
      }
    }
  }

  /** One edit for all the calls in the statement, if it has any. */
  Optional<SyntaxError.Edit> rewrite() {
    int[] calls = IntStream.range(0, lexemes.size()).filter(this::isCall).toArray();
    if (calls.length == 0) {
      return Optional.empty();
    }
    int last = Arrays.stream(calls).map(this::endOf).max().orElseThrow();
    Lexeme first = lexemes.get(calls[0]);
    copy(calls[0], last);
    String form = isQuantifier(first) ? " i in S: ..." : "(... for i in S)";
    return Optional.of(
        new SyntaxError.Edit(
            "Rewrite as `" + first.text() + form + "`",
            first.start(),
            lexemes.get(last).end(),
            rewritten.toString()));
  }

  private boolean isCall(int at) {
    Lexeme name = lexemes.get(at);
    if (!(isQuantifier(name) || name.isName()) || at + 1 == closers.length || closers[at + 1] < 0) {
      return false;
    }
    int word = at + 2;
    while (lexemes.get(word).isName() && lexemes.get(word + 1).is(",")) {
      word += 2;
    }
    return lexemes.get(word).isName()
        && (lexemes.get(word + 1).is("in") || lexemes.get(word + 1).is("∈"))
        && closers[closers[at + 1] + 1] >= 0;
  }

  private int endOf(int call) {
    return closers[closers[call + 1] + 1];
  }

  /** Copies the lexemes from one index to another, with what is between them. */
  private void copy(int first, int last) {
    int at = first;
    while (at <= last) {
      if (at > first) {
        rewritten.append(gapBefore(at));
      }
      if (isCall(at)) {
        call(at);
        at = endOf(at) + 1;
      } else {
        rewritten.append(lexemes.get(at++).text());
      }
    }
  }

  private void call(int at) {
    int body = closers[at + 1] + 1;
    int end = closers[body];
    Lexeme name = lexemes.get(at);
    // The gaps beside the brackets that go may hold comments.
    String beforeGenerators = comments(at + 1) + comments(at + 2);
    String afterGenerators = comments(body - 1);
    String beforeBody = comments(body) + gapBefore(body + 1);
    if (isQuantifier(name)) {
      Lexeme following = lexemes.get(end + 1);
      boolean bare = STOPS.contains(following.text()) || following.isStatementWord();
      rewritten.append(bare ? "" : "(").append(name.text()).append(orSpace(beforeGenerators));
      copy(at + 2, body - 2);
      rewritten.append(afterGenerators).append(':');
      rewritten.append(orSpace(beforeBody.isEmpty() ? gapBefore(body) : beforeBody));
      copy(body + 1, end - 1);
      rewritten.append(comments(end)).append(bare ? "" : ")");
    } else {
      rewritten.append(name.text()).append('(').append(beforeBody);
      copy(body + 1, end - 1);
      rewritten.append(orSpace(comments(end))).append("for").append(orSpace(beforeGenerators));
      copy(at + 2, body - 2);
      rewritten.append(afterGenerators).append(')');
    }
  }

  private String gapBefore(int at) {
    return text.substring(lexemes.get(at - 1).end(), lexemes.get(at).start());
  }

  private String comments(int before) {
    String gap = gapBefore(before);
    return gap.isBlank() ? "" : gap;
  }

  private static String orSpace(String gap) {
    return gap.isEmpty() ? " " : gap;
  }

  private static boolean isQuantifier(Lexeme lexeme) {
    return lexeme.is("forall") || lexeme.is("exists");
  }
}
