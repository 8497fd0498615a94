package org.setm.engine.search.symmetry;

import java.util.Comparator;
import java.util.Iterator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.local.TabuSearch;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.Turns;
import org.setm.engine.search.session.DesignSession;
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
  private final SharedState state;
  private final Iterator<Trial> untried;
  private final Queue<Trial> live = new PriorityQueue<>(Comparator.comparingDouble(Trial::due));
  private long spent;

  AssumedSymmetry(Grid grid, Random random, SharedState state) {
    this.random = random;
    this.state = state;
    design = grid.design();
    untried =
        grid.shifts().stream()
            .map(Trial::new)
            .sorted(Comparator.comparingDouble(Trial::due))
            .iterator();
  }

  private boolean hasShiftsLeft() {

    return !state.isClosed() && (untried.hasNext() || !live.isEmpty());
  }

  /** Works for about that many conflicts. Returns whether there is more to try. */
  boolean run(long effort, Budget budget) {
    for (spent = 0; spent < effort && hasShiftsLeft(); ) {
      budget.check();
      if (live.size() < MOST_LIVE && untried.hasNext()) {
        Trial next = untried.next();
        if (next.shift.keeps(design)) {
          live.add(next);
        }
      } else {
        live.remove().turn(budget);
      }
    }
    return hasShiftsLeft();
  }

  private final class Trial {
    final Relabelling shift;
    private final long orbits;
    private @Nullable DesignSession attempt;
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
    void turn(Budget budget) {
      DesignSession own = attempt;
      if (own == null) {
        own = new DesignSession(design, shift, budget);
        attempt = own;
        spent += own.clauseCount() / Turns.CLAUSES_PER_CONFLICT;
      }
      SatSolver.Answer answer = own.attempt(SLICE, budget);
      if (answer == SatSolver.Answer.YES) {
        own.offerTo(state);
      }
      if (answer != SatSolver.Answer.UNDECIDED) {
        return;
      }
      if (turns++ == 0) {
        tabu = TabuSearch.of(design, shift, random).orElse(null);
      }
      live.add(this);
      spent += tabu == null ? SLICE : SLICE * (1 + WALKS_PER_SLICE);
      if (tabu != null) {
        tabu.walk(SLICE * TabuSearch.MOVES_PER_CONFLICT * WALKS_PER_SLICE, budget)
            .ifPresent(state::offer);
      }
    }
  }
}
