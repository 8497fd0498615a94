package org.setm.engine.encode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.linear.Inequality;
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
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.ClauseSink;
import org.setm.engine.structure.Packing;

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
  private final TermCodes codes;
  private final RealTheory reals;
  private final List<VariableCode> variables = new ArrayList<>();

  /** Groups of sets that are disjoint in every solution. */
  private final List<Set<SetTerm>> apart = new ArrayList<>();

  private Encoding(Model model, ClauseSink sink, Budget budget) {
    this.model = model;
    circuit = new Circuit(sink, budget);
    reals = new RealTheory(circuit, budget);
    codes = new TermCodes(circuit, reals, model.idLimit());
  }

  /**
   * Streams the clauses into the sink. After a conflict, they are the empty clause alone.
   *
   * @throws TooLargeException if they would pass a limit
   */
  public static Encoding of(Model model, Reduction reduction, ClauseSink sink, Budget budget) {
    return of(model, reduction, List.of(), sink, budget);
  }

  /** The same, ready for facts about some more of the model's terms than its variables. */
  public static Encoding of(
      Model model, Reduction reduction, List<? extends Term> also, ClauseSink sink, Budget budget) {
    Encoding encoding = new Encoding(model, sink, budget);
    if (reduction.conflict() == null) {
      encoding.encode(reduction.bounds(), also);
    } else {
      encoding.circuit.require();
    }
    return encoding;
  }

  /**
   * The same, but only the declarations always hold. Each constraint is put into {@code switches}
   * as a SAT literal that turns it on.
   */
  public static Encoding switched(
      Model model, Map<Constraint, Integer> switches, ClauseSink sink, Budget budget) {
    Encoding encoding = new Encoding(model, sink, budget);
    encoding.declareAndDerive(model.terms(), Reduction.ofDeclarations(model).bounds());
    for (Constraint constraint : model.constraints()) {
      switches.put(constraint, encoding.assumption(new Fact.Holds(constraint.condition())));
    }
    encoding.finishVariables();
    return encoding;
  }

  /** A SAT literal that, if assumed, makes a fact about a variable hold. It may add clauses. */
  public int assumption(Fact fact) {
    int assumption = circuit.assumption(codes.of(fact));
    circuit.flush();
    return assumption;
  }

  /** A SAT literal that holds exactly when the fact does. It may add clauses. */
  public int literal(Fact fact) {
    int literal = circuit.equivalent(codes.of(fact));
    circuit.flush();
    return literal;
  }

  /**
   * The clauses say nothing of what comparisons of reals mean. Their solutions must pass this too.
   */
  public RealTheory reals() {
    return reals;
  }

  /** A SAT literal that holds exactly when the row does. It may add clauses. */
  public int literal(Inequality row) {
    int literal = circuit.equivalent(reals.literal(row));
    circuit.flush();
    return literal;
  }

  private void encode(Bounds bounds, List<? extends Term> also) {
    Map<BoolTerm, Origin> required = new LinkedHashMap<>();
    model.constraints().forEach(one -> required.putIfAbsent(one.condition(), one.origin()));
    List<Packing> packings =
        Packing.find(List.copyOf(required.keySet())).stream()
            .filter(packing -> new PackingEncoding(packing).pays(bounds))
            .toList();
    Set<BoolTerm> packed = new HashSet<>();
    List<Term> roots = new ArrayList<>();
    for (Packing packing : packings) {
      packed.addAll(packing.conditions());
      roots.addAll(packing.sets());
    }
    List<Constraint> others =
        model.constraints().stream().filter(one -> !packed.contains(one.condition())).toList();
    others.forEach(constraint -> roots.add(constraint.condition()));
    roots.addAll(also);

    declareAndDerive(roots, bounds);
    for (Constraint constraint : others) {
      within(constraint.origin(), () -> circuit.require(codes.of(constraint.condition())));
    }
    for (Packing packing : packings) {
      within(
          requireNonNull(required.get(packing.conditions().get(0))),
          () -> new PackingEncoding(packing).encode(codes, circuit, bounds, apart));
    }
    finishVariables();
  }

  private void declareAndDerive(List<? extends Term> roots, Bounds bounds) {
    BitSet declared = new BitSet();
    for (Variable variable : model.variables()) {
      within(variable.origin(), () -> variables.add(codes.declare(variable.term(), bounds)));
      declared.set(variable.term().id());
    }
    Origin[] origins = model.attribute(term -> {});
    for (Term term : Term.closure(roots)) {
      if (!declared.get(term.id())) {
        within(origins[term.id()], () -> derive(term, bounds));
      }
    }
  }

  private void finishVariables() {
    for (int i = 0; i < variables.size(); i++) {
      within(model.variables().get(i).origin(), variables.get(i)::finish);
    }
  }

  private void derive(Term term, Bounds bounds) {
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
    return declaredVariables(variable -> true);
  }

  /** The same, for some of the variables. */
  public BitSet declaredVariables(Predicate<Variable> wanted) {
    BitSet declared = new BitSet();
    describe(meaning -> declared.set(meaning.satVariable(), wanted.test(meaning.variable())));
    return declared;
  }

  /** The SAT variables that are worth branching on. The other helpers far outnumber them. */
  public BitSet decisionVariables() {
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
    Assignment values = model.newAssignment();
    for (int index = 0; index < variables.size(); index++) {
      variables.get(index).decode(holds, model.variables().get(index).index(), values);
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
