package org.setm.dsl.program;

/** The operators and built-in functions, with the operands that each is given. */
public enum Operation {
  NOT,
  /** Any number of operands. A false one guards those after it. */
  AND,
  /** Any number of operands. A true one guards those after it. */
  OR,
  IFF,
  XOR,

  EQUAL,
  NOT_EQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  IN,
  NOT_IN,
  /** A rational and the two ends of an interval. */
  BETWEEN,
  NOT_BETWEEN,
  SUBSET,
  NOT_SUBSET,

  /** Any number of operands. */
  ADD,
  NEGATE,
  /** Any number of operands. */
  TIMES,
  DIVIDE,
  DIV,
  MOD,
  ABS,
  NEXT,
  PREV,

  RANGE,
  SINGLETON,
  DIFF,
  SYMDIFF,
  CARD,

  // Each of these takes a list first.
  LENGTH,
  SUM,
  PRODUCT,
  MIN,
  MAX,
  UNION,
  INTER,
  DISJOINT,
  PARTITION,
  ALL_DIFFERENT,
  PERMUTATION,
  INCREASING,
  LEX_LESS,
  NVALUE,
  TABLE,
  CUMULATIVE,
  CIRCUIT,
  INVERSE,

  CANONICAL,

  /** Each of these takes a set first. */
  PLACED,
  SUBSETS,
  COVER
}
