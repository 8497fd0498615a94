package org.setm.engine.search;

/** What is asked about a model. */
public enum Question {
  /** Any solution. */
  ONE,
  /** The best solution under the model's goal. */
  BEST,
  /** Every solution, each once. */
  ALL
}
