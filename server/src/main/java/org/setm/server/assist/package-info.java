/**
 * Help with writing a model: completion, navigation, renaming and the like. Each feature reads one
 * immutable text, errors and all, and needs no grounding.
 */
@NullMarked
package org.setm.server.assist;

import org.jspecify.annotations.NullMarked;
