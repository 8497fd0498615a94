package org.setm.dsl.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Families;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.CaseConflict;
import org.setm.engine.reduce.Conflict;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.PairRule;
import org.setm.engine.reduce.Reason;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.reduce.RuleName;
import org.setm.engine.reduce.Step;
import org.setm.engine.structure.Packing;

/** Tells a conflict as an error where a bound became empty, with the other statements involved. */
public final class ConflictReport {
  private static final int MOST_NOTES = 20;

  private static final int MOST_NAMED = 3;
  private static final int MOST_BLOCKS = 2;

  private final GroundModel ground;
  private final Reduction reduction;
  private final Conflict conflict;
  private final Place place;
  private final TermSources sources;

  /** The case of the place, as " (when d = 3)". */
  private final String when;

  private ConflictReport(
      GroundModel ground, Terms terms, Reduction reduction, Place place, List<Place> causes) {
    this.ground = ground;
    this.reduction = reduction;
    this.place = place;
    conflict = requireNonNull(reduction.conflict());
    Term term = conflict.wanted().fact().term();
    Stream<Place> narrowing =
        reduction.trail().steps().stream()
            .filter(step -> step.fact().term() == term)
            .map(step -> (Place) step.reason().origin());
    sources =
        new TermSources(
            ground,
            terms,
            Stream.of(
                    Stream.of(place, (Place) conflict.wanted().reason().origin()),
                    narrowing.limit(MOST_NAMED),
                    causes.stream())
                .flatMap(some -> some));
    when =
        place instanceof Place.OfConstraint constraint ? ValueText.when(constraint.bindings()) : "";
  }

  /** For a reduction that found a conflict. */
  public static Problem of(GroundModel ground, Reduction reduction) {
    if (Families.caseCount(ground.model()) == 0) {
      return of(ground, ground.terms().extension(), reduction);
    }
    Optional<CaseConflict> single =
        CaseConflict.isInvolved(reduction)
            ? CaseConflict.of(ground.model(), reduction, Budget.unlimited())
            : Optional.empty();
    Reduction told = single.map(CaseConflict::reduction).orElse(reduction);
    List<Term> known = new ArrayList<>(told.bounds().terms());
    ground.model().variables().forEach(variable -> known.add(variable.term()));
    return of(
        single.map(one -> ground.with(one.model())).orElse(ground),
        Terms.beside(Term.closure(known)),
        told);
  }

  private static Problem of(GroundModel ground, Terms terms, Reduction reduction) {
    Optional<ShortageReport> shortage = ShortageReport.of(reduction);
    if (shortage.isPresent()) {
      return shortage.get().problem();
    }
    Conflict conflict = requireNonNull(reduction.conflict());
    List<Place> causes =
        reduction.trail().causes(conflict).stream()
            .map(step -> (Place) step.reason().origin())
            .toList();
    Place place = (Place) conflict.wanted().reason().origin();
    if (!causes.contains(place) && place instanceof Place.OfConstraint) {
      // The rule ran for a term that several constraints share, and this one has no part in it.
      place =
          causes.stream().filter(Place.OfConstraint.class::isInstance).findFirst().orElse(place);
    }
    if (conflict.wanted().reason().rule() == RuleName.COST_BOUND) {
      // The bound rests on many cases, and none is to blame but the limit that it passes.
      Term cost = conflict.wanted().reason().subject();
      place =
          reduction.trail().causes(conflict).stream()
              .filter(step -> step.fact().term().op().operands().contains(cost))
              .map(step -> (Place) step.reason().origin())
              .findFirst()
              .orElse(place);
    }
    String message =
        place instanceof Place.OfConstraint constraint && constraint.uncoverable()
            ? uncoverable(constraint)
            : new ConflictReport(ground, terms, reduction, place, causes).message();
    return new Problem(Code.EMPTY_BOUND, place.span(), message, notes(causes, place));
  }

  private static String uncoverable(Place.OfConstraint cover) {
    Environment elements = requireNonNull(cover.bindings());
    Type type = elements.binding().type();
    return subject(cover)
        + " can never hold: no set that can be chosen contains "
        + (elements.value() instanceof Value.Members several
            ? "any of " + TermClash.members(several.members(), type.element())
            : ValueText.of(elements.value(), type, 1))
        + ValueText.when(elements.outer());
  }

