package org.setm.engine.encode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.Budget;
import org.setm.engine.sat.ClauseSink;

/**
 * A Boolean circuit that becomes clauses only as far as it is used. A gate gets a SAT variable when
 * a clause first mentions it, and its definition is written only in the direction that such clauses
 * need. So encodings can describe whole functions, and pay for the part that a constraint reaches.
 */
final class Circuit {
  static final int TRUE = 1;
  static final int FALSE = -1;

  private static final int MAX_NODES = 40_000_000;
  private static final long MAX_LITERALS = 150_000_000;

  private final int mostNodes = Allowance.ofInt(MAX_NODES);
  private final long mostLiterals = Allowance.of(MAX_LITERALS);

  private final ClauseSink sink;
  private final Budget budget;
  private final List<@Nullable Gate> gates = new ArrayList<>();
  private final Map<Conjunction, Integer> conjunctions = new HashMap<>();

  /** The literals that are required to hold, and those whose definitions are written or due. */
  private final BitSet required = new BitSet();

  private final BitSet defined = new BitSet();
  private final BitSet highlighted = new BitSet();
  private final Literals toRequire = new Literals();
  private final Literals toDefine = new Literals();
  private int[] satVariables = new int[1024];
  private int[] buffer = new int[16];
  private int variableCount;
  private long clauseCount;
  private long literalCount;

  Circuit(ClauseSink sink, Budget budget) {
    this.sink = sink;
    this.budget = budget;
    gates.add(null);
    required.set(slot(node(null)));
  }

  /** A free literal. It is a SAT variable from the start. */
  int input() {
    int input = node(null);
    satLiteral(input);
    return input;
  }

  int gate(Gate gate) {
    return node(gate);
  }

