package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;

/** The operations that give a truth value. A disjunction is a negated {@link And}. */
public sealed interface BoolOp extends Op {

  /** A method for each operation, so that a missing case does not compile. */
  interface Visitor<R> {
    R visit(True op);

    R visit(Unknown op);

    R visit(And op);

    R visit(Iff op);

    R visit(Within op);

    R visit(Member op);

    R visit(Subset op);

    R visit(SameSet op);

    R visit(Disjoint op);

    R visit(AllDifferent op);

    R visit(Table op);

    R visit(Circuit op);

    R visit(Cumulative op);

    R visit(Below op);

    R visit(OneOf op);

    R visit(Least op);

    R visit(Overlaps op);
  }

  <R> R accept(Visitor<R> visitor);

  record True() implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Unknown(int index) implements BoolOp, Op.Declared {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record And(List<BoolTerm> operands) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Iff(BoolTerm left, BoolTerm right) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  /** Every comparison of integers has this form: {@code x < y} is {@code x - y} within ..-1. */
  record Within(IntTerm value, IntSet allowed) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    /** The values that this comparison allows, or that its negation does. */
    public IntSet allowed(boolean negated) {
      return negated ? allowed.complement() : allowed;
    }

    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  record Member(IntTerm element, SetTerm set) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(element, set);
    }
  }

  record Subset(SetTerm part, SetTerm whole) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(part, whole);
    }
  }

  record SameSet(SetTerm left, SetTerm right) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  /** No two parts meet. Their union comes along, as its size then is the sum of theirs. */
  record Disjoint(List<SetTerm> parts, SetTerm union) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      List<Term> operands = new ArrayList<>(parts);
      operands.add(union);
      return operands;
    }
  }

  /**
   * Any {@code arity} sets from different rows have at most {@code most} members in common. Each
   * such choice is a case. The sets all differ.
   */
  record Overlaps(List<List<SetTerm>> rows, int arity, long most) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<SetTerm> operands() {
      List<SetTerm> sets = new ArrayList<>();
      rows.forEach(sets::addAll);
      return sets;
    }

    public Stream<List<SetTerm>> cases() {
      return Transversals.of(rows, arity);
    }

    /** It saturates. */
    public long caseCount() {
      return Transversals.count(rows, arity);
    }
  }

  record AllDifferent(List<IntTerm> operands) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Two or more successors, of the indices from {@code first} on, form one cycle through them all.
   */
  record Circuit(List<IntTerm> operands, long first) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    public IntSet indices() {
      return IntSet.range(first, first + operands.size() - 1);
    }
  }

  /** The values are those of one of the rows. */
  record Table(List<IntTerm> operands, List<List<Long>> rows) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * No duration, demand or capacity is negative, and at no time do the running tasks demand more
   * than the capacity.
   */
  record Cumulative(List<Task> tasks, IntTerm capacity) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    /** It runs from its start until just before its end, which is the start plus the duration. */
    public record Task(IntTerm start, IntTerm duration, IntTerm end, IntTerm demand) {}

    @Override
    public List<IntTerm> operands() {
      List<IntTerm> operands = new ArrayList<>(List.of(capacity));
      tasks.forEach(
          task -> Collections.addAll(operands, task.start, task.duration, task.end, task.demand));
      return operands;
    }
  }

  /** Every comparison of rationals has this form, or is its negation. */
  record Below(RealTerm value, BigFraction limit, boolean strict) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    /** The values that this comparison allows, or that its negation does. */
    public Interval allowed(boolean negated) {
      return negated ? Interval.above(limit, !strict) : Interval.below(limit, strict);
    }

    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  /** The set is one of the candidates, which all differ. */
  record OneOf(SetTerm set, List<IntSet> candidates) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(set);
    }
  }

  /**
   * No symmetry turns the sets into a list that comes earlier, set by set and each as an ascending
   * list.
   */
  record Least(List<SetTerm> operands, List<Symmetry> symmetries) implements BoolOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
