package org.setm.cpsat.translate;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearArgumentProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.MessageLite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Term;

/**
 * CP-SAT's model, written out as it grows. A literal is a Boolean variable's number, or the
 * complement of that for its negation.
 *
 * <p>Each method throws {@link ArithmeticException} for what could overflow CP-SAT.
 */
final class ProtoWriter {
  static final int TRUE = 0;
  static final int FALSE = ~TRUE;
  static final int[] ALWAYS = {};

  /** CP-SAT compares objectives and bounds as doubles, which are exact up to here. */
  private static final long MOST_EXACT = 1L << 52;

  /** CP-SAT needs room to add two sums, and to add up the sizes of all domains. */
  private static final long MOST_SUM = 1L << 61;

  private static final long MOST_BYTES = 400_000_000;

  /** What a variable stands for: a term's value, or whether that is in a set. */
  record Meaning(Term term, @Nullable IntSet when) {}

  private final ByteString.Output bytes = ByteString.newOutput(1 << 16);
  private final CodedOutputStream out = CodedOutputStream.newInstance(bytes, 1 << 16);
  private final List<IntSet> domains = new ArrayList<>();
  private final List<Meaning> meanings = new ArrayList<>();
  private final Budget budget;
  private int constraints;
  private long totalSpan;

  ProtoWriter(BoolTerm truth, Budget budget) {
    this.budget = budget;
    newVariable(IntSet.of(1), new Meaning(truth, null));
  }

  int newBoolean(Meaning meaning) {
    return newVariable(IntSet.range(0, 1), meaning);
  }

  int newVariable(IntSet domain, Meaning meaning) {
    totalSpan = limited(totalSpan + 2 * limited(magnitude(domain), MOST_EXACT), MOST_SUM);
    IntegerVariableProto.Builder variable = IntegerVariableProto.newBuilder();
    for (int i = 0; i < domain.rangeCount(); i++) {
      variable.addDomain(domain.low(i)).addDomain(domain.high(i));
    }
    write(CpModelProto.VARIABLES_FIELD_NUMBER, variable.build());
    domains.add(domain);
    meanings.add(meaning);
    return domains.size() - 1;
  }

  /** By variable. */
  List<Meaning> meanings() {
    return meanings;
  }

  /** If all of {@code when} hold, then one of the literals does. */
  void clause(int[] when, int... literals) {
    BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
    for (int i = 0; i < when.length + literals.length; i++) {
      int literal = i < when.length ? ~when[i] : literals[i - when.length];
      if (literal == TRUE) {
        return;
      } else if (literal != FALSE) {
        clause.addLiterals(literal);
      }
    }
    post(ConstraintProto.newBuilder().setBoolOr(clause));
  }

  void exactlyOne(int... literals) {
    post(ConstraintProto.newBuilder().setExactlyOne(argument(literals)));
  }

  void atMostOne(int... literals) {
    post(ConstraintProto.newBuilder().setAtMostOne(argument(literals)));
  }

  /** If all of {@code when} hold, the sum takes one of the allowed values. */
  void linear(int[] when, LinearExpression sum, IntSet allowed) {
    long reach = limited(reach(sum), MOST_SUM);
    long constant = sum.constant();
    IntSet reachable =
        allowed.inter(
            IntSet.range(Math.subtractExact(constant, reach), Math.addExact(constant, reach)));
    if (reachable.isEmpty()) {
      clause(when);
      return;
    }
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    for (int i = 0; i < sum.size(); i++) {
      linear.addVars(sum.variable(i)).addCoeffs(sum.weight(i));
    }
    for (int i = 0; i < reachable.rangeCount(); i++) {
      linear.addDomain(reachable.low(i) - constant).addDomain(reachable.high(i) - constant);
    }
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder().setLinear(linear);
    Arrays.stream(when).forEach(constraint::addEnforcementLiteral);
    post(constraint);
  }

  /** Whether the domains alone keep it from being negative. */
  boolean isNeverNegative(LinearExpression sum) {
    long least = sum.constant();
    for (int i = 0; i < sum.size(); i++) {
      IntSet domain = domains.get(sum.variable(i));
      least =
          Math.addExact(
              least,
              Math.multiplyExact(sum.weight(i), sum.weight(i) > 0 ? domain.min() : domain.max()));
    }
    return least >= 0;
  }

  LinearExpressionProto expression(LinearExpression sum) {
    limited(Math.addExact(reach(sum), Math.absExact(sum.constant())), MOST_EXACT);
    LinearExpressionProto.Builder expression =
        LinearExpressionProto.newBuilder().setOffset(sum.constant());
    for (int i = 0; i < sum.size(); i++) {
      expression.addVars(sum.variable(i)).addCoeffs(sum.weight(i));
    }
    return expression.build();
  }

  /** {@code target = f(operands)}, for one of CP-SAT's functions. */
  LinearArgumentProto function(LinearExpression target, List<LinearExpression> operands) {
    LinearArgumentProto.Builder function =
        LinearArgumentProto.newBuilder().setTarget(expression(target));
    operands.forEach(operand -> function.addExprs(expression(operand)));
    return function.build();
  }

  /** Returns the constraint's number. */
  int post(ConstraintProto.Builder constraint) {
    write(CpModelProto.CONSTRAINTS_FIELD_NUMBER, constraint.build());
    return constraints++;
  }

  /** The sum without its constant is what CP-SAT reports on. */
  void minimise(LinearExpression sum) {
    limited(reach(sum), MOST_EXACT);
    limited(Math.absExact(sum.constant()), MOST_SUM);
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    for (int i = 0; i < sum.size(); i++) {
      objective.addVars(sum.variable(i)).addCoeffs(sum.weight(i));
    }
    write(CpModelProto.OBJECTIVE_FIELD_NUMBER, objective.build());
  }

  /** A {@code CpModelProto}. Protocol buffers may give their fields in any order. */
  ByteString finish() {
    try {
      out.flush();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteString();
  }

  private void write(int field, MessageLite message) {
    budget.tick();
    if (bytes.size() > Allowance.of(MOST_BYTES) || bytes.size() > Integer.MAX_VALUE / 2) {
      throw new TooLargeException("it needs too many constraints", null);
    }
    try {
      out.writeMessage(field, message);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static BoolArgumentProto.Builder argument(int[] literals) {
    BoolArgumentProto.Builder argument = BoolArgumentProto.newBuilder();
    Arrays.stream(literals).forEach(argument::addLiterals);
    return argument;
  }

  /** No partial sum of the variables' terms is further from zero. */
  private long reach(LinearExpression sum) {
    long reach = 0;
    for (int i = 0; i < sum.size(); i++) {
      reach =
          Math.addExact(
              reach,
              Math.multiplyExact(
                  Math.absExact(sum.weight(i)), magnitude(domains.get(sum.variable(i)))));
    }
    return reach;
  }

  private static long magnitude(IntSet values) {
    return Math.max(Math.absExact(values.min()), Math.absExact(values.max()));
  }

  private static long limited(long value, long most) {
    if (value > most) {
      throw new ArithmeticException("too large for CP-SAT");
    }
    return value;
  }
}
