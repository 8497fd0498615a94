package org.setm.dsl.ground;

import java.util.Map;
import java.util.Set;
import org.setm.engine.model.Origin;
import org.setm.engine.repair.Distance;
import org.setm.engine.repair.ElasticModel;

/**
 * A ground model, with the distance of each case that has one.
 *
 * @param distances by the identity of the case's place
 */
public record MeasuredModel(GroundModel ground, Map<Origin, Distance> distances) {

  /**
   * The objective must still have a value, and the constraints with these names must hold. It makes
   * more terms, so call it once, before any extension of the factory.
   */
  public ElasticModel keeping(Set<String> names) {
    return new ElasticModel(
        ground.model(),
        ground.terms(),
        constraint -> isKept((Place.OfConstraint) constraint.origin(), names),
        distances);
  }

  private static boolean isKept(Place.OfConstraint place, Set<String> names) {
    String label = place.statement().label();
    return place.isObjective() || (label != null && names.contains(label));
  }
}
