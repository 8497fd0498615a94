package org.setm.engine.search;

import org.setm.engine.base.Budget;

/** A way to solve problems. It knows no other engine, and speaks only to the shared state. */
public interface Engine {
  Method name();

  /** Looks at the problem, quickly: the costly set-up belongs to the workers, who may never run. */
  Proposal consider(Problem problem, Budget budget);
}
