package org.setm.dsl.io.minizinc;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Term;

/**
 * A goal as MiniZinc's one objective. Each priority has a factor that outweighs all that the lesser
 * ones can differ by.
 */
final class SolveItem {
  private final List<Objective> levels;
  private final Function<Term, String> expressions;

  /** Throws a {@link org.setm.dsl.source.ProblemException} if it cannot be exact. */
  SolveItem(Goal goal, Function<Term, String> expressions) {
    this.expressions = expressions;
    levels = goal.levels().stream().map(SolveItem::exact).toList();
  }

  private static Objective exact(Goal level) {
    if (!(level instanceof Objective ratio)) {
      throw MiniZinc.refusal(
          level.origin(), "the weights of this priority are too large for MiniZinc's solvers");
    } else if (!ratio.denominator().isConstant()) {
      throw MiniZinc.refusal(level.origin(), "MiniZinc has no exact ratio of two variables");
    }
    return ratio;
  }

  String text() {
    if (levels.size() == 1) {
      Objective goal = levels.get(0);
      return (goal.best() == End.LEAST ? "minimize " : "maximize ")
          + expressions.apply(goal.numerator());
    }
    StringBuilder sum = new StringBuilder();
    BigInteger factor = BigInteger.ONE;
    BigInteger magnitude = BigInteger.ZERO;
    for (int i = levels.size() - 1; i >= 0; i--) {
      Objective level = levels.get(i);
      BigInteger least = BigInteger.valueOf(level.numerator().extent().min());
      BigInteger most = BigInteger.valueOf(level.numerator().extent().max());
      magnitude = magnitude.add(factor.multiply(least.abs().max(most.abs()).max(BigInteger.ONE)));
      if (magnitude.compareTo(Goal.WideSum.NARROW) > 0) {
        throw MiniZinc.refusal(
            level.origin(),
            "MiniZinc has no priorities, and weights that stand for them would be too large for its solvers");
      }
      sum.insert(
          0,
          (level.best() == End.LEAST ? " + " : " - ")
              + factor
              + " * ("
              + expressions.apply(level.numerator())
              + ")");
      factor = factor.multiply(most.subtract(least).add(BigInteger.ONE));
    }
    return "minimize 0" + sum;
  }

  /** Prints the value of each priority in a comment. */
  String output() {
    return levels.stream()
        .map(
            level ->
                "\", show("
                    + expressions.apply(level.numerator())
                    + "), \""
                    + (level.denominator().extent().min() == 1
                        ? ""
                        : "/" + level.denominator().extent().min()))
        .collect(Collectors.joining(", ", "output [\"% objective = ", "\\n\"];\n"));
  }
}
