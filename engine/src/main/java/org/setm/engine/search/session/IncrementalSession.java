package org.setm.engine.search.session;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.encode.Encoding;
import org.setm.engine.encode.RealTheory;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.linear.Inequality;
import org.setm.engine.linear.NonlinearTermException;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.End;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.ClauseSink;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.sat.UnitPropagation;
import org.setm.engine.search.SharedState;

/** One encoding of a model, in a solver that answers many questions about it. */
public final class IncrementalSession {
  private static final int MOST_PASSED_OVER = 100;
  private static final int VERY_MANY = 50_000;
  private static final int FIRST_CONFLICTS = 10;
  private static final int WORK_PER_CLAUSE = 2;

  private final Model model;
  final SatSolver solver;
  final Encoding encoding;
  private int prepared = -1;

  /**
   * A product that made the search pass over some values undecided. From then on, it can refute
   * nothing.
   */
  private @Nullable RealTerm nonlinear;

  private int passedOver;
  private long refinements;

  public IncrementalSession(Model model, Function<ClauseSink, Encoding> encoder) {
    this(model, new Sat4jSolver(), encoder);
  }

  private IncrementalSession(
      Model model, SatSolver solver, Function<ClauseSink, Encoding> encoder) {
    this.model = model;
    this.solver = solver;
    encoding = encoder.apply(solver);
  }

  public static IncrementalSession of(Model model, Reduction reduction, Budget budget) {
    return of(model, reduction, List.of(), null, budget);
  }

  /**
   * Ready for facts about some more terms. The propagation, if there is one, gets the same clauses.
   */
  static IncrementalSession of(
      Model model,
      Reduction reduction,
      List<? extends Term> also,
      @Nullable UnitPropagation propagation,
      Budget budget) {
    return new IncrementalSession(
        model,
        solver ->
            Encoding.of(
                model,
                reduction,
                also,
                propagation == null
                    ? metered(solver, budget)
                    : (literals, length) -> {
                      solver.add(literals, length);
                      propagation.add(literals, length);
                      budget.spend(WORK_PER_CLAUSE);
                    },
                budget));
  }

  /** Ready for facts about the objective. */
  public static IncrementalSession on(
      SatSolver solver, Model model, Reduction reduction, Budget budget) {
    return new IncrementalSession(
        model,
        solver,
        sink ->
            Encoding.of(model, reduction, model.objectiveTerms(), metered(sink, budget), budget));
  }

  private static ClauseSink metered(ClauseSink sink, Budget budget) {
    return (literals, length) -> {
      sink.add(literals, length);
      budget.spend(WORK_PER_CLAUSE);
    };
  }

  /** Tells the planner that the encoding is made, and how large it is. */
  public void report(SharedState state) {
    state.encoded(encoding.variableCount(), encoding.clauseCount());
    state.searching();
  }

  /** A literal to assume, for a cost of at most that rank. */
  int costingAtMost(long rank) {
    Objective objective = model.objective().orElseThrow();
    End end = objective.best();
    return assumption(Fact.limit(objective.numerator(), end.opposite(), end.rank(rank)));
  }

  /** A literal to assume. Asking for many before the next search is cheaper than one by one. */
  public int assumption(Fact fact) {
    return encoding.assumption(fact);
  }

  /** The literals that give the variables, reals apart, these values. */
  public int[] literalsOf(Assignment values) {
    IntStream.Builder literals = IntStream.builder();
    encoding.describe(
        meaning ->
            literals.add(meaning.holdsIn(values) ? meaning.satVariable() : -meaning.satVariable()));
    return literals.build().toArray();
  }

  /** A solution of the whole model that has passed the evaluator. */
  public Optional<Assignment> solution(Budget budget, int... assumptions) {
    Optional<Assignment> found = values(budget, assumptions);
    found.ifPresent(values -> Verdict.on(model, values).confirm());
    return found;
  }

  /** Values that meet the clauses and the assumptions, for the caller to check. */
  public Optional<Assignment> values(Budget budget, int... assumptions) {
    return attempt(assumptions, Long.MAX_VALUE, budget) == SatSolver.Answer.YES
        ? Optional.of(lastValues())
        : Optional.empty();
  }

