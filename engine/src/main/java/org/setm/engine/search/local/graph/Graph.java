package org.setm.engine.search.local.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.lower.Folding;
import org.setm.engine.lower.Lowering;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Op;
import org.setm.engine.model.Term;

/** A problem as decisions, a cost and constraints with graded violations. Workers may share it. */
public final class Graph {
  /** A bound on the cost must fit beside it in a sum. */
  static final long MOST_COST = 1L << 61;

  final List<Node> nodes;
  final BitSet constraints;
  final Edges edges;

  /** The node of the cost, as a rank, or -1. */
  final int cost;

  /** A node that is set like a decision, and that {@link #targets} keep the cost within. Or -1. */
  final int limit;

  /** One constraint for the cost, or one for each operand if it is a {@link Ceiling}. */
  final int[] targets;

  final List<Compiler.Pivot> pivots;

  private final Lowering lowering;
  private final Decisions decisions;
  private final Structure structure;
  private final Prices prices;
  private final Map<Integer, Integer> definedNodes = new HashMap<>();

  /**
   * @throws TooLargeException if it would fill the memory
   * @throws ArithmeticException if a definition could overflow
   */
  public Graph(Lowering lowering, Budget budget) {
    this.lowering = lowering;
    Model model = lowering.model();
    Folding terms = lowering.newTerms();
    Definitions definitions = new Definitions(model, terms);
    decisions = new Decisions(lowering, definitions.conjuncts(), definitions);
    Presolve presolve = new Presolve(decisions, definitions, terms, budget);
    List<BoolTerm> conjuncts = presolve.conjuncts();
    Objective goal = model.objective().orElse(null);
    long sign = goal == null || goal.best() == End.LEAST ? 1 : -1;
    boolean isBounded =
        goal != null && IntSet.range(-MOST_COST, MOST_COST).containsAll(goal.numerator().extent());
    Optional<Ceiling> costCeiling =
        goal != null && isBounded
            ? Ceiling.of(sign, goal.numerator(), Math.min(0, sign))
            : Optional.empty();
    // A constraint may be the same as the cost, and needs a pivot of its own.
    IdentityHashMap<Ceiling, Integer> pivotOf = new IdentityHashMap<>();
    Map<BoolTerm, Ceiling> ceilings = new LinkedHashMap<>();
    conjuncts.forEach(
        conjunct -> Ceiling.of(conjunct).ifPresent(one -> ceilings.put(conjunct, one)));
    Stream.concat(ceilings.values().stream(), costCeiling.stream())
        .filter(one -> !one.second().isEmpty())
        .forEach(one -> pivotOf.put(one, decisions.add(one.pivotRange())));
    Compiler compiler = new Compiler(model, decisions, definitions, presolve.tables(), budget);
    for (BoolTerm conjunct : conjuncts) {
      Optional.ofNullable(ceilings.get(conjunct))
          .ifPresentOrElse(
              one -> compiler.require(one, pivotOf.getOrDefault(one, -1), -1),
              () -> compiler.require(conjunct));
    }
    for (Term variable : definitions.variables()) {
      definedNodes.put(((Op.Declared) variable.op()).index(), compiler.node(variable));
    }
    structure = new Structure(decisions, conjuncts, compiler);
    cost = goal == null ? -1 : compiler.affine(sign, goal.numerator(), Math.min(0, sign));
    limit = isBounded ? compiler.add(Node.DECISION) : -1;
    targets =
        costCeiling
            .map(one -> compiler.require(one, pivotOf.getOrDefault(one, -1), limit))
            .orElseGet(
                () -> isBounded ? new int[] {compiler.requireAtMost(cost, limit)} : new int[0]);
    pivots = compiler.pivots;
    nodes = compiler.nodes;
    constraints = compiler.constraints;
    prices = new Prices(nodes, cost, decisions);
    edges = new Edges(nodes, decisions);
  }

  public Decisions decisions() {
    return decisions;
  }

  public Structure structure() {
    return structure;
  }

  public Prices prices() {
    return prices;
  }

  public int nodeCount() {
    return nodes.size();
  }

  public boolean hasCost() {
    return cost >= 0;
  }

  /** The constraints that {@link State#limitCost} turns on. */
  public int[] targets() {
    return targets.clone();
  }

  /** False if some decision has no value left, so that there is no solution. */
  public boolean hasValues() {
    return IntStream.range(0, decisions.count()).noneMatch(one -> decisions.domain(one).isEmpty());
  }

  /** The problem's values, from those of all the nodes. */
  public Assignment solution(long[] nodeValues) {
    Assignment values = decisions.decode(nodeValues);
    definedNodes.forEach((variable, node) -> values.put(variable, nodeValues[node]));
    return lowering.lift(values);
  }

  /** The values of the decisions in a solution of the problem, before {@link State#alignPivots}. */
  public long[] decisionsIn(Assignment solution) {
    return decisions.encode(lowering.lower(solution));
  }
}
