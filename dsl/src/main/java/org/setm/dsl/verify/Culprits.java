package org.setm.dsl.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.io.plan.Spot;
import org.setm.dsl.io.plan.WrittenPlan;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Sheet;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/** Finds the cells of a plan that a condition's value comes from. */
final class Culprits {
  private final GroundModel ground;
  private final WrittenPlan plan;
  private final Evaluation evaluation;
  private final Set<Term> seen = new HashSet<>();
  private final Set<Spot> spots = new LinkedHashSet<>();
  private final Deque<Term> pending = new ArrayDeque<>();

  private Culprits(GroundModel ground, WrittenPlan plan, Evaluation evaluation) {
    this.ground = ground;
    this.plan = plan;
    this.evaluation = evaluation;
  }

  /** For a condition whose variables all have values. */
  static List<Spot> of(
      BoolTerm condition, GroundModel ground, WrittenPlan plan, Evaluation evaluation) {
    Culprits culprits = new Culprits(ground, plan, evaluation);
    for (Term next = condition; next != null; next = culprits.pending.poll()) {
      if (culprits.seen.add(next.unsigned())) {
        culprits.follow(next.unsigned());
      }
    }
    return inOrder(culprits.spots);
  }

  /** All the cells of some variables. */
  static List<Spot> of(List<Variable> variables, WrittenPlan plan) {
    return inOrder(variables.stream().flatMap(one -> allOf(one, plan).stream()).toList());
  }

  private static Collection<Spot> allOf(Variable variable, WrittenPlan plan) {
    Map<Object, Spot> members = plan.memberSpots(variable);
    return members.isEmpty() ? plan.spotOf(variable).stream().toList() : members.values();
  }

  static List<Spot> inOrder(Collection<Spot> spots) {
    return spots.stream()
        .filter(Spot::isCell)
        .distinct()
        .sorted(
            Comparator.comparing(
                    (Spot spot) ->
                        Optional.ofNullable(spot.span().source().sheet())
                            .map(Sheet::name)
                            .orElse(""))
                .thenComparingInt(spot -> spot.span().start()))
        .toList();
  }

  /** Goes on to the operands that decide the term's value: where that cannot be told, to all. */
  private void follow(Term term) {
    Op op = term.op();
    if (op instanceof BoolOp.And and && !evaluation.of((BoolTerm) term)) {
      and.operands().stream().filter(one -> !evaluation.of(one)).forEach(pending::add);
    } else if (op instanceof BoolOp.AllDifferent all && !evaluation.of((BoolTerm) term)) {
      all.operands().stream().collect(Collectors.groupingBy(evaluation::of)).values().stream()
          .filter(same -> same.size() > 1)
          .forEach(pending::addAll);
    } else if (op instanceof BoolOp.Member member) {
      pending.add(member.element());
      members(member.set(), IntSet.of(evaluation.of(member.element())));
    } else if (op instanceof BoolOp.Subset subset) {
      IntSet part = evaluation.of(subset.part());
      IntSet stray = part.minus(evaluation.of(subset.whole()));
      members(subset.part(), stray.isEmpty() ? part : stray);
      members(subset.whole(), stray.isEmpty() ? part : stray);
    } else if (op instanceof BoolOp.SameSet same && !evaluation.of((BoolTerm) term)) {
      IntSet left = evaluation.of(same.left());
      IntSet right = evaluation.of(same.right());
      List.of(same.left(), same.right())
          .forEach(set -> members(set, left.union(right).minus(left.inter(right))));
    } else if (op instanceof BoolOp.Disjoint disjoint && !evaluation.of((BoolTerm) term)) {
      overlaps(disjoint.parts());
    } else {
      ground.variableOf(term).ifPresent(variable -> spots.addAll(allOf(variable, plan)));
      pending.addAll(op.operands());
    }
  }

  private void overlaps(List<SetTerm> parts) {
    IntSet once = IntSet.EMPTY;
    IntSet twice = IntSet.EMPTY;
    for (SetTerm part : parts) {
      twice = twice.union(once.inter(evaluation.of(part)));
      once = once.union(evaluation.of(part));
    }
    for (SetTerm part : parts) {
      IntSet shared = twice.inter(evaluation.of(part));
      if (!shared.isEmpty()) {
        members(part, shared);
      }
    }
  }

  /** The cells of some members of a set. For one that it lacks, that is the set's own cell. */
  private void members(SetTerm set, IntSet wanted) {
    Variable variable = ground.variableOf(set).orElse(null);
    if (variable == null) {
      if (set.op() instanceof SetOp.Union union
          && union.operands().stream().allMatch(one -> one.op() instanceof Op.Declared)) {
        union.operands().forEach(part -> members(part, wanted));
      } else {
        pending.add(set);
      }
      return;
    }
    Type element = ((Place.OfVariable) variable.origin()).type().element();
    List<Spot> own = new ArrayList<>();
    plan.memberSpots(variable)
        .forEach(
            (label, spot) -> {
              if (element instanceof Type.Enumeration names
                  ? names.positionOf(label.toString()).filter(wanted::contains).isPresent()
                  : wanted.contains((Long) label)) {
                own.add(spot);
              }
            });
    spots.addAll(own.isEmpty() ? plan.spotOf(variable).stream().toList() : own);
  }
}
