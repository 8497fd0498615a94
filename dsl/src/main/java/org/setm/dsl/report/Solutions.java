package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.program.Type;
import org.setm.engine.base.Once;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;

/** Turns the engine's solutions into the named values that the user sees. */
public final class Solutions {
  /** A name and its constant value, which is null if it is undefined. */
  public record Entry(String name, Type type, @Nullable Value value) {}

  private final GroundModel ground;
  private final List<Term> terms;
  private final Once<List<Term>> goalTerms = new Once<>();
  private static final Logic CONSTANTS = new Terms().logic();

  public Solutions(GroundModel ground) {
    this.ground = ground;
    List<Term> roots = new ArrayList<>();
    ground.model().variables().forEach(variable -> roots.add(variable.term()));
    for (GroundModel.Output output : ground.outputs()) {
      roots.add(output.defined());
      output.value().forEachTerm(roots::add);
    }
    terms = Term.closure(roots);
  }

  /** One variable's value. */
  public static Entry entryOf(
      Variable variable, Assignment values, Function<Place.OfVariable, String> naming) {
    Place.OfVariable place = (Place.OfVariable) variable.origin();
    long number = values.number(variable.index());
    Value value =
        variable.term() instanceof SetTerm
            ? new Value.Members(values.set(variable.index()))
            : variable.term() instanceof RealTerm
                ? new Value.Fraction(values.real(variable.index()))
                : variable.term() instanceof BoolTerm
                    ? new Value.Truth(CONSTANTS.constant(number == 1))
                    : new Value.Whole(number);
    return new Entry(naming.apply(place), place.type(), value);
  }

  public GroundModel ground() {
    return ground;
  }

  /** The variables in the order of their declarations, and then the {@code show} values. */
  public List<Entry> describe(Assignment solution) {
    Evaluation evaluation = new Evaluation(terms, solution);
    List<Entry> entries = new ArrayList<>();
    ground
        .values()
        .forEach(
            (declaration, value) -> {
              if (declaration.isVariable()) {
                entries.add(
                    new Entry(declaration.name(), declaration.type(), known(value, evaluation)));
              }
            });
    for (GroundModel.Output output : ground.outputs()) {
      entries.add(
          new Entry(
              output.name(),
              output.type(),
              evaluation.of(output.defined()) ? known(output.value(), evaluation) : null));
    }
    return entries;
  }

  /** In the order of the text. */
  public List<GoalOutcome> goals(Assignment solution) {
    Evaluation evaluation = new Evaluation(goalTerms.get(this::findGoalTerms), solution);
    return ground.goals().stream()
        .map(goal -> GoalOutcome.of(goal, number(known(goal.value(), evaluation)), evaluation))
        .toList();
  }

  private List<Term> findGoalTerms() {
    List<Term> roots = new ArrayList<>();
    ground.goals().forEach(goal -> goal.forEachTerm(roots::add));
    return Term.closure(roots);
  }

  private static BigFraction number(Value known) {
    if (known instanceof Value.Truth truth) {
      return truth.term().isTrue() ? BigFraction.ONE : BigFraction.ZERO;
    }
    return known instanceof Value.Whole whole
        ? BigFraction.of(whole.value())
        : ((Value.Fraction) known).value();
  }

  /** The constant that a value comes to in a solution. */
  public static Value valueIn(Value value, Assignment solution) {
    List<Term> roots = new ArrayList<>();
    value.forEachTerm(roots::add);
    return known(value, new Evaluation(Term.closure(roots), solution));
  }

  private static Value known(Value value, Evaluation evaluation) {
    if (value instanceof Value.Truth truth) {
      return new Value.Truth(CONSTANTS.constant(evaluation.of(truth.term())));
    } else if (value instanceof Value.OpenInt number) {
      return new Value.Whole(evaluation.of(number.term()));
    } else if (value instanceof Value.OpenRatio ratio) {
      return new Value.Fraction(
          BigFraction.of(evaluation.of(ratio.numerator()), evaluation.of(ratio.denominator())));
    } else if (value instanceof Value.OpenReal real) {
      return new Value.Fraction(evaluation.of(real.term()));
    } else if (value instanceof Value.OpenSet set) {
      return new Value.Members(evaluation.of(set.term()));
    } else if (value instanceof Value.Tuple tuple) {
      return new Value.Tuple(
          tuple.fields().stream().map(field -> known(field, evaluation)).toList());
    } else if (value instanceof Value.Array array) {
      List<Value> entries = new ArrayList<>();
      for (int i = 0; i < array.entries().size(); i++) {
        if (!array.isContingent() || evaluation.of(array.presence(i))) {
          entries.add(known(array.entries().get(i), evaluation));
        }
      }
      return array.isContingent()
          ? Value.Array.of(entries)
          : Value.Array.of(array.indices(), entries);
    }
    return value;
  }
}
