package org.setm.engine.count;

import org.setm.engine.model.Term;

/**
 * One number that counts are made of.
 *
 * @param value the element or the value that is asked about
 */
public record Atom(Kind kind, Term term, long value) {
  public enum Kind {
    /** 1 if the set holds the element. */
    MEMBER,
    /** 1 if the integer has the value. */
    VALUE,
    /** 1 if the condition holds. */
    TRUTH,
    /** The integer itself. */
    AMOUNT
  }
}
