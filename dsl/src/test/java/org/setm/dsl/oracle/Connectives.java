package org.setm.dsl.oracle;

import java.util.List;

/** Conditions made of conditions. */
final class Connectives {
  private Connectives() {}

  static List<Form> forms() {
    return List.of(
        new Form("not", 8, Connectives::not),
        guarding("and", Level.AND, true, false),
        guarding("or", Level.OR, false, true),
        guarding("->", Level.IMPLIES, true, true),
        comparing("xor", Level.OR, false),
        comparing("<->", Level.IFF, true),
        quantifier("forall", true),
        quantifier("exists", false));
  }

  private static Expr not(Scope scope) {
    Expr operand = scope.any(Kind.BOOL);
    Phrase phrase = Phrase.prefix(scope.dice(), "not", Level.NOT, operand.phrase());
    return new Expr(Kind.BOOL, phrase, operand.dependence(), at -> !operand.holds(at));
  }

  /**
   * The right side decides if the left is {@code passes}; if not, the value is {@code otherwise}.
   */
  private static Form guarding(String operator, Level level, boolean passes, boolean otherwise) {
    return new Form(
        operator,
        5,
        scope -> {
          Expr left = scope.guard();
          Expr right = scope.when(left, passes).any(Kind.BOOL);
          return new Expr(
              Kind.BOOL,
              Phrase.infix(scope.dice(), left.phrase(), operator, level, right.phrase()),
              Dependence.ofAll(List.of(left, right)),
              at -> left.holds(at) == passes ? right.holds(at) : otherwise);
        });
  }

  private static Form comparing(String operator, Level level, boolean same) {
    return new Form(
        operator,
        4,
        scope ->
            Expr.infix(
                scope.dice(),
                Kind.BOOL,
                scope.any(Kind.BOOL),
                operator,
                level,
                scope.any(Kind.BOOL),
                (a, b) -> a.equals(b) == same));
  }

  private static Form quantifier(String word, boolean all) {
    return new Form(
        word,
        5,
        scope -> {
          Generators generators = Generators.draw(scope);
          Expr body = generators.inside().any(Kind.BOOL);
          return new Expr(
              Kind.BOOL,
              Phrase.binder(
                  Phrase.spell(scope.dice(), word) + " " + generators.text() + ": " + body.text()),
              generators.dependenceOfWhole(body),
              at -> {
                List<Object> truths = generators.collect(body, at);
                return all ? !truths.contains(false) : truths.contains(true);
              });
        });
  }
}
