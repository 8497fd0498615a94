package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.BoundsText;
import org.setm.dsl.report.EntryGroups;
import org.setm.dsl.report.Proof;
import org.setm.dsl.report.SolvedForms;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;

/** After each declaration, what is now known beyond it; after each claim, what became of it. */
public final class InlayHints {
  private static final int MOST_ITEMS = 8;
  private static final int MOST_GROUPS = 3;
  private static final int LONGEST = 60;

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
          // The bound on a sum of goals is that of no one statement.
          .filter(goal -> ground.goals().size() == 1)
          .filter(goal -> goal.denominator().isConstant() && !goal.numerator().isConstant())
          .filter(
              goal -> isInformative(goal, requireNonNull(findings.analysis().reduction()).bounds()))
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

  static boolean endsIn(Span statement, Span range) {
    return range.encloses(statement.source().span(statement.end(), statement.end()));
  }

  static boolean differ(Findings earlier, Findings later) {
    return earlier.survey() != later.survey()
        || earlier.proofs().size() != later.proofs().size()
        || (earlier.status() != later.status() && later.status() == Findings.Status.UNSATISFIABLE);
  }

  /** Not if the bound is just a variable's declared one, or the zero that any count has. */
  private static boolean isInformative(Objective goal, Bounds byRules) {
    IntTerm value = goal.numerator();
    long bound = goal.best().of(byRules.domain(value));
    return bound != goal.best().of(value.extent())
        || (bound != 0 && !value.op().operands().isEmpty());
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
    Function<Term, String> change = term -> BoundsText.change(term, type, bounds, MOST_ITEMS);
    Optional<String> text =
        declaration.axes().isEmpty()
            ? Optional.of(change.apply(terms.get(0)).replaceFirst("^:? ", ""))
            : ofArray(terms, change, findings);
    return text.map(known -> known + (searched ? " (by search)" : " (by rules)"));
  }

  /**
   * What is known, if that is short; else how many are fixed. A count of the narrowed tells
   * nothing.
   */
  private static Optional<String> ofArray(
      List<Term> terms, Function<Term, String> change, Findings findings) {
    Bounds bounds = findings.bounds();
    List<Term> narrowed = terms.stream().filter(bounds::isNarrowed).toList();
    int size = terms.size();
    long fixed = terms.stream().filter(bounds::isFixed).count();
    if (fixed == size) {
      return Optional.of("all fixed");
    }
    List<EntryGroups.Group> groups =
        EntryGroups.of(narrowed, requireNonNull(findings.analysis().ground()), bounds, change);
    if (groups.size() == 1 && narrowed.size() == size) {
      return Optional.of("each" + groups.get(0).predicate());
    }
    return Optional.of(groups)
        .filter(all -> all.size() <= MOST_GROUPS)
        .map(
            all -> all.stream().map(group -> group.line(LONGEST)).collect(Collectors.joining("; ")))
        .filter(text -> text.length() <= LONGEST)
        .or(
            () ->
                fixed == 0
                    ? Optional.empty()
                    : Optional.of(Words.number(fixed) + " of " + Words.number(size) + " fixed"));
  }
}
