package org.setm.engine.search.symmetry;

import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.local.OrbitAnnealing;
import org.setm.engine.local.TabuSearch;
import org.setm.engine.model.Assignment;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.Turns;
import org.setm.engine.search.session.DesignSession;
import org.setm.engine.structure.CandidateGroup;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Group;

/**
 * A group whose action on the blocks is assumed too. SAT and two local searches share each turn.
 */
final class QuotientTrial implements Trial {
  /** The clauses that all the trials of a search hold between their turns. */
  static final class Room {
    private long clauses = 1_500_000;
  }

  /** For each method, in conflicts. It doubles with each turn. */
  private static final int FIRST_SLICE = 150;

  private static final int LONGEST_SLICE = 3000;

  /** Assumed of a group that annealing has not tried. */
  private static final int USUAL_FAULTS = 12;

  private final Design design;
  private final CandidateGroup candidate;
  private final Random random;
  private final Room room;
  private final boolean anneals;
  private final long orbits;
  private @Nullable DesignSession session;
  private @Nullable TabuSearch tabu;
  private @Nullable OrbitAnnealing annealing;
  private int slice;
  private long effort;
  private long spent;

  QuotientTrial(
      Design design, CandidateGroup candidate, Random random, Room room, boolean anneals) {
    this.design = design;
    this.candidate = candidate;
    this.random = random;
    this.room = room;
    this.anneals = anneals;
    orbits = candidate.orbits();
  }

  /** Products are many, so each gets less; and a search that has come close gets more. */
  @Override
  public double due() {
    int faults = annealing == null ? USUAL_FAULTS : annealing.fewestFaults();
    return (spent + FIRST_SLICE)
        * Math.pow((double) orbits, 1.5)
        * candidate.factorCount()
        * (4.0 + faults);
  }

  @Override
  public Turn take(Budget budget) {
    effort = 1;
    if (slice == 0 && !setUp(budget)) {
      return new Turn(effort, null, false);
    }
    slice = Math.max(FIRST_SLICE, Math.min(LONGEST_SLICE, 2 * slice));
    spent += slice;
    if (session != null) {
      long before = session.conflicts();
      SatSolver.Answer answer = session.attempt(slice, budget);
      effort += session.conflicts() - before;
      if (answer != SatSolver.Answer.UNDECIDED) {
        room.clauses += session.clauseCount();

        return new Turn(effort, answer == SatSolver.Answer.YES ? session.solution() : null, false);
      }
    }
    Optional<Assignment> found = Optional.empty();
    if (annealing != null) {
      // Annealing has the time of the methods that do not apply.
      long share = slice * (1L + (session == null ? 1 : 0) + (tabu == null ? 1 : 0));
      effort += share;

      found = annealing.walk(share * OrbitAnnealing.STEPS_PER_CONFLICT, budget);
    }
    if (tabu != null && found.isEmpty()) {
      effort += slice;

      found = tabu.walk(slice * TabuSearch.MOVES_PER_CONFLICT, budget);
    }
    return new Turn(
        effort, found.orElse(null), session != null || annealing != null || tabu != null);
  }

  /** Returns false if the group is no symmetry, or plainly has no solution. */
  private boolean setUp(Budget budget) {
    effort += (long) design.blocks().size() / 50;
    Group group = candidate.group().orElse(null);
    if (group == null) {
      return false;
    } else if (anneals) {
      annealing = OrbitAnnealing.of(design, group, random).orElse(null);
      if (annealing == null) {
        return false;
      }
    }
    // Moves within partitions are blind to the other shares.
    if (annealing == null || design.shares().stream().allMatch(Design.Share::isPartition)) {
      tabu = TabuSearch.of(design, group, random).orElse(null);
    }
    long clauses = DesignSession.estimate(design) / group.order();
    if (clauses <= room.clauses / 20 || (annealing == null && clauses <= room.clauses)) {
      session = new DesignSession(design, group, budget);
      room.clauses -= session.clauseCount();
      effort += session.clauseCount() / Turns.CLAUSES_PER_CONFLICT;
    }
    return true;
  }
}
