package org.setm.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.search.Engine;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Worker;
import org.setm.engine.search.coverbound.CoverBoundEngine;
import org.setm.engine.search.cpsat.CpSatEngine;
import org.setm.engine.search.exactcover.ExactCoverEngine;
import org.setm.engine.search.local.LocalSearchEngine;
import org.setm.engine.search.sat.LeaderEngine;
import org.setm.engine.search.sat.SatEngine;
import org.setm.engine.search.sequencing.SequencingEngine;
import org.setm.engine.search.symmetry.RelabellingEngine;
import org.setm.engine.search.symmetry.SymmetryEngine;

/**
 * The engines' answers to one problem.
 *
 * @param inProcess the workers in this JVM, those that fit best first
 * @param declined a sentence for each engine that does not take the problem
 */
record Lineup(List<Entry> inProcess, @Nullable Outsider external, List<String> declined) {
  /** Of those that fit equally well, the earlier one leads. */
  private static final List<Engine> ENGINES =
      List.of(
          new ExactCoverEngine(),
          new SymmetryEngine(),
          new SequencingEngine(),
          new SatEngine(),
          new LeaderEngine(),
          new RelabellingEngine(),
          new CoverBoundEngine(),
          new LocalSearchEngine(),
          new CpSatEngine());

  record Entry(Method engine, Proposal.Fit fit, Worker worker) {}

  record Outsider(Method engine, Function<Proposal.Stint, Worker> stints) {}

  static Lineup of(Problem problem, Budget budget) {
    List<Entry> entries = new ArrayList<>();
    List<String> declined = new ArrayList<>();
    Outsider external = null;
    for (Engine engine : ENGINES) {
      if (!problem.options().engines().contains(engine.name())) {
        continue;
      }
      budget.check();
      Proposal proposal = engine.consider(problem, budget);
      if (proposal instanceof Proposal.InProcess own) {
        own.workers().forEach(worker -> entries.add(new Entry(engine.name(), own.fit(), worker)));
        if (own.fit() == Proposal.Fit.ALONE) {
          return new Lineup(entries, null, declined);
        }
      } else if (proposal instanceof Proposal.External own) {
        external = new Outsider(engine.name(), own.stints());
      } else {
        declined.add(declines(engine.name(), ((Proposal.Declined) proposal).reason()));
      }
    }
    entries.sort(Comparator.comparing(Entry::fit));
    return new Lineup(entries, external, declined);
  }

  static String declines(Method engine, String reason) {
    return engine.label() + " declines, as " + reason;
  }

  boolean isEmpty() {
    return inProcess.isEmpty() && external == null;
  }
}
