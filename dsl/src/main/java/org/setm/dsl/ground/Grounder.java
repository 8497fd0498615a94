package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problems;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;

/** Grounds a whole program. A statement with an error is left out, and the rest still counts. */
public final class Grounder {
  private final Context context;
  private final Problems problems = new Problems();
  private final Declarations declarations;
  private final Expander expander;

  private Grounder(Map<Integer, IntSet> allowances, Budget budget) {
    context = new Context(budget);
    declarations = new Declarations(context, allowances, problems);
    expander = declarations.expander();
  }

  /** Throws {@link org.setm.engine.base.StoppedException} if the budget ends. */
  public static GroundModel ground(Program program, Budget budget) {
    return ground(program, Map.of(), budget);
  }

  /**
   * Grounds with some variables widened, by index, so that the constraints can be checked for
   * values that their declarations do not allow.
   */
  public static GroundModel ground(
      Program program, Map<Integer, IntSet> allowances, Budget budget) {
    return new Grounder(allowances, budget).run(program);
  }

  private GroundModel run(Program program) {
    Map<Declaration, Value> values = new LinkedHashMap<>();
    for (Declaration declaration : program.declarations()) {
      declarations.valueOf(declaration).ifPresent(value -> values.put(declaration, value));
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Program.Condition condition : program.conditions()) {
      List<Constraint> instances = new ArrayList<>();
      if (problems.succeeds(
          () ->
              require(
                  condition, condition.body(), null, context.logic.constant(true), instances))) {
        constraints.addAll(instances);
      }
    }
    List<GroundModel.Output> outputs = new ArrayList<>();
    program.shown().forEach(shown -> problems.attempt(() -> output(shown)).ifPresent(outputs::add));
    return new GroundModel(
        new Model(context.terms.variables(), constraints),
        values,
        outputs,
        expander.selections(),
        problems.toList());
  }

  /** A {@code forall} at the top gives a constraint for each binding, so that each can be named. */
  private void require(
      Program.Condition statement,
      Expr expr,
      @Nullable Bound bindings,
      BoolTerm guard,
      List<Constraint> instances) {
    BoolTerm condition;
    if (expr.form() instanceof Form.Quantified all && all.universal()) {
      Supplier<Value> unroll =
          () -> {
            expander.forEach(
                all.loops(),
                bindings,
                guard,
                (bound, present) -> require(statement, all.body(), bound, present, instances));
            return new Value.Truth(guard);
          };
      condition = context.definedness.isolate(unroll).defined();
    } else {
      condition = context.logic.implies(guard, expander.condition(expr, bindings));
    }
    if (!condition.isTrue()) {
      instances.add(new Constraint(condition, new Place.OfConstraint(statement, bindings)));
    }
  }

  private GroundModel.Output output(Program.Shown shown) {
    Definedness.Partial partial =
        context.definedness.isolate(() -> expander.value(shown.body(), null));
    Value value = Objects.requireNonNullElse(partial.value(), new Value.Whole(0));
    return new GroundModel.Output(shown.name(), shown.body().type(), value, partial.defined());
  }
}
