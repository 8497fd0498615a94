package org.setm.engine.sat;

/** Takes clauses as they are made. */
@FunctionalInterface
public interface ClauseSink {
  /** The clause is the first {@code length} literals. The array is the caller's to reuse. */
  void add(int[] literals, int length);
}
