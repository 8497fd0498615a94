package org.setm.engine.search.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Model;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.BinaryProgram;
import org.setm.engine.relax.Column;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.sat.UnitPropagation;

/** The clauses of a whole model, as a search over some columns asks about them. */
final class ColumnClauses {
  private static final int MOST_REFUTED = 2000;

  final IncrementalSession session;
  final @Nullable UnitPropagation propagation;
  private final int[] literals;
  private final boolean consistent;

  /** Lists of SAT literals of columns that cannot all hold. */
  private final Deque<int[]> refuted = new ConcurrentLinkedDeque<>();

  private int refutedCount;

  /**
   * Unit propagation is of no use if the relaxation has every constraint, unless solutions are to
   * be listed.
   */
  ColumnClauses(
      Model model, Reduction reduction, List<Column> columns, boolean propagates, Budget budget) {
    propagation = propagates ? new UnitPropagation() : null;
    List<Term> terms = new ArrayList<>(model.objectiveTerms());
    columns.forEach(column -> terms.add(column.term()));
    session = IncrementalSession.of(model, reduction, terms, propagation, budget);
    literals =
        columns.stream()
            .mapToInt(column -> session.encoding.literal(Fact.of(column, true)))
            .toArray();
    consistent = propagation == null || propagation.prepare(session.encoding.variableCount());
  }

  /** The SAT literals of the decided columns. */
  int[] assumptions(byte[] known) {
    return IntStream.range(0, known.length)
        .filter(j -> known[j] != 0)
        .map(j -> known[j] * literals[j])
        .distinct()
        .toArray();
  }

  /** Leaves the propagation at what the columns imply. For one thread alone. */
  boolean propagate(byte[] known) {
    if (propagation == null || !consistent) {
      return consistent;
    }
    propagation.undoTo(0);
    for (int j = 0; j < known.length; j++) {
      int literal = known[j] * literals[j];
      if (literal != 0
          && !(propagation.isOpen(Math.abs(literal))
              ? propagation.decide(literal)
              : holds(literal))) {
        return false;
      }
    }
    for (int j = 0; j < known.length; j++) {
      if (!propagation.isOpen(Math.abs(literals[j]))) {
        known[j] = holds(literals[j]) ? BinaryProgram.YES : BinaryProgram.NO;
      }
    }
    return refuted.stream().noneMatch(all -> Arrays.stream(all).allMatch(this::holds));
  }

  /**
   * The solver has just refuted these assumptions. The part that it blames, once confirmed, prunes
   * other branches.
   */
  void learn(int[] assumed, long conflicts, Budget budget) {
    Set<Integer> core = Arrays.stream(session.unsatCore()).boxed().collect(Collectors.toSet());
    int[] part = Arrays.stream(assumed).filter(core::contains).toArray();
    if (propagation != null
        && part.length < assumed.length
        && session.attempt(part, conflicts, budget) == SatSolver.Answer.NO) {
      refuted.addFirst(part);
      if (++refutedCount > MOST_REFUTED) {
        refuted.removeLast();
      }
    }
  }

  private boolean holds(int literal) {
    UnitPropagation state = requireNonNull(propagation);
    return !state.isOpen(Math.abs(literal)) && state.value(Math.abs(literal)) == literal > 0;
  }
}
