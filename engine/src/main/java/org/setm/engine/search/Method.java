package org.setm.engine.search;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The ways to an answer: reduction, a plan that was given, and the names of the engines. */
public enum Method {
  REDUCTION,
  SAT,
  CP_SAT,
  LOCAL_SEARCH,
  BRANCH_AND_BOUND,
  EXACT_COVER,
  ASSUMED_SYMMETRY,
  RELABELLING,
  SEQUENCING,
  START;

  public static Set<Method> engines() {
    return Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.of(REDUCTION, START)));
  }

  /** As users write and read it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
