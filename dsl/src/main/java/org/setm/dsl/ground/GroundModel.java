package org.setm.dsl.ground;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;

/**
 * A program as the engine's model, with what is needed to speak of it in the user's names.
 *
 * @param terms the factory of its terms, which must make no more; see {@link Terms#extension}
 * @param values for each declaration without an error, its constants or its variables
 * @param goals in the order of the text
 * @param priorities one for each level of the model's goal
 * @param selections for each indexed mention of an array of variables, the entries that it reaches
 */
public record GroundModel(
    Model model,
    Terms terms,
    Map<Declaration, Value> values,
    List<Output> outputs,
    List<GroundGoal> goals,
    List<Priority> priorities,
    Map<Span, Selection> selections,
    Sightings sightings,
    List<Claim> claims,
    List<Placement> placements,
    List<Problem> problems) {
  /**
   * An {@code assert} as one condition, and as one for each binding of the generators around it.
   */
  public record Claim(Program.Condition statement, Constraint whole, List<Constraint> instances) {}

  /** A {@code placed}, with the 2 or 3 sides of its box. */
  public record Placement(BoolTerm condition, SetTerm piece, List<Long> box) {}

  /** A {@code show} value, which counts only where it is defined. It may have named indices. */
  public record Output(
      String name, Type type, Value value, BoolTerm defined, List<Declaration.Axis> axes) {
    static Output of(Program.Shown shown, Value value, BoolTerm defined) {
      return new Output(
          shown.name(),
          shown.body().type(),
          value,
          defined,
          shown.body().form() instanceof Form.Tabulated array ? array.axes() : List.of());
    }
  }

  /** {@code whole} runs from the array's name to the closing bracket. */
  public record Selection(Span whole, Set<Value> entries) {}

  /** The same names for another model of its variables. It has no claims. */
  public GroundModel with(Model other) {
    return new GroundModel(
        other,
        terms,
        values,
        outputs,
        goals,
        priorities,
        selections,
        sightings,
        List.of(),
        placements,
        problems);
  }

  /** The place of a term that is a declared variable. */
  public Optional<Place.OfVariable> placeOf(Term term) {
    return variableOf(term).map(variable -> (Place.OfVariable) variable.origin());
  }

  public Optional<Variable> variableOf(Term term) {
    return term.op() instanceof Op.Declared unknown
        ? Optional.of(model.variables().get(unknown.index()))
        : Optional.empty();
  }
}
