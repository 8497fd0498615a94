package org.setm.engine.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Origin;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Reals;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.plan.Ranking;

/**
 * A model whose constraints may be broken at a cost, as in elastic programming. One that has a
 * {@link Distance} costs that, and any other costs 1.
 *
 * <p>The distance of an integer is a term, so the engines see no new variable. That of a real is a
 * slack variable, so a linear program stays one.
 */
public final class ElasticModel {
  /**
   * @param cost times the scale, and without the slack
   */
  private record Soft(
      Constraint constraint, @Nullable Distance distance, IntTerm cost, @Nullable Slack slack) {}

  private record Slack(int index, RealTerm term, Constraint link) {}

  private final Model model;
  private final Terms terms;
  private final Predicate<Constraint> isKept;
  private final Map<Origin, Distance> distances;
  private final long scale;
  private final List<Soft> soft;
  private final Model whole;
  private final List<Term> measured;

  /** {@code terms} has made the model and its distances. */
  public ElasticModel(
      Model model, Terms terms, Predicate<Constraint> isKept, Map<Origin, Distance> distances) {
    this.model = model;
    this.terms = terms;
    this.isKept = isKept;
    this.distances = distances;
    List<Constraint> bendable = model.constraints().stream().filter(isKept.negate()).toList();
    OptionalLong common = commonScale(bendable);
    scale = common.orElse(1);
    soft = bendable.stream().map(one -> soften(one, common.isPresent())).toList();
    whole = bending(one -> true);
    List<Term> roots = new ArrayList<>(whole.objectiveTerms());
    for (Soft one : soft) {
      roots.add(one.constraint.condition());
      if (one.distance != null) {
        roots.add(one.distance.applies());
        roots.add(one.distance.numerator());
      }
    }
    measured = Term.closure(roots);
  }

  /** The model with only the constraints that are kept. */
  public Model kept() {
    return new Model(model.variables(), model.constraints().stream().filter(isKept).toList());
  }

  /** The model as it was written. */
  Model original() {
    return model;
  }

  /** It aims at the least total, unless every constraint is kept. */
  Model whole() {
    return whole;
  }

  /** Only these constraints may be broken. It has no goal if there is none. */
  Model bending(Predicate<Constraint> chosen) {
    return bending(chosen, chosen.negate());
  }

  /** Constraints that are neither chosen, held nor kept are left out. */
  Model bending(Predicate<Constraint> chosen, Predicate<Constraint> held) {
    List<Soft> bent = soft.stream().filter(one -> chosen.test(one.constraint)).toList();
    List<Constraint> constraints = new ArrayList<>(holding(held).constraints());
    List<LinearForm> slacks = new ArrayList<>();
    for (Soft one : bent) {
      if (one.slack != null) {
        constraints.add(one.slack.link);
        slacks.add(LinearForm.of(one.slack.term));
      }
    }
    if (bent.isEmpty()) {
      return new Model(terms.variables(), constraints);
    }
    IntTerm cost = sum(bent.stream().map(Soft::cost).toList());
    Origin origin = bent.get(0).constraint.origin();
    if (slacks.isEmpty()) {
      return new Model(
          terms.variables(),
          constraints,
          new Objective(cost, terms.arithmetic().constant(scale), End.LEAST, origin));
    }
    slacks.add(LinearForm.of(terms.reals().of(cost)).times(BigFraction.of(1, scale)));
    return new Model(
        terms.variables(),
        constraints,
        new Goal.OfReal(terms.reals().of(LinearForm.sum(slacks)), End.LEAST, origin));
  }

  /** The kept constraints and these, with no goal. */
  Model holding(Predicate<Constraint> chosen) {
    return new Model(
        model.variables(), model.constraints().stream().filter(isKept.or(chosen)).toList());
  }

  boolean bendsAny(Predicate<Constraint> chosen) {
    return soft.stream().map(Soft::constraint).anyMatch(chosen);
  }

  /** A result of {@link #bending}, with only the plans whose total is at most this. */
  Model capped(Model bending, BigFraction most) {
    return bending.goal().map(goal -> bending.with(atMost(goal, most))).orElse(bending);
  }

  /** For a goal that was made here. */
  Constraint atMost(Goal goal, BigFraction most) {
    if (goal instanceof Goal.OfReal real) {
      Reals reals = terms.reals();
      return new Constraint(reals.less(reals.constant(most), real.value()).not(), goal.origin());
    }
    Objective ratio = (Objective) goal;
    long limit =
        Fractions.floor(most.multiply(ratio.denominator().extent().min())).longValueExact();
    return new Constraint(
        terms.comparisons().within(ratio.numerator(), IntSet.atMost(limit)), goal.origin());
  }

