package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.Interval;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;

/** The operators on rationals, on intervals. */
final class RealRules {
  private RealRules() {}

  /** {@code subject ↔ value < limit}, or {@code ≤}. */
  record Below(BoolTerm subject, BoolOp.Below below) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      for (boolean truth : new boolean[] {true, false}) {
        Interval side = below.allowed(!truth);
        if (bounds.isTrue(subject.is(truth))) {
          bounds.keep(below.value(), side, end -> Because.holds(subject.is(truth)));
        } else if (!bounds.isFixed(subject) && side.containsAll(bounds.interval(below.value()))) {
          bounds.require(subject.is(truth), changed -> Fact.within(below.value(), side));
        }
      }
    }
  }

  /** {@code subject = form}: each term is what the others leave of zero. */
  record Linear(RealTerm subject, LinearForm form) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      List<RealTerm> terms = new ArrayList<>(List.of(subject));
      terms.addAll(form.weights().keySet());
      List<BigFraction> weights =
          terms.stream()
              .map(term -> term == subject ? BigFraction.of(-1) : form.weightOf(term))
              .toList();
      List<Interval> known = terms.stream().map(bounds::interval).toList();
      Interval[] after = new Interval[terms.size() + 1];
      after[terms.size()] = Interval.of(form.constant());
      for (int i = terms.size() - 1; i >= 0; i--) {
        after[i] = after[i + 1].plus(known.get(i).times(weights.get(i)));
      }
      Interval before = Interval.of(BigFraction.ZERO);
      for (int i = 0; i < terms.size(); i++) {
        int own = i;
        bounds.keep(
            terms.get(i),
            before.plus(after[i + 1]).times(weights.get(i).reciprocal().negate()),
            end ->
                Because.lazily(
                    () ->
                        IntStream.range(0, terms.size())
                            .filter(j -> j != own)
                            .boxed()
                            .flatMap(
                                j ->
                                    Fact.within(
                                        terms.get(j),
                                        known.get(j),
                                        weights.get(j).signum() == weights.get(own).signum()
                                            ? end.opposite()
                                            : end)
                                        .stream())
                            .toList()));
        before = before.plus(known.get(i).times(weights.get(i)));
      }
    }
  }

  record OfInteger(RealTerm subject, IntTerm value) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      bounds.keep(
          value, bounds.interval(subject).integers(), changed -> bounds.allOf(List.of(subject)));
      bounds.keep(
          subject,
          Interval.of(bounds.domain(value)),
          end -> changed -> List.of(bounds.limitOf(value, end)));
    }
  }

  /**
   * A product or a reciprocal, once a factor is fixed; and a product of two factors that have ends.
   */
  record Product(RealTerm subject) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      Function<End, Because> all = end -> changed -> everything(bounds);
      if (subject.op() instanceof RealOp.Product product) {
        scale(product.left(), product.right(), bounds, all);
        scale(product.right(), product.left(), bounds, all);
        Interval left = bounds.interval(product.left());
        Interval right = bounds.interval(product.right());
        if (left.low() != null
            && left.high() != null
            && right.low() != null
            && right.high() != null) {
          Interval closed = Interval.closed(right.low().value(), right.high().value());
          bounds.keep(
              subject,
              closed.times(left.low().value()).hull(closed.times(left.high().value())),
              all);
        }
        if (product.left() == product.right()) {
          bounds.keep(
              subject, Interval.above(BigFraction.ZERO, false), end -> Because.OF_ITS_MEANING);
        }
      } else {
        RealTerm divisor = ((RealOp.Reciprocal) subject.op()).value();
        invert(divisor, subject, bounds, all);
        invert(subject, divisor, bounds, all);
      }
    }

    private void scale(
        RealTerm factor, RealTerm other, Narrowing bounds, Function<End, Because> because) {
      bounds
          .interval(factor)
          .point()
          .ifPresent(
              value -> {
                bounds.keep(subject, bounds.interval(other).times(value), because);
                if (value.signum() != 0) {
                  bounds.keep(other, bounds.interval(subject).times(value.reciprocal()), because);
                }
              });
    }

    private static void invert(
        RealTerm from, RealTerm to, Narrowing bounds, Function<End, Because> because) {
      bounds
          .interval(from)
          .point()
          .ifPresent(
              value ->
                  bounds.keep(
                      to, Interval.of(value.signum() == 0 ? value : value.reciprocal()), because));
    }
  }

  record Select(RealTerm subject, Choice<RealTerm> choice) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      Because because = changed -> everything(bounds);
      List<RealTerm> live =
          SelectRules.keepCases(
              choice,
              value -> !bounds.interval(value).inter(bounds.interval(subject)).isEmpty(),
              bounds,
              because);
      bounds.keep(
          subject,
          live.stream().map(bounds::interval).reduce(Interval::hull).orElseThrow(),
          end -> because);
      if (live.size() == 1) {
        bounds.keep(live.get(0), bounds.interval(subject), end -> because);
      }
    }
  }
}
