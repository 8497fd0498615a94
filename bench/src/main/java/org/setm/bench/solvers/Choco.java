package org.setm.bench.solvers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ParallelPortfolio;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.setm.bench.problems.Modeller;
import org.setm.bench.problems.Problem;
import org.setm.bench.problems.Suite;

/** Choco's own portfolio, with a copy of the model for each thread. */
public final class Choco implements Modeller {
  private final Model model = new Model();
  private final List<IntVar> variables = new ArrayList<>();

  /** Takes an instance's label, a seed and a number of threads. */
  public static void main(String[] arguments) {
    Problem problem = Suite.labelled(arguments[0]);
    ParallelPortfolio portfolio = new ParallelPortfolio();
    Map<Model, Supplier<IntStream>> readers = new HashMap<>();
    for (int thread = 0; thread < Integer.parseInt(arguments[2]); thread++) {
      Choco copy = new Choco();
      copy.model.setSeed(100 * Long.parseLong(arguments[1]) + thread);
      Function<IntUnaryOperator, IntStream> reader = problem.post(copy);
      readers.put(copy.model, () -> reader.apply(number -> copy.variables.get(number).getValue()));
      portfolio.addModel(copy.model);
    }
    int[] best = null;
    while ((best == null || problem.hasObjective()) && portfolio.solve()) {
      best = requireNonNull(readers.get(portfolio.getBestModel())).get().toArray();
    }
    InJava.print(Optional.ofNullable(best).map(Arrays::stream));
    System.exit(0);
  }

  @Override
  public int integer(int least, int most) {
    variables.add(model.intVar(least, most));
    return variables.size() - 1;
  }

  @Override
  public int both(int first, int second) {
    int both = integer(0, 1);
    model.addClausesBoolAndEqVar(
        (BoolVar) variables.get(first),
        (BoolVar) variables.get(second),
        (BoolVar) variables.get(both));
    return both;
  }

  @Override
  public void sumWithin(int[] numbers, int least, int most) {
    if (least == most) {
      model.sum(of(numbers), "=", most).post();
      return;
    } else if (least > 0) {
      model.sum(of(numbers), ">=", least).post();
    }
    model.sum(of(numbers), "<=", most).post();
  }

  @Override
  public void allDifferent(int[] numbers, int slope) {
    IntVar[] shifted = of(numbers);
    Arrays.setAll(shifted, i -> model.offset(shifted[i], slope * i));
    model.allDifferent(shifted).post();
  }

  @Override
  public void precedes(int start, int duration, int later) {
    model.arithm(variables.get(later), "-", variables.get(start), ">=", duration).post();
  }

  /** With an order for each two tasks to branch on. */
  @Override
  public void noOverlap(int[] starts, int[] durations) {
    IntVar[] own = of(starts);
    Task[] tasks = new Task[own.length];
    IntVar[] heights = new IntVar[own.length];
    for (int i = 0; i < own.length; i++) {
      tasks[i] = new Task(own[i], durations[i]);
      heights[i] = model.intVar(1);
      for (int j = 0; j < i; j++) {
        BoolVar first = model.boolVar();
        model.arithm(own[j], "-", own[i], ">=", durations[i]).impliedBy(first);
        model.arithm(own[i], "-", own[j], ">=", durations[j]).impliedBy(first.not());
      }
    }
    model.cumulative(tasks, heights, model.intVar(1)).post();
  }

  @Override
  public void interchangeable(int[][] rows) {
    model.lexChainLessEq(Arrays.stream(rows).map(this::of).toArray(IntVar[][]::new)).post();
  }

  @Override
  public void minimise(int variable) {
    model.setObjective(Model.MINIMIZE, variables.get(variable));
  }

  private IntVar[] of(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(variables::get).toArray(IntVar[]::new);
  }
}
