package org.setm.bench.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.ArrayList;
import java.util.List;

/** A move that gives new values to several entities at once. Timefold works out how to undo it. */
final class Reassignment<S> extends AbstractMove<S> {
  private record Change(Object entity, Runnable assign) {}

  private final String variable;
  private final List<Change> changes = new ArrayList<>();

  Reassignment(String variable) {
    this.variable = variable;
  }

  void add(Object entity, Runnable assign) {
    changes.add(new Change(entity, assign));
  }

  @Override
  public boolean isMoveDoable(ScoreDirector<S> director) {
    return !changes.isEmpty();
  }

  @Override
  public List<Object> getPlanningEntities() {
    return changes.stream().map(Change::entity).toList();
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<S> director) {
    for (Change change : changes) {
      director.beforeVariableChanged(change.entity(), variable);
      change.assign().run();
      director.afterVariableChanged(change.entity(), variable);
    }
  }
}
