package org.setm.cpsat.translate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.setm.engine.base.Affine;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.lower.Decompositions;
import org.setm.engine.lower.Folding;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Op;
import org.setm.engine.model.Term;

/**
 * Posts conditions with half reification: a literal implies its condition, and the converse is
 * posted only where the negation is used too.
 */
final class Conditions {
  /** An operand of a longer clause gets a literal, and is not enforced by all the others. */
  private static final int MOST_ENFORCING = 3;

  private final ProtoWriter proto;
  private final Folding terms;
  private final Usage usage;
  private final Decompositions decompositions;
  private final Numbers numbers;
  private final Globals globals;
  private final Map<Term, Integer> literals = new HashMap<>();

  /** By slot, the conditions that their literals already imply. */
  private final BitSet implied = new BitSet();

  Conditions(ProtoWriter proto, Folding terms, Usage usage, Budget budget) {
    this.proto = proto;
    this.terms = terms;
    this.usage = usage;
    decompositions = new Decompositions(terms, budget);
    numbers = new Numbers(proto, this, terms, usage, decompositions);
    globals =
        new Globals(
            proto,
            numbers,
            usage,
            (number, value) -> equivalent(terms.within(number, IntSet.of(value))));
  }

  Numbers numbers() {
    return numbers;
  }

  /** Wherever one of them is also an operand, it is then simply true. */
  void requireAll(List<BoolTerm> conjuncts) {
    for (BoolTerm conjunct : conjuncts) {
      if (!isAtom(conjunct)) {
        literals.put(
            conjunct.unsigned(), conjunct.isNegated() ? ProtoWriter.FALSE : ProtoWriter.TRUE);
        implied.set(conjunct.slot());
        implied.set(conjunct.not().slot());
      }
    }
    conjuncts.forEach(conjunct -> expand(conjunct, ProtoWriter.ALWAYS));
  }

  /** The condition's literal. Unless it is an atom, only {@link #implying} gives it a meaning. */
  int literal(BoolTerm condition) {
    BoolTerm unsigned = condition.unsigned();
    Integer literal = literals.get(unsigned);
    if (literal == null) {
      literal =
          unsigned.isConstant()
              ? ProtoWriter.TRUE
              : isValueTest(unsigned) && unsigned.op() instanceof BoolOp.Within within
                  ? numbers.values(within.value()).literal(within.allowed())
                  : proto.newBoolean(new ProtoWriter.Meaning(unsigned, null));
      literals.put(unsigned, literal);
    }
    return condition.isNegated() ? ~literal : literal;
  }

  /** The literal, which from now on implies the condition. */
  int implying(BoolTerm condition) {
    int literal = literal(condition);
    if (!isAtom(condition) && !implied.get(condition.slot())) {
      implied.set(condition.slot());
      expand(condition, new int[] {literal});
    }
    return literal;
  }

  int equivalent(BoolTerm condition) {
    implying(condition.not());
    return implying(condition);
  }

  /** Whether the condition is a test of an integer's value Booleans. */
  boolean isValueTest(BoolTerm condition) {
    return condition.op() instanceof BoolOp.Within within
        && Usage.base(within.value()) == within.value()
        && usage.isValueEncoded(within.value());
  }

  /** If all of {@code when} hold, so does the condition. */
  private void enforce(BoolTerm condition, int[] when) {
    if (isAtom(condition) || isInlined(condition)) {
      expand(condition, when);
    } else {
      proto.clause(when, implying(condition));
    }
  }

  private boolean isAtom(BoolTerm condition) {
    return condition.isConstant()
        || condition.op() instanceof BoolOp.Unknown
        || isValueTest(condition);
  }

  private boolean isInlined(BoolTerm condition) {
    return !isAtom(condition)
        && !usage.isShared(condition)
        && !literals.containsKey(condition.unsigned());
  }

  private void expand(BoolTerm condition, int[] when) {
    Runnable step = condition.op().accept(new Expansion(condition, when));
    step.run();
  }

  private void any(List<BoolTerm> options, int[] when) {
    IntStream.Builder clause = IntStream.builder();
    BoolTerm inlined = null;
    for (BoolTerm option : options) {
      if (isValueTest(option)
          && !usage.isShared(option)
          && option.op() instanceof BoolOp.Within within) {
        Arrays.stream(numbers.values(within.value()).anyOf(within.allowed(option.isNegated())))
            .forEach(clause);
      } else if (inlined == null
          && isInlined(option)
          && options.size() + when.length <= MOST_ENFORCING + 1) {
        inlined = option;
      } else {
        clause.add(implying(option));
      }
    }
    if (inlined == null) {
      proto.clause(when, clause.build().toArray());
    } else {
      expand(
          inlined,
          IntStream.concat(Arrays.stream(when), clause.build().map(literal -> ~literal)).toArray());
    }
  }

