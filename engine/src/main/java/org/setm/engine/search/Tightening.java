package org.setm.engine.search;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;

/**
 * A {@link Descent} on the whole model, which is encoded afresh whenever better solutions have
 * halved its domains. The first horizon of a schedule is often many times too long.
 */
final class Tightening implements Portfolio.Method {
  private final Model model;
  private final Incumbent incumbent;
  private final BiFunction<Model, Reduction, Inquiry> encoder;
  private Reduction reduction;
  private @Nullable Descent descent;
  private long reducedFor;

  Tightening(
      Model model,
      Reduction reduction,
      Incumbent incumbent,
      BiFunction<Model, Reduction, Inquiry> encoder) {
    this.model = model;
    this.reduction = reduction;
    this.incumbent = incumbent;
    this.encoder = encoder;
    reducedFor = incumbent.ceiling();
  }

  @Override
  public boolean turn(long effort, Budget budget) {
    if (incumbent.ceiling() < reducedFor) {

      reducedFor = incumbent.ceiling();
      Model better = incumbent.bettering(model);
      Reduction tighter = Reduction.of(better, budget);
      if (tighter.conflict() != null) {
        incumbent.exhaust();
        return true;
      } else if (2 * openValues(tighter) < openValues(reduction)) {
        reduction = tighter;
        descent = on(better);
      }
    }
    if (descent == null) {
      descent = on(model);
    }
    if (descent.run(effort, budget)) {
      incumbent.exhaust();
    }
    return true;
  }

  private Descent on(Model own) {
    return new Descent(encoder.apply(own, reduction), incumbent, new int[0], Long.MIN_VALUE);
  }

  private double openValues(Reduction own) {
    return model.variables().stream()
        .mapToDouble(
            one -> one.term() instanceof IntTerm number ? own.bounds().domain(number).size() : 1)
        .sum();
  }
}
