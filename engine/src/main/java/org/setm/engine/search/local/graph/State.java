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
@SuppressWarnings("EnumOrdinal") // A kind is packed with its flags, and never stored elsewhere.
public final class State {
  /** The limit on the cost that every value is within. */
  public static final long NO_LIMIT = 2 * Graph.MOST_COST;

  // All that a move reads and writes of one node lies together, as a large graph fits in no cache.
  private static final int SHIFT = 3;
  private static final int VALUE = 0;
  private static final int SUM = 1;

  /** The ends of its allowed values. If there are gaps between them, the set is asked. */
  private static final int LOW = 2;

  private static final int HIGH = 3;

  /** The bits of a constraint's weight. For another node, the start and the end of its edges. */
  private static final int USE = 4;

  /** The next node in the queue of its level. */
  private static final int NEXT = 5;

  private static final int LEVEL = 6;

  /** The ordinal of its kind, and the flags that follow. */
  private static final int FLAGS = 7;

  private static final int KIND = 15;
  private static final int CONSTRAINT = 16;
  private static final int GAPS = 32;
  private static final int LOGGED = 64;
  private static final int QUEUED = 128;

  private static final int TEST = Node.Kind.TEST.ordinal();
  private static final int DISTANCE = Node.Kind.DISTANCE.ordinal();
  private static final int PLAIN_SUM = Node.Kind.SUM.ordinal();
  private static final int CLAMP = Node.Kind.CLAMP.ordinal();
  private static final int ABS = Node.Kind.ABS.ordinal();

  final Graph graph;

  /** By decision, its value's row in a table. */
  final int[] rows;

  private final long[] fields;
  private final Edges edges;
  private final long[] offsets;
  private final long[] scratch;

  private final int[] queueHeads;

  private int topLevel;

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
    fields = new long[Math.multiplyExact(count, 1 << SHIFT)];
    rows = new int[decided.length];
    offsets = IntStream.range(0, decided.length).mapToLong(graph.decisions()::offset).toArray();

    scratch =
        new long
            [Formula.ROOM
                * graph.nodes.stream()
                    .filter(node -> node.formula() != null)
                    .mapToInt(node -> node.inputs().size())
                    .max()
                    .orElse(0)];

    queueHeads = new int[Arrays.stream(edges.levels).max().orElse(0) + 1];

    Arrays.fill(queueHeads, -1);

