package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import org.setm.engine.model.Term;

/**
 * Narrows a term and its operands by what its operator means. A rule drops no assignment in which
 * the term has its true value, and once the operands are fixed, some rule fixes the term.
 */
interface Rule {
  Term subject();

  void narrow(Narrowing bounds);

  /** All that is known about the subject and its operands, as premises. */
  default List<Fact> everything(Bounds bounds) {
    List<Term> terms = new ArrayList<>(subject().op().operands());
    terms.add(subject());
    return bounds.allOf(terms);
  }

  /** The terms besides the subject whose changes wake the rule. */
  default List<? extends Term> watched() {
    return subject().op().operands();
  }

  default RuleName name() {
    return RuleName.OPERATOR;
  }

  /** A costly rule waits until the cheap ones have nothing left to do. */
  default boolean isCostly() {
    return false;
  }
}
