package org.setm.engine.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.ClauseSink;

/**
 * A model as clauses. Each solution of the model extends to a solution of the clauses, and each
 * solution of the clauses decodes to one of the model.
 *
 * <p>The bounds of variables are built in. Those of other terms are not taken on trust: they follow
 * from the constraints, so assuming them while encoding those constraints would be circular.
 */
public final class Encoding {
  /**
   * A decoded solution.
   *
   * @param evidence SAT literals that hold in it, and all together in no other solution of the
   *     model
   */
  public record Decoded(Assignment values, List<Integer> evidence) {}

  private final Model model;
  private final Circuit circuit;
  private final List<VariableCode> variables = new ArrayList<>();

  private Encoding(Model model, Circuit circuit) {
    this.model = model;
    this.circuit = circuit;
  }

  /**
   * Streams the clauses into the sink. After a conflict, they are the empty clause alone.
   *
   * @throws TooLargeException if they would pass a limit
   */
  public static Encoding of(Model model, Reduction reduction, ClauseSink sink, Budget budget) {
    Encoding encoding = new Encoding(model, new Circuit(sink, budget));
    if (reduction.conflict() == null) {
      encoding.encode(reduction.bounds());
    } else {
      encoding.circuit.require();
    }
    return encoding;
  }

  private void encode(Bounds bounds) {
    TermCodes codes = new TermCodes(circuit, model.idLimit());
    Origin[] origins = model.attribute(term -> {});
    Origin current = null;
    try {
      BitSet declared = new BitSet();
      for (Variable variable : model.variables()) {
        current = variable.origin();
        variables.add(codes.declare(variable.term(), bounds));
        declared.set(variable.term().id());
      }
      circuit.flush();
      for (Term term : model.terms()) {
        if (!declared.get(term.id())) {
          current = origins[term.id()];
          codes.derive(term);
          if (term instanceof SetTerm set
              && set.op() instanceof SetOp.Union union
              && leavesNoRoomForOverlap(set, union, bounds)) {
            circuit.require(codes.disjoint(union.operands()));
          }
        }
      }
      for (Constraint constraint : model.constraints()) {
        current = constraint.origin();
        circuit.require(codes.of(constraint.condition()));
        circuit.flush();
      }
      variables.forEach(VariableCode::finish);
      circuit.flush();
    } catch (TooLargeException limit) {
      throw new TooLargeException(limit.getMessage(), current);
    }
  }

  /** A fact that follows by counting, which a SAT solver would be slow to learn. */
  private static boolean leavesNoRoomForOverlap(SetTerm set, SetOp.Union union, Bounds bounds) {
    return union.operands().stream().mapToLong(bounds::maxSize).reduce(0, Saturating::add)
        == bounds.minSize(set);
  }

  public int variableCount() {
    return circuit.variableCount();
  }

  public long clauseCount() {
    return circuit.clauseCount();
  }

  /** Reads the model's variables from the values of the SAT variables. */
  public Decoded decode(IntPredicate satValue) {
    IntPredicate holds =
        literal ->
            Math.abs(literal) == Circuit.TRUE
                ? literal > 0
                : satValue.test(circuit.satLiteral(Math.abs(literal))) == literal > 0;
    Assignment values = new Assignment(variables.size());
    Literals evidence = new Literals();
    for (int index = 0; index < variables.size(); index++) {
      variables.get(index).decode(holds, index, values, evidence);
    }
    IntStream open = Arrays.stream(evidence.toArray()).filter(literal -> literal != Circuit.TRUE);
    return new Decoded(values, open.mapToObj(circuit::satLiteral).toList());
  }

  /** Tells what the SAT variables that stand for declared variables mean. */
  public void describe(Consumer<Meaning> legend) {
    for (int index = 0; index < variables.size(); index++) {
      Variable variable = model.variables().get(index);
      variables
          .get(index)
          .describe(
              (input, kind, value) -> {
                if (Math.abs(input) != Circuit.TRUE) {
                  legend.accept(new Meaning(circuit.satLiteral(input), variable, kind, value));
                }
              });
    }
  }
}
