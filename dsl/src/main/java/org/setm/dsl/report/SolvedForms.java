package org.setm.dsl.report;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Equations;

/**
 * For each real that the equations of a model determine but do not fix, what it is in terms of the
 * others.
 */
public final class SolvedForms {
  private final GroundModel ground;
  private final Bounds bounds;
  private @Nullable Equations equations;

  /** The bounds are those of reduction. */
  public SolvedForms(GroundModel ground, Bounds bounds) {
    this.ground = ground;
    this.bounds = bounds;
  }

  /** "3 * y + 1". */
  public Optional<String> of(Term variable, int mostTerms) {
    if (!(variable instanceof RealTerm real) || bounds.isFixed(real)) {
      return Optional.empty();
    }
    equations = equations != null ? equations : new Equations(bounds);
    return equations
        .formOf(real)
        .map(new LinearText(new TermText(ground)::factor, mostTerms)::form);
  }
}
