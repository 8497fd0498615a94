package org.setm.engine.search.local.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.TermMap;

/** Turns terms into nodes, operands first. */
final class Compiler {
  /** A disjunction of up to this many comparisons is as far from holding as its nearest part. */
  private static final int MOST_GRADED = 4;

  /** A shared sum with more terms than this gets a node. */
  private static final int MOST_REPEATED = 3;

  private static final long MOST_COUNTED = 4_000_000;

  /**
   * The decision between the two maxima of a {@link Ceiling}.
   *
   * @param floors the nodes that it must not pass
   * @param below the constraints that ask it to be high
   * @param above those that ask it to be low
   */
  record Pivot(int decision, List<Integer> floors, List<Integer> below, List<Integer> above) {}

  final List<Node> nodes = new ArrayList<>();
  final List<Pivot> pivots = new ArrayList<>();

  /** The nodes that are zero in a solution. None is an input of another. */
  final BitSet constraints = new BitSet();

  /** The constraints that are clauses, and so say nothing of what a swap should keep. */
  final BitSet clauses = new BitSet();

  private final Decisions decisions;
  private final Definitions definitions;
  private final Tables tables;
  private final Budget budget;
  private final TermMap<Integer> compiled = new TermMap<>();
  private final int[] uses;

  Compiler(
      Model model, Decisions decisions, Definitions definitions, Tables tables, Budget budget) {
    this.decisions = decisions;
    this.definitions = definitions;
    this.tables = tables;
    this.budget = budget;
    uses = new int[model.idLimit()];
    nodes.addAll(Collections.nCopies(decisions.count(), Node.DECISION));
    for (Term term : model.terms()) {
      for (Term operand : term.op().operands()) {
        if (operand.op() instanceof IntOp.Linear) {
          uses[operand.id()]++;
        }
      }
    }
  }

  void require(BoolTerm conjunct) {
    if (!conjunct.isNegated()
        && conjunct.op() instanceof BoolOp.AllDifferent all
        && countValues(all)) {
      return;
    }
    int node = violation(conjunct);
    constraints.set(node);
    clauses.set(node, conjunct.op() instanceof BoolOp.And);
  }

  /**
   * Requires that it is at most the node {@code limit}, or at most 0 for -1. Returns the
   * constraints.
   */
  int[] require(Ceiling ceiling, int pivot, int limit) {
    List<Integer> below = new ArrayList<>();
    List<Integer> above = new ArrayList<>();
    for (Summand operand : ceiling.first()) {
      Sum sum = new Sum().addNode(operand.weight(), node(operand.term()));
      ceiling.rest().forEach(one -> sum.addNode(one.weight(), node(one.term())));
      sum.constant = ceiling.constant();
      below.add(atMostZero(sum.addNode(-1, pivot).addNode(-1, limit)));
    }
    if (pivot >= 0) {
      // While the cost has no limit, these must hold whatever the pivot.
      Sum beyond = new Sum().addNode(1, limit);
      beyond.constant = -Graph.MOST_COST;
      int slack = limit < 0 ? -1 : beyond.node(Node.Kind.CLAMP, IntSet.atLeast(0));
      List<Integer> floors = new ArrayList<>();
      for (Summand operand : ceiling.second()) {
        int floor =
            operand.weight() == -1
                ? node(operand.term())
                : affine(-operand.weight(), operand.term(), 0);
        floors.add(floor);
        above.add(atMostZero(new Sum().addNode(1, pivot).addNode(-1, floor).addNode(-1, slack)));
      }
      pivots.add(new Pivot(pivot, floors, below, above));
    }
    return Stream.concat(below.stream(), above.stream()).mapToInt(Integer::intValue).toArray();
  }

  /** {@code sign * term + constant}. */
  int affine(long sign, IntTerm term, long constant) {
    Sum sum = new Sum().add(sign, term);
    sum.constant += constant;
    return sum.node(Node.Kind.SUM, IntSet.ALL);
  }

  /** Requires that one node is at most another. Returns the constraint. */
  int requireAtMost(int node, int limit) {
    return atMostZero(new Sum().addNode(1, node).addNode(-1, limit));
  }

  private int atMostZero(Sum sum) {
    int constraint = sum.node(Node.Kind.DISTANCE, IntSet.atMost(0));
    constraints.set(constraint);
    return constraint;
  }

