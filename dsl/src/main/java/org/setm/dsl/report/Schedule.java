package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;

/** The tasks of one required {@code cumulative} in a solution, for drawing. */
public record Schedule(String name, long capacity, List<Task> tasks) {
  /**
   * {@code group} is shared by the tasks whose starts are in one row of an array, as those of one
   * job are.
   */
  public record Task(String name, String group, long start, long duration, long demand) {}

  static List<Schedule> allOf(GroundModel ground, Assignment solution) {
    List<Schedule> schedules = new ArrayList<>();
    Evaluation values = null;
    for (Constraint constraint : ground.model().constraints()) {
      BoolTerm condition = constraint.condition();
      for (BoolTerm part :
          condition.op() instanceof BoolOp.And and && !condition.isNegated()
              ? and.operands()
              : List.of(condition)) {
        if (part.op() instanceof BoolOp.Cumulative cumulative && !part.isNegated()) {
          values = values != null ? values : new Evaluation(ground.model().terms(), solution);
          schedules.add(of(cumulative, (Place.OfConstraint) constraint.origin(), ground, values));
        }
      }
    }
    return schedules;
  }

  private static Schedule of(
      BoolOp.Cumulative cumulative,
      Place.OfConstraint place,
      GroundModel ground,
      Evaluation values) {
    List<Task> tasks = new ArrayList<>();
    for (BoolOp.Cumulative.Task task : cumulative.tasks()) {
      Optional<Place.OfVariable> start = ground.placeOf(task.start());
      String name = start.map(TermText::name).orElse("task " + (tasks.size() + 1));
      String group =
          start
              .filter(one -> !one.indices().isEmpty())
              .map(
                  one ->
                      TermText.bare(
                          one.indices().get(0),
                          one.declaration().axes().get(0).indices().type().element()))
              .orElse(name);
      tasks.add(
          new Task(
              name,
              group,
              values.of(task.start()),
              values.of(task.duration()),
              values.of(task.demand())));
    }
    String bindings = ValueText.bindings(place.bindings());
    String label = Objects.requireNonNullElse(place.statement().label(), place.span().where());
    return new Schedule(
        bindings.isEmpty() ? label : label + ", " + bindings,
        values.of(cumulative.capacity()),
        tasks);
  }
}
