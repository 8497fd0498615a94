package org.setm.engine.linear;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.Interval;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealTerm;

/** A form compared with zero. */
public record Inequality(LinearForm form, Relation relation) {
  public enum Relation {
    LESS,
    AT_MOST,
    EQUAL
  }

  public static Inequality below(LinearForm form, BigFraction limit, boolean strict) {
    return new Inequality(
        form.minus(LinearForm.of(limit)), strict ? Relation.LESS : Relation.AT_MOST);
  }

  public static Inequality equal(LinearForm left, LinearForm right) {
    return new Inequality(left.minus(right), Relation.EQUAL);
  }

  /** One for each finite end. */
  public static List<Inequality> within(LinearForm form, Interval interval) {
    return Stream.concat(
            Stream.ofNullable(interval.low())
                .map(low -> below(form, low.value(), low.isExact()).negated()),
            Stream.ofNullable(interval.high())
                .map(high -> below(form, high.value(), !high.isExact())))
        .toList();
  }

  /** For one that is no equation. */
  public Inequality negated() {
    return new Inequality(
        form.negated(), relation == Relation.LESS ? Relation.AT_MOST : Relation.LESS);
  }

  /** The same, as inequalities alone. */
  public List<Inequality> sides() {
    return relation == Relation.EQUAL
        ? List.of(
            new Inequality(form, Relation.AT_MOST),
            new Inequality(form.negated(), Relation.AT_MOST))
        : List.of(this);
  }

  /** What it leaves of its form's direction, for a form that is not constant. */
  public Interval range() {
    BigFraction limit = form.constant().divide(form.lead()).negate();
    if (relation == Relation.EQUAL) {
      return Interval.of(limit);
    }
    return form.lead().signum() > 0
        ? Interval.below(limit, relation == Relation.LESS)
        : Interval.above(limit, relation == Relation.LESS);
  }

  public boolean holdsAt(Function<RealTerm, BigFraction> values) {
    int sign = form.at(values).signum();
    return sign == 0 ? relation != Relation.LESS : sign < 0 && relation != Relation.EQUAL;
  }
}
