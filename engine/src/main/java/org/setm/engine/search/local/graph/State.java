package org.setm.engine.search.local.graph;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;

/**
 * The value of each node of a graph. A move assigns some decisions, settles, and is then committed
 * or undone. Only the nodes that it changes are visited, level by level, and it allocates nothing.
 */
public final class State {
  /** The limit on the cost that every value is within. */
  public static final long NO_LIMIT = 2 * Graph.MOST_COST;

  private static final int UNQUEUED = -2;

  final Graph graph;
  final long[] values;
  final long[] sums;

  /** By decision, its value's row in a table. */
  final int[] rows;

  private final Edges edges;
  private final Node.Kind[] kinds;

  /** The ends of a node's allowed values. If there are gaps between them, the set is asked. */
  private final long[] lows;

  private final long[] highs;
  private final boolean[] hasGaps;
  private final boolean[] isConstraint;
  private final long[] offsets;
  private final long[] scratch;
  private final double[] weights;

  private final int[] queueHeads;
  private final int[] queueNext;
  private int topLevel;

  private final boolean[] isLogged;
  private final int[] logged;
  private final long[] loggedValues;
  private final long[] loggedSums;
  private int logSize;

  private final int[] violated;
  private final int[] violatedPlaces;
  private int violatedCount;
  private int violatedChange;
  private double penaltyChange;
  private long work;

  /** Evaluates the graph from scratch. */
  public State(Graph graph, long[] decided) {
    this.graph = graph;
    edges = graph.edges;
    int count = graph.nodes.size();
    values = new long[count];
    sums = new long[count];
    rows = new int[decided.length];
    offsets = IntStream.range(0, decided.length).mapToLong(graph.decisions()::offset).toArray();
    kinds = graph.nodes.stream().map(Node::kind).toArray(Node.Kind[]::new);
    lows = graph.nodes.stream().mapToLong(node -> node.allowed().min()).toArray();
    highs = graph.nodes.stream().mapToLong(node -> node.allowed().max()).toArray();
    hasGaps = new boolean[count];
    isConstraint = new boolean[count];
    scratch =
        new long
            [Formula.ROOM
                * graph.nodes.stream()
                    .filter(node -> node.formula() != null)
                    .mapToInt(node -> node.inputs().size())
                    .max()
                    .orElse(0)];
    weights = new double[count];
    Arrays.fill(weights, 1);
    queueHeads = new int[Arrays.stream(edges.levels).max().orElse(0) + 1];
    queueNext = new int[count];
    Arrays.fill(queueHeads, -1);
    Arrays.fill(queueNext, UNQUEUED);
    isLogged = new boolean[count];
    logged = new int[count];
    loggedValues = new long[count];
    loggedSums = new long[count];
    violated = new int[graph.constraints.cardinality()];
    violatedPlaces = new int[count];
    for (int node = 0; node < count; node++) {
      hasGaps[node] = graph.nodes.get(node).allowed().rangeCount() > 1;
      isConstraint[node] = graph.constraints.get(node);
      if (node < decided.length) {
        values[node] = decided[node];
        rows[node] = (int) (decided[node] - offsets[node]);
      } else if (node == graph.limit) {
        values[node] = NO_LIMIT;
      } else {
        sums[node] = graph.nodes.get(node).constant();
        for (Node.Input input : graph.nodes.get(node).inputs()) {
          sums[node] += input.weight() * valueOf(input);
        }
        values[node] = evaluate(node);
        if (isConstraint[node] && values[node] != 0) {
          addViolated(node);
        }
      }
    }
  }

  public long value(int node) {
    return values[node];
  }

  /** The values of all nodes, the decisions first, as they were before the move that is open. */
  public void copyCommitted(long[] into) {
    System.arraycopy(values, 0, into, 0, into.length);
    for (int i = 0; i < logSize; i++) {
      into[logged[i]] = loggedValues[i];
    }
  }

  public long cost() {
    return graph.cost < 0 ? 0 : values[graph.cost];
  }

  /** After the move that is open. */
  public boolean isFeasible() {
    return violatedCount + violatedChange == 0;
  }

