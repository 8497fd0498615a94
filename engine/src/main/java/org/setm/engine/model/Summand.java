package org.setm.engine.model;

/** {@code weight * term}. */
public record Summand(long weight, IntTerm term) {}
