package org.setm.bench.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicType;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;

/** The parts of a solver's configuration that the models share. */
final class Phases {
  private Phases() {}

  static ConstructionHeuristicPhaseConfig hardestFirst() {
    return new ConstructionHeuristicPhaseConfig()
        .withConstructionHeuristicType(ConstructionHeuristicType.FIRST_FIT_DECREASING);
  }

  /** Simulated annealing, which cools from this temperature to zero as the limit nears. */
  static LocalSearchPhaseConfig annealing(
      HardSoftScore temperature, MoveSelectorConfig<?>... moves) {
    return new LocalSearchPhaseConfig()
        .withMoveSelectorConfig(new UnionMoveSelectorConfig().withMoveSelectors(moves))
        .withAcceptorConfig(
            new LocalSearchAcceptorConfig()
                .withSimulatedAnnealingStartingTemperature(temperature.toString()))
        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
  }

  static MoveSelectorConfig<?> drawn(Class<? extends RandomMoves<?>> moves) {
    return new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(moves);
  }
}
