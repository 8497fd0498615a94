package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.BoundsText;
import org.setm.dsl.report.Proof;
import org.setm.dsl.report.SolvedForms;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.model.End;
import org.setm.engine.model.Objective;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;

/** After each declaration, what is now known beyond it; after each claim, what became of it. */
public final class InlayHints {
  private static final int MOST_ITEMS = 8;

  public record Hint(int offset, String label) {}

  private InlayHints() {}

  /** The hints that stand within a stretch of the text. */
  public static List<Hint> in(Findings findings, Span range) {
    GroundModel ground = findings.analysis().ground();
    List<Hint> hints = new ArrayList<>();
    // Every bound holds of a model with no solution, so none says anything.
    if (ground != null
        && findings.analysis().reduction() != null
        && findings.status() != Findings.Status.UNSATISFIABLE
        && !findings.analysis().isRefuted()) {
      SolvedForms forms =
          new SolvedForms(ground, requireNonNull(findings.analysis().reduction()).bounds());
      ground
          .values()
          .forEach(
              (declaration, value) -> {
                int end = declaration.heading().span().end();
                if (declaration.isVariable() && endsIn(declaration.heading().span(), range)) {
                  label(declaration, value, findings, forms)
                      .ifPresent(label -> hints.add(new Hint(end, label)));
                }
              });
      ground
          .model()
          .objective()
          .filter(goal -> goal.denominator().isConstant() && !goal.numerator().isConstant())
          .ifPresent(
              goal -> {
                Span statement = ((Place) goal.origin()).span();
                int end = statement.end();
                if (endsIn(statement, range)) {
                  hints.add(
                      new Hint(
                          end,
                          label(goal, requireNonNull(findings.analysis().reduction()).bounds())));
                }
              });
    }
    for (Proof proof : findings.proofs()) {
      Span statement = proof.claim().statement().span();
      int end = statement.end();
      if (endsIn(statement, range)) {
        hints.add(new Hint(end, label(proof)));
      }
    }
    return hints;
  }

  private static boolean endsIn(Span statement, Span range) {
    return range.encloses(statement.source().span(statement.end(), statement.end()));
  }

  static boolean differ(Findings earlier, Findings later) {
    return earlier.survey() != later.survey()
        || earlier.proofs().size() != later.proofs().size()
        || (earlier.status() != later.status() && later.status() == Findings.Status.UNSATISFIABLE);
  }

  private static String label(Objective goal, Bounds byRules) {
    BigFraction bound =
        BigFraction.of(
            goal.best().of(byRules.domain(goal.numerator())), goal.denominator().extent().min());
    return (goal.best() == End.LEAST ? "at least " : "at most ")
        + ValueText.decimal(bound)
        + " (by rules)";
  }

  private static String label(Proof proof) {
    return switch (proof.status()) {
      case HOLDS -> "proved";
      case FAILS -> "has a counterexample";
      case UNCONTESTED, UNKNOWN -> "not decided";
      case VACUOUS -> "vacuous";
    };
  }

  private static Optional<String> label(
      Declaration declaration, Value value, Findings findings, SolvedForms forms) {
    Bounds bounds = findings.bounds();
    Bounds byRules = requireNonNull(findings.analysis().reduction()).bounds();
    List<Term> terms = new ArrayList<>();
    value.forEachTerm(terms::add);
    List<Term> narrowed = terms.stream().filter(bounds::isNarrowed).toList();
    if (narrowed.isEmpty()) {
      return declaration.axes().isEmpty()
          ? forms.of(terms.get(0), MOST_ITEMS).map(form -> "= " + form + " (by rules)")
          : Optional.empty();
    }
    boolean searched =
        bounds != byRules
            && narrowed.stream().anyMatch(term -> !bounds.beyond(byRules, term).isEmpty());
    Type type = declaration.type().leaf();
    String text;
    if (declaration.axes().isEmpty()) {
      text = single(terms.get(0), type, bounds);
    } else {
      long fixed = terms.stream().filter(bounds::isFixed).count();
      long partly = narrowed.stream().filter(term -> !bounds.isFixed(term)).count();
      text =
          fixed == terms.size()
              ? "all fixed"
              : Stream.of(
                          fixed == 0 ? "" : Words.number(fixed) + " fixed",
                          partly == 0 ? "" : Words.number(partly) + " narrowed")
                      .filter(part -> !part.isEmpty())
                      .collect(Collectors.joining(", "))
                  + " of "
                  + Words.number(terms.size());
    }
    return Optional.of(text + (searched ? " (by search)" : " (by rules)"));
  }

  /** For an open set, only what differs from its declaration. */
  private static String single(Term variable, Type type, Bounds bounds) {
    if (!(variable instanceof SetTerm) || bounds.isFixed(variable)) {
      return BoundsText.predicate(variable, type, bounds, MOST_ITEMS).replaceFirst("^:? ", "");
    }
    List<BoundsText.Facet> now = BoundsText.facets(variable, type, bounds);
    List<BoundsText.Facet> declared = BoundsText.declared(variable, type);
    List<BoundsText.Facet> brief = BoundsText.facets(variable, type, bounds, MOST_ITEMS);
    String changed =
        IntStream.range(0, now.size())
            .filter(i -> !now.get(i).equals(declared.get(i)))
            .mapToObj(i -> brief.get(i).toString())
            .collect(Collectors.joining(", "));
    return changed.isEmpty() ? "narrowed" : changed;
  }
}
