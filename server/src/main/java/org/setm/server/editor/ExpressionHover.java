package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Regrounding;
import org.setm.dsl.ground.Sightings;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.BoundsText;
import org.setm.dsl.report.Measure;
import org.setm.dsl.report.ReasonText;
import org.setm.dsl.report.Sentence;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Consequences;
import org.setm.engine.reduce.Fact;

/**
 * The bounds of a subexpression, or the values of a constant one, case by case under generators.
 */
final class ExpressionHover {
  private static final int MOST_CASES = 8;
  private static final int MOST_ITEMS = 20;
  private static final int LONGEST_NAME = 96;

  private ExpressionHover() {}

  /**
   * Nothing for a list or a tuple of variables or a ratio of them, or if the bounds that are known
   * contradict each other.
   */
  static Optional<HoverText> of(Sightings.Sighting sighting, Findings findings, double seconds) {
    Span span = sighting.expr().span();
    Type type = sighting.expr().type();
    String name = Names.printable(span.shortened(LONGEST_NAME));
    Set<Value> all = sighting.values().keySet();
    String count =
        requireNonNull(findings.analysis().ground())
            .sightings()
            .casesOf(sighting.expr())
            .map(Words::number)
            .orElse(
                (all.size() >= Sightings.MOST_VALUES ? "at least " : "")
                    + Words.number(all.size()));
    if (all.size() > 1 && all.stream().allMatch(Value.Whole.class::isInstance)) {
      IntSet taken =
          IntSet.of(all.stream().mapToLong(value -> ((Value.Whole) value).value()).toArray());
      return Optional.of(
          text(
              span,
              List.of(
                  name + " takes " + count + " values", ValueText.set(taken, type, MOST_ITEMS))));
    }
    List<Value> shown = all.stream().limit(MOST_CASES).toList();
    if (shown.stream()
        .anyMatch(
            value ->
                (value instanceof Value.OpenRatio ratio && !ratio.denominator().isConstant())
                    || (hasParts(value) && !sighting.expr().constant()))) {
      return Optional.empty();
    }
    return boundsOf(shown, findings, seconds)
        .map(
            bounds -> {
              List<String> lines = new ArrayList<>();
              if (all.size() == 1) {
                lines.add(
                    (type == Basic.BOOL && name.contains(" ") ? "(" + name + ")" : name)
                        + predicate(shown.get(0), type, bounds));
              } else {
                lines.add(name + ": " + count + " cases");
                shown.forEach(
                    value ->
                        lines.add(
                            "with "
                                + caseOf(sighting.values().get(value), findings)
                                + predicate(value, type, bounds).replaceFirst("^ ", ": ")));
              }
              if (all.size() > MOST_CASES) {
                lines.add("...");
              }
              return new HoverText(
                  span,
                  lines,
                  all.size() == 1 ? reasons(shown.get(0), name, findings) : List.of(),
                  List.of());
            });
  }

  private static List<Sentence> reasons(Value value, String name, Findings findings) {
    return ReasonText.ofCost(
        value,
        name,
        requireNonNull(findings.analysis().ground()),
        requireNonNull(findings.analysis().reduction()),
        MOST_CASES);
  }

  private static Optional<Bounds> boundsOf(List<Value> values, Findings findings, double seconds) {
    Bounds reduced = requireNonNull(findings.analysis().reduction()).bounds();
    Terms factory = requireNonNull(findings.analysis().ground()).terms().extension();
    List<Term> terms = new ArrayList<>();
    List<Fact> limits = new ArrayList<>();
    for (Value value : values) {
      value.forEachTerm(terms::add);
      if (termOf(value).orElse(null) instanceof IntTerm number) {
        Measure.limitsOf(number, reduced, factory).ifPresent(limits::add);
      }
    }
    for (BoolTerm sample : requireNonNull(findings.analysis().ground()).sightings().samples()) {
      if (!Collections.disjoint(Term.closure(List.of(sample)), terms) || terms.contains(sample)) {
        limits.add(new Fact.Holds(sample));
      }
    }
    limits.stream().filter(Fact.Holds.class::isInstance).forEach(holds -> terms.add(holds.term()));
    return Consequences.boundsOf(
        terms,
        List.of(reduced, findings.bounds()),
        term -> true,
        limits,
        Budget.ofSeconds(seconds));
  }

  /** A {@code def} that is called on variables has no constant bindings to tell its cases by. */
  private static String caseOf(@Nullable Environment bindings, Findings findings) {
    GroundModel ground = requireNonNull(findings.analysis().ground());
    String known = ValueText.bindings(bindings);
    if (!known.isEmpty()) {
      return known;
    }
    Deque<String> names = new ArrayDeque<>();
    for (Environment frame = bindings; frame != null; frame = frame.outer()) {
      names.addFirst(Names.write(frame.binding().name()) + " = " + written(frame.value(), ground));
    }
    return Names.printable(String.join(", ", names));
  }

  private static String written(Value value, GroundModel ground) {
    Regrounding again = new Regrounding(ground, Budget.unlimited());
    return termOf(value)
        .filter(term -> term.unsigned() == term && !(value instanceof Value.OpenRatio))
        .flatMap(ground::placeOf)
        .map(Place.OfVariable::name)
        .or(
            () ->
                ground
                    .sightings()
                    .giving(value)
                    .flatMap(source -> again.of(source.expr(), source.values().get(value)))
                    .map(phrase -> again.text(phrase, phrase)))
        .orElse("...");
  }

  private static String predicate(Value value, Type type, Bounds bounds) {
    if (value instanceof Value.OpenRatio ratio) {
      IntSet numerators = bounds.domain(ratio.numerator());
      LongFunction<String> text =
          numerator ->
              ValueText.decimal(BigFraction.of(numerator, ratio.denominator().extent().min()));
      return numerators.isSingleton()
          ? " = " + text.apply(numerators.min())
          : " in " + text.apply(numerators.min()) + ".." + text.apply(numerators.max());
    }
    return termOf(value)
        .map(term -> BoundsText.predicate(term, type, bounds, MOST_ITEMS))
        .orElseGet(() -> " = " + ValueText.of(value, type, MOST_ITEMS));
  }

  private static Optional<Term> termOf(Value value) {
    List<Term> terms = new ArrayList<>();
    if (!hasParts(value)) {
      value.forEachTerm(terms::add);
    }
    return terms.stream().findFirst();
  }

  private static boolean hasParts(Value value) {
    return value instanceof Value.Array || value instanceof Value.Tuple;
  }

  private static HoverText text(Span span, List<String> facts) {
    return new HoverText(span, facts, List.of(), List.of());
  }
}
