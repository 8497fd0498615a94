package org.setm.engine.search;

import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Assignment;

/**
 * @param solution null if there is none; else still to be checked
 */
record DesignAnswer(@Nullable Assignment solution, Method method, int variables, long clauses) {}
