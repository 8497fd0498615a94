package org.setm.engine.search.local.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.setm.engine.lower.Folding;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;

/** The variables that an equation or an equivalence defines, with no cycle. They are computed. */
final class Definitions {
  /** Looking for cycles stops after so many steps, and the other variables stay decisions. */
  private static final long MOST_STEPS = 5_000_000;

  private final Folding terms;
  private final Map<Term, Term> definitions = new LinkedHashMap<>();

  /** Variables that stay decisions, as the moves of an {@code alldifferent} set them. */
  private final BitSet permuted = new BitSet();

  private final List<BoolTerm> remaining = new ArrayList<>();
  private long steps;

  Definitions(Model model, Folding terms) {
    this.terms = terms;
    for (Term term : model.terms()) {
      if (term.op() instanceof BoolOp.AllDifferent all) {
        all.operands().forEach(one -> permuted.set(one.id()));
      }
    }
    for (BoolTerm conjunct : model.conjuncts()) {
      remaining.add(steps < MOST_STEPS ? absorb(conjunct) : conjunct);
    }
    remaining.removeIf(BoolTerm::isTrue);
  }

  /** What must still hold when the definitions do. */
  List<BoolTerm> conjuncts() {
    return remaining;
  }

  Set<Term> variables() {
    return definitions.keySet();
  }

  @Nullable Term of(Term variable) {
    return definitions.get(variable);
  }

  /** Returns what is left of the conjunct. */
  private BoolTerm absorb(BoolTerm conjunct) {
    if (conjunct.op() instanceof BoolOp.Iff iff) {
      for (List<BoolTerm> sides :
          List.of(List.of(iff.left(), iff.right()), List.of(iff.right(), iff.left()))) {
        if (isFree(sides.get(0)) && !reaches(sides.get(1), sides.get(0))) {
          definitions.put(sides.get(0), sides.get(1).is(!conjunct.isNegated()));
          return terms.logic().constant(true);
        }
      }
    } else if (conjunct.op() instanceof BoolOp.Within within
        && within.value().op() instanceof IntOp.Linear sum
        && within.allowed(conjunct.isNegated()).isSingleton()) {
      Summand widest =
          sum.summands().stream()
              .filter(one -> Math.abs(one.weight()) == 1 && isFree(one.term()))
              .max(
                  Comparator.<Summand>comparingLong(one -> one.term().extent().size())
                      .thenComparingInt(one -> one.term().id()))
              .orElse(null);
      if (widest != null) {
        return solve(conjunct, sum, within.allowed(conjunct.isNegated()).min(), widest);
      }
    }
    return conjunct;
  }

  private BoolTerm solve(BoolTerm equation, IntOp.Linear sum, long total, Summand unknown) {
    Arithmetic math = terms.arithmetic();
    IntTerm variable = unknown.term();
    // Among variables that are all alike, as in a count, no one is the result.
    if (sum.summands().size() > 2
        && sum.summands().stream().allMatch(one -> one.term().extent().equals(variable.extent()))) {
      return equation;
    }
    List<Summand> others = new ArrayList<>();
    for (Summand other : sum.summands()) {
      if (other != unknown) {
        others.add(
            new Summand(Math.multiplyExact(-unknown.weight(), other.weight()), other.term()));
      }
    }
    IntTerm value =
        math.sum(
            others,
            Math.multiplyExact(unknown.weight(), Math.subtractExact(total, sum.constant())));
    if (reaches(value, variable)) {
      return equation;
    }
    // The terms above the variable have a meaning only within its range.
    IntTerm clamped = value;
    for (End end : End.values()) {
      long limit = end.of(variable.extent());
      if (end.of(limit, end.of(value.extent())) != limit) {
        clamped = math.extreme(end.opposite(), List.of(clamped, math.constant(limit)));
      }
    }
    definitions.put(variable, clamped);
    return terms.within(value, variable.extent());
  }

  private boolean isFree(Term term) {
    return term.op() instanceof Op.Declared
        && !permuted.get(term.id())
        && !definitions.containsKey(term);
  }

  private boolean reaches(Term from, Term variable) {
    Set<Term> seen = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty()) {
      Term term = pending.pop().unsigned();
      if (term == variable || ++steps > MOST_STEPS) {
        return true;
      } else if (seen.add(term)) {
        pending.addAll(term.op().operands());
        Optional.ofNullable(of(term)).ifPresent(pending::add);
      }
    }
    return false;
  }
}
