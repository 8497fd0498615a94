package org.setm.engine.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value for some of the terms of one {@link Terms}, in an array. A negation has its own. */
public final class TermMap<V> {
  private @Nullable Object[] values = new Object[64];

  @SuppressWarnings("unchecked")
  public @Nullable V get(Term term) {
    int place = placeOf(term);
    return place < values.length ? (V) values[place] : null;
  }

  public void put(Term term, V value) {
    int place = placeOf(term);
    if (place >= values.length) {
      values = Arrays.copyOf(values, Math.max(place + 1, 2 * values.length));
    }
    values[place] = value;
  }

  private static int placeOf(Term term) {
    return 2 * term.id() + (term.unsigned() == term ? 0 : 1);
  }
}
