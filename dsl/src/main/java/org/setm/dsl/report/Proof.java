package org.setm.dsl.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/**
 * What became of an {@code assert}.
 *
 * @param counterexample a checked solution that breaks it, if it fails
 */
public record Proof(GroundModel.Claim claim, Status status, @Nullable Assignment counterexample) {
  private static final int MOST_VARIABLES = 8;
  private static final int MOST_ITEMS = 12;

  public enum Status {
    HOLDS,
    FAILS,
    /** No solution breaks it, but none was found either. */
    UNCONTESTED,
    UNKNOWN,
    /** The model has no solution. */
    VACUOUS
  }

  /** Its label in backquotes, or "this claim". */
  public String subject() {
    String label = claim.statement().label();
    return label == null ? "this claim" : "`" + label + "`";
  }

  /** What follows the subject in a sentence. */
  public String verdict() {
    return switch (status) {
      case HOLDS -> "holds in every solution";
      case FAILS -> "does not always hold";
      case UNCONTESTED ->
          "has no counterexample, but whether the model has a solution was not decided";
      case UNKNOWN -> "was neither proved nor refuted";
      case VACUOUS -> "is vacuous, as the model has no solution";
    };
  }

  /** The binding for which the counterexample breaks the claim. */
  public @Nullable Environment brokenBindings() {
    return ((Place.OfConstraint) brokenInstance().origin()).bindings();
  }

  private Constraint brokenInstance() {
    Evaluation values =
        new Evaluation(
            Term.closure(claim.instances().stream().map(Constraint::condition).toList()),
            requireNonNull(counterexample));
    return claim.instances().stream()
        .filter(one -> !values.of(one.condition()))
        .findFirst()
        .orElseThrow();
  }

  /** A vacuous claim has none, as the conflict says it all. */
  public Optional<Problem> problem(GroundModel ground) {
    Span span = claim.statement().span();
    String message = subject() + " " + verdict();
    return Optional.ofNullable(
        switch (status) {
          case HOLDS ->
              new Problem(
                  Code.PROVED,
                  span.source().span(span.start(), span.start() + "assert".length()),
                  message);
          case FAILS -> new Problem(Code.FALSE_CLAIM, span, message + failure(ground));
          case UNCONTESTED, UNKNOWN -> new Problem(Code.UNCHECKED_CLAIM, span, message);
          case VACUOUS -> null;
        });
  }

  /** The variables that the broken instance mentions come first. */
  private String failure(GroundModel ground) {
    Constraint broken = brokenInstance();
    List<Variable> all = ground.model().variables();
    String values =
        Stream.concat(
                ground.model().variablesIn(List.of(broken.condition())).stream(), all.stream())
            .distinct()
            .limit(MOST_VARIABLES)
            .map(this::valueOf)
            .collect(Collectors.joining(", "));
    return ValueText.when(brokenBindings())
        + (all.isEmpty()
            ? ""
            : "; a counterexample is " + values + (all.size() > MOST_VARIABLES ? ", ..." : ""));
  }

  private String valueOf(Variable variable) {
    Solutions.Entry entry =
        Solutions.entryOf(variable, requireNonNull(counterexample), TermText::name);
    return entry.name()
        + " = "
        + ValueText.of(requireNonNull(entry.value()), entry.type(), MOST_ITEMS);
  }
}
