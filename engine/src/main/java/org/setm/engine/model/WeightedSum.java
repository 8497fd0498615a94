package org.setm.engine.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.Fractions;

/** Adds up integer terms with rational weights of any size, into a goal. */
public final class WeightedSum {
  private final Map<IntTerm, BigFraction> weights = new LinkedHashMap<>();
  private BigFraction constant = BigFraction.ZERO;

  public void add(BigFraction weight, IntTerm term) {
    if (term.op() instanceof IntOp.Linear linear) {
      constant = constant.add(weight.multiply(linear.constant()));
      linear.summands().forEach(part -> put(weight.multiply(part.weight()), part.term()));
    } else {
      put(weight, term);
    }
  }

  private void put(BigFraction weight, IntTerm term) {
    if (term.isConstant()) {
      constant = constant.add(weight.multiply(term.extent().min()));
    } else {
      weights.merge(term, weight, BigFraction::add);
    }
  }

  /** The sum, exactly, in the form that most engines take. */
  public Goal asGoal(Terms terms, End best, Origin origin) {
    Goal.WideSum wide = overOneDenominator(best, origin);
    boolean hasDigits = wide.base().compareTo(BigInteger.ONE) > 0;
    if (hasDigits && magnitude(wide).compareTo(Goal.WideSum.NARROW) > 0) {
      return wide;
    }
    try {
      return narrow(wide, terms.arithmetic());
    } catch (ArithmeticException overflow) {
      return hasDigits ? wide : new Goal.OfReal(asReal(terms.reals()), best, origin);
    }
  }

  /** Throws {@link ArithmeticException} if the sum can overflow 64 bits. */
  public Objective asObjective(Arithmetic math, End best, Origin origin) {
    return narrow(overOneDenominator(best, origin), math);
  }

  private static Objective narrow(Goal.WideSum sum, Arithmetic math) {
    List<Summand> summands =
        sum.addends().stream()
            .map(one -> new Summand(one.weight().longValueExact(), one.term()))
            .toList();
    return new Objective(
        math.sum(summands, sum.constant().longValueExact()),
        math.constant(sum.denominator().longValueExact()),
        sum.best(),
        sum.origin());
  }

  public RealTerm asReal(Reals reals) {
    List<LinearForm> parts = new ArrayList<>(List.of(LinearForm.of(constant)));
    weights.forEach((term, weight) -> parts.add(LinearForm.of(reals.of(term)).times(weight)));
    return reals.of(LinearForm.sum(parts));
  }

  private Goal.WideSum overOneDenominator(End best, Origin origin) {
    List<BigFraction> all = new ArrayList<>(weights.values());
    all.add(constant);
    BigInteger denominator = Fractions.commonDenominator(all);
    List<Goal.WideSum.Addend> addends = new ArrayList<>();
    weights.forEach(
        (term, weight) -> {
          if (weight.signum() != 0) {
            addends.add(new Goal.WideSum.Addend(Fractions.top(weight.multiply(denominator)), term));
          }
        });
    return new Goal.WideSum(
        List.copyOf(addends),
        Fractions.top(constant.multiply(denominator)),
        denominator,
        best,
        origin);
  }

  private static BigInteger magnitude(Goal.WideSum sum) {
    BigInteger total = sum.constant().abs();
    for (Goal.WideSum.Addend addend : sum.addends()) {
      BigInteger least = BigInteger.valueOf(addend.term().extent().min()).abs();
      BigInteger most = BigInteger.valueOf(addend.term().extent().max()).abs();
      total = total.add(addend.weight().abs().multiply(least.max(most)));
    }
    return total;
  }
}
