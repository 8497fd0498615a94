package org.setm.dsl.parse;

import org.jspecify.annotations.Nullable;

/** Asks the generated parser about pieces of text, so that recovery needs no second grammar. */
@FunctionalInterface
interface Probe {
  RecoveringParser.@Nullable Stop firstError(String text);

  default boolean accepts(String text) {
    return firstError(text) == null;
  }

  /** Whether the text is right so far. */
  default boolean canContinue(String text) {
    RecoveringParser.Stop stop = firstError(text);
    return stop == null || stop.offset >= text.length();
  }
}
