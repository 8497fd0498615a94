package org.setm.engine.search.sequencing;

import java.util.Random;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;
import org.setm.engine.schedule.Disjunctive;
import org.setm.engine.search.Engine;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.search.Turns;
import org.setm.engine.search.Worker;

/** Lazy clause generation on the bounds of times, for job shops and open shops. */
public final class SequencingEngine implements Engine {
  private static final int MOST_WORKERS = 4;

  @Override
  public Method name() {
    return Method.SEQUENCING;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    Disjunctive schedule = problem.schedule().orElse(null);
    if (schedule == null) {
      return new Proposal.Declined(
          problem.question() == Question.ALL
              ? "it does not list solutions"
              : "the model is no job shop or open shop");
    }
    SearchOptions options = problem.options();
    return new Proposal.InProcess(
        Proposal.Fit.SPECIAL,
        IntStream.range(0, Math.min(MOST_WORKERS, options.threadCount()))
            .<Worker>mapToObj(
                i ->
                    (state, time) -> {
                      state.searching();
                      Turns.charge(
                          time,
                          new Sequencing(schedule, state, new Random(options.seed() + i), time));
                    })
            .toList());
  }
}
