package org.setm.dsl.oracle;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Expressions of any type that name values: {@code let} and calls of a {@code def}. */
final class LocalNames {
  /** Few, so that they often hide each other. Some are keywords that are not reserved. */
  static final List<String> NAMES = List.of("i", "j", "k", "size", "of", "δ");

  record Definition(String name, List<Expr> parameters, Expr body) {
    String text() {
      return "def " + name + "(" + Expr.texts(parameters) + ") = " + body.text() + ";";
    }

    boolean suitsAnyOpenArguments() {
      return parameters.stream().allMatch(p -> !p.isConstant() && p.shape().isEmpty());
    }
  }

  private LocalNames() {}

  static List<Form> forms(Kind kind, int rank) {
    return List.of(
        new Form(
            "let of rank " + rank,
            3,
            scope -> let(scope, anyValue(scope), inside -> inside.any(kind, rank))),
        new Form("def of rank " + rank, 3, scope -> define(scope, kind, rank)),
        new Form("def called twice", 5, scope -> callTwice(scope, kind, rank)));
  }

  private static Expr let(Scope scope, Expr value, Function<Scope, Expr> drawBody) {
    String name = scope.dice().among(NAMES);
    Scope inside = scope.with(standingFor(name, value));
    if (value.isConstant()) {
      inside =
          inside.reachedBy(
              scope.reached().stream().map(at -> at.with(name, value.value(at))).toList());
    }
    Expr body = drawBody.apply(inside);
    return new Expr(
        body.kind(),
        body.shape(),
        Phrase.binder("let " + name + " = " + value.text() + ": " + body.text()),
        Dependence.ofBody(body, List.of(value)),
        at -> body.value(at.with(name, value.value(at))));
  }

  private static Expr define(Scope scope, Kind kind, int rank) {
    List<Expr> arguments = scope.dice().several(1, 2, () -> anyValue(scope));
    List<String> names = scope.dice().shuffled(NAMES);
    List<Expr> parameters =
        IntStream.range(0, arguments.size())
            .mapToObj(i -> standingFor(names.get(i), arguments.get(i)))
            .toList();
    Scope inside = Scope.topLevel(scope.draft(), scope.depth());
    for (Expr parameter : parameters) {
      inside = inside.with(parameter);
    }
    if (arguments.stream().anyMatch(Expr::isConstant)) {
      inside =
          inside.reachedBy(
              scope.reached().stream()
                  .map(at -> pass(parameters, arguments, Expr::isConstant, at))
                  .toList());
    }
    Expr body = inside.any(kind, rank);
    List<Definition> definitions = scope.draft().definitions;
    Definition definition = new Definition("f" + definitions.size(), parameters, body);
    definitions.add(definition);
    return call(definition, arguments);
  }

  private static Expr callTwice(Scope scope, Kind kind, int rank) {
    Expr first = define(scope, kind, rank);
    List<Definition> definitions = scope.draft().definitions;
    Definition definition = definitions.get(definitions.size() - 1);
    Unfit.unless(definition.suitsAnyOpenArguments());
    return let(scope, first, inside -> callAgain(inside, definition));
  }

  private static Expr callAgain(Scope scope, Definition definition) {
    List<Expr> arguments = definition.parameters.stream().map(p -> scope.any(p.kind())).toList();
    Unfit.unless(arguments.stream().allMatch(Expr::isOpen));
    return call(definition, arguments);
  }

  private static Expr call(Definition definition, List<Expr> arguments) {
    Expr body = definition.body;
    return new Expr(
        body.kind(),
        body.shape(),
        Phrase.atom(definition.name + "(" + Expr.texts(arguments) + ")"),
        Dependence.ofBody(body, arguments),
        at -> body.value(pass(definition.parameters, arguments, argument -> true, at)));
  }

  private static Bindings pass(
      List<Expr> parameters, List<Expr> arguments, Predicate<Expr> known, Bindings at) {
    Bindings inside = at.withoutLocals();
    for (int i = 0; i < parameters.size(); i++) {
      if (known.test(arguments.get(i))) {
        inside = inside.with(parameters.get(i).text(), arguments.get(i).value(at));
      }
    }
    return inside;
  }

  private static Expr anyValue(Scope scope) {
    Kind kind = Kind.any(scope.dice());
    return scope.dice().percent(20) ? scope.array(kind) : scope.any(kind);
  }

  private static Expr standingFor(String name, Expr value) {
    return Expr.named(name, value.kind(), value.shape(), value.dependence());
  }
}
