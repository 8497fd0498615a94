package org.setm.engine.repair;
import org.setm.engine.model.Constraint;
import org.apache.commons.numbers.fraction.BigFraction;

/** A constraint that a plan breaks. A strict comparison of equal rationals is missed by 0. */
public record Miss(Constraint constraint, BigFraction by) {}
