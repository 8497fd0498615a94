package org.setm.engine.reduce;

import java.util.List;
import java.util.stream.Stream;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.RealTerm;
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

  /** The real does not go past the limit, toward one end. */
  record Stays(RealTerm term, End end, DeltaRational limit) implements Fact {
    public Interval allowed() {
      return end == End.LEAST ? new Interval(limit, null) : new Interval(null, limit);
    }
  }

  /** One fact for each finite end of the interval. */
  static List<Fact> within(RealTerm term, Interval interval) {
    return Stream.of(End.values()).flatMap(end -> within(term, interval, end).stream()).toList();
  }

  static List<Fact> within(RealTerm term, Interval interval, End end) {
    DeltaRational limit = end == End.LEAST ? interval.low() : interval.high();
    return limit == null ? List.of() : List.of(new Stays(term, end, limit));
  }

  /** The term has no value at all. */
  record Impossible(Term term) implements Fact {}
}
