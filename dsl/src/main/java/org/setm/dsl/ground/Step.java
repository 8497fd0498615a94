package org.setm.dsl.ground;

import java.util.List;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Program;
import org.setm.engine.model.Constraint;

/**
 * A kind of statement, and how its ground form moves from one text to another.
 *
 * @param <S> the statement
 * @param <R> what it grounds to
 */
interface Step<S, R> {
  /** Whether the two correspond. */
  boolean pair(S earlier, S later, Correspondence moved);

  /** The result for the later of two statements that correspond. */
  R move(R result, S later, Correspondence moved);

  /** A statement is tried only against those of the same name. */
  default String name(S statement) {
    return "";
  }

  Step<Declaration, Value> DECLARATION =
      new Step<>() {
        @Override
        public boolean pair(Declaration earlier, Declaration later, Correspondence moved) {
          return moved.pair(earlier, later);
        }

        @Override
        public Value move(Value result, Declaration later, Correspondence moved) {
          return result;
        }

        @Override
        public String name(Declaration statement) {
          return statement.name();
        }
      };

  Step<Program.Condition, List<Constraint>> CONSTRAINT =
      new Step<>() {
        @Override
        public boolean pair(
            Program.Condition earlier, Program.Condition later, Correspondence moved) {
          return moved.pair(earlier, later);
        }

        @Override
        public List<Constraint> move(
            List<Constraint> result, Program.Condition later, Correspondence moved) {
          return moved.later(result);
        }
      };

  Step<Program.Condition, GroundModel.Claim> CLAIM =
      new Step<>() {
        @Override
        public boolean pair(
            Program.Condition earlier, Program.Condition later, Correspondence moved) {
          return moved.pair(earlier, later);
        }

        @Override
        public GroundModel.Claim move(
            GroundModel.Claim result, Program.Condition later, Correspondence moved) {
          return new GroundModel.Claim(
              later, moved.later(List.of(result.whole())).get(0), moved.later(result.instances()));
        }
      };

  Step<Program.Shown, GroundModel.Output> SHOW =
      new Step<>() {
        @Override
        public boolean pair(Program.Shown earlier, Program.Shown later, Correspondence moved) {
          return moved.pair(earlier.body(), later.body());
        }

        @Override
        public GroundModel.Output move(
            GroundModel.Output result, Program.Shown later, Correspondence moved) {
          return GroundModel.Output.of(later, result.value(), result.defined());
        }
      };

  Step<Program.Goal, Goals.Added> GOAL =
      new Step<>() {
        @Override
        public boolean pair(Program.Goal earlier, Program.Goal later, Correspondence moved) {
          return moved.pair(earlier, later);
        }

        @Override
        public Goals.Added move(Goals.Added result, Program.Goal later, Correspondence moved) {
          GroundGoal goal = result.goal();
          List<GroundGoal.Case> cases =
              goal.cases().stream()
                  .map(
                      one ->
                          new GroundGoal.Case(moved.later(one.place()), one.weight(), one.broken()))
                  .toList();
          return new Goals.Added(
              new GroundGoal(later, goal.priority(), goal.value(), cases), result.defined());
        }
      };

  /** Makes the terms that add up the goals. It has no result of its own. */
  Step<List<Program.Goal>, Boolean> SUM_OF_GOALS =
      new Step<>() {
        @Override
        public boolean pair(
            List<Program.Goal> earlier, List<Program.Goal> later, Correspondence moved) {
          // The goals have been paired one by one, and maybe not in this order.
          return Correspondence.all(earlier, later, new Correspondence()::pair);
        }

        @Override
        public Boolean move(Boolean result, List<Program.Goal> later, Correspondence moved) {
          return result;
        }
      };
}
