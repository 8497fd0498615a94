package org.setm.engine.search;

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
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.ClauseSink;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.sat.UnitPropagation;

/** One encoding of a model, in a solver that answers many questions about it. */
public final class Inquiry {
  private static final int MOST_PASSED_OVER = 100;
  private static final int VERY_MANY = 50_000;
  private static final int FIRST_CONFLICTS = 10;

  private final Model model;
  final SatSolver solver;
  final Encoding encoding;
  private int prepared = -1;

  /**
   * A product that made the search pass over some values undecided. From then on, it can refute
   * nothing.
   */
  private @Nullable RealTerm waiting;

  private int passedOver;
  private long refinements;

  public Inquiry(Model model, Function<ClauseSink, Encoding> encoder) {
    this(model, new Sat4jSolver(), encoder);
  }

  private Inquiry(Model model, SatSolver solver, Function<ClauseSink, Encoding> encoder) {
    this.model = model;
    this.solver = solver;
    encoding = encoder.apply(solver);
  }

  public static Inquiry of(Model model, Reduction reduction, Budget budget) {
    return of(model, reduction, List.of(), null, budget);
  }

  /**
   * Ready for facts about some more terms. The propagator, if there is one, gets the same clauses.
   */
  static Inquiry of(
      Model model,
      Reduction reduction,
      List<? extends Term> also,
      @Nullable UnitPropagation propagator,
      Budget budget) {
    return new Inquiry(
        model,
        solver ->
            Encoding.of(
                model,
                reduction,
                also,
                propagator == null
                    ? solver
                    : (literals, length) -> {
                      solver.add(literals, length);
                      propagator.add(literals, length);
                    },
                budget));
  }

  /** Ready for facts about the objective. */
  static Inquiry on(SatSolver solver, Model model, Reduction reduction, Budget budget) {
    return new Inquiry(
        model, solver, sink -> Encoding.of(model, reduction, model.objectiveTerms(), sink, budget));
  }

  /** A literal to assume. Asking for many before the next search is cheaper than one by one. */
  public int assumption(Fact fact) {
    return encoding.assumption(fact);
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
   * @throws NonlinearTermException if only a product without a fixed factor could give a solution
   */
  SatSolver.Answer attempt(int[] assumptions, long conflicts, Budget budget) {
    for (long limit = Saturating.add(conflicts(), conflicts); conflicts() < limit; refinements++) {
      SatSolver.Answer answer = attemptClauses(assumptions, limit - conflicts(), budget);
      if (waiting != null && (answer == SatSolver.Answer.NO || passedOver > MOST_PASSED_OVER)) {
        throw new NonlinearTermException(model, waiting);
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
    waiting = reals.nonlinearTerm();
    passedOver++;
    solver.add(passed, passed.length);
    return false;
  }

  private SatSolver.Answer attemptClauses(int[] assumptions, long conflicts, Budget budget) {
    if (prepared < encoding.variableCount()) {
      BitSet telling = encoding.decisionVariables();
      boolean isFirst = prepared < 0;
      prepared = encoding.variableCount();
      solver.prepare(prepared, telling);
      if (isFirst && telling.cardinality() > VERY_MANY) {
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

  Assignment lastValues() {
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
  void ruleOut(Predicate<Variable> same, List<Inequality> rows) {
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
