package org.setm.dsl.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Grounder;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.io.plan.Spot;
import org.setm.dsl.io.plan.WrittenPlan;
import org.setm.dsl.parse.Names;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.ConflictReport;
import org.setm.dsl.report.Solution;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.StoppedException;
import org.setm.engine.evaluate.BrokenCases;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.explain.Core;
import org.setm.engine.explain.CoreSearch;
import org.setm.engine.explain.Witness;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Families;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.Origin;
import org.setm.engine.model.PartialAssignment;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.SearchOptions;

/**
 * Checks one plan: the declarations, the constraints that it decides, and then a search for the
 * rest.
 */
final class PlanCheck {
  /** How long the search goes on for better values, once it has some. */
  private static final double SECONDS_FOR_GOALS = 5;

  /** The ids of the terms whose variables all have values, and the values of those terms. */
  private record Decided(BitSet known, Evaluation evaluation) {
    static Decided of(Model model, PartialAssignment plan) {
      BitSet given = new BitSet();
      plan.given().forEach(variable -> given.set(variable.index()));
      BitSet known = new BitSet();
      List<Term> terms = new ArrayList<>();
      for (Term term : model.terms()) {
        if (term.op() instanceof Op.Declared variable
            ? given.get(variable.index())
            : term.op().operands().stream().allMatch(one -> known.get(one.id()))) {
          known.set(term.id());
          terms.add(term);
        }
      }
      return new Decided(known, new Evaluation(terms, plan.values()));
    }

    IntSet members(SetTerm set) {
      return known.get(set.id()) ? evaluation.of(set) : IntSet.EMPTY;
    }
  }

  private final Program program;
  private final GroundModel declared;
  private final WrittenPlan written;
  private final int number;
  private final Map<Span, List<Verification.Case>> byStatement = new LinkedHashMap<>();

  /** What to say of each broken statement. */
  private final Map<Span, String> verdicts = new HashMap<>();

  PlanCheck(Program program, GroundModel declared, WrittenPlan written, int number) {
    this.program = program;
    this.declared = declared;
    this.written = written;
    this.number = number;
  }

  Verification run(Budget budget) {
    PartialAssignment plan = written.plan().matchedTo(declared);
    int free = declared.model().variables().size() - written.plan().values().size();
    GroundModel ground = checkDeclarations(plan);
    checkConstraints(ground, plan);
    Assignment values = plan.covers(ground.model()) ? plan.values() : null;
    boolean decided = true;
    if (values == null && byStatement.isEmpty()) {
      try {
        values = complete(plan, budget);
      } catch (StoppedException outOfTime) {
        decided = false;
      }
    }
    return new Verification(
        1,
        byStatement.values().stream().map(this::breach).toList(),
        free,
        decided,
        values == null ? null : new Solution(new Solutions(ground), values));
  }

  /** Returns a model whose variables are wide enough for the plan's values. */
  private GroundModel checkDeclarations(PartialAssignment plan) {
    Set<Variable> given = new HashSet<>(plan.given());
    Set<Variable> outOfBounds = new HashSet<>(Verdict.outOfBounds(plan.given(), plan.values()));
    Map<Integer, IntSet> allowances = new HashMap<>();
    for (Variable variable : declared.model().variables()) {
      Place.OfVariable place = (Place.OfVariable) variable.origin();
      Object unknown =
          given.contains(variable) ? null : written.plan().values().get(Plan.entryOf(variable));
      String fault;
      if (unknown != null) {
        fault = "cannot be " + Names.write(unknown.toString());
      } else if (!outOfBounds.contains(variable)) {
        continue;
      } else if (variable.term() instanceof RealTerm) {
        fault = "cannot be " + ValueText.fraction(plan.values().real(variable.index()));
      } else {
        IntSet value =
            variable.term() instanceof SetTerm
                ? plan.values().set(variable.index())
                : IntSet.of(plan.values().number(variable.index()));
        allowances.put(variable.index(), value);
        fault = fault(variable.term(), value, place.type());
      }
      add(
          place,
          doesNotHold(place) + ": `" + TermText.name(place) + "` " + fault,
          Culprits.of(List.of(variable), written));
    }
    return allowances.isEmpty()
        ? declared
        : Grounder.ground(program, allowances, Budget.unlimited());
  }

