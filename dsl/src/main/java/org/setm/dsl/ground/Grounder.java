package org.setm.dsl.ground;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.repair.Distance;

/** Grounds a whole program. A statement with an error is left out, and the rest still counts. */
public final class Grounder {
  private final Context context;
  private final Problems problems = new Problems();
  private final Declarations declarations;
  private final Expander expander;

  /** Null unless they are wanted. */
  private @Nullable IdentityHashMap<Origin, Distance> distances;

  private int fewestKeptWhole = WholeConstraints.FEWEST_CASES;

  /** Null unless the model is to be explained. */
  private @Nullable Replay replay;

  private Grounder(Map<Integer, IntSet> allowances, Sightings sightings, Budget budget) {
    context = new Context(budget, sightings);
    declarations = new Declarations(context, allowances, problems);
    expander = declarations.expander();
  }

  /**
   * Grounds what solving needs. Throws {@link org.setm.engine.base.StoppedException} if the budget
   * ends.
   */
  public static GroundModel ground(Program program, Budget budget) {
    return ground(program, Map.of(), budget);
  }

  /** Grounds what solving needs, and keeps whole the families that have so many cases. */
  public static GroundModel ground(Program program, int fewestKeptWhole, Budget budget) {
    Grounder grounder = new Grounder(Map.of(), Sightings.NONE, budget);
    grounder.fewestKeptWhole = fewestKeptWhole;
    return grounder.run(program, List.of());
  }

  /** Grounds the claims too, and notes the values of subexpressions. */
  public static GroundModel groundToExplain(Program program, Budget budget) {
    return groundToExplain(program, GroundStatements.NONE, kept -> {}, budget);
  }

  /**
   * The same model, from what an earlier text has left. {@code keeper} gets what this one leaves.
   */
  public static GroundModel groundToExplain(
      Program program, GroundStatements earlier, Consumer<GroundStatements> keeper, Budget budget) {
    Grounder grounder = new Grounder(Map.of(), Sightings.NONE, budget);
    Replay replay = new Replay(grounder.context, grounder.declarations, grounder.problems, earlier);
    grounder.replay = replay;
    GroundModel ground = grounder.run(program, program.claims());
    keeper.accept(replay.kept());
    return ground;
  }

  /** Grounds what solving needs, and how far each comparison can be from holding. */
  public static MeasuredModel groundToRepair(Program program, Budget budget) {
    Grounder grounder = new Grounder(Map.of(), Sightings.NONE, budget);
    IdentityHashMap<Origin, Distance> distances = new IdentityHashMap<>();
    grounder.distances = distances;
    return new MeasuredModel(grounder.run(program, List.of()), distances);
  }

  /**
   * Grounds with some variables widened, by index, so that the constraints can be checked for
   * values that their declarations do not allow.
   */
  public static GroundModel ground(
      Program program, Map<Integer, IntSet> allowances, Budget budget) {
    return new Grounder(allowances, Sightings.NONE, budget).run(program, List.of());
  }

  private GroundModel run(Program program, List<Program.Condition> claims) {
    Map<Declaration, Value> values = new LinkedHashMap<>();
    for (Declaration declaration : program.declarations()) {
      Supplier<Optional<Value>> work = () -> declarations.valueOf(declaration);
      (declarations.isKnown(declaration) ? work.get() : step(Step.DECLARATION, declaration, work))
          .ifPresent(value -> values.put(declaration, value));
    }

    Goals goals = new Goals(context, expander);
    List<Constraint> ofGoals = new ArrayList<>();
    // An edit grounds anew all that follows it, and most edits are in the constraints.
    Optional<Goal> objective = replay == null ? Optional.empty() : aim(program, goals, ofGoals);

    List<Constraint> constraints = new ArrayList<>();
    List<Program.Condition> trivial = new ArrayList<>();
    for (Program.Condition statement : program.conditions()) {
      Optional<List<Constraint>> instances =
          step(Step.CONSTRAINT, statement, () -> constraints(statement));
      instances.ifPresent(constraints::addAll);
      instances.filter(List::isEmpty).ifPresent(none -> trivial.add(statement));
    }
    if (replay == null) {
      objective = aim(program, goals, ofGoals);
    }
    constraints.addAll(ofGoals);

    List<GroundModel.Output> outputs = new ArrayList<>();
    for (Program.Shown shown : program.shown()) {
      step(Step.SHOW, shown, () -> problems.attempt(() -> output(shown))).ifPresent(outputs::add);
    }
    List<GroundModel.Claim> claimed = new ArrayList<>();
    for (Program.Condition claim : claims) {
      step(Step.CLAIM, claim, () -> instances(claim).map(parts -> claim(claim, parts)))
          .ifPresent(claimed::add);
    }
    if (replay != null) {
      replay.finish();
    }
    remarkOnIdle(trivial);
    return new GroundModel(
        new Model(context.terms.variables(), constraints, objective.orElse(null)),
        context.terms,
        values,
        outputs,
        goals.all(),
        goals.priorities(),
        context.selections,
        context.sightings,
        claimed,
        context.placements,
        problems.toList());
  }

