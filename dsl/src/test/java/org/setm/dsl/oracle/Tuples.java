package org.setm.dsl.oracle;

import java.util.List;

/** Expressions of any type that go into a tuple and come out again. Every field counts. */
final class Tuples {
  private Tuples() {}

  static List<Form> forms(Kind kind, int rank) {
    return rank == 2
        ? List.of()
        : List.of(new Form("field of rank " + rank, 3, scope -> field(scope, kind, rank)));
  }

  private static Expr field(Scope scope, Kind kind, int rank) {
    Expr wanted = scope.any(kind, rank);
    Expr other = scope.any(Kind.any(scope.dice()));
    String text =
        scope
            .dice()
            .among(
                List.of(
                    "(size: " + wanted.text() + ", " + other.text() + ").size",
                    "(" + other.text() + ", " + wanted.text() + ")[2]",
                    "(let (_, (part, _)) = (0, ("
                        + wanted.text()
                        + ", "
                        + other.text()
                        + ")): part)"));
    return new Expr(
        kind,
        wanted.shape(),
        Phrase.atom(text),
        Dependence.ofBody(wanted, List.of(other)),
        at -> Expr.values(List.of(wanted, other), at).get(0));
  }
}
