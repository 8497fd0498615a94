package org.setm.engine.encode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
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
  private final Model model;
  private final Circuit circuit;
  private final List<VariableCode> variables = new ArrayList<>();

  /** Groups of sets that are disjoint in every solution. */
  private final List<Set<SetTerm>> apart = new ArrayList<>();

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
    List<Packing> packings = Packing.find(model.constraints(), bounds);
    Set<Constraint> packed = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Term> roots = new ArrayList<>();
    for (Packing packing : packings) {
      packed.addAll(packing.constraints());
      roots.addAll(packing.sets());
    }
    List<Constraint> others =
        model.constraints().stream().filter(one -> !packed.contains(one)).toList();
    others.forEach(constraint -> roots.add(constraint.condition()));

    TermCodes codes = new TermCodes(circuit, model.idLimit());
    BitSet declared = new BitSet();
    for (Variable variable : model.variables()) {
      within(variable.origin(), () -> variables.add(codes.declare(variable.term(), bounds)));
      declared.set(variable.term().id());
    }
    Origin[] origins = model.attribute(term -> {});
    for (Term term : Term.closure(roots)) {
      if (!declared.get(term.id())) {
        within(origins[term.id()], () -> derive(term, codes, bounds));
      }
    }
    for (Constraint constraint : others) {
      within(constraint.origin(), () -> circuit.require(codes.of(constraint.condition())));
    }
    for (Packing packing : packings) {
      within(
          packing.constraints().get(0).origin(),
          () -> packing.encode(codes, circuit, bounds, apart));
    }
    for (Variable variable : model.variables()) {
      within(variable.origin(), variables.get(variable.index())::finish);
    }
  }

  private void derive(Term term, TermCodes codes, Bounds bounds) {
    codes.derive(term);
    if (term instanceof SetTerm set
        && set.op() instanceof SetOp.Union union
        && leavesNoRoomForOverlap(set, union, bounds)) {
      circuit.require(codes.disjoint(union.operands()));
      apart.add(new HashSet<>(union.operands()));
    } else if (term.op() instanceof BoolOp.Disjoint disjoint && bounds.isTrue((BoolTerm) term)) {
      apart.add(new HashSet<>(disjoint.parts()));
    }
  }

  /** Writes all the clauses of one step, and names its origin if they pass a limit. */
  private void within(Origin origin, Runnable step) {
    try {
      step.run();
      circuit.flush();
    } catch (TooLargeException limit) {
      throw new TooLargeException(limit.getMessage(), origin);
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

  /** The SAT variables whose values stand one to one for those of the model's variables. */
  public BitSet declaredVariables() {
    BitSet declared = new BitSet();
    describe(meaning -> declared.set(meaning.satVariable()));
    return declared;
  }

  /** The SAT variables that are worth branching on. The other helpers far outnumber them. */
  public BitSet tellingVariables() {
    BitSet telling = declaredVariables();
    circuit.highlightedVariables().forEach(telling::set);
    return telling;
  }

  /** Reads the model's variables from the values of the SAT variables. */
  public Assignment decode(IntPredicate satValue) {
    IntPredicate holds =
        literal ->
            Math.abs(literal) == Circuit.TRUE
                ? literal > 0
                : satValue.test(circuit.satLiteral(Math.abs(literal))) == literal > 0;
    Assignment values = new Assignment(variables.size());
    for (int index = 0; index < variables.size(); index++) {
      variables.get(index).decode(holds, index, values);
    }
    return values;
  }

  /** Tells what each of the {@link #declaredVariables} means. */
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