  /** The change of the weighted violations in the move that is open. */
  public double penaltyChange() {
    return penaltyChange;
  }

  /** The constraints that were violated before the move that is open. */
  public int violatedCount() {
    return violatedCount;
  }

  public int violated(int place) {
    return violated[place];
  }

  public double weight(int constraint) {
    return weights[constraint];
  }

  /** Between moves. */
  public void setWeight(int constraint, double weight) {
    weights[constraint] = weight;
  }

  /** The number of nodes that the open move has touched. */
  public int touchedCount() {
    return logSize;
  }

  public int touched(int place) {
    return logged[place];
  }

  /** By how much the open move has changed a touched node, if it is a constraint, and else 0. */
  public long violationChange(int place) {
    return isConstraint[logged[place]] ? values[logged[place]] - loggedValues[place] : 0;
  }

  public boolean isTouched(int node) {
    return isLogged[node];
  }

  /** The edges that all moves have followed. */
  public long work() {
    return work;
  }

  public void assign(int decision, long value) {
    long old = values[decision];
    if (old == value) {
      return;
    }
    log(decision);
    values[decision] = value;
    int firstRow = edges.firstRow[decision];
    if (firstRow != edges.firstRow[decision + 1]) {
      int from = rows[decision];
      int to = (int) (value - offsets[decision]);
      rows[decision] = to;
      addRow(firstRow + from, -1);
      addRow(firstRow + to, 1);
      addTables(decision, from, to);
    }
    passOn(decision, value - old);
  }

  /**
   * Makes a cost above the limit a violation. It is a move of its own, for a graph with targets.
   */
  public void limitCost(long most) {
    alignPivots();
    log(graph.limit);
    passOn(graph.limit, most - values[graph.limit]);
    values[graph.limit] = most;
    settle();
    commit();
  }

  /** Gives each pivot the value under which a solution is feasible. It leaves the move open. */
  public void alignPivots() {
    for (Compiler.Pivot pivot : graph.pivots) {
      assign(pivot.decision(), pivot.nodes().stream().mapToLong(this::value).min().orElseThrow());
    }
    settle();
  }

  /** Brings all nodes up to date with the decisions. */
  public void settle() {
    for (int level = 1; level <= topLevel; level++) {
      int node = queueHeads[level];
      queueHeads[level] = -1;
      while (node >= 0) {
        int next = queueNext[node];
        queueNext[node] = UNQUEUED;
        long old = values[node];
        long value = evaluate(node);
        if (value != old) {
          values[node] = value;
          if (isConstraint[node]) {
            penaltyChange += weights[node] * (double) (value - old);
            violatedChange += old == 0 ? 1 : value == 0 ? -1 : 0;
          } else {
            passOn(node, value - old);
          }
        }
        node = next;
      }
    }
    topLevel = 0;
  }

  /** After {@link #settle}. */
  public void commit() {
    for (int i = 0; i < logSize; i++) {
      int node = logged[i];
      isLogged[node] = false;
      if (isConstraint[node] && (values[node] == 0) != (loggedValues[i] == 0)) {
        if (values[node] != 0) {
          addViolated(node);
        } else {
          int last = violated[--violatedCount];
          violated[violatedPlaces[node]] = last;
          violatedPlaces[last] = violatedPlaces[node];
        }
      }
    }
    endMove();
  }

  /** After {@link #settle}. */
  public void undo() {
    for (int i = 0; i < logSize; i++) {
      int node = logged[i];
      isLogged[node] = false;
      values[node] = loggedValues[i];
      sums[node] = loggedSums[i];
      if (node < rows.length) {
        rows[node] = (int) (values[node] - offsets[node]);
      }
    }
    endMove();
  }

  long valueOf(Node.Input input) {
    Tables.Table table = input.table();
    if (table != null) {
      return table
          .cells[cell(input, rows[input.source()], input.other() < 0 ? 0 : rows[input.other()])];
    }
    return input.row() < 0 ? values[input.source()] : rows[input.source()] == input.row() ? 1 : 0;
  }