    logged = new int[count];
    loggedValues = new long[count];
    loggedSums = new long[count];
    violated = new int[graph.constraints.cardinality()];
    violatedPlaces = new int[count];
    for (int node = 0; node < count; node++) {
      Node own = graph.nodes.get(node);
      int at = node << SHIFT;
      fields[at + LOW] = own.allowed().min();
      fields[at + HIGH] = own.allowed().max();
      fields[at + LEVEL] = edges.levels[node];
      fields[at + FLAGS] =
          own.kind().ordinal()
              | (graph.constraints.get(node) ? CONSTRAINT : 0)
              | (own.allowed().rangeCount() > 1 ? GAPS : 0);
      fields[at + USE] =
          isConstraint(node)
              ? Double.doubleToRawLongBits(1)
              : (long) edges.nodeStart[node] << Integer.SIZE | edges.nodeStart[node + 1];
      if (node < decided.length) {
        fields[(node << SHIFT) + VALUE] = decided[node];
        rows[node] = (int) (decided[node] - offsets[node]);
      } else if (node == graph.limit) {
        fields[(node << SHIFT) + VALUE] = NO_LIMIT;
      } else {
        fields[(node << SHIFT) + SUM] = graph.nodes.get(node).constant();
        for (Node.Input input : graph.nodes.get(node).inputs()) {
          fields[(node << SHIFT) + SUM] += input.weight() * valueOf(input);
        }
        fields[(node << SHIFT) + VALUE] = evaluate(node);
        if (isConstraint(node) && value(node) != 0) {
          addViolated(node);
        }
      }
    }
  }

  public long value(int node) {
    return fields[(node << SHIFT) + VALUE];
  }

  long sum(int node) {
    return fields[(node << SHIFT) + SUM];
  }

  /** The values of all nodes, the decisions first, as they were before the move that is open. */
  public void copyCommitted(long[] into) {
    Arrays.setAll(into, this::value);
    for (int i = 0; i < logSize; i++) {
      into[logged[i]] = loggedValues[i];
    }
  }

  public long cost() {
    return graph.cost < 0 ? 0 : value(graph.cost);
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
    return Double.longBitsToDouble(fields[(constraint << SHIFT) + USE]);
  }

  /** Between moves. */
  public void setWeight(int constraint, double weight) {
    if (isConstraint(constraint)) {
      fields[(constraint << SHIFT) + USE] = Double.doubleToRawLongBits(weight);
    }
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
    return isConstraint(logged[place]) ? value(logged[place]) - loggedValues[place] : 0;
  }

  public boolean isTouched(int node) {
    return (fields[(node << SHIFT) + FLAGS] & LOGGED) != 0;
  }

  /** The edges that all moves have followed. */
  public long work() {
    return work;
  }

  public void assign(int decision, long value) {
    long old = value(decision);
    if (old == value) {
      return;
    }
    log(decision);
    fields[(decision << SHIFT) + VALUE] = value;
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
    passOn(graph.limit, most - value(graph.limit));
    fields[(graph.limit << SHIFT) + VALUE] = most;
    settle();
    commit();
  }

  /** Gives each pivot the value under which a solution is feasible. It leaves the move open. */
  public void alignPivots() {
    for (Compiler.Pivot pivot : graph.pivots) {
      assign(pivot.decision(), pivot.floors().stream().mapToLong(this::value).min().orElseThrow());
    }
    settle();
  }

  /**
   * Moves each pivot whose constraints fail even on average, which no exchange between their
   * operands could mend. It leaves the move open.
   */
  public void centrePivots() {
    for (Compiler.Pivot pivot : graph.pivots) {
      long shift = meanExcess(pivot.below()) - meanExcess(pivot.above());
      IntSet range = graph.decisions().domain(pivot.decision());
      assign(
          pivot.decision(),
          Math.max(range.min(), Math.min(range.max(), value(pivot.decision()) + shift)));
    }
    settle();
  }

  private long meanExcess(List<Integer> constraints) {
    double total = 0;
    for (int constraint : constraints) {
      total += (double) sum(constraint);
    }
    return (long) Math.ceil(Math.max(0, total / constraints.size()));
  }

  /** Brings all nodes up to date with the decisions. */
  public void settle() {
    for (int level = 1; level <= topLevel; level++) {
      int node = queueHeads[level];
      queueHeads[level] = -1;
      while (node >= 0) {
        int next = (int) fields[(node << SHIFT) + NEXT];
        fields[(node << SHIFT) + FLAGS] &= ~QUEUED;
        long old = value(node);
        long value = evaluate(node);
        if (value != old) {
          fields[(node << SHIFT) + VALUE] = value;
          if (isConstraint(node)) {
            penaltyChange += weight(node) * (double) (value - old);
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
      fields[(node << SHIFT) + FLAGS] &= ~LOGGED;
      if (isConstraint(node) && (value(node) == 0) != (loggedValues[i] == 0)) {
        if (value(node) != 0) {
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
      fields[(node << SHIFT) + FLAGS] &= ~LOGGED;
      fields[(node << SHIFT) + VALUE] = loggedValues[i];
      fields[(node << SHIFT) + SUM] = loggedSums[i];
      if (node < rows.length) {
        rows[node] = (int) (value(node) - offsets[node]);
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
    return input.row() < 0 ? value(input.source()) : rows[input.source()] == input.row() ? 1 : 0;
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
    long span = fields[(node << SHIFT) + USE];
    int end = (int) span;
    for (int edge = (int) (span >>> Integer.SIZE); edge < end; edge++) {
      add(edges.nodeTargets[edge], change * edges.nodeWeights[edge]);
    }
  }

  private void add(int node, long change) {
    int at = node << SHIFT;
    if ((fields[at + FLAGS] & QUEUED) == 0) {
      log(node);
      fields[at + FLAGS] |= QUEUED;
      int level = (int) fields[at + LEVEL];
      fields[at + NEXT] = queueHeads[level];
      queueHeads[level] = node;
      topLevel = Math.max(topLevel, level);
    }
    fields[(node << SHIFT) + SUM] += change;
  }

  private void log(int node) {
    if (!isTouched(node)) {
      fields[(node << SHIFT) + FLAGS] |= LOGGED;
      logged[logSize] = node;
      loggedValues[logSize] = value(node);
      loggedSums[logSize++] = sum(node);
    }
  }

  private long evaluate(int node) {
    long sum = sum(node);
    int kind = (int) fields[(node << SHIFT) + FLAGS] & KIND;
    if (kind == TEST) {
      return isAllowed(node, sum) ? 1 : 0;
    } else if (kind == DISTANCE) {
      return isAllowed(node, sum) ? 0 : distance(node, sum);
    } else if (kind == PLAIN_SUM) {
      return sum;
    } else if (kind == CLAMP) {
      return Math.max(fields[(node << SHIFT) + LOW], Math.min(fields[(node << SHIFT) + HIGH], sum));
    }
    return kind == ABS ? Math.abs(sum) : applyFormula(node);
  }

  private boolean isAllowed(int node, long sum) {
    return sum >= fields[(node << SHIFT) + LOW]
        && sum <= fields[(node << SHIFT) + HIGH]
        && ((fields[(node << SHIFT) + FLAGS] & GAPS) == 0
            || graph.nodes.get(node).allowed().contains(sum));
  }

  private long distance(int node, long sum) {
    long nearest = nearestAllowed(node, sum);
    return Math.min(
        Formulas.MOST_VIOLATION,
        Saturating.distance(Math.min(sum, nearest), Math.max(sum, nearest)));
  }

  /** For a sum that is not allowed. */
  long nearestAllowed(int node, long sum) {
    if (sum < fields[(node << SHIFT) + LOW] || sum > fields[(node << SHIFT) + HIGH]) {
      return sum < fields[(node << SHIFT) + LOW]
          ? fields[(node << SHIFT) + LOW]
          : fields[(node << SHIFT) + HIGH];
    }
    IntSet allowed = graph.nodes.get(node).allowed();
    long below = allowed.floor(sum);
    long above = allowed.ceiling(sum);
    return Saturating.distance(below, sum) <= Saturating.distance(sum, above) ? below : above;
  }

  private long applyFormula(int node) {
    int[] operands = requireNonNull(edges.operands[node]);
    Formula formula = requireNonNull(graph.nodes.get(node).formula());
    if (formula instanceof Formula.Element element) {
      work += 2;
      return value(operands[element.pick(value(operands[element.count()]))]);
    }
    for (int i = 0; i < operands.length; i++) {
      scratch[i] = value(operands[i]);
    }
    work += operands.length;
    return formula.of(scratch);
  }

  private boolean isConstraint(int node) {
    return (fields[(node << SHIFT) + FLAGS] & CONSTRAINT) != 0;
  }
}
