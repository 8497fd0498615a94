package org.setm.dsl.oracle;

import static org.setm.dsl.oracle.Values.number;

import java.util.List;

/** Expressions of any type that choose among values: {@code if} and indexing. */
final class Choices {
  private Choices() {}

  static List<Form> forms(Kind kind, int rank) {
    Form conditional = new Form("if of rank " + rank, 5, scope -> conditional(scope, kind, rank));
    Form entry =
        new Form(rank == 0 ? "entry" : "row", 12, scope -> entry(scope, scope.any(kind, rank + 1)));
    Form cell = new Form("entry of a row", 5, scope -> cell(scope, scope.any(kind, 2)));
    return List.of(conditional, entry, cell).subList(0, 3 - rank);
  }

  private static Expr conditional(Scope scope, Kind kind, int rank) {
    Expr condition = scope.guard();
    Expr then = scope.when(condition, true).any(kind, rank);
    Expr otherwise =
        scope
            .when(condition, false)
            .any(
                kind == Kind.RATIONAL && rank == 0 && scope.dice().percent(30) ? Kind.INT : kind,
                rank);
    Dependence ofBranches = Dependence.ofAll(List.of(then, otherwise));
    return new Expr(
        kind,
        Dimension.chosenBy(condition, Dimension.common(then.shape(), otherwise.shape())),
        Phrase.binder(
            "if " + condition.text() + " then " + then.text() + " else " + otherwise.text()),
        chosenBy(condition, ofBranches, rank),
        at -> (condition.holds(at) ? then : otherwise).value(at));
  }

  private static Expr entry(Scope scope, Expr array) {
    return entry(scope, array, index(scope, array.shape().get(0)));
  }

  static Expr entry(Scope scope, Expr array, Expr index) {
    Unfit.unless(array.shape().get(0).positional());
    return scope.partial(
        indexed(scope.dice(), array, index), () -> fits(scope, index, array.shape().get(0)));
  }

  /** {@code a[i, j]}, which needs no common shape of the rows. */
  private static Expr cell(Scope scope, Expr array) {
    Dimension columns = array.shape().get(1);
    Unfit.unless(array.isPositional());
    Expr row = entry(scope, array);
    Expr index = index(scope, columns);
    Expr cell = scope.partial(indexed(scope.dice(), row, index), () -> fits(scope, index, columns));
    String rowText = row.text();
    String text = rowText.substring(0, rowText.length() - 1) + ", " + index.text() + "]";
    return new Expr(cell.kind(), Phrase.atom(text), cell.dependence(), cell.meaning());
  }

  private static Expr index(Scope scope, Dimension dimension) {
    return !dimension.indices().isEmpty() && scope.dice().percent(15)
        ? Expr.constant(dimension.index(), scope.dice().among(dimension.indices()))
        : scope.any(dimension.index());
  }

  private static boolean fits(Scope scope, Expr index, Dimension dimension) {
    return index.isConstant()
        ? scope.always(at -> dimension.indices().contains(number(index.value(at))))
        : index.isOpen();
  }

  private static Expr indexed(Dice dice, Expr array, Expr index) {
    List<Dimension> inner = array.shape().subList(1, array.shape().size());
    return new Expr(
        array.kind(),
        Dimension.chosenBy(index, inner),
        Phrase.atom(
            array.phrase().onTheLeft(dice, Level.ATOM, true).text() + "[" + index.text() + "]"),
        chosenBy(index, array.dependence(), inner.size()),
        at -> ((Values.Array) array.value(at)).at(index.value(at)));
  }

  private static Dependence chosenBy(Expr chooser, Dependence options, int rank) {
    if (chooser.isConstant() || options == Dependence.OPEN) {
      return options;
    }
    return chooser.isOpen() && rank == 0 ? Dependence.OPEN : Dependence.UNCLEAR;
  }
}
