package org.setm.engine.reduce;

import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** A statement about one term that holds in every solution. */
public sealed interface Fact {
  Term term();

  record Holds(BoolTerm term) implements Fact {}

  /** The integer takes none of the values. */
  record Avoids(IntTerm term, IntSet values) implements Fact {}

  record Contains(SetTerm term, IntSet members) implements Fact {}

  record Excludes(SetTerm term, IntSet members) implements Fact {}

  record SizeAtLeast(SetTerm term, long size) implements Fact {}

  record SizeAtMost(SetTerm term, long size) implements Fact {}

  /** The term has no value at all. */
  record Impossible(Term term) implements Fact {}
}
