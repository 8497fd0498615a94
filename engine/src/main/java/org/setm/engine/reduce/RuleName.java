package org.setm.engine.reduce;

/** The kinds of reason. */
public enum RuleName {
  /** A declaration says so. */
  DECLARED,
  /** A constraint says so. */
  REQUIRED,
  /** A set's members and its size limit each other. */
  SIZE_AND_MEMBERS,
  /** It follows from what the subject's operator means. */
  OPERATOR,
  /** It follows from one case of the subject, a family. The origin is that of the case. */
  CASE,
  /** It follows from counting the elements of the subject's two sets. */
  COUNTING,
  /** It follows from a lower bound on the subject, a cost, under several constraints together. */
  COST_BOUND,
  /** Several constraints need more than others allow. */
  SHORTAGE,
  /** Sets that share at most one member would need more pairs of elements than there are. */
  PAIRS;

  /** Whether the user stated the fact, so that it has no premises. */
  public boolean isStated() {
    return this == DECLARED || this == REQUIRED;
  }
}