  /** The conflicts of all searches so far, those among reals included. */
  long conflicts() {
    return solver.conflicts() + refinements;
  }

  /**
   * Searches under the assumptions, for at most that many conflicts.
   *
   * @throws NonlinearTermException if only a product without a fixed factor could give a solution
   */
  public SatSolver.Answer attempt(int[] assumptions, long conflicts, Budget budget) {
    for (long limit = Saturating.add(conflicts(), conflicts); conflicts() < limit; refinements++) {
      SatSolver.Answer answer = attemptClauses(assumptions, limit - conflicts(), budget);
      if (nonlinear != null && (answer == SatSolver.Answer.NO || passedOver > MOST_PASSED_OVER)) {
        throw new NonlinearTermException(model, nonlinear);
      }
      if (answer != SatSolver.Answer.YES
          || encoding.reals().isEmpty()
          || realsAgree(assumptions, budget)) {
        return answer;
      }
    }
    return SatSolver.Answer.UNDECIDED;
  }

  /** If not, a new clause rules the solver's values out. */
  private boolean realsAgree(int[] assumptions, Budget budget) {
    RealTheory reals = encoding.reals();
    IntPredicate holds = literal -> solver.value(Math.abs(literal)) == literal > 0;
    RealTheory.Check check = reals.check(holds);
    if (check != RealTheory.Check.NONLINEAR) {
      return check == RealTheory.Check.HOLDS;
    }
    // The product may play no part, as in one side of an `or` whose other side holds.
    int[] passed = Arrays.stream(reals.assumed(holds)).map(literal -> -literal).toArray();
    if (attemptClauses(
            IntStream.concat(Arrays.stream(assumptions), Arrays.stream(reals.actualOutcomes(holds)))
                .toArray(),
            Long.MAX_VALUE,
            budget)
        == SatSolver.Answer.YES) {
      return true;
    }
    nonlinear = reals.nonlinearTerm();
    passedOver++;
    solver.add(passed, passed.length);
    return false;
  }

  private SatSolver.Answer attemptClauses(int[] assumptions, long conflicts, Budget budget) {
    if (prepared < encoding.variableCount()) {
      BitSet decisions = encoding.decisionVariables();
      boolean isFirst = prepared < 0;
      prepared = encoding.variableCount();
      solver.prepare(prepared, decisions);
      if (isFirst && decisions.cardinality() > VERY_MANY) {
        SatSolver.Answer answer = solver.attempt(assumptions, FIRST_CONFLICTS, budget);
        if (answer != SatSolver.Answer.UNDECIDED) {
          return answer;
        }
        // Choosing all that can be chosen breaks a limit on a long sum, and mending that one
        // conflict at a time would never end.
        solver.startFromNothing();
      }
    }
    return solver.attempt(assumptions, conflicts, budget);
  }

  public Assignment lastValues() {
    return encoding.decode(solver::value);
  }

  public int[] unsatCore() {
    return solver.unsatCore();
  }

  public void ruleOut(int assumption) {
    solver.add(new int[] {-assumption}, 1);
  }

  public void ruleOutLastSolution() {
    Assignment last = lastValues();
    ruleOut(
        variable -> true,
        model.realVariables().stream()
            .map(
                one ->
                    Inequality.equal(
                        LinearForm.of((RealTerm) one.term()),
                        LinearForm.of(last.real(one.index()))))
            .toList());
  }

  /**
   * Rules out the solutions that meet the rows, and in which these variables, reals apart, are as
   * in the last one.
   */
  public void ruleOut(Predicate<Variable> same, List<Inequality> rows) {
    int[] differing =
        encoding.declaredVariables(same).stream()
            .map(variable -> solver.value(variable) ? -variable : variable)
            .toArray();
    int[] clause =
        IntStream.concat(
                Arrays.stream(differing),
                rows.stream()
                    .flatMap(row -> row.sides().stream())
                    .mapToInt(row -> -encoding.literal(row)))
            .toArray();
    solver.add(clause, clause.length);
  }
}
