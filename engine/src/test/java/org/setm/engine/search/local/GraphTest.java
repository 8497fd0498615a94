package org.setm.engine.search.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.StoppedException;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.lower.Lowering;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Origin;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Incumbent;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.search.local.graph.Dice;
import org.setm.engine.search.local.graph.Graph;
import org.setm.engine.search.local.graph.State;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomPlan;
import org.setm.engine.testing.RandomProgram;
import org.setm.engine.testing.Seeds;

/** The incremental graph against evaluation from scratch, and against the evaluator. */
class GraphTest {
  @Test
  void afterAnyMovesAndUndosEachNodeIsRightAndFeasibleMeansSolution() {
    AtomicInteger feasible = new AtomicInteger();
    AtomicInteger infeasible = new AtomicInteger();
    Seeds.each(
        1200,
        seed -> {
          Model model = RandomPlan.orAnother(seed);
          Optional<Graph> built = graphOf(model, seed);
          if (built.isEmpty() || !built.get().hasValues()) {
            return;
          }
          Graph graph = built.get();
          Dice dice = new Dice(seed);
          State state = new State(graph, Construction.start(graph.decisions(), dice));
          Moves moves = new Moves(graph, state, dice);
          List<Moves.Kind> kinds =
              Arrays.stream(Moves.Kind.values()).filter(moves::applies).toList();
          for (int step = 0; step < 60 && moves.open().length > 0; step++) {
            long[] before = valuesOf(graph, state);
            moves.make(kinds.get(dice.below(kinds.size())));
            if (state.penaltyChange() <= 0 || dice.oneIn(3)) {
              state.commit();
            } else {
              state.undo();
              assertThat(valuesOf(graph, state)).isEqualTo(before);
            }
            long[] values = valuesOf(graph, state);
            State afresh = new State(graph, Arrays.copyOf(values, graph.decisions().count()));
            assertThat(values).isEqualTo(valuesOf(graph, afresh));
            assertThat(state.violatedCount()).isEqualTo(afresh.violatedCount());
            Assignment solution = graph.solution(values);
            afresh.alignPivots();
            assertThat(afresh.isFeasible()).isEqualTo(Verdict.on(model, solution).isSolution());
            assertThat(!state.isFeasible() || afresh.isFeasible()).isTrue();
            if (state.isFeasible()) {
              assertThat(state.cost()).isEqualTo(cost(model, solution));
            }
            (state.isFeasible() ? feasible : infeasible).incrementAndGet();
          }
        });
    assertThat(feasible).hasValueGreaterThan(5000);
    assertThat(infeasible).hasValueGreaterThan(5000);
  }

  /** Choices, definitions and merged decisions lose no solution. */
  @Test
  void eachSolutionIsAFeasibleState() {
    Seeds.each(
        400,
        seed -> {
          Model model = seed % 2 == 0 ? RandomPlan.of(seed) : RandomProgram.of(seed);
          Set<Assignment> solutions = BruteForce.solutions(model, Map.of());
          for (Graph graph : graphOf(model, seed / 2).stream().toList()) {
            for (Assignment solution : solutions) {
              State state = new State(graph, graph.decisionsIn(solution));
              state.alignPivots();
              assertThat(state.isFeasible()).isTrue();
              assertThat(graph.solution(valuesOf(graph, state))).isEqualTo(solution);
            }
          }
        });
  }

