package org.setm.api;

import java.util.List;
import java.util.OptionalLong;

/**
 * A solution that is better than any before it in its search.
 *
 * @param levels its value and the bound for each priority, the greatest first
 * @param distance its number of changes, if the search is to stay near a plan
 */
public record Progress(Plan plan, List<Level> levels, OptionalLong distance) {}
