package org.setm.engine.relax;

import org.setm.engine.model.Term;

/**
 * A yes-or-no question about one term: whether a condition holds, whether a set holds {@code
 * value}, or whether an integer is at least {@code value}.
 */
public record Column(Term term, long value) {}
