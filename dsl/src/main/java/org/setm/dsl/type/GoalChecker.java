package org.setm.dsl.type;

import java.util.List;
import org.setm.dsl.grammar.ast.Objective;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;

/** Types {@code minimize}, {@code maximize} and {@code prefer} statements. */
final class GoalChecker {
  private final Syntax model;
  private final ExpressionChecker expressions;

  GoalChecker(Syntax model, ExpressionChecker expressions) {
    this.model = model;
    this.expressions = expressions;
  }

  Program.Goal objective(Objective goal) {

    Expr body = expressions.check(goal.getBody(), Locals.of(model));
    if (!body.type().isNumber()) {
      throw Expect.mismatch(
          body,
          "`" + goal.getKeyword() + "` takes a number",
          body.type().isSet()
              ? "`|...|` gives its size"
              : body.type() instanceof Type.ListOf
                  ? "`sum` adds it up"
                  : body.type() instanceof Type.TupleOf
                      ? "pick one field, or give each a goal with its own `priority`"
                      : "`ord` gives its position");
    }
    return new Program.Goal(
        new Program.Condition(null, model.span(goal), body, true),
        goal.getKeyword().equals("minimize")
            ? Program.Goal.Kind.MINIMIZE
            : Program.Goal.Kind.MAXIMIZE,
        List.of(),
        null,
        null);
  }
}