  int add(Node node) {
    budget.tick();
    if (Allowance.isOutOfMemoryAt(nodes.size() + 1L)) {
      throw new TooLargeException("it needs " + Allowance.lackOfMemory(), null);
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** A node that holds the term's value. */
  int node(Term term) {
    Integer node = compiled.get(term);
    if (node == null) {
      node = compile(term);
      compiled.put(term, node);
    }
    return node;
  }

  private int compile(Term term) {
    Op op = term.op();
    if (term instanceof IntTerm && decisions.of(term) >= 0) {
      return decisions.of(term);
    } else if (term.op() instanceof BoolOp.Unknown flag
        && decisions.of(term) >= 0
        && tables.of(term) == null
        && term.unsigned() == term) {
      return add(
          new Node(
              Node.Kind.TEST,
              0,
              List.of(Node.Input.ofNode(1, decisions.of(term))),
              IntSet.of(decisions.label(flag)),
              null));
    } else if (op instanceof IntOp.Linear linear && tables.of(term) == null) {
      return new Sum().addAll(1, linear).node(Node.Kind.SUM, IntSet.ALL);
    } else if (isAddedInPlace(term)) {
      return new Sum().add(1, term).node(Node.Kind.SUM, IntSet.ALL);
    } else if (op instanceof BoolOp.And and) {
      Sum failing = new Sum();
      and.operands().forEach(operand -> failing.add(1, operand.not()));
      return failing.node(Node.Kind.TEST, IntSet.atMost(0));
    } else if (op instanceof BoolOp.Iff iff) {
      return new Sum().add(1, iff.left()).add(-1, iff.right()).node(Node.Kind.TEST, IntSet.of(0));
    } else if (op instanceof BoolOp.Within within) {
      return new Sum().add(1, within.value()).node(Node.Kind.TEST, within.allowed());
    } else if (op instanceof BoolOp global) {
      return add(
          new Node(
              Node.Kind.TEST,
              0,
              List.of(Node.Input.ofNode(1, global(global))),
              IntSet.atMost(0),
              null));
    } else if (op instanceof IntOp.Abs abs) {
      return new Sum().add(1, abs.value()).node(Node.Kind.ABS, IntSet.ALL);
    } else if (op instanceof IntOp.Extreme extreme) {
      return extreme(extreme);
    } else if (op instanceof IntOp.Binary binary) {
      return formula(Node.Kind.FORMULA, op, Formulas.binary(binary.operator()));
    } else if (op instanceof IntOp.Select select) {
      return formula(Node.Kind.FORMULA, op, Formulas.select(select.choice()));
    }
    throw new IllegalArgumentException("no node for " + op.getClass());
  }

  /** Whether {@link Sum#add} needs no node for the term itself. */
  private boolean isAddedInPlace(Term term) {
    return term.unsigned() != term
        || term.op() instanceof IntOp.Indicator
        || definitions.of(term) != null
        || tables.of(term) != null;
  }

  private int extreme(IntOp.Extreme extreme) {
    List<IntTerm> open = extreme.operands().stream().filter(one -> !one.isConstant()).toList();
    if (open.size() > 1 || extreme.operands().size() > 2) {
      return formula(
          Node.Kind.MONOTONE, extreme, Formulas.extreme(extreme.end(), extreme.operands().size()));
    }
    long limit =
        extreme.operands().stream()
            .filter(IntTerm::isConstant)
            .findFirst()
            .orElseThrow()
            .extent()
            .min();
    return new Sum().add(1, open.get(0)).node(Node.Kind.CLAMP, extreme.end().from(limit));
  }

  /** A new node, which is zero exactly when the condition holds, and grows as it is further off. */
  private int violation(BoolTerm condition) {
    Op op = condition.op();
    if (op instanceof BoolOp.Within within && !isPlainDisequality(condition, within)) {
      return new Sum()
          .add(1, within.value())
          .node(Node.Kind.DISTANCE, within.allowed(condition.isNegated()));
    } else if (op instanceof BoolOp.And and
        && condition.isNegated()
        && tables.of(condition) == null) {
      List<BoolTerm> options = and.operands().stream().map(BoolTerm::not).toList();
      if (options.size() <= MOST_GRADED && options.stream().anyMatch(this::isGraded)) {
        List<Node.Input> each =
            options.stream().map(one -> Node.Input.ofNode(1, violation(one))).toList();
        return add(
            new Node(
                Node.Kind.MONOTONE, 0, each, IntSet.ALL, Formulas.extreme(End.LEAST, each.size())));
      }
      Sum holding = new Sum();
      options.forEach(option -> holding.add(1, option));
      return holding.node(Node.Kind.DISTANCE, IntSet.atLeast(1));
    } else if (!condition.isNegated()
        && (op instanceof BoolOp.AllDifferent
            || op instanceof BoolOp.Table
            || op instanceof BoolOp.Circuit
            || op instanceof BoolOp.Cumulative)) {
      return global((BoolOp) op);
    }
    return new Sum().add(1, condition).node(Node.Kind.DISTANCE, IntSet.atLeast(1));
  }

  /** Its distance is 0 or 1, so its own table serves, which few moves change. */
  private boolean isPlainDisequality(BoolTerm condition, BoolOp.Within within) {
    return within.allowed(!condition.isNegated()).isSingleton() && tables.of(condition) != null;
  }

  private boolean isGraded(BoolTerm condition) {
    return condition.op() instanceof BoolOp.Within within
        && within.value().extent().size() > 2
        && tables.of(condition) == null;
  }

  private int global(BoolOp op) {
    Formula violation =
        op instanceof BoolOp.Table table
            ? Formulas.mismatches(table)
            : op instanceof BoolOp.Circuit circuit
                ? Formulas.subtours(circuit)
                : op instanceof BoolOp.Cumulative cumulative
                    ? Formulas.overload(cumulative)
                    : Formulas.repeats(((BoolOp.AllDifferent) op).operands().size());
    return formula(Node.Kind.FORMULA, op, violation);
  }

  /** A count for each value, if each operand is a function of one decision. Returns whether so. */
  private boolean countValues(BoolOp.AllDifferent all) {
    List<Tables.Tabulated> functions = new ArrayList<>();
    long cells = 0;
    for (IntTerm operand : all.operands()) {
      Tables.Tabulated function = tables.of(operand);
      if (function == null || function.second() >= 0) {
        return false;
      }
      cells += function.table().cells.length;
      functions.add(function);
    }
    if (cells > MOST_COUNTED) {
      return false;
    }
    Map<Long, List<Node.Input>> takers = new TreeMap<>();
    Map<Long, Long> fixed = new HashMap<>();
    for (Tables.Tabulated function : functions) {
      long[] values = function.table().cells;
      for (int row = 0; row < values.length; row++) {
        List<Node.Input> own = takers.computeIfAbsent(values[row], key -> new ArrayList<>());
        if (function.first() < 0) {
          fixed.merge(values[row], 1L, Long::sum);
        } else {
          own.add(new Node.Input(1, function.first(), row, null, -1));
        }
      }
    }
    takers.forEach(
        (value, inputs) ->
            constraints.set(
                add(
                    new Node(
                        Node.Kind.DISTANCE,
                        fixed.getOrDefault(value, 0L),
                        inputs,
                        IntSet.atMost(1),
                        null))));
    return true;
  }

  private int formula(Node.Kind kind, Op op, Formula formula) {
    List<Node.Input> inputs =
        op.operands().stream().map(one -> Node.Input.ofNode(1, node(one))).toList();
    return add(new Node(kind, 0, inputs, IntSet.ALL, formula));
  }

  /** Gathers the inputs of a node. Sums wrap around, which is exact when the total fits. */
  private final class Sum {
    private final List<Node.Input> inputs = new ArrayList<>();
    private final Map<Long, List<Tables.Weighted>> byDecisions = new LinkedHashMap<>();
    private long constant;

    Sum add(long weight, Term term) {
      if (term.unsigned() != term) {
        constant += weight;
        return add(-weight, term.unsigned());
      }
      Tables.Tabulated function = tables.of(term);
      Term definition = definitions.of(term);
      if (function != null && function.first() < 0) {
        constant += weight * function.table().cells[0];
      } else if (function != null) {
        byDecisions
            .computeIfAbsent(
                ((long) function.first() * decisions.count()) + function.second() + 1,
                key -> new ArrayList<>())
            .add(new Tables.Weighted(weight, function));
      } else if (term.op() instanceof IntOp.Indicator indicator) {
        add(weight, indicator.condition());
      } else if (term.op() instanceof IntOp.Linear linear
          && (term.id() >= uses.length
              || uses[term.id()] <= 1
              || linear.summands().size() <= MOST_REPEATED)) {
        addAll(weight, linear);
      } else {
        inputs.add(
            Node.Input.ofNode(weight, Compiler.this.node(definition != null ? definition : term)));
      }
      return this;
    }

    /** -1 is no node. */
    Sum addNode(long weight, int node) {
      if (node >= 0) {
        inputs.add(Node.Input.ofNode(weight, node));
      }
      return this;
    }

    Sum addAll(long weight, IntOp.Linear linear) {
      constant += weight * linear.constant();
      linear.summands().forEach(one -> add(weight * one.weight(), one.term()));
      return this;
    }

    int node(Node.Kind kind, IntSet allowed) {
      for (List<Tables.Weighted> parts : byDecisions.values()) {
        Tables.Tabulated total = parts.size() == 1 ? null : tables.sum(parts);
        (total == null ? parts : List.of(new Tables.Weighted(1, total))).forEach(this::addTable);
      }
      return Compiler.this.add(new Node(kind, constant, inputs, allowed, null));
    }

    /** A table on one decision that is nearly constant becomes a test for each other row. */
    private void addTable(Tables.Weighted part) {
      Tables.Tabulated function = part.function();
      long[] cells = function.table().cells;
      int[] unusual = function.second() < 0 ? function.table().unusualRows() : null;
      if (unusual == null) {
        inputs.add(
            new Node.Input(
                part.weight(), function.first(), -1, function.table(), function.second()));
        return;
      }
      long usual = function.table().usual();
      constant += part.weight() * usual;
      for (int row : unusual) {
        inputs.add(
            new Node.Input(part.weight() * (cells[row] - usual), function.first(), row, null, -1));
      }
    }
  }
}
