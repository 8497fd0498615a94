package org.setm.engine.search.symmetry;

import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Once;
import org.setm.engine.local.TabuSearch;
import org.setm.engine.model.Assignment;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.Turns;
import org.setm.engine.search.session.DesignSession;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;
import org.setm.engine.structure.Group;

/** One solution of a design after another, from the searches for designs in turn. */
final class DesignSolutions {
  private static final long WORK_PER_CONFLICT = 100;

  /** The searches that assume no symmetry get that many times less time. */
  private static final int PLAIN_PRICE = 4;

  private static final long FURTHER_EFFORT = 2000;

  private final Design design;
  private final Random random;
  private final AssumedSymmetry groups;
  private final Once<DesignSession> session = new Once<>();
  private @Nullable TabuSearch tabu;
  private @Nullable Assignment latest;
  private long spent;
  private boolean isRefuted;

  DesignSolutions(Design design, Random random) {
    this.design = design;
    this.random = random;
    groups = new AssumedSymmetry(design, random);
  }

  boolean isRefuted() {
    return isRefuted;
  }

  /** The last solution so far, after looking for another for about that many conflicts. */
  Optional<Assignment> latestAfter(long offered, Budget budget) {
    // Once there is a solution, the search for labels must not wait long for another.
    long effort = latest == null ? offered : Math.min(offered, FURTHER_EFFORT);
    spent += effort;
    Budget own = budget.unmetered();
    Optional<Assignment> found =
        groups
            .run(effort, own)
            .or(() -> walk(effort / PLAIN_PRICE, own))
            .or(() -> decide(effort / PLAIN_PRICE, own));
    latest = found.orElse(latest);
    if (found.isEmpty()) {
      budget.spend(effort * WORK_PER_CONFLICT);
    }
    return Optional.ofNullable(latest);
  }

  private Optional<Assignment> walk(long effort, Budget budget) {
    TabuSearch own = tabu != null ? tabu : TabuSearch.of(design, random).orElse(null);
    Optional<Assignment> found =
        own == null ? Optional.empty() : own.walk(effort * TabuSearch.MOVES_PER_CONFLICT, budget);
    tabu = found.isPresent() ? null : own;
    return found;
  }

  /** The SAT solver starts once the others have had as long as its encoding takes. */
  private Optional<Assignment> decide(long effort, Budget budget) {
    if (latest != null || DesignSession.estimate(design) > spent * Turns.CLAUSES_PER_CONFLICT) {
      return Optional.empty();
    }
    DesignSession own =
        session.get(
            () -> {
              DesignSession made = new DesignSession(design, Group.trivial(design), budget);
              made.breakSymmetries(Grid.of(design), budget);
              return made;
            });
    SatSolver.Answer answer = own.attempt(effort, budget);
    isRefuted = answer == SatSolver.Answer.NO;
    return answer == SatSolver.Answer.YES ? Optional.of(own.solution()) : Optional.empty();
  }
}