  int cell(Node.Input input, int row, int column) {
    return input.other() < 0
        ? row
        : row * (edges.firstRow[input.other() + 1] - edges.firstRow[input.other()]) + column;
  }

  /** Counts other work as so many edges. */
  public void charge(int steps) {
    work += steps;
  }

  private void endMove() {
    work += 3L * logSize;
    logSize = 0;
    violatedChange = 0;
    penaltyChange = 0;
  }

  private void addViolated(int node) {
    violatedPlaces[node] = violatedCount;
    violated[violatedCount++] = node;
  }

  private void addRow(int row, int sign) {
    int end = edges.rowStart[row + 1];
    for (int edge = edges.rowStart[row]; edge < end; edge++) {
      add(edges.rowTargets[edge], sign * edges.rowWeights[edge]);
    }
  }

  private void addTables(int decision, int from, int to) {
    int[] numbers = edges.tableEdges;
    long[] cells = edges.cells;
    int start = edges.tableStart[decision];
    int end = edges.tableStart[decision + 1];
    work += end - start;
    for (int edge = start, at = Edges.TABLE_WIDTH * start;
        edge < end;
        edge++, at += Edges.TABLE_WIDTH) {
      int base = numbers[at + 1] + rows[numbers[at + 3]] * numbers[at + 4];
      long change = cells[base + to * numbers[at + 2]] - cells[base + from * numbers[at + 2]];
      if (change != 0) {
        add(numbers[at], change * edges.tableWeights[edge]);
      }
    }
  }

  private void passOn(int node, long change) {
    int end = edges.nodeStart[node + 1];
    for (int edge = edges.nodeStart[node]; edge < end; edge++) {
      add(edges.nodeTargets[edge], change * edges.nodeWeights[edge]);
    }
  }

  private void add(int node, long change) {
    if (queueNext[node] == UNQUEUED) {
      log(node);
      int level = edges.levels[node];
      queueNext[node] = queueHeads[level];
      queueHeads[level] = node;
      topLevel = Math.max(topLevel, level);
    }
    sums[node] += change;
  }

  private void log(int node) {
    if (!isLogged[node]) {
      isLogged[node] = true;
      logged[logSize] = node;
      loggedValues[logSize] = values[node];
      loggedSums[logSize++] = sums[node];
    }
  }

  private long evaluate(int node) {
    long sum = sums[node];
    Node.Kind kind = kinds[node];
    if (kind == Node.Kind.TEST) {
      return isAllowed(node, sum) ? 1 : 0;
    } else if (kind == Node.Kind.DISTANCE) {
      return isAllowed(node, sum) ? 0 : distance(node, sum);
    } else if (kind == Node.Kind.SUM) {
      return sum;
    } else if (kind == Node.Kind.CLAMP) {
      return Math.max(lows[node], Math.min(highs[node], sum));
    }
    return kind == Node.Kind.ABS ? Math.abs(sum) : applyFormula(graph.nodes.get(node));
  }

  private boolean isAllowed(int node, long sum) {
    return sum >= lows[node]
        && sum <= highs[node]
        && (!hasGaps[node] || graph.nodes.get(node).allowed().contains(sum));
  }

  private long distance(int node, long sum) {
    long nearest = nearestAllowed(node, sum);
    return Math.min(
        Formulas.MOST_VIOLATION,
        Saturating.distance(Math.min(sum, nearest), Math.max(sum, nearest)));
  }

  /** For a sum that is not allowed. */
  long nearestAllowed(int node, long sum) {
    if (sum < lows[node] || sum > highs[node]) {
      return sum < lows[node] ? lows[node] : highs[node];
    }
    IntSet allowed = graph.nodes.get(node).allowed();
    long below = allowed.floor(sum);
    long above = allowed.ceiling(sum);
    return Saturating.distance(below, sum) <= Saturating.distance(sum, above) ? below : above;
  }

  private long applyFormula(Node node) {
    List<Node.Input> inputs = node.inputs();
    for (int i = 0; i < inputs.size(); i++) {
      scratch[i] = values[inputs.get(i).source()];
    }
    work += 2L * inputs.size();
    return requireNonNull(node.formula()).of(scratch);
  }
}
