package org.setm.engine.base;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first needed, on whichever thread asks. */
public final class Once<T> {
  private @Nullable T made;

  public synchronized T get(Supplier<T> maker) {
    if (made == null) {
      made = maker.get();
    }
    return made;
  }
}