  /** No broken constraint costs less. */
  BigFraction leastMiss() {
    return soft.stream().anyMatch(one -> one.slack != null || isOpen(one))
        ? BigFraction.ZERO
        : BigFraction.of(1, scale);
  }

  /** To break the fewest of the comparisons that can be missed at no cost, if there are any. */
  Optional<Goal> fewestOpenMisses() {
    Arithmetic math = terms.arithmetic();
    List<Constraint> open =
        soft.stream().filter(ElasticModel::isOpen).map(Soft::constraint).toList();
    IntTerm broken = sum(open.stream().map(one -> math.indicator(one.condition().not())).toList());
    return open.stream()
        .findFirst()
        .map(first -> new Objective(broken, math.constant(1), End.LEAST, first.origin()));
  }

  /** The same plan, with each slack at its distance. */
  Assignment tightened(Assignment plan) {
    if (terms.variables().size() == model.variables().size()) {
      return plan;
    }
    Assignment tight = plan.copy();
    Evaluation values = new Evaluation(measured, plan);
    for (Soft one : soft) {
      if (one.slack != null && one.distance != null) {
        tight.put(
            one.slack.index,
            values.of(one.distance.applies()) ? one.distance.at(values) : BigFraction.ZERO);
      }
    }
    return tight;
  }

  /**
   * What a tightened plan breaks, by the evaluator.
   *
   * @throws IllegalStateException if that is not what was minimised, which is a fault in setm
   */
  List<Miss> misses(Assignment plan) {
    Evaluation values = new Evaluation(measured, plan);
    List<Miss> misses = new ArrayList<>();
    for (Constraint broken : Verdict.on(model, plan).broken()) {
      if (isKept.test(broken)) {
        throw new IllegalStateException("a repair breaks a kept constraint, so it is not shown");
      }
      Distance distance = distances.get(broken.origin());
      misses.add(
          new Miss(
              broken,
              distance != null && values.of(distance.applies())
                  ? distance.at(values)
                  : BigFraction.ONE));
    }
    BigFraction minimised =
        whole.goal().map(goal -> Ranking.valueOf(goal, values)).orElse(BigFraction.ZERO);
    if (Fractions.compare(total(misses), minimised) != 0) {
      throw new IllegalStateException(
          "the evaluator disputes a repair's total, so it is not shown");
    }
    return misses;
  }

  static BigFraction total(List<Miss> misses) {
    return misses.stream().map(Miss::by).reduce(BigFraction.ZERO, BigFraction::add);
  }

  private static boolean isOpen(Soft one) {
    return one.distance != null && one.distance.open();
  }

  /** What makes the distances of all integers whole. Nothing, if their total could overflow. */
  private OptionalLong commonScale(List<Constraint> bendable) {
    List<BigFraction> units =
        bendable.stream()
            .flatMap(one -> Stream.ofNullable(distances.get(one.origin())))
            .filter(distance -> distance.numerator() instanceof IntTerm)
            .flatMap(Distance::units)
            .toList();
    try {
      long common = Fractions.commonDenominator(units).longValueExact();
      sum(bendable.stream().map(one -> cost(one, common, true)).toList());
      return OptionalLong.of(common);
    } catch (ArithmeticException overflow) {
      return OptionalLong.empty();
    }
  }

  private Soft soften(Constraint constraint, boolean integersFit) {
    Distance distance = distances.get(constraint.origin());
    Slack slack = null;
    if (distance != null && !(integersFit && distance.numerator() instanceof IntTerm)) {
      int index = terms.variables().size();
      RealTerm term =
          terms.realVariable(Interval.above(BigFraction.ZERO, false), constraint.origin());
      slack =
          new Slack(
              index, term, new Constraint(distance.isWithin(term, terms), constraint.origin()));
    }
    return new Soft(constraint, distance, cost(constraint, scale, integersFit), slack);
  }

  private IntTerm cost(Constraint constraint, long unit, boolean integersFit) {
    Arithmetic math = terms.arithmetic();
    Logic logic = terms.logic();
    Distance distance = distances.get(constraint.origin());
    BoolTerm applies = distance == null ? logic.constant(false) : distance.applies();
    IntTerm isBroken = math.indicator(logic.and(applies.not(), constraint.condition().not()));
    IntTerm far =
        distance != null && integersFit && distance.numerator() instanceof IntTerm
            ? math.ifElse(applies, distance.scaled(unit, math), math.constant(0))
            : math.constant(0);
    return math.sum(List.of(new Summand(unit, isBroken), new Summand(1, far)), 0);
  }

  private IntTerm sum(List<IntTerm> parts) {
    return terms.arithmetic().sum(parts.stream().map(part -> new Summand(1, part)).toList(), 0);
  }
}
