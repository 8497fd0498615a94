package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Pattern;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Terms;

/**
 * Grounds single cases of a model again, to learn which expression each term came from. Terms are
 * hash-consed, so this arrives at the model's own, and the first grounding has nothing to record.
 */
public final class Regrounding {
  private final GroundModel ground;
  private final Context context;
  private final Expander expander;

  /** The methods throw {@link org.setm.engine.base.StoppedException} if the budget ends. */
  public Regrounding(GroundModel ground, Budget budget) {
    this(ground, ground.terms().extension(), budget);
  }

  /** For cases that were spelled out later, with a factory that knows their terms. */
  public Regrounding(GroundModel ground, Terms terms, Budget budget) {
    this.ground = ground;
    context = new Context(terms, budget, Sightings.NONE, Trace.recording());
    expander =
        new Expander(
            context,
            declaration ->
                Optional.ofNullable(ground.values().get(declaration))
                    .orElseThrow(ProblemException::alreadyReported));
  }

  /** Makes terms beside those of the model and of the phrases. */
  public Terms terms() {
    return context.terms;
  }

  /**
   * What stands inside the {@code forall}s of a case. Nothing, if that is too large, or if the
   * place is a whole wish or family, and not one of its cases.
   */
  public Optional<Phrase> of(Place.OfConstraint place) {
    if (place.hasCases()) {
      return Optional.empty();
    }
    if (place.bindings() == null
        && ground.goals().stream()
            .map(GroundGoal::written)
            .anyMatch(goal -> goal.statement() == place.statement() && !goal.loops().isEmpty())) {
      return Optional.empty();
    }
    Expr body = place.statement().body();
    while (body.form() instanceof Form.Quantified all
        && all.universal()
        && isBound(all.loops().get(0).patterns().get(0), place.bindings())) {
      body = all.body();
    }
    return of(body, place.bindings());
  }

  /** Nothing, if the expression has no value. */
  public Optional<Phrase> of(Expr expr, @Nullable Environment bindings) {
    context.trace.clear();
    return new Problems()
        .attempt(() -> context.definedness.isolate(() -> expander.value(expr, bindings)))
        .filter(partial -> partial.value() != null)
        .map(partial -> context.trace.last());
  }

  /** What a call comes to. Its value counts only where it is defined. */
  public record Result(Value value, BoolTerm defined) {}

  /** Nothing, if the call has an error. */
  public Optional<Result> resultOf(Sightings.Call call) {
    context.trace.clear();
    Span body = call.definition().body().span();
    return new Problems()
        .attempt(() -> context.definedness.isolate(() -> expander.invoke(call, body)))
        .map(
            partial ->
                new Result(
                    Objects.requireNonNullElse(partial.value(), new Value.Whole(0)),
                    partial.defined()));
  }

  /** The cases of the {@code forall}s at the top of a statement, also those that always hold. */
  public Optional<List<Place.OfConstraint>> casesOf(Program.Condition statement) {
    return new Problems()
        .attempt(
            () -> {
              List<Place.OfConstraint> cases = new ArrayList<>();
              collect(statement, statement.body(), null, cases);
              return cases;
            });
  }

  /** As it is written, with the values of its local names filled in. */
  public String text(Phrase phrase, Phrase within) {
    return new PhraseText(ground, this, within).of(phrase);
  }

  private void collect(
      Program.Condition statement,
      Expr expr,
      @Nullable Environment bindings,
      List<Place.OfConstraint> cases) {
    context.trace.clear();
    if (!(expr.form() instanceof Form.Quantified all && all.universal())) {
      cases.add(new Place.OfConstraint(statement, bindings));
      return;
    }
    context.definedness.isolate(
        () -> {
          expander.generators.forEachCase(
              expr,
              all,
              bindings,
              context.logic.constant(true),
              (inner, present) -> collect(statement, all.body(), inner, cases));
          return new Value.Whole(0);
        });
  }

  private static boolean isBound(Pattern pattern, @Nullable Environment bindings) {
    return pattern instanceof Pattern.Name name
        ? Environment.find(bindings, name.binding()).isPresent()
        : isBound(((Pattern.Parts) pattern).parts().get(0), bindings);
  }
}
