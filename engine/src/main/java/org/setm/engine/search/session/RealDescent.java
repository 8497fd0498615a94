package org.setm.engine.search.session;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.Interval;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.linear.Region;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Fact;
import org.setm.engine.search.ObjectiveBounds;

/**
 * Takes a real toward one end. Each solution is improved as far as its region allows, by the
 * simplex method, and then a better one is asked for.
 */
public final class RealDescent {
  /**
   * After this many regions, every other question reaches further, as integers may make the steps
   * tiny.
   */
  private static final int PLAIN_STEPS = 4;

  private final Model model;
  private final IncrementalSession session;
  private final RealTerm term;
  private final End end;
  private final List<Term> closure;
  private final BiConsumer<ObjectiveBounds, @Nullable Assignment> observer;

  private @Nullable BigFraction value;
  private @Nullable BigFraction bound;

  /**
   * The session has the term. The observer hears of each better solution, which has passed the
   * evaluator, and of each bound.
   */
  public RealDescent(
      Model model,
      IncrementalSession session,
      RealTerm term,
      End end,
      BiConsumer<ObjectiveBounds, @Nullable Assignment> observer) {
    this.model = model;
    this.session = session;
    this.term = term;
    this.end = end;
    this.observer = observer;
    closure = Term.closure(List.of(term));
  }

  /** The last standing has no objective if there is no solution. */
  public ObjectiveBounds run(Budget budget) {
    DeltaRational reached = null;
    BigFraction stride = BigFraction.ZERO;
    for (int step = 0; ; step++) {
      boolean leaps = step > PLAIN_STEPS && step % 2 == 1 && stride.signum() != 0;
      BigFraction target =
          reached == null
              ? null
              : !leaps
                  ? reached.value()
                  : bound == null
                      ? reached.value().add(stride)
                      : reached.value().add(bound).divide(2);
      boolean strict = reached != null && reached.isExact();
      Optional<Assignment> found =
          target == null
              ? session.solution(budget)
              : session.solution(
                  budget,
                  session.assumption(
                      Fact.within(
                              term,
                              end == End.LEAST
                                  ? Interval.below(target, strict)
                                  : Interval.above(target, strict))
                          .get(0)));
      if (found.isEmpty() && !leaps) {
        return reached == null
            ? ObjectiveBounds.UNKNOWN
            : tell(
                reached.value(),
                reached.isExact()
                    ? ObjectiveBounds.Ending.OPTIMAL
                    : ObjectiveBounds.Ending.UNATTAINED,
                null);
      } else if (found.isEmpty()) {
        tell(target, ObjectiveBounds.Ending.OPEN, null);
        continue;
      }
      offer(found.get());
      Region region = new Region(model, found.get(), List.of(term), budget);
      Optional<DeltaRational> extreme = region.extreme(term, end);
      if (extreme.isEmpty()) {
        return tell(null, ObjectiveBounds.Ending.UNBOUNDED, null);
      }
      offer(region.point());
      session.encoding.reals().leanToward(term, end);
      BigFraction gain =
          reached == null ? BigFraction.ZERO : extreme.get().value().subtract(reached.value());
      stride = leaps || stride.signum() == 0 ? gain.multiply(4) : stride;
      reached = extreme.get();
    }
  }

  private void offer(Assignment solution) {
    Verdict.on(model, solution).confirm();
    BigFraction own = new Evaluation(closure, solution).of(term);
    if (value == null || Fractions.compare(own, value) * (end == End.LEAST ? 1 : -1) < 0) {
      value = own;
      tell(bound, ObjectiveBounds.Ending.OPEN, solution);
    }
  }

  private ObjectiveBounds tell(
      @Nullable BigFraction limit, ObjectiveBounds.Ending ending, @Nullable Assignment better) {
    bound = limit;
    ObjectiveBounds standing = new ObjectiveBounds(value, bound, ending);
    observer.accept(standing, better);
    return standing;
  }
}