  /** What is asked of the {@link #subject}: "hold", or for the objective "have a value". */
  public static String verb(Place place) {
    return isObjective(place) ? "have a value" : "hold";
  }

  private static boolean isObjective(Place place) {
    return place instanceof Place.OfConstraint constraint && constraint.isObjective();
  }

  /** That the subject has a part in a conflict. */
  static String part(Place place) {
    return subject(place)
        + (isObjective(place) ? ", which must have a value," : "")
        + " has a part in the conflict";
  }

  /** "`meetOnce`", "this constraint", "the declaration of `S`". */
  public static String subject(Place place) {
    if (place instanceof Place.OfConstraint constraint) {
      String label = constraint.statement().label();
      return constraint.isObjective()
          ? "the objective"
          : label != null
              ? "`" + label + "`"
              : constraint.statement().isAsked() ? "the condition" : "this constraint";
    }
    return "the declaration of `" + ((Place.OfVariable) place).declaration().name() + "`";
  }

  private static List<Problem.Note> notes(List<Place> causes, Place main) {
    Map<Span, Set<Place>> byStatement = new TreeMap<>(Span.BY_START);
    for (Place cause : causes) {
      if (!cause.span().equals(main.span())
          && (byStatement.size() < MOST_NOTES || byStatement.containsKey(cause.span()))) {
        byStatement.computeIfAbsent(cause.span(), span -> new LinkedHashSet<>()).add(cause);
      }
    }
    List<Problem.Note> notes = new ArrayList<>();
    byStatement.forEach(
        (span, places) -> {
          Place first = places.iterator().next();
          String when =
              first instanceof Place.OfConstraint constraint
                  ? ValueText.when(constraint.bindings())
                  : element((Place.OfVariable) first);
          String more = when.isEmpty() ? "" : Words.otherCases(places.size());
          notes.add(new Problem.Note(span, part(first) + when + more));
        });
    return notes;
  }

  private static String element(Place.OfVariable place) {
    return place.indices().isEmpty() ? "" : " (for `" + TermText.name(place) + "`)";
  }

  private String message() {
    Fact wanted = conflict.wanted().fact();
    RuleName rule = conflict.wanted().reason().rule();
    if (rule == RuleName.PAIRS) {
      return pairs(PairRule.of(ground.model(), reduction.bounds()).get(0));
    } else if (rule == RuleName.COST_BOUND && wanted instanceof Fact.Avoids avoids) {
      return new IntegerClash(sources, reduction, avoids.term())
          .byBound(avoids.values().complement())
          .map(text -> text + when)
          .orElseGet(this::onCondition);
    }
    Optional<ConditionClash> evident =
        sources
            .whole(place)
            .filter(whole -> whole.phrase.term() instanceof BoolTerm && isRequired(whole))
            .flatMap(whole -> refuted(whole, true, term -> term.op() instanceof Op.Declared));
    if (wanted.term().op() instanceof BoolOp.True) {
      return never(evident) + when;
    }
    return evident
        .filter(clash -> clash.comparison().filter(this::isBetterToldOfItsTerm).isEmpty())
        .flatMap(ConditionClash::message)
        .or(new TermClash(ground, sources, reduction, conflict, place)::message)
        .map(text -> text + when)
        .orElseGet(this::onCondition);
  }

  /** The body of a {@code forall} is not, if variables decide whether it has this case. */
  private boolean isRequired(TermSources.Quote whole) {
    BoolTerm condition = TermSources.condition(whole.phrase);
    return !isObjective(place)
        && (condition.isConstant()
            || (reduction.bounds().covers(condition) && reduction.bounds().isTrue(condition)));
  }

  private boolean isBetterToldOfItsTerm(Comparison comparison) {
    Term term = conflict.wanted().fact().term();
    return term instanceof SetTerm
        || (comparison.amount().term() == term
            && comparison.limit().term() == null
            && !comparison.hasFixedLimit());
  }

  private Optional<ConditionClash> refuted(
      TermSources.Quote condition, boolean holds, Predicate<Term> given) {
    return ConditionClash.of(condition, holds, reduction.bounds(), given);
  }

