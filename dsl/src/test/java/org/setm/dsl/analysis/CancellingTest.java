package org.setm.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.testing.Models;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.plan.Outcome;
import org.setm.engine.search.SearchOptions;

class CancellingTest {
  @Test
  void readingEndsWithItsBudget() {
    Budget budget = Budget.unlimited();
    budget.cancel();
    assertThatThrownBy(() -> ReadingBudget.within(budget, () -> Models.program("bool b;")))
        .isInstanceOf(StoppedException.class);
    assertThat(Models.solutions("bool b;")).hasSize(2);
  }

  @Test
  void aRunThatIsCancelledWhileReadingHasNoAnswerAndNoFault() {
    Budget budget = Budget.unlimited();
    budget.cancel();
    Solving solving =
        Solving.run(() -> Models.program("no model"), SearchOptions.FIRST, budget, solution -> {});
    assertThat(solving.wasCancelled()).isTrue();
    assertThat(solving.outcome()).isEqualTo(Outcome.NOT_STARTED);
    assertThat(solving.problems()).isEmpty();
  }
}
