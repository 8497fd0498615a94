package org.setm.bench.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/** A neighbourhood that is sampled and never listed. */
abstract class RandomMoves<S> implements MoveIteratorFactory<S, Reassignment<S>> {
  /** Timefold ends a step after some multiple of this many empty moves in a row. */
  private static final int NOMINAL_SIZE = 1000;

  /** The move is empty if the draw leads nowhere. */
  abstract Reassignment<S> draw(S plan, Random random);

  static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Override
  public long getSize(ScoreDirector<S> director) {
    return NOMINAL_SIZE;
  }

  @Override
  public Iterator<Reassignment<S>> createOriginalMoveIterator(ScoreDirector<S> director) {
    throw new UnsupportedOperationException("these moves have no order");
  }

  @Override
  public Iterator<Reassignment<S>> createRandomMoveIterator(
      ScoreDirector<S> director, Random random) {
    S plan = director.getWorkingSolution();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public Reassignment<S> next() {
        return draw(plan, random);
      }
    };
  }
}