  /** Grounding alone has made the condition false. */
  private String never(Optional<ConditionClash> evident) {
    String never = subject(place) + (isObjective(place) ? " never has a value" : " can never hold");
    return evident
        .flatMap(
            clash ->
                clash.comparison().filter(Comparison::hasFixedLimit).isPresent()
                    ? clash.message()
                    : clash.evidence())
        .map(why -> never + ": " + why)
        .orElse(never);
  }

  /** Tells the clash of the innermost written condition that it is in. */
  private String onCondition() {
    Bounds bounds = reduction.bounds();
    Reason reason = conflict.wanted().reason();
    Term term = conflict.wanted().fact().term();
    // A rule that has worked its own subject out is contradicting what a constraint asks of it.
    boolean workedOut = !reason.rule().isStated() && reason.subject() == term.unsigned();
    BoolTerm asked =
        conflict.wanted().fact() instanceof Fact.Holds holds ? holds.term().is(!workedOut) : null;
    Optional<TermSources.Quote> quote =
        asked == null
            ? Optional.empty()
            : sources.find(one -> one.term() instanceof BoolTerm own && own.id() == asked.id());
    Optional<TermSources.Name> plain =
        asked == null || quote.isPresent() ? Optional.empty() : sources.name(asked);
    if (plain.isPresent()) {
      return ruledOut(plain.get().text(), true, workedOut);
    }
    boolean holds = quote.isPresent() && quote.get().phrase.term() == asked;
    if (quote.isEmpty()) {
      Term outer = reason.subject().id() > term.id() ? reason.subject() : term;
      quote = sources.around(outer, one -> bounds.covers(one) && bounds.isFixed(one));
      holds = quote.isPresent() && bounds.isTrue(TermSources.condition(quote.get().phrase));
    }
    if (quote.isEmpty()) {
      return subject(place) + " cannot " + verb(place) + when;
    }
    Optional<String> evident =
        refuted(
                quote.get(),
                holds,
                one ->
                    !(one instanceof BoolTerm) && (one != term || one.op() instanceof Op.Declared))
            .flatMap(ConditionClash::message);
    return evident.isPresent()
        ? evident.get() + when
        : ruledOut(quote.get().quoted(), holds, workedOut);
  }

  /** Names the constraints on the other side of the clash. */
  private String ruledOut(String name, boolean holds, boolean workedOut) {
    Step wanted = conflict.wanted();
    Reason bare =
        new Reason(
            RuleName.OPERATOR, wanted.reason().subject(), wanted.reason().origin(), List.of());
    Conflict otherSide =
        conflict.known().isEmpty()
            ? conflict
            : workedOut
                ? new Conflict(wanted, List.of())
                : new Conflict(new Step(wanted.fact(), bare), conflict.known());
    List<List<Place.OfConstraint>> others =
        CoreReport.byStatement(
            reduction.trail().causes(otherSide).stream()
                .filter(
                    step ->
                        step.reason().rule() == RuleName.REQUIRED
                            && step.reason().origin() != place)
                .map(step -> new Constraint((BoolTerm) step.fact().term(), step.reason().origin()))
                .toList());
    String demand = ConditionClash.demand(name, holds);
    if (others.isEmpty()) {
      return demand + (holds ? ", but it cannot" : ", but it has to") + when;
    }
    List<String> names =
        others.stream().map(cases -> CoreReport.name(cases.get(0).statement())).toList();
    String s = names.size() == 1 ? "s" : "";
    return demand
        + when
        + ", but "
        + Sentence.listed(names, MOST_NAMED)
        + (holds ? " rule" + s + " it out" : " require" + s + " it")
        + (names.size() == 1 ? Cases.when(others.get(0), MOST_BLOCKS) : "");
  }

  private String pairs(PairRule rule) {
    long elements = rule.universe().size();
    return "no two elements may meet twice, but these "
        + Words.number(rule.packing().sets().size())
        + " sets hold at least "
        + Words.number(PairRule.needed(rule.packing(), reduction.bounds()))
        + " pairs, and "
        + Words.number(elements)
        + " elements make only "
        + Words.number(Packing.pairs(elements));
  }
}
