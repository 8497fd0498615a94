package org.setm.engine.search;

/** The ways to an answer. */
public enum Method {
  REDUCTION,
  SAT,

  EXACT_COVER,
  ASSUMED_SYMMETRY,
  LOCAL_SEARCH,
  NEIGHBOURHOOD_SEARCH,
  BRANCH_AND_BOUND,
  SEQUENCING
}