  /** A repair bends single cases, so it keeps nothing whole. */
  private Optional<List<Constraint>> constraints(Program.Condition statement) {
    return distances != null
        ? instances(statement)
        : problems
            .attempt(() -> new WholeConstraints(context, expander).of(statement, fewestKeptWhole))
            .flatMap(whole -> whole.or(() -> instances(statement)));
  }

  private <S, R> Optional<R> step(Step<S, R> step, S statement, Supplier<Optional<R>> work) {
    return replay == null ? work.get() : replay.ground(step, statement, work);
  }

  /** Grounds the goals, and adds to {@code required} that they have values. */
  private Optional<Goal> aim(Program program, Goals goals, List<Constraint> required) {
    for (Program.Goal goal : program.goals()) {
      step(Step.GOAL, goal, () -> problems.attempt(() -> goals.ground(goal)))
          .ifPresent(
              added -> {
                goals.add(added.goal());
                add(added.defined(), new Place.OfConstraint(goal.statement(), null), required);
              });
    }
    Supplier<Optional<Optional<Goal>>> sum =
        Suppliers.memoize(() -> problems.attempt(goals::combined));
    // If the step is taken from an earlier text, the sum finds its terms made already.
    return step(Step.SUM_OF_GOALS, program.goals(), () -> sum.get().map(Optional::isPresent))
        .flatMap(made -> sum.get())
        .flatMap(goal -> goal);
  }

  private Optional<List<Constraint>> instances(Program.Condition statement) {
    return problems.attempt(
        () -> {
          List<Constraint> instances = new ArrayList<>();
          require(statement, statement.body(), null, context.logic.constant(true), instances);
          return instances;
        });
  }

  private GroundModel.Claim claim(Program.Condition statement, List<Constraint> instances) {
    BoolTerm all = context.logic.and(instances.stream().map(Constraint::condition).toList());
    return new GroundModel.Claim(
        statement, new Constraint(all, new Place.OfConstraint(statement, null)), instances);
  }

  /** A constraint that says nothing because of an empty {@code forall} gets the warning alone. */
  private void remarkOnIdle(List<Program.Condition> trivial) {
    List<Span> empty = expander.generators.emptyForalls();
    // A statement that an error cut short may not have reached its cases.
    if (!Problem.anyBadInput(problems.toList())) {
      empty.forEach(
          span ->
              problems.add(
                  Code.EMPTY_FORALL,
                  span,
                  "this `forall` has no case to go through, so it requires nothing; check its ranges and `where`"));
    }
    for (Program.Condition statement : trivial) {
      if (empty.stream().noneMatch(statement.span()::encloses)) {
        problems.add(
            Code.ALWAYS_HOLDS,
            statement.span(),
            "this constraint always holds, whatever the variables are");
      }
    }
  }

  /**
   * A {@code forall} at the top gives a constraint for each binding, and a {@code cover} one for
   * each element, so that each can be named.
   */
  private void require(
      Program.Condition statement,
      Expr expr,
      @Nullable Environment environment,
      BoolTerm guard,
      List<Constraint> instances) {
    Place.OfConstraint place = new Place.OfConstraint(statement, environment);
    BoolTerm condition;
    if (expr.form() instanceof Form.Quantified all && all.universal()) {
      Supplier<Value> unroll =
          () -> {
            expander.generators.forEachCase(
                expr,
                all,
                environment,
                guard,
                (extended, present) ->
                    require(statement, all.body(), extended, present, instances));
            return new Value.Truth(guard);
          };
      condition = context.definedness.isolate(unroll).defined();
    } else if (expr.form() instanceof Form.Apply cover
        && cover.operation() == Operation.COVER
        && guard.isTrue()) {
      Supplier<Value> split =
          () -> {
            expander.forEachNeed(
                cover,
                environment,
                (extended, met) -> {
                  boolean uncoverable = met.isFalse() && !Objects.equals(extended, environment);
                  add(met, new Place.OfConstraint(statement, extended, uncoverable), instances);
                });
            return new Value.Truth(guard);
          };
      condition = context.definedness.isolate(split).defined();
    } else {
      condition = context.logic.implies(guard, expander.condition(expr, environment));
      if (distances != null && !condition.isTrue()) {
        Distance distance =
            new Distances(context, expander).of(expr, environment, guard).orElse(null);
        if (distance != null) {
          distances.put(place, distance);
        }
      }
    }
    add(condition, place, instances);
  }

  private static void add(
      BoolTerm condition, Place.OfConstraint place, List<Constraint> instances) {
    if (!condition.isTrue()) {
      instances.add(new Constraint(condition, place));
    }
  }

  private GroundModel.Output output(Program.Shown shown) {
    Definedness.Partial partial =
        context.definedness.isolate(() -> expander.value(shown.body(), null));
    Value value = Objects.requireNonNullElse(partial.value(), new Value.Whole(0));
    countEntries(value, shown.body().span());
    return GroundModel.Output.of(shown, value, partial.defined());
  }

  /** Lists can share their parts, and so be far longer in print than in memory. */
  private void countEntries(Value value, Span span) {
    if (value instanceof Value.Array array) {
      for (Value entry : array.entries()) {
        context.limits.countEntry(span);
        countEntries(entry, span);
      }
    } else if (value instanceof Value.Tuple tuple) {
      tuple.fields().forEach(field -> countEntries(field, span));
    }
  }
}
