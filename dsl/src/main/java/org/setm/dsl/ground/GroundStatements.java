package org.setm.dsl.ground;

import java.util.List;

/**
 * The ground form of each statement of a text, for the next text to use. It never changes.
 *
 * <p>Terms are shared and numbered in the order of their making, and messages follow that order. So
 * a ground form is used again only in the same <i>state</i>: after the very terms and calls that it
 * came after before. The result then is exactly that of grounding anew.
 */
public final class GroundStatements {
  public static final GroundStatements NONE = new GroundStatements(List.of());

  /** The state before any statement. Each other is an object that stands for nothing else. */
  static final Object START = new Object();

  /**
   * One statement and its result.
   *
   * @param program stands for the program that they are a part of
   * @param before the state that it was grounded in
   */
  record Entry<S, R>(
      Step<S, R> step,
      S statement,
      R result,
      Effects effects,
      Object program,
      Object before,
      Object after) {}

  private final List<Entry<?, ?>> entries;

  GroundStatements(List<Entry<?, ?>> entries) {
    this.entries = List.copyOf(entries);
  }

  List<Entry<?, ?>> entries() {
    return entries;
  }
}