  private void within(IntTerm value, IntSet allowed, int[] when) {
    IntSet extent = value.extent();
    IntSet in = extent.inter(allowed);
    IntSet out = extent.minus(allowed);
    if (in.isEmpty() || out.isEmpty()) {
      proto.clause(when, in.isEmpty() ? ProtoWriter.FALSE : ProtoWriter.TRUE);
      return;
    }
    boolean limitsAbove = out.max() > in.min();
    boolean limitsBelow = out.min() < in.max();
    if (value.op() instanceof IntOp.Select select
        && (!usage.isShared(value) || extent.size() <= 2)) {
      for (Choice.Case<IntTerm> one : select.choice().cases()) {
        BoolTerm fits = terms.within(one.value(), allowed);
        if (!fits.isTrue()) {
          any(List.of(terms.within(select.choice().index(), one.when()).not(), fits), when);
        }
      }
    } else if (value.op() instanceof IntOp.Abs abs) {
      enforce(terms.within(abs.value(), in.union(Affine.of(-1, 0).preimage(in))), when);
    } else if (value.op() instanceof IntOp.Extreme extreme
        && !usage.isShared(value)
        && limitsAbove != limitsBelow) {
      IntSet side = limitsAbove ? IntSet.atMost(in.max()) : IntSet.atLeast(in.min());
      List<BoolTerm> each =
          extreme.operands().stream().map(one -> terms.within(one, side)).toList();
      enforce(
          limitsAbove == (extreme.end() == End.GREATEST)
              ? terms.logic().and(each)
              : terms.logic().or(each),
          when);
    } else {
      proto.linear(
          when,
          numbers.of(
              value,
              limitsAbove == limitsBelow
                  ? Numbers.Slack.NONE
                  : limitsAbove ? Numbers.Slack.ABOVE : Numbers.Slack.BELOW),
          allowed);
    }
  }

  /** How to post one condition, under some enforcement literals. */
  private final class Expansion implements BoolOp.Visitor<Runnable> {
    private final BoolTerm condition;
    private final int[] when;
    private final boolean negated;

    Expansion(BoolTerm condition, int[] when) {
      this.condition = condition;
      this.when = when;
      negated = condition.isNegated();
    }

    @Override
    public Runnable visit(BoolOp.True op) {
      return () -> proto.clause(when, literal(condition));
    }

    @Override
    public Runnable visit(BoolOp.Unknown op) {
      return () -> proto.clause(when, literal(condition));
    }

    @Override
    public Runnable visit(BoolOp.And op) {
      return negated
          ? () -> any(op.operands().stream().map(BoolTerm::not).toList(), when)
          : () -> op.operands().forEach(operand -> enforce(operand, when));
    }

    @Override
    public Runnable visit(BoolOp.Iff op) {
      return () -> {
        int left = equivalent(op.left());
        int right = equivalent(op.right().is(!negated));
        proto.clause(when, ~left, right);
        proto.clause(when, left, ~right);
      };
    }

    @Override
    public Runnable visit(BoolOp.Within op) {
      return isValueTest(condition)
          ? () -> proto.clause(when, numbers.values(op.value()).anyOf(op.allowed(negated)))
          : () -> within(op.value(), op.allowed(negated), when);
    }

    @Override
    public Runnable visit(BoolOp.AllDifferent op) {
      return global(() -> globals.allDifferent(op), () -> decompositions.of(op));
    }

    @Override
    public Runnable visit(BoolOp.Circuit op) {
      return global(() -> globals.circuit(op), () -> decompositions.of(op));
    }

    @Override
    public Runnable visit(BoolOp.Table op) {
      return when.length == 0
          ? () -> globals.table(op, negated)
          : decomposed(() -> decompositions.of(op));
    }

    @Override
    public Runnable visit(BoolOp.Cumulative op) {
      return global(
          () -> {
            enforce(decompositions.signsOf(op), when);
            globals.cumulative(op);
          },
          () -> decompositions.of(op));
    }

    @Override
    public Runnable visit(BoolOp.Member op) {
      throw notLowered(op);
    }

    @Override
    public Runnable visit(BoolOp.Subset op) {
      throw notLowered(op);
    }

    @Override
    public Runnable visit(BoolOp.SameSet op) {
      throw notLowered(op);
    }

    @Override
    public Runnable visit(BoolOp.Disjoint op) {
      throw notLowered(op);
    }

    @Override
    public Runnable visit(BoolOp.Overlaps op) {
      throw notLowered(op);
    }

    @Override
    public Runnable visit(BoolOp.Below op) {
      throw notLowered(op);
    }

    @Override
    public Runnable visit(BoolOp.OneOf op) {
      throw notLowered(op);
    }

    @Override
    public Runnable visit(BoolOp.Least op) {
      throw notLowered(op);
    }

    /** CP-SAT's own constraint serves only where it always holds. */
    private Runnable global(Runnable own, Supplier<BoolTerm> decomposition) {
      return when.length == 0 && !negated ? own : decomposed(decomposition);
    }

    private Runnable decomposed(Supplier<BoolTerm> decomposition) {
      return () -> enforce(decomposition.get().is(!negated), when);
    }
  }

  static IllegalArgumentException notLowered(Op op) {
    return new IllegalArgumentException("a lowered model has no " + op.getClass().getSimpleName());
  }
}
