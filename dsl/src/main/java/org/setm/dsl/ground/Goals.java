package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Fractions;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Origin;
import org.setm.engine.model.WeightedSum;

/** Grounds objectives and wishes, and adds up those of each priority. */
final class Goals {
  private final Context context;
  private final Expander expander;
  private final List<GroundGoal> all = new ArrayList<>();

  /** Values of generators, and when they count. */
  private record Choice(@Nullable Environment bindings, BoolTerm present) {}

  Goals(Context context, Expander expander) {
    this.context = context;
    this.expander = expander;
  }

  /** A goal, and the condition that it has a value, without which there is no solution. */
  record Added(GroundGoal goal, BoolTerm defined) {}

  /** In the order of the text. */
  List<GroundGoal> all() {
    return List.copyOf(all);
  }

  void add(GroundGoal goal) {
    all.add(goal);
  }

  Added ground(Program.Goal goal) {
    Expr rank = goal.priority();
    long priority = rank == null ? 1 : Fractions.top(constant(rank, null)).longValueExact();
    if (goal.kind() == Program.Goal.Kind.PREFER) {
      List<GroundGoal.Case> cases = new ArrayList<>();
      addCases(goal, goal.loops(), new Choice(null, context.logic.constant(true)), cases);
      return new Added(
          new GroundGoal(goal, priority, new Value.Whole(0), List.copyOf(cases)),
          context.logic.constant(true));
    }
    Definedness.Partial partial =
        context.definedness.isolate(() -> expander.value(goal.statement().body(), null));
    Value value = Objects.requireNonNullElse(partial.value(), new Value.Whole(0));
    return new Added(new GroundGoal(goal, priority, value, List.of()), partial.defined());
  }

  /** The greatest first. */
  List<Priority> priorities() {
    return byPriority().stream().map(Goals::priorityOf).toList();
  }

  /** Nothing, if the model has no goal. */
  Optional<Goal> combined() {
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(Goal.ranked(byPriority().stream().map(this::level).toList()));
  }

  private Collection<List<GroundGoal>> byPriority() {
    Map<Long, List<GroundGoal>> levels = new TreeMap<>(Comparator.<Long>reverseOrder());
    all.forEach(
        goal -> levels.computeIfAbsent(goal.priority(), key -> new ArrayList<>()).add(goal));
    return levels.values();
  }

  private static Priority priorityOf(List<GroundGoal> goals) {
    return new Priority(
        goals.get(0).priority(),
        goals.stream().allMatch(goal -> goal.written().best() == End.GREATEST)
            ? End.GREATEST
            : End.LEAST,
        goals.stream().anyMatch(goal -> goal.written().isRational()));
  }

  /** A wish forbids nothing, so a generator has no case where its source has no value. */
  private void addCases(
      Program.Goal wish, List<Form.Loop> loops, Choice outer, List<GroundGoal.Case> cases) {
    if (loops.isEmpty()) {
      BoolTerm met = expander.condition(wish.statement().body(), outer.bindings);
      cases.add(
          new GroundGoal.Case(
              new Place.OfConstraint(wish.statement(), outer.bindings),
              weight(wish, outer.bindings),
              context.logic.and(outer.present, met.not())));
      return;
    }
    List<Choice> choices = new ArrayList<>();
    Definedness.Partial source =
        context.definedness.isolate(
            () -> {
              expander.generators.forEach(
                  loops.subList(0, 1),
                  outer.bindings,
                  outer.present,
                  (bindings, present) -> choices.add(new Choice(bindings, present)));
              return new Value.Truth(outer.present);
            });
    for (Choice one : choices) {
      Choice inner = new Choice(one.bindings, context.logic.and(one.present, source.defined()));
      addCases(wish, loops.subList(1, loops.size()), inner, cases);
    }
  }

  private BigFraction weight(Program.Goal wish, @Nullable Environment bindings) {
    Expr written = wish.weight();
    if (written == null) {
      return BigFraction.ONE;
    }
    BigFraction weight = constant(written, bindings);
    if (weight.signum() < 0) {
      throw new ProblemException(
          Code.TYPE,
          written.span(),
          "a weight must be at least 0, but "
              + written.span().quoted()
              + " is "
              + ValueText.decimal(weight)
              + ValueText.when(bindings)
              + "; to wish against something, put `not` before the condition");
    }
    return weight;
  }

  private BigFraction constant(Expr expr, @Nullable Environment bindings) {
    return Objects.requireNonNull(Numbers.known(expander.value(expr, bindings)));
  }

  private Goal level(List<GroundGoal> goals) {
    Program.Goal first = goals.get(0).written();
    Origin origin = new Place.OfConstraint(first.statement(), null);
    End best = priorityOf(goals).best();
    boolean isAlone = goals.size() == 1 && first.kind() != Program.Goal.Kind.PREFER;
    try {
      return isAlone ? aimAt(goals.get(0).value(), best, origin) : sum(goals, best, origin);
    } catch (ArithmeticException overflow) {
      Span span = first.statement().body().span();
      throw new ProblemException(
          Code.OVERFLOW,
          span,
          isAlone
              ? span.quoted() + " overflows 64 bits"
              : "the goals of priority "
                  + goals.get(0).priority()
                  + " have a ratio of variables among them, and their sum overflows 64 bits;"
                  + " give the ratio a priority of its own");
    }
  }

  private Goal sum(List<GroundGoal> goals, End best, Origin origin) {
    WeightedSum linear = new WeightedSum();
    List<Value> others = new ArrayList<>();
    Arithmetic math = context.terms.arithmetic();
    for (GroundGoal goal : goals) {
      goal.cases().forEach(one -> linear.add(one.weight(), math.indicator(one.broken())));
      Value value = goal.value();
      int sign = goal.written().best() == best ? 1 : -1;
      BigFraction known = Numbers.known(value);
      if (known != null) {
        linear.add(known, math.constant(sign));
      } else if (value instanceof Value.OpenReal
          || (value instanceof Value.OpenRatio ratio && !ratio.denominator().isConstant())) {
        others.add(sign > 0 ? value : context.numbers.negate(value));
      } else {
        Value.OpenRatio ratio = context.numbers.ratio(value);
        linear.add(BigFraction.of(sign, ratio.denominator().extent().min()), ratio.numerator());
      }
    }
    if (others.isEmpty()) {
      return linear.asGoal(context.terms, best, origin);
    }
    others.add(
        RealNumbers.any(others)
            ? Value.of(linear.asReal(context.terms.reals()))
            : asRatio(linear.asObjective(math, best, origin)));
    return aimAt(context.numbers.sum(others), best, origin);
  }

  private Value asRatio(Objective sum) {
    return context.numbers.quotient(sum.numerator(), sum.denominator());
  }

  private Goal aimAt(Value value, End best, Origin origin) {
    if (value instanceof Value.OpenReal real) {
      return new Goal.OfReal(real.term(), best, origin);
    }
    Value.OpenRatio ratio = context.numbers.ratio(value);
    return new Objective(ratio.numerator(), ratio.denominator(), best, origin);
  }
}
