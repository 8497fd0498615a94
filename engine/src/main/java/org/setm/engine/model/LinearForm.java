package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * {@code constant + Σ weight * term}. The terms are in the order of their making; none is a
 * constant or a sum, and no weight is zero.
 */
public record LinearForm(SortedMap<RealTerm, BigFraction> weights, BigFraction constant) {
  public static LinearForm of(BigFraction constant) {
    return new LinearForm(noWeights(), constant);
  }

  public static LinearForm of(RealTerm term) {
    if (term.op() instanceof RealOp.Linear linear) {
      return linear.form();
    } else if (term.op() instanceof RealOp.Constant known) {
      return of(known.value());
    }
    SortedMap<RealTerm, BigFraction> weights = noWeights();
    weights.put(term, BigFraction.ONE);
    return new LinearForm(weights, BigFraction.ZERO);
  }

  public static LinearForm sum(List<LinearForm> forms) {
    SortedMap<RealTerm, BigFraction> weights = noWeights();
    BigFraction constant = BigFraction.ZERO;
    for (LinearForm form : forms) {
      form.weights.forEach((term, weight) -> weights.merge(term, weight, BigFraction::add));
      constant = constant.add(form.constant);
    }
    weights.values().removeIf(weight -> weight.signum() == 0);
    return new LinearForm(weights, constant);
  }

  public boolean isConstant() {
    return weights.isEmpty();
  }

  public BigFraction weightOf(RealTerm term) {
    return weights.getOrDefault(term, BigFraction.ZERO);
  }

  /** The first weight, for a form that is not constant. */
  public BigFraction lead() {
    return weightOf(weights.firstKey());
  }

  /**
   * Without the constant, and scaled so that the first weight is one. Forms that are parallel have
   * the same.
   */
  public LinearForm direction() {
    return new LinearForm(weights, BigFraction.ZERO).times(lead().reciprocal());
  }

  public LinearForm plus(LinearForm other) {
    return sum(List.of(this, other));
  }

  public LinearForm minus(LinearForm other) {
    return plus(other.negated());
  }

  public LinearForm negated() {
    return times(BigFraction.of(-1));
  }

  public LinearForm times(BigFraction factor) {
    SortedMap<RealTerm, BigFraction> scaled = noWeights();
    if (factor.signum() != 0) {
      weights.forEach((term, weight) -> scaled.put(term, weight.multiply(factor)));
    }
    return new LinearForm(scaled, constant.multiply(factor));
  }

  /** With each term that has a replacement replaced. */
  public LinearForm substituted(Function<RealTerm, @Nullable LinearForm> replacements) {
    List<LinearForm> parts = new ArrayList<>(List.of(this));
    weights.forEach(
        (term, weight) -> {
          LinearForm replacement = replacements.apply(term);
          if (replacement != null) {
            parts.add(replacement.minus(of(term)).times(weight));
          }
        });
    return parts.size() == 1 ? this : sum(parts);
  }

  public BigFraction at(Function<RealTerm, BigFraction> values) {
    BigFraction total = constant;
    for (Map.Entry<RealTerm, BigFraction> part : weights.entrySet()) {
      total = total.add(part.getValue().multiply(values.apply(part.getKey())));
    }
    return total;
  }

  private static SortedMap<RealTerm, BigFraction> noWeights() {
    return new TreeMap<>(Comparator.comparingInt(Term::id));
  }
}
