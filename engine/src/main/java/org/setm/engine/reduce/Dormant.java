package org.setm.engine.reduce;

import java.util.BitSet;
import java.util.List;
import org.setm.engine.model.Term;

/**
 * The rules of terms that are at a fixed point already. They join the agenda only when one of their
 * terms changes.
 */
final class Dormant {
  static final Dormant NONE = new Dormant(List.of());

  private final List<Term> terms;
  private final BitSet awake = new BitSet();

  /** The terms whose rules watch the term {@code id} are those from {@code starts[id]} on. */
  private int[] starts = new int[0];

  private Term[] watchers = new Term[0];

  /** The terms come operands first, as from {@link Term#closure}. */
  Dormant(List<Term> terms) {
    this.terms = terms;
  }

  /** Hands over the rules that watch a term, unless it has done so before. */
  void wake(Term changed, Agenda agenda) {
    int id = changed.id();
    if (id >= Term.idLimit(terms)) {
      return;
    } else if (starts.length == 0) {
      index();
    }
    for (int i = starts[id]; i < starts[id + 1]; i++) {
      if (!awake.get(watchers[i].id())) {
        awake.set(watchers[i].id());
        Rules.of(watchers[i]).forEach(agenda::add);
      }
    }
  }

  private void index() {
    starts = new int[Term.idLimit(terms) + 1];
    for (Term term : terms) {
      starts[term.id()]++;
      for (Term operand : term.op().operands()) {
        starts[operand.id()]++;
      }
    }
    for (int id = 1; id < starts.length; id++) {
      starts[id] += starts[id - 1];
    }
    watchers = new Term[starts[starts.length - 1]];
    for (Term term : terms) {
      watchers[--starts[term.id()]] = term;
      for (Term operand : term.op().operands()) {
        watchers[--starts[operand.id()]] = term;
      }
    }
  }
}
