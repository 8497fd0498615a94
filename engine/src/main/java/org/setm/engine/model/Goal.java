package org.setm.engine.model;

import java.util.List;

/** What makes one solution better than another. */
public sealed interface Goal permits Objective, Goal.OfReal {
  End best();

  Origin origin();

  List<? extends Term> terms();

  record OfReal(RealTerm value, End best, Origin origin) implements Goal {
    @Override
    public List<RealTerm> terms() {
      return List.of(value);
    }
  }
}
