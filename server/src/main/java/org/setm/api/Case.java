package org.setm.api;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Place;
import org.setm.server.output.JsonShapes;

/**
 * One case of a constraint or a wish.
 *
 * @param bindings the values of the generators around it, in the shapes of a solution
 */
public record Case(
    String file, int line, Optional<String> name, Map<String, @Nullable Object> bindings) {
  static Case of(Place.OfConstraint place) {
    return new Case(
        place.span().source().name(),
        place.span().line(),
        Optional.ofNullable(place.statement().label()),
        JsonShapes.bindings(place.bindings()));
  }
}
