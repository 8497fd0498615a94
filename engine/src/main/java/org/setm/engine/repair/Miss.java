package org.setm.engine.repair;

import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.model.Constraint;

/** A constraint that a plan breaks. A strict comparison of equal rationals is missed by 0. */
public record Miss(Constraint constraint, BigFraction by) {}
