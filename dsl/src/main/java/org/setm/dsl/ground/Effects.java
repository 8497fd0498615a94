package org.setm.dsl.ground;

import java.util.List;
import java.util.Map;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.source.Span;
import org.setm.engine.model.TermBatch;

/**
 * What grounding one statement adds to a {@link Context}, in the names of the program that it was
 * grounded from. It never changes.
 */
record Effects(
    TermBatch terms,
    Calls.Change calls,
    Limits.Work work,
    Map<Declaration, Value> values,
    Sightings sightings,
    Map<Span, GroundModel.Selection> selections,
    Map<Span, Boolean> foralls,
    List<GroundModel.Placement> placements) {

  /** Whether a later statement could ground differently without it. */
  boolean bearOnOthers() {
    return !terms.isEmpty() || !calls.isNone();
  }
}
