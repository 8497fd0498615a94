package org.setm.engine.search.local.graph;

/** A function of several numbers. It allocates nothing. */
@FunctionalInterface
interface Formula {
  /** For n operands, a node gives it room for this many times n values. */
  int ROOM = 3;

  /** The operands come first in the array. The rest is scratch space. */
  long of(long[] values);
}
