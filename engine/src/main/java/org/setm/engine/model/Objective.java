package org.setm.engine.model;

/**
 * The ratio to take toward one end. The denominator is always positive, and most often constant.
 */
public record Objective(IntTerm numerator, IntTerm denominator, End best, Origin origin) {}