  /** The search never ends by itself, so it is stopped at the optimum, or after so much work. */
  @Test
  void theEngineReachesTheOptimum() {
    Seeds.each(
        240,
        seed -> {
          Model model = seed % 2 == 0 ? RandomPlan.of(seed) : RandomProgram.of(seed);
          OptionalLong least =
              BruteForce.solutions(model, Map.of()).stream()
                  .mapToLong(one -> cost(model, one))
                  .min();
          if (least.isEmpty()) {
            return;
          }
          Budget budget = Budget.unlimited();
          Problem problem =
              new Problem(
                  model, Reduction.ofDeclarations(model), Question.BEST, SearchOptions.FIRST);
          Incumbent incumbent = new Incumbent(problem, budget, new Incumbent.Observer() {});
          incumbent.seenBy(Method.CP_SAT).raiseOutright(least.getAsLong());
          AtomicLong work = new AtomicLong();
          Budget metered =
              budget.metered(spent -> assertThat(work.addAndGet(spent)).isLessThan(2_000_000));
          try {
            ((Proposal.InProcess) new LocalSearchEngine().consider(problem, budget))
                .workers()
                .get(0)
                .run(incumbent.seenBy(Method.LOCAL_SEARCH), metered);
          } catch (StoppedException closed) {
            assertThat(incumbent.isClosed()).isTrue();
          }
          assertThat(cost(model, incumbent.best().orElseThrow())).isEqualTo(least.getAsLong());
        });
  }

  /** The greedy pass often solves these, which must end the search too. */
  @Test
  void withoutAnObjectiveItStopsAtTheFirstSolution() {
    Seeds.each(
        100,
        seed -> {
          Model model = RandomPlan.of(seed).aimingAt(null);
          Set<Assignment> solutions = BruteForce.solutions(model, Map.of());
          if (!solutions.isEmpty()) {
            List<Assignment> found = new ArrayList<>();
            Planner.run(
                model,
                SearchOptions.FIRST.using(Set.of(Method.LOCAL_SEARCH)),
                Budget.unlimited(),
                found::add);
            assertThat(found).hasSize(1).isSubsetOf(solutions);
          }
        });
  }

  /** Swaps and rotations alone would be stuck: the only better assignment moves all of them. */
  @Test
  void aCyclicExchangeFindsALongCycleThatGains() {
    int size = 30;
    Terms terms = new Terms();
    Arithmetic math = terms.arithmetic();
    Origin origin = new Origin() {};
    long[] keys = LongStream.range(0, size).toArray();
    List<IntTerm> jobs = new ArrayList<>();
    List<Summand> prices = new ArrayList<>();
    for (int worker = 0; worker < size; worker++) {
      int own = worker;
      jobs.add(terms.intVariable(IntSet.range(0, size - 1), origin));
      List<IntTerm> row =
          Arrays.stream(keys)
              .mapToObj(job -> math.constant(job == own ? 2 : job == (own + 1) % size ? 1 : 100))
              .toList();
      prices.add(new Summand(1, math.select(jobs.get(worker), keys, row)));
    }
    Model model =
        new Model(
            terms.variables(),
            List.of(new Constraint(terms.comparisons().allDifferent(jobs), origin)),
            new Objective(math.sum(prices, 0), math.constant(1), End.LEAST, origin));
    Graph graph = graphOf(model, 0).orElseThrow();
    State state = new State(graph, keys);
    assertThat(state.cost()).isEqualTo(2L * size);

    new Moves(graph, state, new Dice(1)).make(Moves.Kind.CYCLE);

    assertThat(state.isFeasible()).isTrue();
    assertThat(state.cost()).isEqualTo(size);
  }

  private static Optional<Graph> graphOf(Model model, long seed) {
    Reduction reduction =
        seed % 2 == 0 ? Reduction.of(model, Budget.unlimited()) : Reduction.ofDeclarations(model);
    return reduction.conflict() != null
        ? Optional.empty()
        : Optional.of(
            new Graph(
                new Lowering(model, reduction.bounds(), true, Budget.unlimited()),
                Budget.unlimited()));
  }

  private static long[] valuesOf(Graph graph, State state) {
    return IntStream.range(0, graph.nodeCount()).mapToLong(state::value).toArray();
  }

  private static long cost(Model model, Assignment values) {
    return model
        .objective()
        .map(goal -> goal.best().rank(new Evaluation(model.terms(), values).of(goal.numerator())))
        .orElse(0L);
  }
}