  private static String fault(Term variable, IntSet value, Type type) {
    if (!(variable.op() instanceof SetOp.Unknown set)) {
      return "cannot be " + ValueText.element(value.min(), type);
    }
    IntSet stray = value.minus(set.declared().upper());
    IntSet missing = set.declared().lower().minus(value);
    if (stray.isEmpty() && missing.isEmpty()) {
      return "cannot have " + Words.count(value.size(), "member", "members");
    }
    return (stray.isEmpty() ? "lacks " : "cannot hold ")
        + ValueText.element((stray.isEmpty() ? missing : stray).min(), type.element());
  }

  /** Those whose variables all have values. */
  private void checkConstraints(GroundModel ground, PartialAssignment plan) {
    Decided whole = Decided.of(ground.model(), plan);
    Model model =
        Families.spelledOut(
            ground.model(),
            family -> BrokenCases.all(family, whole::members).stream(),
            Budget.unlimited());
    Decided decided = model == ground.model() ? whole : Decided.of(model, plan);
    BitSet known = decided.known;
    Evaluation evaluation = decided.evaluation;
    boolean hasCells =
        plan.given().stream().findFirst().flatMap(written::spotOf).filter(Spot::isCell).isPresent();
    for (Constraint constraint : model.constraints()) {
      BoolTerm condition = constraint.condition();
      if (known.get(condition.id()) && !evaluation.of(condition)) {
        Place.OfConstraint place = (Place.OfConstraint) constraint.origin();
        add(
            place,
            doesNotHold(place) + ValueText.when(place.bindings()),
            hasCells ? Culprits.of(condition, ground, written, evaluation) : List.of());
      }
    }
  }

  /** A solution that keeps the plan's values. If there is none, the conflict is recorded. */
  private @Nullable Assignment complete(PartialAssignment plan, Budget budget) {
    Model whole = declared.model().with(plan.fixings(Terms.beside(declared.model())));
    Model rest = whole.aimingAt(null);
    Reduction reduction = Reduction.of(rest, budget);
    Assignment first =
        reduction.conflict() != null ? null : Witness.find(rest, reduction, budget).orElse(null);
    if (first == null) {
      blame(CoreSearch.shrink(rest, reduction, budget), plan);
      return null;
    }
    Deque<Assignment> found = new ArrayDeque<>(List.of(first));
    if (whole.goal().isPresent()) {
      Planner.run(
          whole,
          SearchOptions.FIRST.forTheBest(),
          first,
          budget.atMost(SECONDS_FOR_GOALS),
          found::add);
    }
    Verdict.on(whole, found.getLast()).confirm();
    return found.getLast();
  }

  private void blame(Core core, PartialAssignment plan) {
    Set<Origin> origins =
        core.constraints().stream()
            .map(Constraint::origin)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<Variable> fixed =
        plan.given().stream().filter(one -> origins.contains(one.origin())).toList();
    List<Spot> cells = Culprits.of(fixed, written);
    List<Place.OfConstraint> rules =
        origins.stream()
            .filter(Place.OfConstraint.class::isInstance)
            .map(Place.OfConstraint.class::cast)
            .toList();
    String others =
        rules.stream().map(Place::span).distinct().count() > 1
            ? " beside the other rules named here"
            : "";
    for (Place.OfConstraint rule : rules) {
      add(
          rule,
          " cannot "
              + ConflictReport.verb(rule)
              + others
              + ", whatever the values that the plan lacks"
              + ValueText.when(rule.bindings()),
          cells);
    }
    if (rules.isEmpty()) {
      // Only a declaration that allows nothing conflicts with no constraint.
      Variable empty =
          declared.model().variables().stream()
              .filter(
                  one ->
                      Reduction.of(new Model(List.of(one), List.of()), Budget.unlimited())
                              .conflict()
                          != null)
              .findFirst()
              .orElseThrow();
      Place.OfVariable place = (Place.OfVariable) empty.origin();
      add(
          place,
          doesNotHold(place) + ": `" + TermText.name(place) + "` can have no value",
          List.of());
    }
  }

  private static String doesNotHold(Place place) {
    return " does not " + ConflictReport.verb(place);
  }

  private void add(Place place, String verdict, List<Spot> cells) {
    byStatement
        .computeIfAbsent(place.span(), span -> new ArrayList<>())
        .add(new Verification.Case(place, cells));
    verdicts.putIfAbsent(place.span(), verdict);
  }

  private Verification.Breach breach(List<Verification.Case> cases) {
    Place first = cases.get(0).place();
    String message =
        ConflictReport.subject(first) + verdicts.get(first.span()) + Words.otherCases(cases.size());
    return new Verification.Breach(
        number, first, new Problem(Code.BROKEN, first.span(), message), cases);
  }
}
