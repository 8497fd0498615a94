package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The terms and variables that a {@link Terms} has made in one stretch of work, in order. */
public final class TermBatch {
  final int firstId;
  final List<Term> terms = new ArrayList<>();
  final List<Variable> variables = new ArrayList<>();
  int[] hashes = new int[0];
  long weight;

  TermBatch(int firstId) {
    this.firstId = firstId;
  }

  public boolean isEmpty() {
    return terms.isEmpty();
  }

  void add(Term term, int hash, long ownWeight) {
    if (terms.size() == hashes.length) {
      hashes = Arrays.copyOf(hashes, Math.max(4, 2 * hashes.length));
    }
    hashes[terms.size()] = hash;
    terms.add(term);
    weight += ownWeight;
  }
}
