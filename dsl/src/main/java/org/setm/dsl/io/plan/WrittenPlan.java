package org.setm.dsl.io.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.setm.dsl.ground.Place;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.engine.model.Variable;

/** One plan of a file, with the place of each of its values. */
public final class WrittenPlan {
  private final Map<Plan.Entry, Object> values = new LinkedHashMap<>();
  private final Map<Plan.Entry, Spot> spots = new HashMap<>();
  private final Map<Plan.Entry, Map<Object, Spot>> members = new HashMap<>();

  WrittenPlan() {}

  public Plan plan() {
    return new Plan(Collections.unmodifiableMap(values));
  }

  /** For a set that fills a column, that is its header. */
  public Optional<Spot> spotOf(Variable variable) {
    return Optional.ofNullable(spots.get(Plan.entryOf(variable)));
  }

  /** The members of a set that have cells of their own, by their labels. */
  public Map<Object, Spot> memberSpots(Variable variable) {
    return members.getOrDefault(Plan.entryOf(variable), Map.of());
  }

  void put(Variable variable, Object value, Spot spot, Map<Object, Spot> ofMembers) {
    Plan.Entry entry = Plan.entryOf(variable);
    Spot first = spots.putIfAbsent(entry, spot);
    if (first != null) {
      String name = ((Place.OfVariable) variable.origin()).name();
      throw new ProblemException(
          new Problem(Code.DATA, spot.span(), "`" + name + "` is given twice")
              .noting(first.span(), "it is first given here"));
    }
    values.put(entry, value);
    if (!ofMembers.isEmpty()) {
      members.put(entry, ofMembers);
    }
  }
}
