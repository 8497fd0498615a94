package org.setm.engine.reduce;

import java.util.BitSet;
import java.util.List;
import org.setm.engine.base.Once;
import org.setm.engine.model.Term;

/**
 * The rules of terms that are at a fixed point already. They join the agenda only when one of their
 * terms changes.
 */
final class Dormant {
  static final Dormant NONE = new Dormant(List.of());

  /** The terms whose rules watch the term {@code id} are those from {@code starts[id]} on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the arrays never change.
  private record Index(int[] starts, Term[] watchers) {}

  private final List<Term> terms;
  private final Once<Index> index;
  private final BitSet awake = new BitSet();

  /** The terms come operands first, as from {@link Term#closure}. */
  Dormant(List<Term> terms) {
    this(terms, new Once<>());
  }

  private Dormant(List<Term> terms, Once<Index> index) {
    this.terms = terms;
    this.index = index;
  }

  /** The same rules, with none awake, for another agenda. */
  Dormant anew() {
    return new Dormant(terms, index);
  }

  /** Hands over the rules that watch a term, but for those of the terms that are awake by now. */
  void wake(Term changed, Agenda agenda) {
    int id = changed.id();
    if (id >= Term.idLimit(terms)) {
      return;
    }
    Index known = index.get(this::index);
    for (int i = known.starts[id]; i < known.starts[id + 1]; i++) {
      Term watcher = known.watchers[i];
      if (!awake.get(watcher.id())) {
        awake.set(watcher.id());
        Rules.of(watcher).forEach(agenda::add);
      }
    }
  }

  private Index index() {
    int[] starts = new int[Term.idLimit(terms) + 1];
    for (Term term : terms) {
      starts[term.id()]++;
      for (Term operand : term.op().operands()) {
        starts[operand.id()]++;
      }
    }
    for (int id = 1; id < starts.length; id++) {
      starts[id] += starts[id - 1];
    }
    Term[] watchers = new Term[starts[starts.length - 1]];
    for (Term term : terms) {
      watchers[--starts[term.id()]] = term;
      for (Term operand : term.op().operands()) {
        watchers[--starts[operand.id()]] = term;
      }
    }
    return new Index(starts, watchers);
  }
}
