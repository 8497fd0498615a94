package org.setm.engine.search.local.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.lower.Decompositions;
import org.setm.engine.lower.Folding;
import org.setm.engine.lower.Lowering;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Op;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;

/** A problem as decisions, a cost and constraints with graded violations. Workers may share it. */
public final class Graph {
  /** A bound on the cost must fit beside it in a sum. */
  private static final long MOST_COST = 1L << 61;

  private static final int MOST_PAIRED = 7;

  final List<Node> nodes;
  final BitSet constraints;
  final Edges edges;

  /** The node of the cost, as a rank, or -1. */
  final int cost;

  /** A node that is set like a decision, and that {@link #targets} keep the cost within. Or -1. */
  final int limit;

  /** One constraint for the cost, or one for each operand if the cost is the greatest of some. */
  final int[] targets;

  private final Lowering lowering;
  private final Decisions decisions;
  private final Structure structure;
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
    Tables tables = new Tables(decisions, definitions, budget);
    List<BoolTerm> conjuncts =
        withoutUnary(inPairs(definitions.conjuncts(), terms, budget), tables);
    if (mergeEqual(conjuncts, tables)) {
      tables = new Tables(decisions, definitions, budget);
      conjuncts = withoutUnary(conjuncts, tables);
    }
    Compiler compiler = new Compiler(model, decisions, definitions, tables, budget);
    conjuncts.forEach(compiler::require);
    for (Term variable : definitions.variables()) {
      definedNodes.put(((Op.Declared) variable.op()).index(), compiler.node(variable));
    }
    structure = new Structure(decisions, conjuncts, compiler);
    Objective goal = model.objective().orElse(null);
    long sign = goal == null || goal.best() == End.LEAST ? 1 : -1;
    cost = goal == null ? -1 : compiler.affine(sign, goal.numerator(), Math.min(0, sign));
    boolean isBounded =
        goal != null && IntSet.range(-MOST_COST, MOST_COST).containsAll(goal.numerator().extent());
    limit = isBounded ? compiler.add(Node.DECISION) : -1;
    targets =
        goal != null && isBounded
            ? targets(compiler, sign, goal.numerator(), Math.min(0, sign))
            : new int[0];
    nodes = compiler.nodes;
    constraints = compiler.constraints;
    edges = new Edges(nodes, decisions);
  }

  public Decisions decisions() {
    return decisions;
  }

  public Structure structure() {
    return structure;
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

  /** The values of the decisions in a solution of the problem. */
  public long[] decisionsIn(Assignment solution) {
    return decisions.encode(lowering.lower(solution));
  }

  private int[] targets(Compiler compiler, long sign, IntTerm term, long constant) {
    if (term.op() instanceof IntOp.Linear sum && sum.summands().size() == 1) {
      Summand only = sum.summands().get(0);
      return targets(compiler, sign * only.weight(), only.term(), constant + sign * sum.constant());
    } else if (term.op() instanceof IntOp.Extreme extreme
        && (extreme.end() == End.GREATEST) == (sign > 0)) {
      return extreme.operands().stream()
          .mapToInt(one -> compiler.requireAtMost(compiler.affine(sign, one, constant), limit))
          .toArray();
    }
    return new int[] {compiler.requireAtMost(cost, limit)};
  }

  /** Many short {@code alldifferent}s share most of their pairs, and a pair costs one look-up. */
  private static List<BoolTerm> inPairs(List<BoolTerm> conjuncts, Folding terms, Budget budget) {
    Set<BoolTerm> distinct = new LinkedHashSet<>();
    for (BoolTerm conjunct : conjuncts) {
      BoolTerm pairs =
          !conjunct.isNegated()
                  && conjunct.op() instanceof BoolOp.AllDifferent all
                  && all.operands().size() <= MOST_PAIRED
              ? new Decompositions(terms, budget).of(all)
              : conjunct;
      distinct.addAll(
          !pairs.isNegated() && pairs.op() instanceof BoolOp.And each
              ? each.operands()
              : List.of(pairs));
    }
    return List.copyOf(distinct);
  }

  /** A constraint on one decision is kept by construction: it narrows the domain. */
  private List<BoolTerm> withoutUnary(List<BoolTerm> conjuncts, Tables tables) {
    List<BoolTerm> others = new ArrayList<>();
    for (BoolTerm conjunct : conjuncts) {
      Tables.Tabulated function = tables.of(conjunct);
      if (function == null || function.first() < 0 || function.second() >= 0) {
        others.add(conjunct);
      } else {
        long[] holds = function.table().cells;
        long offset = decisions.offset(function.first());
        decisions.restrict(
            function.first(),
            IntSet.of(
                IntStream.range(0, holds.length)
                    .filter(row -> holds[row] == 1)
                    .mapToLong(row -> offset + row)
                    .toArray()));
      }
    }
    return others;
  }

  /** Decisions that must be equal, such as those of people who stay together, move as one. */
  private boolean mergeEqual(List<BoolTerm> conjuncts, Tables tables) {
    int[] leaders = IntStream.range(0, decisions.count()).toArray();
    IntUnaryOperator leader =
        decision -> {
          int first = decision;
          while (leaders[first] != first) {
            leaders[first] = leaders[leaders[first]];
            first = leaders[first];
          }
          return first;
        };
    Map<List<Object>, Boolean> diagonal = new HashMap<>();
    boolean any = false;
    for (BoolTerm conjunct : conjuncts) {
      Tables.Tabulated pair = tables.of(conjunct);
      if (pair == null
          || pair.second() < 0
          || decisions.offset(pair.first()) != decisions.offset(pair.second())) {
        continue;
      }
      long[] holds = pair.table().cells;
      int columns = decisions.span(pair.second());
      if (diagonal.computeIfAbsent(
          List.of(pair.table(), columns),
          key ->
              IntStream.range(0, holds.length)
                  .allMatch(cell -> holds[cell] == 0 || cell / columns == cell % columns))) {
        int first = leader.applyAsInt(pair.first());
        int second = leader.applyAsInt(pair.second());
        leaders[Math.max(first, second)] = Math.min(first, second);
        any = true;
      }
    }
    decisions.merge(leader);
    return any;
  }
}
