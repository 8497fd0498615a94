package org.setm.dsl.oracle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * The place where an expression is drawn.
 *
 * @param reached each binding of the constant names that the constant guards let through to here
 */
record Scope(Draft draft, Map<String, Expr> names, List<Bindings> reached, int depth) {
  static Scope topLevel(Draft draft, int depth) {
    Declarations declared = draft.declarations;
    return new Scope(draft, declared.names(), List.of(declared.constants()), depth);
  }

  Dice dice() {
    return draft.dice;
  }

  Expr any(Kind kind) {
    return any(kind, 0);
  }

  Expr any(Kind kind, int rank) {
    return draft.retrying(
        () -> {
          if (depth <= 0 || dice().percent(rank == 0 ? 12 : 25)) {
            return Leaves.any(this, kind, rank);
          }
          Form form = Form.among(dice(), Form.giving(kind, rank));
          draft.formsUsed.add(form.name());
          boolean free = rank > 0 && dice().percent(40);
          return form.draw().apply(withDepth(free ? depth : depth - 1));
        });
  }

  /** An array of any shape. */
  Expr array(Kind kind) {
    return any(kind, dice().percent(80) ? 1 : 2);
  }

  Expr constant(Kind kind) {
    Map<String, Expr> constants = new LinkedHashMap<>(names);
    constants.values().removeIf(name -> !name.isConstant());
    Expr drawn = new Scope(draft, constants, reached, Math.min(depth, 1)).any(kind);
    Unfit.unless(drawn.isConstant());
    return drawn;
  }

  /** A condition that decides whether another expression counts. */
  Expr guard() {
    return dice().percent(25) ? withDepth(1).constant(Kind.BOOL) : any(Kind.BOOL);
  }

  /** The place that counts only if {@code guard} has this truth. */
  Scope when(Expr guard, boolean truth) {
    return guard.isConstant()
        ? reachedBy(reached.stream().filter(at -> guard.holds(at) == truth).toList())
        : this;
  }

  Scope with(Expr name) {
    Map<String, Expr> more = new LinkedHashMap<>(names);
    more.put(name.text(), name);
    return new Scope(draft, more, reached, depth);
  }

  Scope reachedBy(List<Bindings> bindings) {
    Unfit.unless(bindings.size() <= 40);
    return new Scope(draft, names, bindings, depth);
  }

  Scope withDepth(int other) {
    return new Scope(draft, names, reached, other);
  }

  boolean always(Predicate<Bindings> test) {
    return reached.stream().allMatch(test);
  }

  /** Admits {@code result} unless constants alone could make it undefined through its operand. */
  Expr partial(Expr operand, Expr result) {
    return partial(
        result, () -> operand.shape().isEmpty() ? operand.isOpen() : operand.isOccupied());
  }

  /** Admits a constant that is defined, or any other {@code result} whose operands are safe. */
  Expr partial(Expr result, BooleanSupplier safe) {
    Unfit.unless(
        result.isConstant() ? always(result::isDefined) : draft.risky || safe.getAsBoolean());
    return result;
  }
}
