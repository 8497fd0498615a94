package org.setm.cpsat.translate;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.LinearArgumentProto;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.setm.engine.base.IntSet;
import org.setm.engine.lower.Decompositions;
import org.setm.engine.lower.Folding;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;

/**
 * Integers as linear expressions. Half reification lets an expression stray from its term's value,
 * and each use says which way it must not.
 */
final class Numbers implements IntOp.Visitor<Function<IntTerm, LinearExpression>> {
  /** A shared sum with more terms than this gets a variable. */
  private static final int MOST_REPEATED = 3;

  /** The square of an integer with at most so many values gets the facets of its convex hull. */
  private static final int MOST_SECANTS = 100;

  /** Which way an expression may differ from the value of its term. */
  enum Slack {
    NONE,
    ABOVE,
    BELOW;

    Slack times(long factor) {
      return factor > 0 || this == NONE ? this : this == ABOVE ? BELOW : ABOVE;
    }
  }

  private final ProtoWriter proto;
  private final Conditions conditions;
  private final Folding terms;
  private final Usage usage;
  private final Decompositions decompositions;
  private final Map<IntTerm, LinearExpression> expressions = new HashMap<>();
  private final Map<IntTerm, LinearExpression> variables = new HashMap<>();
  private final Map<IntTerm, ValueEncoding> encodings = new HashMap<>();
  private final Map<List<IntTerm>, PairEncoding> pairs = new HashMap<>();
  private final BitSet neverAbove = new BitSet();
  private final BitSet neverBelow = new BitSet();

  Numbers(
      ProtoWriter proto,
      Conditions conditions,
      Folding terms,
      Usage usage,
      Decompositions decompositions) {
    this.proto = proto;
    this.conditions = conditions;
    this.terms = terms;
    this.usage = usage;
    this.decompositions = decompositions;
  }

  LinearExpression of(IntTerm term, Slack slack) {
    LinearExpression expression = expression(term);
    tighten(term, slack);
    return expression;
  }

  /** The exact value, with at most one variable, as most of CP-SAT's constraints need it. */
  LinearExpression affine(IntTerm term) {
    LinearExpression expression = of(term, Slack.NONE);
    return expression.size() <= 1 ? expression : variableFor(term, expression);
  }

  /** For a term that {@link Usage} gives a Boolean for each value, and that is its own base. */
  ValueEncoding values(IntTerm term) {
    ValueEncoding encoding = encodings.get(term);
    if (encoding == null) {
      encoding = new ValueEncoding(proto, term);
      encodings.put(term, encoding);
      if (!(term.op() instanceof IntOp.Unknown)) {
        encoding.channel(affine(term));
      }
    }
    return encoding;
  }

  /** The value of a variable of the model, in the cheapest form. */
  LinearExpression reading(IntTerm variable) {
    ValueEncoding encoding = encodings.get(variable);
    if (encoding == null || expressions.containsKey(variable)) {
      return expression(variable);
    }
    LinearExpression sum = new LinearExpression();
    for (int i = 0; i < encoding.values().length; i++) {
      sum.addLiteral(encoding.values()[i], encoding.literals()[i]);
    }
    return sum;
  }

  private LinearExpression expression(IntTerm term) {
    LinearExpression expression = expressions.get(term);
    if (expression == null) {
      expression = term.op().accept(this).apply(term);
      if (usage.isShared(term) && expression.size() > MOST_REPEATED) {
        expression = variableFor(term, expression);
      }
      expressions.put(term, expression);
    }
    return expression;
  }

