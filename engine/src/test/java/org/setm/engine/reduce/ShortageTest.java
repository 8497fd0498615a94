package org.setm.engine.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.count.Row;
import org.setm.engine.count.Shortage;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomStaffing;
import org.setm.engine.testing.Seeds;

/** Counting across constraints, against brute force. */
class ShortageTest {
  @Test
  void itLosesNoSolutionAndItsPremisesImplyEachStep() {
    AtomicInteger shortages = new AtomicInteger();
    AtomicInteger bounded = new AtomicInteger();
    Seeds.each(
        1200,
        seed -> {
          Model model = RandomStaffing.of(seed);
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          for (Assignment solution : BruteForce.solutions(model, Map.of())) {
            assertThat(reduction.conflict()).isNull();
            Evaluation values = new Evaluation(model.terms(), solution);
            assertThat(reduction.bounds().allOf(model.terms()))
                .allMatch(fact -> SoundnessTest.holds(fact, values));
          }
          if (seed % 3 == 0) {
            SoundnessTest.assertEachStepFollows(model);
          }
          shortages.addAndGet(reduction.shortage().isPresent() ? 1 : 0);
          IntTerm cost = model.objective().orElseThrow().numerator();
          Reduction quick = Reduction.of(model, Reduction.Effort.QUICK, Budget.unlimited());
          if (reduction.conflict() == null
              && !quick.bounds().domain(cost).equals(reduction.bounds().domain(cost))) {
            bounded.incrementAndGet();
          }
        });
    assertThat(shortages).hasValueGreaterThan(50);
    assertThat(bounded).hasValueGreaterThan(50);
  }

  /** The demands are as they were stated, and nothing that obeys the rest gives them more. */
  @Test
  void itsTotalsAreTrue() {
    AtomicInteger checked = new AtomicInteger();
    Seeds.each(
        3000,
        seed -> {
          Model model = RandomStaffing.of(seed);
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          Shortage shortage = reduction.shortage().orElse(null);
          if (shortage == null
              || !shortage.demands().stream().allMatch(part -> isCase(part, End.LEAST))) {
            return;
          }
          assertThat(shortage.needed()).isGreaterThan(shortage.allowed());
          shortage.parts().stream()
              .filter(part -> isCase(part, End.LEAST) || isCase(part, End.GREATEST))
              .forEach(part -> assertThat(part.limit()).isEqualTo(caseOf(part).limit()));
          List<Fact> rest = new ArrayList<>(reduction.conflict().wanted().reason().premises());
          shortage
              .demands()
              .forEach(part -> rest.remove(new Fact.Holds((BoolTerm) part.source().ground())));
          OptionalLong most =
              BruteForce.assignments(model, Map.of()).stream()
                  .map(one -> new Evaluation(model.terms(), one))
                  .filter(
                      values -> rest.stream().allMatch(fact -> SoundnessTest.holds(fact, values)))
                  .mapToLong(
                      values ->
                          shortage.demands().stream()
                              .mapToLong(part -> part.times() * values.of(caseOf(part).amount()))
                              .sum())
                  .max();
          if (most.isPresent()) {
            assertThat(most.getAsLong()).isLessThanOrEqualTo(shortage.allowed() - shortage.taken());
            checked.incrementAndGet();
          }
        });
    assertThat(checked).hasValueGreaterThan(100);
  }

  /** Hall's theorem: the flow misses nothing, and its shortage is the fewest duties left undone. */
  @Test
  void aFlowFindsEachShortageOfPlainCounts() {
    AtomicInteger shortages = new AtomicInteger();
    Seeds.each(
        600,
        seed -> {
          Model model = RandomStaffing.plain(seed);
          Reduction reduction = Reduction.of(model, Reduction.Effort.QUICK, Budget.unlimited());
          long undone =
              BruteForce.assignments(model, Map.of()).stream()
                  .mapToLong(one -> undone(model, new Evaluation(model.terms(), one)))
                  .min()
                  .orElseThrow();
          assertThat(reduction.conflict() != null).isEqualTo(undone > 0);
          reduction
              .shortage()
              .ifPresent(
                  shortage -> {
                    assertThat(shortage.needed() - shortage.allowed()).isBetween(1L, undone);
                    shortages.incrementAndGet();
                  });
        });
    assertThat(shortages).hasValueGreaterThan(20);
  }

  private static long undone(Model model, Evaluation values) {
    long undone = 0;
    for (Constraint constraint : model.constraints()) {
      if (constraint.origin() instanceof RandomStaffing.Case need && need.end() == End.LEAST) {
        undone += need.limit() > 0 ? Math.max(0, need.limit() - values.of(need.amount())) : 0;
      } else if (!values.of(constraint.condition())) {
        return Long.MAX_VALUE;
      }
    }
    return undone;
  }

  private static boolean isCase(Shortage.Part part, End end) {
    return part.source().kind() == Row.Kind.STATED
        && part.source().origin() instanceof RandomStaffing.Case own
        && own.end() == end
        && !own.group().equals("spread");
  }

  private static RandomStaffing.Case caseOf(Shortage.Part part) {
    return (RandomStaffing.Case) part.source().origin();
  }
}
