package org.setm.engine.search.symmetry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.local.OrbitAnnealing;
import org.setm.engine.local.RowPacking;
import org.setm.engine.model.Assignment;
import org.setm.engine.structure.CandidateGroup;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;

/**
 * Looks for a solution of a design that an abelian group maps onto itself. Most groups fail at
 * once, and failure proves nothing. The smaller a group's problem, the more turns it gets.
 */
public final class AssumedSymmetry {
  /**
   * Trials of one kind, whose sizes can be compared. The higher its price, the less time it gets.
   */
  private static final class Lane {
    final Queue<Trial> trials = new PriorityQueue<>(Comparator.comparingDouble(Trial::due));
    final int price;
    long spent;

    Lane(Stream<? extends Trial> all, int price) {
      all.forEach(trials::add);
      this.price = price;
    }
  }

  private final Design design;
  private final Random random;
  private @Nullable List<Lane> lanes;

  public AssumedSymmetry(Design design, Random random) {
    this.design = design;
    this.random = random;
  }

  /** False once every group has failed, or has given its solution. */
  public boolean hasMore() {
    return lanes == null || lanes.stream().anyMatch(lane -> !lane.trials.isEmpty());
  }

  /** Works about as long as that many conflicts take, or until it has a solution. */
  public Optional<Assignment> run(long effort, Budget budget) {
    List<Lane> all = lanes == null ? lanes(budget) : lanes;
    lanes = all;
    for (long spent = 0; spent < effort && hasMore(); ) {
      budget.check();
      Lane lane =
          all.stream()
              .filter(one -> !one.trials.isEmpty())
              .min(Comparator.comparingLong(one -> one.spent * one.price))
              .orElseThrow();
      Trial trial = lane.trials.remove();

      Trial.Turn turn = trial.take(budget);

      spent += turn.effort();
      lane.spent += turn.effort();
      if (turn.solution() != null) {
        return Optional.of(turn.solution());
      } else if (turn.goesOn()) {
        lane.trials.add(trial);
      }
    }
    return Optional.empty();
  }

  private List<Lane> lanes(Budget budget) {
    QuotientTrial.Room room = new QuotientTrial.Room();
    boolean anneals = OrbitAnnealing.suits(design);
    return List.of(
        new Lane(RowPacking.allOf(design, random, budget).stream().map(RowTrial::new), 2),
        new Lane(
            CandidateGroup.allOf(Grid.of(design)).stream()
                .map(candidate -> new QuotientTrial(design, candidate, random, room, anneals)),
            1));
  }
}
