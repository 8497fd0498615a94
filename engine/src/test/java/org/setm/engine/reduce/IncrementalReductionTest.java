package org.setm.engine.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.Terms;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.RandomStaffing;
import org.setm.engine.testing.Seeds;

/** Going on from kept bounds, against a reduction from the start. */
class IncrementalReductionTest {
  @Test
  void anyOrderOfEditsEndsInTheBoundsOfAReductionFromTheStart() {
    Seeds.each(
        200, seed -> assertSameAfterEdits(new RandomModel(seed, seed % 2 == 0).model(), seed));
    Seeds.each(100, seed -> assertSameAfterEdits(RandomModel.crowded(seed), seed));
    Seeds.each(
        100, seed -> assertSameAfterEdits(new RandomModel(seed, false).withObjective(), seed));
    Seeds.each(100, seed -> assertSameAfterEdits(RandomStaffing.of(seed), seed));
  }

  @Test
  void aCycleThatIsCutShortIsCutShortAgain() {
    Terms terms = new Terms();
    List<IntTerm> numbers =
        Stream.generate(() -> terms.intVariable(IntSet.range(0, 1_000_000), RandomModel.ANYWHERE))
            .limit(3)
            .toList();
    List<Constraint> cycle = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      cycle.add(
          new Constraint(
              terms.comparisons().less(numbers.get(i), numbers.get((i + 1) % 3)), new Origin() {}));
    }
    IncrementalReduction incremental = new IncrementalReduction();

    assertThat(
            incremental
                .reduce(new Model(terms.variables(), cycle.subList(0, 2)), Budget.unlimited())
                .complete())
        .isTrue();
    assertThat(
            incremental.reduce(new Model(terms.variables(), cycle), Budget.unlimited()).complete())
        .isFalse();
  }

  private static void assertSameAfterEdits(Model all, long seed) {
    Random random = new Random(seed);
    IncrementalReduction incremental = new IncrementalReduction();
    List<Constraint> chosen = new ArrayList<>();
    for (int edit = 0; edit < 8 && !all.constraints().isEmpty(); edit++) {
      if (!chosen.isEmpty() && random.nextInt(4) == 0) {
        chosen.remove(random.nextInt(chosen.size()));
      }
      for (int more = random.nextInt(2 + all.constraints().size() / 3); more > 0; more--) {
        chosen.add(all.constraints().get(random.nextInt(all.constraints().size())));
      }
      Model model = new Model(all.variables(), chosen, all.goal().orElse(null));

      Reduction found = incremental.reduce(model, Budget.unlimited());
      Reduction wanted = Reduction.of(model, Reduction.Effort.QUICK, Budget.unlimited());
      assertThat(found.conflict() == null).isEqualTo(wanted.conflict() == null);
      assertThat(found.complete()).isEqualTo(wanted.complete());
      assertThat(found.bounds().allOf(model.terms()))
          .isEqualTo(wanted.bounds().allOf(model.terms()));
      assertThat(found.trail().steps()).hasSameSizeAs(wanted.trail().steps());
    }
  }
}
