package org.setm.engine.search;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.linear.Inequality;
import org.setm.engine.linear.Simplex;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;

/** Branch and bound on an {@link IntegerProgram}, depth first, with an exact simplex. */
final class IntegerBranching implements Portfolio.Method {
  /** A node takes about as long as this many conflicts of the SAT solver. */
  private static final int NODE_EFFORT = 2;

  /** After this many whole points that the rest of the model refuses, the rows say too little. */
  private static final int MOST_REFUSALS = 20;

  /** One more row on top of a state of the simplex. No solution in it costs less than the floor. */
  private record Node(int mark, List<Inequality> rows, long floor) {}

  private final Model model;
  private final Bounds bounds;
  private final IntegerProgram program;
  private final Incumbent incumbent;
  private final Simplex<Node> simplex;
  private final Deque<Node> open = new ArrayDeque<>();

  /** The floors of the nodes that were left undecided. */
  private final List<Long> refused = new ArrayList<>();

  IntegerBranching(
      Model model, Bounds bounds, IntegerProgram program, Incumbent incumbent, Budget budget) {
    this.model = model;
    this.bounds = bounds;
    this.program = program;
    this.incumbent = incumbent;
    simplex = new Simplex<>(budget);
    open.push(new Node(0, program.rows, Long.MIN_VALUE));
  }

  @Override
  public boolean turn(long effort, Budget budget) {
    for (long spent = 0; spent < effort && hasWork(); spent += NODE_EFFORT) {
      visit(open.pop());
      if (spent == 0) {
        raiseFloor();
      }
    }
    raiseFloor();
    return hasWork();
  }

  private boolean hasWork() {
    return !open.isEmpty() && refused.size() < (program.isWhole() ? MOST_REFUSALS : 1);
  }

  private void raiseFloor() {
    Stream.concat(open.stream().map(Node::floor), refused.stream())
        .min(Long::compare)
        .ifPresentOrElse(incumbent::raise, incumbent::exhaust);
  }

  private void visit(Node node) {
    if (node.floor > incumbent.ceiling()) {
      return;
    }
    simplex.undoTo(node.mark);
    node.rows.forEach(row -> simplex.require(row, node));
    if (!simplex.check().isEmpty()) {
      return;
    }
    // Every unknown has bounds, so there is a least cost.
    BigInteger least =
        Fractions.floor(simplex.minimise(program.cost).orElseThrow().value().negate()).negate();
    if (least.compareTo(BigInteger.valueOf(incumbent.ceiling())) > 0) {
      return;
    }
    long floor = least.max(BigInteger.valueOf(node.floor)).longValueExact();
    Function<RealTerm, BigFraction> point = simplex.point();
    Optional<RealTerm> split =
        program.unknowns.values().stream()
            .filter(one -> fraction(point.apply(one)).signum() != 0)
            .max(
                Comparator.comparingDouble(
                    one -> Math.abs(program.cost.weightOf(one).doubleValue())));
    if (split.isPresent()) {
      branch(split.get(), point.apply(split.get()), floor);
      return;
    }
    offer(point);
    if (floor <= incumbent.ceiling()) {
      refused.add(floor);
    }
  }

  /**
   * The side that the cost does not lean toward comes first, as it is likelier to have a solution.
   */
  private void branch(RealTerm unknown, BigFraction value, long floor) {
    Inequality down =
        Inequality.below(LinearForm.of(unknown), BigFraction.of(Fractions.floor(value)), false);
    Inequality up =
        Inequality.below(
                LinearForm.of(unknown), BigFraction.of(Fractions.floor(value)).add(1), true)
            .negated();
    for (Inequality side :
        program.cost.weightOf(unknown).signum() > 0 ? List.of(down, up) : List.of(up, down)) {
      open.push(new Node(simplex.mark(), List.of(side), floor));
    }
  }

  /** A variable that the rows do not mention is tried with its least value. */
  private void offer(Function<RealTerm, BigFraction> point) {
    Assignment values = model.newAssignment();
    for (Variable variable : model.variables()) {
      if (variable.term() instanceof IntTerm number) {
        RealTerm real = program.unknowns.get(number);
        values.put(
            variable.index(),
            real == null
                ? bounds.domain(number).min()
                : Fractions.floor(point.apply(real)).longValueExact());
      } else if (variable.term() instanceof SetTerm set) {
        values.put(variable.index(), bounds.lower(set));
      } else if (bounds.isTrue((BoolTerm) variable.term())) {
        values.put(variable.index(), 1);
      }
    }
    if (Verdict.on(model, values).isSolution()) {
      incumbent.offer(values);
    }
  }

  private static BigFraction fraction(BigFraction value) {
    return value.subtract(Fractions.floor(value));
  }
}
