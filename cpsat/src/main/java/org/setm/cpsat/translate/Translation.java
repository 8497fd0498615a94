package org.setm.cpsat.translate;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.PartialVariableAssignment;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.lower.Folding;
import org.setm.engine.lower.Lowering;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.search.Problem;

/** A problem as CP-SAT's model, and the way back from its answers. */
public final class Translation {
  private final Lowering lowering;
  private final List<ProtoWriter.Meaning> meanings;
  private final ByteString model;

  /** By the index of a variable of the lowered model. */
  private final List<LinearExpression> readings = new ArrayList<>();

  private final int[] read;
  private final long offset;
  private final boolean optimises;

  /**
   * @throws TooLargeException if the model would pass a limit
   * @throws ArithmeticException if its numbers could overflow CP-SAT
   */
  public Translation(Problem problem, Budget budget) {
    lowering = problem.lowered(budget);
    Folding terms = lowering.newTerms();
    Model lowered = lowering.model();
    ProtoWriter proto = new ProtoWriter(terms.logic().constant(true), budget);
    Conditions conditions = new Conditions(proto, terms, new Usage(lowered), budget);
    conditions.requireAll(lowered.conjuncts());
    LinearExpression cost =
        lowered
            .objective()
            .map(goal -> cost(goal, conditions.numbers()))
            .orElse(new LinearExpression());
    offset = cost.constant();
    optimises = cost.size() > 0;
    if (optimises) {
      proto.minimise(cost);
    }
    BitSet needed = new BitSet();
    for (Variable variable : lowered.variables()) {
      LinearExpression reading =
          variable.term() instanceof IntTerm number
              ? conditions.numbers().reading(number)
              : new LinearExpression()
                  .addLiteral(1, conditions.literal((BoolTerm) variable.term()));
      readings.add(reading);
      IntStream.range(0, reading.size()).forEach(i -> needed.set(reading.variable(i)));
    }
    read = needed.stream().toArray();
    meanings = proto.meanings();
    model = proto.finish();
  }

  /** A {@code CpModelProto}. A solution becomes its hint, with a value for every variable. */
  public ByteString model(@Nullable Assignment hint) {
    if (hint == null) {
      return model;
    }
    Evaluation values =
        new Evaluation(
            Term.closure(meanings.stream().map(ProtoWriter.Meaning::term).toList()),
            lowering.lower(hint));
    PartialVariableAssignment.Builder hinted = PartialVariableAssignment.newBuilder();
    for (int variable = 0; variable < meanings.size(); variable++) {
      ProtoWriter.Meaning meaning = meanings.get(variable);
      long value =
          meaning.term() instanceof IntTerm number
              ? values.of(number)
              : values.of((BoolTerm) meaning.term()) ? 1 : 0;
      IntSet when = meaning.when();
      hinted.addVars(variable).addValues(when == null ? value : when.contains(value) ? 1 : 0);
    }
    return model.concat(CpModelProto.newBuilder().setSolutionHint(hinted).build().toByteString());
  }

  /** Whether CP-SAT's model has an objective. If not, every solution costs {@code costOf(0)}. */
  public boolean optimises() {
    return optimises;
  }

  /** The cost, as a rank, that a value of CP-SAT's objective stands for. */
  public long costOf(long objective) {
    return Math.addExact(objective, offset);
  }

  /** The variables of CP-SAT's model whose values {@link #decode} needs. */
  public int[] variablesRead() {
    return read.clone();
  }

  public Assignment decode(long[] valuesRead) {
    long[] byVariable = new long[meanings.size()];
    for (int i = 0; i < read.length; i++) {
      byVariable[read[i]] = valuesRead[i];
    }
    Assignment values = lowering.model().newAssignment();
    for (int index = 0; index < readings.size(); index++) {
      LinearExpression reading = readings.get(index);
      long value = reading.constant();
      for (int i = 0; i < reading.size(); i++) {
        value += reading.weight(i) * byVariable[reading.variable(i)];
      }
      values.put(index, value);
    }
    return lowering.lift(values);
  }

  /** The rank of a value to maximise is its complement, {@code -value - 1}. */
  private static LinearExpression cost(Objective goal, Numbers numbers) {
    return goal.best() == End.LEAST
        ? numbers.of(goal.numerator(), Numbers.Slack.ABOVE)
        : numbers.of(goal.numerator(), Numbers.Slack.BELOW).times(-1).add(-1);
  }
}
