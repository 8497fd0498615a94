package org.setm.dsl.oracle;

import java.util.List;
import java.util.Set;

/** List expressions. */
final class Lists {
  private static final Set<String> TAKE_LOOSE_ENTRIES = Set.of("min", "max");

  private Lists() {}

  static List<Form> forms(Kind kind, int rank) {
    return List.of(
        new Form("written-out list of rank " + rank, 12, scope -> writtenOut(scope, kind, rank)),
        new Form(
            "list comprehension of rank " + rank, 20, scope -> comprehension(scope, kind, rank)));
  }

  static Expr writtenOut(Scope scope, Kind kind, int rank) {
    List<Expr> entries = scope.dice().several(1, 4 - rank, () -> scope.any(kind, rank - 1));
    List<Dimension> inner =
        entries.stream().map(Expr::shape).reduce(Dimension::common).orElseThrow();
    return new Expr(
        kind,
        Dimension.ofLength(entries.size()).around(inner),
        Phrase.atom("[" + Expr.texts(entries) + "]"),
        Dependence.ofAll(entries),
        at -> Values.list(Expr.values(entries, at)));
  }

  private static Expr comprehension(Scope scope, Kind kind, int rank) {
    Generators generators = Generators.draw(scope);
    Expr body = generators.inside().any(kind, rank - 1);
    Dimension outer =
        new Dimension(Kind.INT, List.of(), generators.positional(), generators.occupied());
    return new Expr(
        kind,
        outer.around(body.shape()),
        Phrase.atom("[" + body.text() + " for " + generators.text() + "]"),
        Dependence.ofBody(body, generators.parts()),
        at -> Values.list(generators.collect(body, at)));
  }

  static Expr length(Scope scope) {
    Expr list = scope.array(Kind.any(scope.dice()));
    Unfit.unless(list.shape().get(0).positional());
    return new Expr(
        Kind.INT,
        Phrase.atom("length(" + list.text() + ")"),
        list.isConstant() ? Dependence.CONSTANT : Dependence.UNCLEAR,
        at -> Rational.of(Values.items(list.value(at)).size()));
  }

  /**
   * Often shortens {@code f([e for G])} to {@code f(e for G)}, and {@code max([a, b])} likewise.
   */
  static String asArguments(Dice dice, String function, Expr argument) {
    String text = argument.text();
    if (argument.shape().isEmpty() || !text.startsWith("[") || dice.percent(30)) {
      return text;
    }
    String outermost = outermost(text);
    boolean shortens =
        outermost.indexOf('[', 1) < 0
            && (outermost.contains(" for ")
                || (argument.shape().get(0).indices().size() > 1
                    && argument.shape().size() == 1
                    && TAKE_LOOSE_ENTRIES.contains(function)));
    return shortens ? text.substring(1, text.length() - 1) : text;
  }

  /** The text without what is bracketed inside its outermost brackets. */
  private static String outermost(String text) {
    StringBuilder kept = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : 0;
      if (depth == 1) {
        kept.append(c);
      }
      depth -= ")]}".indexOf(c) >= 0 ? 1 : 0;
    }
    return kept.toString();
  }
}
