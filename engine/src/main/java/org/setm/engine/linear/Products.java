package org.setm.engine.linear;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;

/** Delays each nonlinear term until one of its factors is fixed, and then linearises it. */
public final class Products {
  /** An equation that holds for the reasons given. */
  public record Consequence<R>(Inequality equation, List<R> reasons) {}

  private Products() {}

  public static boolean isNonlinear(RealTerm term) {
    return term.op() instanceof RealOp.Product || term.op() instanceof RealOp.Reciprocal;
  }

  /**
   * For a nonlinear term, what it equals, if a factor is fixed.
   *
   * @param forms gives the form of a term
   * @param pinned gives the only value of a form, if there is just one
   */
  public static <R> Optional<Consequence<R>> resolve(
      RealTerm term,
      Function<RealTerm, LinearForm> forms,
      Function<LinearForm, Optional<Simplex.Pinned<R>>> pinned) {
    BiFunction<RealTerm, Function<BigFraction, @Nullable Inequality>, Optional<Consequence<R>>>
        given =
            (factor, equation) ->
                pinned
                    .apply(forms.apply(factor))
                    .flatMap(
                        fixed ->
                            Optional.ofNullable(equation.apply(fixed.value()))
                                .map(found -> new Consequence<>(found, fixed.reasons())));
    LinearForm self = LinearForm.of(term);
    if (term.op() instanceof RealOp.Product product) {
      return given
          .apply(
              product.left(),
              value -> Inequality.equal(self, forms.apply(product.right()).times(value)))
          .or(
              () ->
                  given.apply(
                      product.right(),
                      value -> Inequality.equal(self, forms.apply(product.left()).times(value))));
    }
    RealTerm divisor = ((RealOp.Reciprocal) term.op()).value();
    return given
        .apply(divisor, value -> Inequality.equal(self, inverse(value)))
        .or(
            () ->
                given.apply(term, value -> Inequality.equal(forms.apply(divisor), inverse(value))));
  }

  /**
   * Resolves terms, and takes them off the list, until none is left that can be, or the constraints
   * fail.
   *
   * @param require adds a consequence to the simplex
   * @return what {@link Simplex#check} then does
   */
  public static <R> List<Simplex.Cause<R>> settle(
      List<RealTerm> nonlinear,
      Simplex<R> simplex,
      R label,
      Function<RealTerm, LinearForm> forms,
      Consumer<Consequence<R>> require) {
    List<Simplex.Cause<R>> causes = simplex.check();
    for (int i = 0, idle = 0; causes.isEmpty() && idle < nonlinear.size(); ) {
      i %= nonlinear.size();
      Optional<Consequence<R>> found =
          resolve(nonlinear.get(i), forms, form -> simplex.pinned(form, label));
      if (found.isPresent()) {
        nonlinear.remove(i);
        require.accept(found.get());
        causes = simplex.check();
        idle = 0;
      } else {
        i++;
        idle++;
      }
    }
    return causes;
  }

  private static LinearForm inverse(BigFraction value) {
    return LinearForm.of(value.signum() == 0 ? value : value.reciprocal());
  }
}
