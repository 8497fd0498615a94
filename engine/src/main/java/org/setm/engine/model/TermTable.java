package org.setm.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * Terms by their operation, for hash-consing. Open addressing keeps a large model's terms in two
 * arrays, which spares the collector a node for each.
 */
final class TermTable {
  private @Nullable Term[] terms;
  private int[] hashes;
  private int size;

  TermTable(int expected) {
    int capacity = Integer.highestOneBit(Math.max(16, expected)) * 4;
    terms = new Term[capacity];
    hashes = new int[capacity];
  }

  static int hash(Op op) {
    int mixed = (op.hashCode() + op.getClass().getName().hashCode()) * 0x9E3779B9;
    return mixed ^ (mixed >>> 16);
  }

  int size() {
    return size;
  }

  @Nullable Term get(Op op, int hash) {
    int mask = terms.length - 1;
    for (int place = hash & mask; ; place = (place + 1) & mask) {
      Term term = terms[place];
      if (term == null || (hashes[place] == hash && term.op().equals(op))) {
        return term;
      }
    }
  }

  /** For a term that it does not have. */
  void add(Term term, int hash) {
    if (2 * ++size > terms.length) {
      @Nullable Term[] oldTerms = terms;
      int[] oldHashes = hashes;
      terms = new Term[2 * oldTerms.length];
      hashes = new int[terms.length];
      for (int old = 0; old < oldTerms.length; old++) {
        Term moved = oldTerms[old];
        if (moved != null) {
          place(moved, oldHashes[old]);
        }
      }
    }
    place(term, hash);
  }

  private void place(Term term, int hash) {
    int mask = terms.length - 1;
    int place = hash & mask;
    while (terms[place] != null) {
      place = (place + 1) & mask;
    }
    terms[place] = term;
    hashes[place] = hash;
  }
}
