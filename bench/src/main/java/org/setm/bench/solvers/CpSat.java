package org.setm.bench.solvers;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.protobuf.TextFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.setm.bench.problems.Modeller;
import org.setm.bench.problems.Suite;

/** OR-Tools' CP-SAT. */
public final class CpSat implements Modeller {
  /**
   * Of two workers, CP-SAT gives one to heuristics and one to a complete search. On these problems
   * that search does better without its linear relaxation, and a second one adds nothing.
   */
  public static final String FOR_TWO_CORES = "subsolvers: 'no_lp'";

  private final CpModel model = new CpModel();
  private final List<IntVar> variables = new ArrayList<>();

  /** Takes an instance's label, a seed, a number of threads and further parameters. */
  public static void main(String[] arguments) throws TextFormat.ParseException {
    Loader.loadNativeLibraries();
    CpSat own = new CpSat();
    Function<IntUnaryOperator, IntStream> reader = Suite.labelled(arguments[0]).post(own);
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setRandomSeed(Integer.parseInt(arguments[1]))
        .setNumWorkers(Integer.parseInt(arguments[2]));
    TextFormat.merge(arguments[3], solver.getParameters());
    CpSolverStatus status = solver.solve(own.model);
    if (status == CpSolverStatus.OPTIMAL) {
      InJava.print(
          Optional.of(reader.apply(number -> (int) solver.value(own.variables.get(number)))));
    } else if (status == CpSolverStatus.INFEASIBLE) {
      InJava.print(Optional.empty());
    }
  }

  @Override
  public int integer(int least, int most) {
    variables.add(
        least == 0 && most == 1 ? model.newBoolVar("") : model.newIntVar(least, most, ""));
    return variables.size() - 1;
  }

  @Override
  public int both(int first, int second) {
    int both = integer(0, 1);
    model.addBoolAnd(List.of(bit(first), bit(second))).onlyEnforceIf(bit(both));
    model.addBoolOr(List.of(bit(first).not(), bit(second).not(), bit(both)));
    return both;
  }

  @Override
  public void sumWithin(int[] numbers, int least, int most) {
    model.addLinearConstraint(
        LinearExpr.sum(Arrays.stream(numbers).mapToObj(variables::get).toArray(IntVar[]::new)),
        least,
        most);
  }

  @Override
  public void allDifferent(int[] numbers, int slope) {
    model.addAllDifferent(
        IntStream.range(0, numbers.length).mapToObj(i -> plus(numbers[i], slope * i)).toList());
  }

  @Override
  public void precedes(int start, int duration, int later) {
    model.addLessOrEqual(plus(start, duration), variables.get(later));
  }

  @Override
  public void noOverlap(int[] starts, int[] durations) {
    model.addNoOverlap(
        IntStream.range(0, starts.length)
            .mapToObj(
                i -> model.newFixedSizeIntervalVar(variables.get(starts[i]), durations[i], ""))
            .toList());
  }

  @Override
  public void interchangeable(int[][] rows) {
    // Its presolve finds such symmetry by itself.
  }

  @Override
  public void minimise(int variable) {
    model.minimize(variables.get(variable));
  }

  private Literal bit(int number) {
    return (BoolVar) variables.get(number);
  }

  private LinearExpr plus(int number, int offset) {
    return LinearExpr.affine(variables.get(number), 1, offset);
  }
}
