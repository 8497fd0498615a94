package org.setm.dsl.type;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.Objective;
import org.setm.dsl.grammar.ast.Wish;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Basic;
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
    Expr priority = priority(goal.getPriority());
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
        new Program.Condition(goal.getLabel(), model.span(goal), body, true),
        goal.getKeyword().equals("minimize")
            ? Program.Goal.Kind.MINIMIZE
            : Program.Goal.Kind.MAXIMIZE,
        List.of(),
        null,
        priority);
  }

  Program.Goal wish(Wish wish) {
    ExpressionChecker.Loops loops = expressions.loops(wish.getGenerators(), Locals.of(model));
    Expr weight =
        wish.getWeight() == null
            ? null
            : Expect.constant(
                Expect.that(
                    expressions.check(wish.getWeight(), loops.inside()),
                    Type::isNumber,
                    "a weight is a number"),
                "a weight");
    Expr priority = priority(wish.getPriority());
    Expr body = expressions.check(wish.getBody(), loops.inside());
    if (body.type() != Basic.BOOL && body.type() != Basic.NOTHING) {
      throw Expect.mismatch(
          body,
          "`prefer` takes a condition",
          body.type().isNumber() ? "for a number, write `minimize` or `maximize`" : "");
    }
    return new Program.Goal(
        new Program.Condition(wish.getLabel(), model.span(wish), body, true),
        Program.Goal.Kind.PREFER,
        loops.loops(),
        weight,
        priority);
  }

  private @Nullable Expr priority(@Nullable Expression written) {
    return written == null
        ? null
        : Expect.constant(
            Expect.that(
                expressions.check(written, Locals.of(model)),
                type -> type == Basic.INT,
                "a priority is an integer"),
            "a priority");
  }
}
