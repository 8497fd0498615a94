package org.setm.engine.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;

/**
 * Lists the solutions of clauses, once for each assignment of the declared variables, in constant
 * memory. Blocking clauses would pile up, so it walks the tree of assignments depth first instead.
 * After too many conflicts, the SAT solver either refutes the whole branch or gives a solution in
 * it.
 */
public final class Enumeration {
  private final SatSolver solver;
  private final UnitPropagation state;
  private final int patience;

  /** The declared variables, and then the helpers. */
  private final int[] order;

  private final int declaredCount;

  // For each level: its literal, that variable's place in the order, and whether its opposite is
  // done.
  private final int[] decisions;
  private final int[] places;
  private final boolean[] last;
  private int depth;

  /** No solution has been listed under the first this many decisions, or any more of them. */
  private int barrenDepth;

  private boolean guided = true;
  private boolean started;
  private int[] assumed = new int[0];
  private int base;

  /**
   * The solver has just found a solution, and unit propagation is prepared on the same clauses.
   *
   * @param patience how many conflicts the walk may meet before the solver is asked
   */
  public Enumeration(
      SatSolver solver, UnitPropagation state, int variableCount, BitSet declared, int patience) {
    this.solver = solver;
    this.state = state;
    this.patience = patience;
    IntStream helpers =
        IntStream.rangeClosed(1, variableCount).filter(variable -> !declared.get(variable));
    order = IntStream.concat(declared.stream(), helpers).toArray();
    declaredCount = declared.cardinality();
    decisions = new int[variableCount];
    places = new int[variableCount];
    last = new boolean[variableCount];
  }

  /**
   * Starts again, on the solutions in which the literals hold. The solver has just found one, and
   * unit propagation has them as decisions.
   */
  public void restart(int[] literals) {
    assumed = literals;
    base = state.level();
    depth = 0;
    barrenDepth = 0;
    guided = true;
    started = false;
  }

  /** Moves to the next solution, if there is one. The first is the solver's own. */
  public boolean next(Budget budget) {
    boolean consistent = !started;
    while (started && depth > 0 && places[depth - 1] >= declaredCount) {
      // Other values for the helpers would give the same solution again.
      depth--;
    }
    started = true;
    int deadEnds = 0;
    while (true) {
      budget.tick();
      if (consistent) {
        int place = firstOpenPlace();
        if (place == order.length) {
          barrenDepth = depth + 1;
          guided = false;
          return true;
        }
        boolean value = guided ? solver.value(order[place]) : place < declaredCount;
        consistent = push(value ? order[place] : -order[place], place, false);
      } else if (deadEnds++ > patience && barrenDepth <= depth) {
        depth = barrenDepth;
        state.undoTo(base + depth);
        deadEnds = 0;
        guided =
            solver.solve(
                IntStream.concat(Arrays.stream(assumed), Arrays.stream(decisions, 0, depth))
                    .toArray(),
                budget);
        consistent = guided;
      } else {
        while (depth > 0 && last[depth - 1]) {
          depth--;
        }
        if (depth == 0) {
          return false;
        }
        barrenDepth = Math.min(barrenDepth, depth);
        depth--;
        state.undoTo(base + depth);
        consistent = push(-decisions[depth], places[depth], true);
      }
    }
  }

  /** A variable's value in the current solution. */
  public boolean value(int variable) {
    return state.value(variable);
  }

  private int firstOpenPlace() {
    int place = depth == 0 ? 0 : places[depth - 1] + 1;
    while (place < order.length && !state.isOpen(order[place])) {
      place++;
    }
    return place;
  }

  private boolean push(int literal, int place, boolean isLast) {
    decisions[depth] = literal;
    places[depth] = place;
    last[depth++] = isLast;
    return state.decide(literal);
  }
}
