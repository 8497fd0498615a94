package org.setm.engine.model;

/** A condition that every solution meets. */
public record Constraint(BoolTerm condition, Origin origin) {}
