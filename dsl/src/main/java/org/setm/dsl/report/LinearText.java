package org.setm.dsl.report;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.ValueText;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.Interval;
import org.setm.engine.linear.Inequality;
import org.setm.engine.model.End;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealTerm;

/** Writes linear forms, inequalities and intervals of reals as a model would. */
public record LinearText(Function<RealTerm, String> names, int mostTerms) {
  public static LinearText of(GroundModel ground) {
    return new LinearText(new TermText(ground)::factor, Integer.MAX_VALUE);
  }

  /** "0..2.5", "at least 3", "more than 0 and at most 5". */
  public static String interval(Interval interval) {
    DeltaRational low = interval.low();
    DeltaRational high = interval.high();
    if (low != null && high != null && low.isExact() && high.isExact()) {
      return ValueText.decimal(low.value())
          + (interval.point().isPresent() ? "" : ".." + ValueText.decimal(high.value()));
    }
    return low == null && high == null
        ? "any number"
        : Stream.concat(
                Stream.ofNullable(low)
                    .map(one -> relation(End.LEAST, one) + ValueText.decimal(one.value())),
                Stream.ofNullable(high)
                    .map(one -> relation(End.GREATEST, one) + ValueText.decimal(one.value())))
            .collect(Collectors.joining(" and "));
  }

  /** What stands before a limit toward one end: "at least ". */
  static String relation(End end, DeltaRational limit) {
    return end == End.LEAST
        ? (limit.isExact() ? "at least " : "more than ")
        : limit.isExact() ? "at most " : "less than ";
  }

  /** "3 * y - z + 1". */
  public String form(LinearForm form) {
    StringBuilder text = new StringBuilder();
    form.weights().entrySet().stream()
        .limit(mostTerms)
        .forEach(
            part -> {
              String weight = ValueText.decimal(part.getValue().abs());
              append(
                  text,
                  part.getValue(),
                  (weight.equals("1") ? "" : weight + " * ") + names.apply(part.getKey()));
            });
    text.append(form.weights().size() > mostTerms ? " + ..." : "");
    if (form.constant().signum() != 0 || text.isEmpty()) {
      append(text, form.constant(), ValueText.decimal(form.constant().abs()));
    }
    return text.toString();
  }

  /**
   * An equation is solved for the term that has the weight one. An inequality has whole weights,
   * and none that is negative.
   */
  public String inequality(Inequality row, @Nullable RealTerm solvedFor) {
    LinearForm form = row.form();
    if (solvedFor != null) {
      return names.apply(solvedFor)
          + " = "
          + form(LinearForm.of(solvedFor).minus(form.times(form.weightOf(solvedFor).reciprocal())));
    }
    LinearForm unit = form.times(form.lead().abs().reciprocal());
    LinearForm whole =
        unit.times(BigFraction.of(Fractions.commonDenominator(unit.weights().values())));
    boolean flipped = whole.weightOf(whole.weights().lastKey()).signum() < 0;
    LinearForm turned = flipped ? whole.negated() : whole;
    LinearForm left =
        LinearForm.sum(
            turned.weights().entrySet().stream()
                .filter(part -> part.getValue().signum() > 0)
                .map(part -> LinearForm.of(part.getKey()).times(part.getValue()))
                .toList());
    String relation =
        row.relation() == Inequality.Relation.EQUAL
            ? "="
            : (flipped ? ">" : "<") + (row.relation() == Inequality.Relation.LESS ? "" : "=");
    return form(left) + " " + relation + " " + form(left.minus(turned));
  }

  private static void append(StringBuilder text, BigFraction signed, String magnitude) {
    text.append(
            text.isEmpty() ? (signed.signum() < 0 ? "-" : "") : signed.signum() < 0 ? " - " : " + ")
        .append(magnitude);
  }
}
