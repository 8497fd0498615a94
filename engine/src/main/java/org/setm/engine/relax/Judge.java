package org.setm.engine.relax;

/** The rest of the model, as a search over the columns sees it. Arrays are by column id. */
public interface Judge {
  /** The upper bound: only solutions that cost this or less are still wanted. It never rises. */
  long upperBound();

  /** Decides further columns. Returns false if it sees that no solution has these values. */
  boolean propagate(byte[] known);

  /**
   * Offers a candidate that meets every row, within the upper bound. Returns whether it gave a
   * solution.
   */
  boolean suggest(byte[] values);

  /**
   * Deals with all solutions that have these values, among which is one for each column with a
   * cost. Returns false if it needs another turn.
   */
  boolean settle(byte[] known);
}