  int and(int... literals) {
    int[] sorted = literals.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int literal : sorted) {
      if (holds(-literal)) {
        return FALSE;
      }
      if (!holds(literal) && (count == 0 || sorted[count - 1] != literal)) {
        sorted[count++] = literal;
      }
    }
    if (count <= 1) {
      return count == 0 ? TRUE : sorted[0];
    }
    Conjunction conjunction =
        new Conjunction(count == sorted.length ? sorted : Arrays.copyOf(sorted, count));
    return conjunctions.computeIfAbsent(conjunction, this::node);
  }

  int or(int... literals) {
    return -and(Literals.negated(literals));
  }

  int xor(int left, int right) {
    return ifElse(left, -right, right);
  }

  int ifElse(int condition, int whenTrue, int whenFalse) {
    if (holds(condition) || whenTrue == whenFalse) {
      return whenTrue;
    } else if (holds(-condition)) {
      return whenFalse;
    } else if (Math.abs(whenTrue) == TRUE) {
      return whenTrue == TRUE ? or(condition, whenFalse) : and(-condition, whenFalse);
    } else if (Math.abs(whenFalse) == TRUE) {
      return ifElse(-condition, whenFalse, whenTrue);
    }
    return select(new int[] {condition, -condition}, new int[] {whenTrue, whenFalse});
  }

  /** The value that belongs to the one condition that holds. Exactly one always does. */
  int select(int[] conditions, int[] values) {
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      return values[0];
    }
    return gate(
        (value, clauses) -> {
          Literals supports = new Literals();
          for (int i = 0; i < conditions.length; i++) {
            int wanted = value ? values[i] : -values[i];
            clauses.add(-conditions[i], wanted);
            if (wanted != FALSE) {
              supports.add(conditions[i]);
            }
          }
          if (supports.size() < conditions.length) {
            clauses.add(supports.toArray());
          }
        });
  }

  /** Adds a clause that always holds. {@link #flush} writes what it depends on. */
  void require(int... clause) {
    write(TRUE, clause);
  }

  /** Writes the definitions that the clauses so far rely on. */
  void flush() {
    while (toRequire.size() + toDefine.size() > 0) {
      // A required gate needs no variable: its definition simply holds.
      boolean always = toRequire.size() > 0;
      int literal = always ? toRequire.removeLast() : toDefine.removeLast();
      int guard = always ? TRUE : literal;
      requireNonNull(gates.get(Math.abs(literal)))
          .define(literal > 0, clause -> write(guard, clause));
    }
  }

  /** The literal as the SAT solver knows it. */
  int satLiteral(int literal) {
    int node = Math.abs(literal);
    if (node >= satVariables.length) {
      satVariables = Arrays.copyOf(satVariables, 2 * node);
    }
    if (satVariables[node] == 0) {
      satVariables[node] = ++variableCount;
    }
    return literal > 0 ? satVariables[node] : -satVariables[node];
  }

  /** A SAT literal that, if assumed, makes the literal hold. Its definition is written at once. */
  int assumption(int literal) {
    if (Math.abs(literal) != TRUE && gates.get(Math.abs(literal)) == null) {
      return satLiteral(literal);
    }
    int on = input();
    require(-on, literal);
    flush();
    return satLiteral(on);
  }

  /** A SAT literal with the same value. {@link #flush} writes what it depends on. */
  int equivalent(int literal) {
    if (Math.abs(literal) != TRUE && gates.get(Math.abs(literal)) == null) {
      return satLiteral(literal);
    }
    int same = input();
    require(-same, literal);
    require(same, -literal);
    return satLiteral(same);
  }

  /** Marks a gate as worth branching on, like the model's own variables. */
  void highlight(int literal) {
    highlighted.set(Math.abs(literal));
  }

  /** The SAT variables of the marked gates that are in use. */
  IntStream highlightedVariables() {
    return highlighted.stream()
        .filter(node -> node < satVariables.length && satVariables[node] > 0)
        .map(node -> satVariables[node]);
  }

  int variableCount() {
    return variableCount;
  }

  long clauseCount() {
    return clauseCount;
  }

  /** Writes {@code guard → clause}. */
  private void write(int guard, int[] clause) {
    budget.tick();
    if (buffer.length <= clause.length) {
      buffer = new int[2 * clause.length];
    }
    int length = 0;
    for (int literal : clause) {
      if (holds(literal)) {
        return;
      }
      if (!holds(-literal)) {
        buffer[length++] = literal;
      }
    }
    if (guard == TRUE && length == 1) {
      required.set(slot(buffer[0]));
      if (gates.get(Math.abs(buffer[0])) != null) {
        toRequire.add(buffer[0]);
        return;
      }
    }
    for (int i = 0; i < length; i++) {
      buffer[i] = use(buffer[i]);
    }
    if (guard != TRUE) {
      buffer[length++] = satLiteral(-guard);
    }
    clauseCount++;
    literalCount += length;
    check(literalCount, mostLiterals, "literals", clauseCount);
    sink.add(buffer, length);
  }

  private int use(int literal) {
    if (gates.get(Math.abs(literal)) != null && !defined.get(slot(literal))) {
      defined.set(slot(literal));
      toDefine.add(literal);
    }
    return satLiteral(literal);
  }

  private boolean holds(int literal) {
    return required.get(slot(literal));
  }

  private int node(@Nullable Gate gate) {
    budget.tick();
    check(gates.size(), mostNodes, "gates", gates.size() + 1L);
    gates.add(gate);
    return gates.size() - 1;
  }

  private static void check(long count, long limit, String what, long step) {
    if (count > limit) {
      throw new TooLargeException(
          String.format(Locale.ROOT, "it passes the limit of %,d %s", limit, what)
              + Allowance.ADVICE);
    } else if (Allowance.isOutOfMemoryAt(step)) {
      throw new TooLargeException("it needs " + Allowance.lackOfMemory());
    }
  }

  private static int slot(int literal) {
    return literal > 0 ? 2 * literal : -2 * literal + 1;
  }

  /** All of the literals, which are sorted so that equal conjunctions are found again. */
  private static final class Conjunction implements Gate {
    private final int[] literals;

    Conjunction(int[] literals) {
      this.literals = literals;
    }

    @Override
    public void define(boolean value, Clauses clauses) {
      if (value) {
        for (int literal : literals) {
          clauses.add(literal);
        }
      } else {
        clauses.add(Literals.negated(literals));
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Conjunction that && Arrays.equals(literals, that.literals);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int literal : literals) {
        hash = (hash + literal) * 0x9E3779B9;
      }
      return hash;
    }
  }
}
