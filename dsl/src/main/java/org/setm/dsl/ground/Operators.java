package org.setm.dsl.ground;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.SetAlgebra;

/** The operators and functions on single values. */
final class Operators {
  private final Context context;
  private final Numbers numbers;
  private final SetAlgebra sets;
  private final Logic logic;
  private final TupleLists tuples;

  Operators(Context context) {
    this.context = context;
    this.numbers = context.numbers;
    this.sets = context.terms.sets();
    this.logic = context.logic;
    this.tuples = new TupleLists(context);
  }

  /** {@code left in right}, for any number or tuple on the left. */
  BoolTerm contains(Value left, Value right, Span span) {
    if (left instanceof Value.Tuple tuple) {
      return tuples.contains((Value.Array) right, tuple, entry -> equal(tuple, entry, span), span);
    }
    return left instanceof Value.OpenReal
        ? numbers.reals.member(
            left, Context.extent(right), one -> member(new Value.Whole(one), right), span)
        : member(left, right);
  }

  BoolTerm between(Value value, Value low, Value high) {
    return logic.and(numbers.less(value, low).not(), numbers.less(high, value).not());
  }

  Value singleton(Value member) {
    return member instanceof Value.Whole whole
        ? new Value.Members(IntSet.of(whole.value()))
        : Value.of(sets.singleton(numbers.integer(member)));
  }

  Value diff(Value left, Value right) {
    return left instanceof Value.Members a && right instanceof Value.Members b
        ? new Value.Members(a.members().minus(b.members()))
        : Value.of(sets.diff(context.set(left), context.set(right)));
  }

  Value symDiff(Value left, Value right) {
    return Value.of(sets.symDiff(context.set(left), context.set(right)));
  }

  BoolTerm equal(Value left, Value right, Span span) {
    if (left instanceof Value.Array) {
      List<Value> first = Context.positional(left, span, "comparing lists").entries();
      List<Value> second = Context.positional(right, span, "comparing lists").entries();
      List<BoolTerm> pairs =
          new ArrayList<>(List.of(logic.constant(first.size() == second.size())));
      for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
        context.limits.countEntry(span);
        pairs.add(equal(first.get(i), second.get(i), span));
      }
      return logic.and(pairs);
    } else if (left instanceof Value.Tuple first && right instanceof Value.Tuple second) {
      return equal(Value.Array.of(first.fields()), Value.Array.of(second.fields()), span);
    } else if (left instanceof Value.Members && right instanceof Value.Members) {
      return logic.constant(left.equals(right));
    }
    return Context.isSet(left)
        ? sets.equal(context.set(left), context.set(right))
        : numbers.equal(left, right);
  }

  BoolTerm member(Value element, Value set) {
    if (element instanceof Value.Fraction fraction) {
      BigInteger[] parts =
          fraction.value().getNumerator().divideAndRemainder(fraction.value().getDenominator());
      boolean whole = parts[1].signum() == 0 && parts[0].bitLength() < Long.SIZE;
      return whole ? member(new Value.Whole(parts[0].longValue()), set) : logic.constant(false);
    } else if (element instanceof Value.OpenRatio ratio) {
      Value whole =
          numbers.apply(
              IntOperator.DIV, Value.of(ratio.numerator()), Value.of(ratio.denominator()));
      return logic.and(numbers.isWhole(ratio), member(whole, set));
    } else if (set instanceof Value.Members known) {
      return element instanceof Value.Whole whole
          ? logic.constant(known.members().contains(whole.value()))
          : context.terms.comparisons().within(numbers.integer(element), known.members());
    }
    return sets.member(numbers.integer(element), context.set(set));
  }

  BoolTerm subset(Value part, Value whole) {
    if (part instanceof Value.Members a && whole instanceof Value.Members b) {
      return logic.constant(b.members().containsAll(a.members()));
    }
    return sets.subset(context.set(part), context.set(whole));
  }

  Value divisor(Value value, Expr written) {
    BoolTerm zero = numbers.equal(value, new Value.Whole(0));
    if (zero.isTrue()) {
      throw Definedness.never(written.constant(), written.span(), () -> "this divides by zero");
    }
    context.definedness.require(zero.not());
    return value;
  }

  Value step(Value from, int step, Expr expr) {
    Type.Enumeration type = (Type.Enumeration) expr.type();
    long last = step > 0 ? type.values().size() : 1;
    BoolTerm atEnd = numbers.equal(from, new Value.Whole(last));
    if (atEnd.isTrue()) {
      String side = step > 0 ? "` is the last value of `" : "` is the first value of `";
      throw Definedness.never(
          expr.constant(),
          expr.span(),
          () ->
              expr.span().quoted()
                  + " has no value: `"
                  + type.valueAt(last)
                  + side
                  + type.name()
                  + "`");
    }
    context.definedness.require(atEnd.not());
    // Even where it is undefined, the result stays inside the enum.
    IntTerm moved = numbers.integer(numbers.sum(List.of(from, new Value.Whole(step))));
    return Value.of(
        context
            .terms
            .arithmetic()
            .extreme(
                step > 0 ? End.LEAST : End.GREATEST,
                List.of(moved, context.terms.arithmetic().constant(last))));
  }

  static long end(Value value, Expr written) {
    if (value instanceof Value.Whole whole) {
      return whole.value();
    }
    throw new ProblemException(
        Code.NOT_CONSTANT,
        written.span(),
        "the ends of a range must be constant, but "
            + written.span().quoted()
            + " depends on a variable; compare with `<=` instead");
  }
}
