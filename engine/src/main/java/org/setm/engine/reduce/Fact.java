package org.setm.engine.reduce;

import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.relax.Column;

/** A statement about one term that holds in every solution. */
public sealed interface Fact {
  Term term();

  /** That the column's question has this answer. */
  static Fact of(Column column, boolean answer) {
    if (column.term() instanceof SetTerm set) {
      IntSet member = IntSet.of(column.value());
      return answer ? new Contains(set, member) : new Excludes(set, member);
    } else if (column.term() instanceof IntTerm number) {
      return new Avoids(
          number, answer ? IntSet.atMost(column.value() - 1) : IntSet.atLeast(column.value()));
    }
    return new Holds(((BoolTerm) column.term()).is(answer));
  }

  /** That an integer, or a set's size, does not go past a limit toward one end. */
  static Fact limit(Term term, End end, long limit) {
    if (term instanceof SetTerm set) {
      return end == End.LEAST ? new SizeAtLeast(set, limit) : new SizeAtMost(set, limit);
    }
    return new Avoids((IntTerm) term, end.upTo(limit).complement());
  }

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
