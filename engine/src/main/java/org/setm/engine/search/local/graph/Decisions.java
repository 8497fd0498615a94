package org.setm.engine.search.local.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.setm.engine.base.IntSet;
import org.setm.engine.lower.Lowering;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/**
 * The variables that a move changes. Booleans of which at most one holds are one decision, "which
 * of them", so a partition is searched alike whether it is written with sets, integers or a matrix.
 * An integer that an equation defines is no decision.
 */
public final class Decisions {
  /** The value of a choice among Booleans when none of them holds. */
  static final long NONE = -1;

  /** A decision with a wider range gets no tables. */
  private static final int MOST_SPAN = 1024;

  private final Model model;

  /** By variable: its decision, or -1; and for a Boolean, the value that makes it true. */
  private final int[] decisionOf;

  private final long[] labels;
  private final List<IntSet> ranges = new ArrayList<>();
  private final List<IntSet> domains = new ArrayList<>();

  Decisions(Lowering lowering, List<BoolTerm> conjuncts, Definitions definitions) {
    model = lowering.model();

    decisionOf = new int[model.variables().size()];
    labels = new long[decisionOf.length];
    Arrays.fill(decisionOf, -1);
    for (Map<Integer, Long> choice : OneHot.choices(lowering, conjuncts)) {
      IntSet values = IntSet.of(choice.values().stream().mapToLong(Long::longValue).toArray());
      int decision = add(values.union(IntSet.of(NONE)));
      choice.forEach(
          (variable, label) -> {
            decisionOf[variable] = decision;
            labels[variable] = label;
          });
    }
    for (Variable variable : model.variables()) {
      if (decisionOf[variable.index()] < 0 && definitions.of(variable.term()) == null) {
        decisionOf[variable.index()] =
            add(variable.term() instanceof IntTerm number ? number.extent() : IntSet.range(0, 1));
        labels[variable.index()] = 1;
      }
    }
  }

  public int count() {
    return domains.size();
  }

  public IntSet domain(int decision) {
    return domains.get(decision);
  }

  /** The least value that a table on the decision has a row for. */
  long offset(int decision) {
    return ranges.get(decision).min();
  }

  /** The number of rows of a table on the decision, or zero if it is too wide for tables. */
  int span(int decision) {
    long size = ranges.get(decision).size();
    return size <= MOST_SPAN ? (int) size : 0;
  }

  /** The decision of a variable, or -1 for a defined one and for any other term. */
  int of(Term term) {
    return term.op() instanceof Op.Declared variable ? decisionOf[variable.index()] : -1;
  }

  long label(BoolOp.Unknown variable) {
    return labels[variable.index()];
  }

  void restrict(int decision, IntSet allowed) {
    domains.set(decision, domain(decision).inter(allowed));
  }

  /** Makes one decision of those that have the same leader, which is the first of them. */
  void merge(IntUnaryOperator leader) {
    List<IntSet> oldRanges = List.copyOf(ranges);
    List<IntSet> oldDomains = List.copyOf(domains);
    ranges.clear();
    domains.clear();
    int[] renumbered = new int[oldDomains.size()];
    for (int old = 0; old < renumbered.length; old++) {
      int first = leader.applyAsInt(old);
      renumbered[old] = first == old ? add(oldRanges.get(old)) : renumbered[first];
      restrict(renumbered[old], oldDomains.get(old));
    }
    Arrays.setAll(
        decisionOf, variable -> decisionOf[variable] < 0 ? -1 : renumbered[decisionOf[variable]]);
  }

  /** The values of the lowered model's variables, but for the defined ones. */
  Assignment decode(long[] values) {
    Assignment assignment = model.newAssignment();
    for (Variable variable : model.variables()) {
      int index = variable.index();
      if (decisionOf[index] >= 0) {
        long value = values[decisionOf[index]];
        assignment.put(
            index, variable.term() instanceof IntTerm ? value : value == labels[index] ? 1 : 0);
      }
    }

    return assignment;
  }

  /** For a solution of the lowered model. */
  long[] encode(Assignment solution) {
    long[] values = new long[count()];
    Arrays.setAll(values, decision -> domain(decision).min());
    for (Variable variable : model.variables()) {
      int index = variable.index();
      if (decisionOf[index] >= 0 && variable.term() instanceof IntTerm) {
        values[decisionOf[index]] = solution.number(index);
      } else if (decisionOf[index] >= 0 && solution.number(index) == 1) {
        values[decisionOf[index]] = labels[index];
      }
    }
    return values;
  }

  /** Returns a new decision. */
  int add(IntSet domain) {
    ranges.add(domain.hull());
    domains.add(domain);
    return domains.size() - 1;
  }
}
