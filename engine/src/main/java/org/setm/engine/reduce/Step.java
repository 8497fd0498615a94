package org.setm.engine.reduce;

/** One narrowing: what it added to the bounds, and why. */
public record Step(Fact fact, Reason reason) {}
