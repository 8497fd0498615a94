package org.setm.bench.contest;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.setm.bench.contest.Answer.Status;
import org.setm.bench.process.Execution;
import org.setm.bench.process.Execution.Line;
import org.setm.bench.process.Execution.Output;

class ContestTest {
  private static final Instance TOUR = new Instance("tour", 1, Path.of("tour.setm"), false);
  private static final Instance ROTA = new Instance("rota", 1, Path.of("rota.setm"), true);

  @Test
  void theReportHasEachRunAndComparesTheTimes() {
    Contest contest =
        contest(
            result(TOUR, "setm", answer(Status.OPTIMAL, 446, 446)),
            result(TOUR, "CP-SAT", answer(Status.SATISFIABLE, 500, 400)));

    assertThat(contest.text())
        .contains(
            "| tour | 1 | setm | optimal | 446 | 446 | 0.50 | 2.00 | 3 |",
            "| family | setm (s) | CP-SAT (s) | setm / CP-SAT |",
            "| tour | 2.00 | 10.00 (1 missed) | 0.20 |");
    assertThat(contest.faults()).isEmpty();
  }

  @Test
  void aSolutionThatAnotherSolverRulesOutIsAFault() {
    Contest contest =
        contest(
            result(TOUR, "A", answer(Status.SATISFIABLE, 399, 0)),
            result(TOUR, "B", answer(Status.SATISFIABLE, 500, 400)),
            result(ROTA, "A", answer(Status.OPTIMAL, 360, 360)),
            result(ROTA, "B", answer(Status.SATISFIABLE, 363, 370)),
            result(ROTA, "C", Answer.without(Status.UNSATISFIABLE)),
            result(ROTA, "D", Answer.without(Status.WRONG)));

    assertThat(contest.faults())
        .containsExactly(
            "tour, seed 1: A has a solution that B rules out",
            "rota, seed 1: A has a solution that C rules out",
            "rota, seed 1: B has a solution that A rules out",
            "rota, seed 1: B has a solution that C rules out",
            "rota, seed 1: D gave a wrong solution");
  }

  @Test
  void theFirstSolutionIsTimedByItsProgressLine() {
    Output out = output("{'solutions': [{}], 'status': 'satisfiable', 'objective': 7, 'bound': 3}");
    Output err = output("0.1 s: no solution yet", "0.2 s: best 9, bound 3", "0.3 s: best 7");

    assertThat(SetmSolve.claimed(new Execution(0, out, err, 5, 0)))
        .isEqualTo(answer(Status.SATISFIABLE, 7, 3));
  }

  @Test
  void flatZincGivesTheLastObjectiveAndTheFirstTime() {
    Output out =
        output(
            "objective = 9;",
            "----------",
            "objective = 7;",
            "----------",
            "%%%mzn-stat: objectiveBound=3");

    assertThat(FlatZincSolver.claimed(new Execution(0, out, output(), 5, 0)))
        .isEqualTo(answer(Status.SATISFIABLE, 7, 3));
  }

  /** The lines arrive half a second apart. */
  private static Output output(String... lines) {
    return new Output(
        IntStream.range(0, lines.length).mapToObj(i -> new Line(i / 2.0, lines[i])).toList());
  }

  private static Contest contest(Result... results) {
    return new Contest(List.of(results), 10);
  }

  private static Result result(Instance instance, String solver, Answer answer) {
    return new Result(instance, solver, answer, 2, 3072);
  }

  private static Answer answer(Status status, int objective, int bound) {
    return new Answer(status, BigDecimal.valueOf(objective), BigDecimal.valueOf(bound), 0.5);
  }
}
