package org.setm.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.local.TabuSearch;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;
import org.setm.engine.structure.Relabelling;

/**
 * Finds one solution of a design, or shows that it has none. Several methods share the cores, and
 * the first answer wins.
 */
final class DesignSearch {
  static final List<Method> ALL_METHODS =
      List.of(Method.ASSUMED_SYMMETRY, Method.LOCAL_SEARCH, Method.SAT);

  private final Grid grid;
  private final Budget budget;
  private final AtomicReference<@Nullable DesignAnswer> answer = new AtomicReference<>();
  private @Nullable DesignAttempt complete;

  private DesignSearch(Design design, Budget budget) {
    grid = Grid.of(design);
    this.budget = budget;
  }

  /** Nothing, if the budget ends first, or the methods give up. */
  static Optional<DesignAnswer> run(
      Design design, List<Method> methods, int threads, long seed, Budget budget) {
    DesignSearch search = new DesignSearch(design, budget.part());
    List<Portfolio.Method> turns = new ArrayList<>();
    if (methods.contains(Method.ASSUMED_SYMMETRY)) {
      turns.add(search.assuming(new Random(seed)));
    }
    if (methods.contains(Method.LOCAL_SEARCH)) {
      TabuSearch.of(design, Relabelling.identity(design), new Random(seed))
          .map(search::walking)
          .ifPresent(turns::add);
    }
    if (methods.contains(Method.SAT)) {
      turns.add(search::decide);
    }
    if (!turns.isEmpty()) {
      Portfolio.run(turns, threads, search.budget);
    }
    return Optional.ofNullable(search.answer.get());
  }

  private Portfolio.Method assuming(Random random) {
    AssumedSymmetry shifts = new AssumedSymmetry(grid, random);
    return (effort, time) -> {
      shifts.run(effort, time).ifPresent(this::end);
      return shifts.hasShiftsLeft();
    };
  }

  private Portfolio.Method walking(TabuSearch tabu) {
    return (effort, time) -> {
      tabu.walk(effort * TabuSearch.MOVES_PER_CONFLICT, time)
          .ifPresent(values -> end(new DesignAnswer(values, Method.LOCAL_SEARCH, 0, 0)));
      return true;
    };
  }

  /** The only method that can show that there is no solution. */
  private boolean decide(long effort, Budget time) {
    DesignAttempt attempt = complete;
    if (attempt == null) {
      attempt = new DesignAttempt(grid.design(), Relabelling.identity(grid.design()), time);
      attempt.encoding.breakSymmetries(grid.exchanges(time), grid);
      complete = attempt;
    }
    SatSolver.Answer verdict = attempt.attempt(effort, time);
    if (verdict != SatSolver.Answer.UNDECIDED) {
      end(attempt.answer(verdict == SatSolver.Answer.YES, Method.SAT));
    }
    return true;
  }

  private void end(DesignAnswer found) {
    answer.compareAndSet(null, found);
    budget.cancel();
  }
}
