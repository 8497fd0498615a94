package org.setm.cpsat.translate;

import com.google.ortools.sat.AllDifferentConstraintProto;
import com.google.ortools.sat.CircuitConstraintProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CumulativeConstraintProto;
import com.google.ortools.sat.IntervalConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.ortools.sat.TableConstraintProto;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;

/** CP-SAT's own global constraints, for conditions that always hold. */
final class Globals {
  private final ProtoWriter proto;
  private final Numbers numbers;
  private final Usage usage;

  /** The literal that holds exactly when an integer has a value. */
  private final ToIntBiFunction<IntTerm, Long> isValue;

  Globals(ProtoWriter proto, Numbers numbers, Usage usage, ToIntBiFunction<IntTerm, Long> isValue) {
    this.isValue = isValue;
    this.proto = proto;
    this.numbers = numbers;
    this.usage = usage;
  }

  void allDifferent(BoolOp.AllDifferent all) {
    if (Usage.isDense(all)
        && all.operands().stream().allMatch(one -> one.isConstant() || usage.isValueEncoded(one))) {
      asAssignment(all.operands());
    } else {
      proto.post(
          ConstraintProto.newBuilder()
              .setAllDiff(
                  AllDifferentConstraintProto.newBuilder().addAllExprs(affine(all.operands()))));
    }
  }

  void circuit(BoolOp.Circuit circuit) {
    CircuitConstraintProto.Builder own = CircuitConstraintProto.newBuilder();
    BitSet entered = new BitSet();
    for (int tail = 0; tail < circuit.operands().size(); tail++) {
      IntTerm next = circuit.operands().get(tail);
      // To CP-SAT, an arc from a node to itself would leave that node out.
      IntSet heads =
          next.extent().inter(circuit.indices()).minus(IntSet.of(circuit.first() + tail));
      IntStream.Builder leaving = IntStream.builder();
      for (long head : heads.toArray()) {
        int arc = isValue.applyAsInt(next, head);
        own.addTails(tail).addHeads((int) (head - circuit.first())).addLiterals(arc);
        leaving.add(arc);
        entered.set((int) (head - circuit.first()));
      }
      proto.clause(ProtoWriter.ALWAYS, leaving.build().toArray());
    }
    if (entered.cardinality() == circuit.operands().size()) {
      proto.post(ConstraintProto.newBuilder().setCircuit(own));
    } else {
      proto.clause(ProtoWriter.ALWAYS);
    }
  }

  void table(BoolOp.Table table, boolean negated) {
    TableConstraintProto.Builder own =
        TableConstraintProto.newBuilder().addAllExprs(affine(table.operands())).setNegated(negated);
    for (List<Long> row : table.rows()) {
      if (IntStream.range(0, row.size())
          .allMatch(i -> table.operands().get(i).extent().contains(row.get(i)))) {
        own.addAllValues(row);
      }
    }
    if (own.getValuesCount() > 0) {
      proto.post(ConstraintProto.newBuilder().setTable(own));
    } else if (!negated) {
      proto.clause(ProtoWriter.ALWAYS);
    }
  }

  /** The caller sees to it that no amount is negative. */
  void cumulative(BoolOp.Cumulative cumulative) {
    CumulativeConstraintProto.Builder own =
        CumulativeConstraintProto.newBuilder().setCapacity(amount(cumulative.capacity()));
    for (BoolOp.Cumulative.Task task : cumulative.tasks()) {
      IntervalConstraintProto.Builder interval =
          IntervalConstraintProto.newBuilder()
              .setStart(affine(task.start()))
              .setSize(amount(task.duration()))
              .setEnd(affine(task.end()));
      own.addIntervals(proto.post(ConstraintProto.newBuilder().setInterval(interval)))
          .addDemands(amount(task.demand()));
    }
    proto.post(ConstraintProto.newBuilder().setCumulative(own));
  }

  /** Each value is taken at most once; and exactly once, if there are no more than are needed. */
  private void asAssignment(List<IntTerm> operands) {
    Map<Long, IntStream.Builder> takers = new TreeMap<>();
    for (IntTerm operand : operands) {
      if (operand.isConstant()) {
        takers
            .computeIfAbsent(operand.extent().min(), key -> IntStream.builder())
            .add(ProtoWriter.TRUE);
        continue;
      }
      ValueEncoding encoding = numbers.values(Usage.base(operand));
      for (int i = 0; i < encoding.values().length; i++) {
        takers
            .computeIfAbsent(valueAt(operand, encoding.values()[i]), key -> IntStream.builder())
            .add(encoding.literals()[i]);
      }
    }
    for (IntStream.Builder literals : takers.values()) {
      if (takers.size() == operands.size()) {
        proto.exactlyOne(literals.build().toArray());
      } else {
        proto.atMostOne(literals.build().toArray());
      }
    }
  }

  private static long valueAt(IntTerm term, long ofBase) {
    return term.op() instanceof IntOp.Linear sum
        ? sum.constant()
            + sum.summands().get(0).weight() * valueAt(sum.summands().get(0).term(), ofBase)
        : ofBase;
  }

  /** CP-SAT refuses a size or a demand whose domain has negative values. */
  private LinearExpressionProto amount(IntTerm term) {
    LinearExpression value = numbers.affine(term);
    if (proto.isNeverNegative(value)) {
      return proto.expression(value);
    }
    LinearExpression clipped =
        LinearExpression.ofVariable(
            proto.newVariable(
                IntSet.range(0, Math.max(0, term.extent().max())),
                new ProtoWriter.Meaning(term, null)));
    proto.linear(ProtoWriter.ALWAYS, clipped.minus(value), IntSet.of(0));
    return proto.expression(clipped);
  }

  private LinearExpressionProto affine(IntTerm term) {
    return proto.expression(numbers.affine(term));
  }

  private List<LinearExpressionProto> affine(List<IntTerm> terms) {
    return terms.stream().map(this::affine).toList();
  }
}
