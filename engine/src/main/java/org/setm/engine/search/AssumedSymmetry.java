package org.setm.engine.search;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.local.TabuSearch;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;
import org.setm.engine.structure.Relabelling;

/**
 * Looks for a solution that a cyclic shift maps onto itself, with a SAT solver and with local
 * search. Most shifts fail at once, and failure proves nothing. The smaller a shift's problem, the
 * more turns it gets.
 */
final class AssumedSymmetry {
  /** A turn, in conflicts. */
  private static final int SLICE = 2000;

  /** Local search gets that many times the SAT solver's time, where it applies. */
  private static final int WALKS_PER_SLICE = 3;

  /** Each holds its clauses until it fails. */
  private static final int MOST_LIVE = 24;

  private final Design design;
  private final Random random;
  private final Iterator<Trial> untried;
  private final Queue<Trial> live = new PriorityQueue<>(Comparator.comparingDouble(Trial::due));
  private long spent;

  AssumedSymmetry(Grid grid, Random random) {
    this.random = random;
    design = grid.design();
    untried =
        grid.shifts().stream()
            .map(Trial::new)
            .sorted(Comparator.comparingDouble(Trial::due))
            .iterator();
  }

  boolean hasShiftsLeft() {
    return untried.hasNext() || !live.isEmpty();
  }

  /** A solution, if it finds one within about that many conflicts. */
  Optional<DesignAnswer> run(long effort, Budget budget) {
    Optional<DesignAnswer> found = Optional.empty();
    for (spent = 0; found.isEmpty() && spent < effort && hasShiftsLeft(); ) {
      budget.check();
      if (live.size() < MOST_LIVE && untried.hasNext()) {
        Trial next = untried.next();
        if (next.shift.keeps(design)) {
          live.add(next);
        }
      } else {
        found = live.remove().turn(budget);
      }
    }
    return found;
  }

  private final class Trial {
    final Relabelling shift;
    private final long orbits;
    private @Nullable DesignAttempt attempt;
    private @Nullable TabuSearch tabu;
    private int turns;

    Trial(Relabelling shift) {
      this.shift = shift;
      orbits = shift.orbits();
    }

    double due() {
      return (turns + 1.0) * (turns + 1.0) * Math.pow((double) orbits, 3);
    }

    /** It queues up again unless it is decided. */
    Optional<DesignAnswer> turn(Budget budget) {
      DesignAttempt own = attempt;
      if (own == null) {
        own = new DesignAttempt(design, shift, budget);
        attempt = own;
        spent += own.encoding.clauseCount() / Portfolio.CLAUSES_PER_CONFLICT;
      }
      SatSolver.Answer answer = own.attempt(SLICE, budget);
      if (answer != SatSolver.Answer.UNDECIDED) {
        return answer == SatSolver.Answer.YES
            ? Optional.of(own.answer(true, Method.ASSUMED_SYMMETRY))
            : Optional.empty();
      }
      if (turns++ == 0) {
        tabu = TabuSearch.of(design, shift, random).orElse(null);
      }
      live.add(this);
      spent += tabu == null ? SLICE : SLICE * (1 + WALKS_PER_SLICE);
      return Optional.ofNullable(tabu)
          .flatMap(
              walker ->
                  walker.walk(SLICE * TabuSearch.MOVES_PER_CONFLICT * WALKS_PER_SLICE, budget))
          .map(values -> new DesignAnswer(values, Method.ASSUMED_SYMMETRY, 0, 0));
    }
  }
}
