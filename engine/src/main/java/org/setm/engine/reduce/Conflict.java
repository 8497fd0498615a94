package org.setm.engine.reduce;

import java.util.List;

/**
 * A narrowing that would leave a bound empty.
 *
 * @param wanted the step that could not be taken
 * @param known the facts, established earlier, that it contradicts
 */
public record Conflict(Step wanted, List<Fact> known) {}