  /** Posts the implications that keep the term's expression from straying any other way. */
  private void tighten(IntTerm term, Slack slack) {
    if ((slack == Slack.ABOVE || neverAbove.get(term.id()))
        && (slack == Slack.BELOW || neverBelow.get(term.id()))) {
      return;
    }
    neverAbove.set(term.id(), slack != Slack.ABOVE || neverAbove.get(term.id()));
    neverBelow.set(term.id(), slack != Slack.BELOW || neverBelow.get(term.id()));
    // Every other operation takes its operands exactly.
    if (term.op() instanceof IntOp.Indicator indicator) {
      if (slack != Slack.ABOVE) {
        conditions.implying(indicator.condition());
      }
      if (slack != Slack.BELOW) {
        conditions.implying(indicator.condition().not());
      }
    } else if (term.op() instanceof IntOp.Linear sum) {
      sum.summands().forEach(one -> tighten(one.term(), slack.times(one.weight())));
    } else if (term.op() instanceof IntOp.Extreme extreme) {
      extreme.operands().forEach(operand -> tighten(operand, slack));
    } else if (term.op() instanceof IntOp.Select select) {
      select.choice().values().forEach(value -> tighten(value, slack));
    }
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Constant op) {
    return term -> LinearExpression.ofConstant(op.value());
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Unknown op) {
    return term -> {
      LinearExpression variable = newVariable(term);
      if (usage.isValueEncoded(term)) {
        values(term).channel(variable);
      }
      return variable;
    };
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Indicator op) {
    return term -> new LinearExpression().addLiteral(1, conditions.literal(op.condition()));
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Linear op) {
    return term -> {
      LinearExpression sum = LinearExpression.ofConstant(op.constant());
      op.summands().forEach(one -> sum.add(one.weight(), expression(one.term())));
      return sum;
    };
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Binary op) {
    if (op.operator() != IntOperator.TIMES && op.right().extent().min() < 1) {
      return term -> of(decompositions.withPositiveDivisor(op), Slack.NONE);
    }
    return term -> {
      LinearExpression result = newVariable(term);
      LinearArgumentProto function =
          proto.function(result, List.of(affine(op.left()), affine(op.right())));
      ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
      proto.post(
          switch (op.operator()) {
            case TIMES -> constraint.setIntProd(function);
            case DIV -> constraint.setIntDiv(function);
            case MOD -> constraint.setIntMod(function);
          });
      if (op.operator() == IntOperator.TIMES && op.left() == op.right()) {
        addSecants(result, op.left());
      }
      return result;
    };
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Abs op) {
    return term -> {
      LinearExpression value = of(op.value(), Slack.NONE);
      return extreme(term, 1, List.of(value, value.times(-1)));
    };
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Extreme op) {
    return term ->
        extreme(
            term,
            op.end() == End.GREATEST ? 1 : -1,
            op.operands().stream().map(this::expression).toList());
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Select op) {
    if (Usage.isMatrixLookup(op.choice())
        && op.choice().index().op() instanceof IntOp.Linear index
        && index.operands().stream().allMatch(usage::isValueEncoded)) {
      return term ->
          pairs
              .computeIfAbsent(
                  index.operands(),
                  two -> new PairEncoding(proto, terms, values(two.get(0)), values(two.get(1))))
              .lookUp(op.choice(), index);
    }
    return term -> {
      Choice<IntTerm> choice = op.choice();
      boolean isLookup = choice.values().stream().allMatch(IntTerm::isConstant);
      LinearExpression result = isLookup ? new LinearExpression() : newVariable(term);
      for (Choice.Case<IntTerm> one : choice.cases()) {
        BoolTerm chosen = terms.within(choice.index(), one.when());
        if (!isLookup) {
          proto.linear(
              new int[] {conditions.equivalent(chosen)},
              result.minus(expression(one.value())),
              IntSet.of(0));
        } else if (conditions.isValueTest(chosen) && chosen.op() instanceof BoolOp.Within test) {
          for (int literal : values(test.value()).literalsOf(test.allowed(chosen.isNegated()))) {
            result.addLiteral(one.value().extent().min(), literal);
          }
        } else {
          result.addLiteral(one.value().extent().min(), conditions.equivalent(chosen));
        }
      }
      return result;
    };
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.Size op) {
    throw Conditions.notLowered(op);
  }

  @Override
  public Function<IntTerm, LinearExpression> visit(IntOp.ExtremeMember op) {
    throw Conditions.notLowered(op);
  }

  /** {@code sign * term = max(sign * operand)}. */
  private LinearExpression extreme(IntTerm term, int sign, List<LinearExpression> operands) {
    LinearExpression result = newVariable(term);
    proto.post(
        ConstraintProto.newBuilder()
            .setLinMax(
                proto.function(
                    result.times(sign), operands.stream().map(one -> one.times(sign)).toList())));
    return result;
  }

  /** {@code x² ≥ (2k + 1)x - k(k + 1)} for each integer k, as {@code (x - k)(x - k - 1) ≥ 0}. */
  private void addSecants(LinearExpression square, IntTerm root) {
    IntSet extent = root.extent().hull();
    for (long k = extent.min(); k < extent.max() && extent.size() <= MOST_SECANTS; k++) {
      proto.linear(
          ProtoWriter.ALWAYS,
          square.minus(affine(root).times(2 * k + 1)),
          IntSet.atLeast(-k * (k + 1)));
    }
  }

  private LinearExpression variableFor(IntTerm term, LinearExpression sum) {
    LinearExpression variable = variables.get(term);
    if (variable == null) {
      variable = newVariable(term);
      proto.linear(ProtoWriter.ALWAYS, variable.minus(sum), IntSet.of(0));
      variables.put(term, variable);
    }
    return variable;
  }

  private LinearExpression newVariable(IntTerm term) {
    return LinearExpression.ofVariable(
        proto.newVariable(term.extent(), new ProtoWriter.Meaning(term, null)));
  }
}
