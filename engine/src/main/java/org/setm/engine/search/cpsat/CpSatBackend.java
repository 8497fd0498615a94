package org.setm.engine.search.cpsat;

import java.nio.file.Path;
import org.setm.engine.base.Budget;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.SharedState;

/** CP-SAT itself. The module {@code cpsat} provides it as a service. */
public interface CpSatBackend {
  /**
   * Works as a {@link Worker} does, on a problem with no reals that asks for one solution or the
   * best.
   *
   * @param home the folder that has the native libraries
   */
  void solve(Problem problem, Path home, Proposal.Stint stint, SharedState state, Budget budget);
}
