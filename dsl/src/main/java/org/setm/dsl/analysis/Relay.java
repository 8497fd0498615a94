package org.setm.dsl.analysis;

import org.setm.engine.plan.SearchListener;
import org.setm.engine.search.Method;

/** Passes on what a search says of itself. Its solutions are left to a subclass to name. */
abstract class Relay implements SearchListener {
  private final Solving.Listener listener;

  Relay(Solving.Listener listener) {
    this.listener = listener;
  }

  @Override
  public void entered(Phase phase) {
    listener.entered(phase);
  }

  @Override
  public void covered(double share) {
    listener.covered(share);
  }

  @Override
  public void answered(Method engine) {
    listener.answered(engine);
  }

  @Override
  public void credited(Method engine, boolean solution) {
    listener.credited(engine, solution);
  }

  @Override
  public void noted(String sentence) {
    listener.noted(sentence);
  }
}
