package org.setm.dsl.ground;

import org.setm.engine.model.End;

/**
 * The goals of one priority, taken together.
 *
 * @param best the greatest only if all of them are {@code maximize}
 */
public record Priority(long number, End best, boolean isRational) {}
