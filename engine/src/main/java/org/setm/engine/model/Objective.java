package org.setm.engine.model;

import java.util.List;

/**
 * The ratio to take toward one end. The denominator is always positive, and most often constant.
 */
public record Objective(IntTerm numerator, IntTerm denominator, End best, Origin origin)
    implements Goal {
  @Override
  public List<IntTerm> terms() {
    return List.of(numerator, denominator);
  }
}
