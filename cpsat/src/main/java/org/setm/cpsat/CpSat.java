package org.setm.cpsat;

import java.nio.file.Path;
import org.setm.cpsat.process.ChildProcess;
import org.setm.engine.base.Budget;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.cpsat.CpSatBackend;

/** CP-SAT in a child process, which lasts as long as the search. */
public final class CpSat implements CpSatBackend {
  @Override
  public void solve(
      Problem problem, Path home, Proposal.Stint stint, SharedState state, Budget budget) {
    // The child starts while the model is translated.
    try (ChildProcess child = new ChildProcess(home, stint.yields(), budget)) {
      Conversation conversation = new Conversation(problem, child, state, budget);
      conversation.ask(stint);
      boolean goesOn = true;
      while (goesOn && !state.isClosed()) {
        goesOn = conversation.hear();
      }
    }
  }
}
