package org.setm.engine.encode;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Origin;

/** A model whose encoding would pass a limit. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Origin origin;

  TooLargeException(String cause) {
    this(cause, null);
  }

  public TooLargeException(@Nullable String cause, @Nullable Origin origin) {
    super(cause);
    this.origin = origin;
  }

  /** The declaration or constraint that was being encoded. */
  public Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }
}
