package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;

/**
 * Makes the variables and terms of one model, each distinct term once. Its parts fold constants and
 * bring terms to a normal form, but they do not decide a comparison from declared bounds: that is
 * left to reduction, which can say why.
 */
public final class Terms {
  /** Keeps every count of members, and sums of a few of them, clear of overflow. */
  public static final long MAX_SET_SIZE = 1L << 60;

  private final Map<Op, Term> made = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private int skippedIds;
  private final Logic logic = new Logic(this);
  private final Arithmetic arithmetic = new Arithmetic(this);
  private final Comparisons comparisons = new Comparisons(this);
  private final SetAlgebra sets = new SetAlgebra(this);
  private long weight;

  /**
   * A factory for further terms beside those of a model. It knows none of the model's variables.
   */
  public static Terms beside(Model model) {
    Terms terms = new Terms();
    for (Term term : model.terms()) {
      if (!(term.op() instanceof BoolOp.True)) {
        terms.made.put(term.op(), term);
      }
    }
    terms.skippedIds = model.idLimit();
    return terms;
  }

  public Logic logic() {
    return logic;
  }

  public Arithmetic arithmetic() {
    return arithmetic;
  }

  public Comparisons comparisons() {
    return comparisons;
  }

  public SetAlgebra sets() {
    return sets;
  }

  public Reals reals() {
    return new Reals(this);
  }

  public RealTerm realVariable(Interval declared, Origin origin) {
    return declare(real(new RealOp.Unknown(variables.size(), declared)), origin);
  }

  public Permutations permutations() {
    return new Permutations(this);
  }

  public Covers covers() {
    return new Covers(this);
  }

  public BoolTerm boolVariable(Origin origin) {
    return declare(bool(new BoolOp.Unknown(variables.size())), origin);
  }

  public IntTerm intVariable(IntSet domain, Origin origin) {
    IntSet extent = domain.isEmpty() ? IntSet.of(0) : domain;
    return declare(integer(new IntOp.Unknown(variables.size(), domain), () -> extent), origin);
  }

  public SetTerm setVariable(SetBounds declared, Origin origin) {
    return declare(set(new SetOp.Unknown(variables.size(), declared), declared::upper), origin);
  }

  /** That a variable, which is not a real, has its value of the assignment. */
  public BoolTerm hasValue(Variable variable, Assignment values) {
    if (variable.term() instanceof SetTerm set) {
      return sets.equal(set, sets.constant(values.set(variable.index())));
    }
    long value = values.number(variable.index());
    return variable.term() instanceof IntTerm number
        ? comparisons.within(number, IntSet.of(value))
        : ((BoolTerm) variable.term()).is(value == 1);
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** The number of terms made so far, and of their operands: a measure of the memory in use. */
  public long weight() {
    return weight;
  }

  BoolTerm bool(BoolOp op) {
    return made.get(op) instanceof BoolTerm known ? known : keep(new BoolTerm(nextId(), op));
  }

  IntTerm integer(IntOp op, Supplier<IntSet> extent) {
    return made.get(op) instanceof IntTerm known
        ? known
        : keep(new IntTerm(nextId(), op, extent.get()));
  }

  RealTerm real(RealOp op) {
    return made.get(op) instanceof RealTerm known ? known : keep(new RealTerm(nextId(), op));
  }

  SetTerm set(SetOp op, Supplier<IntSet> extent) {
    if (made.get(op) instanceof SetTerm known) {
      return known;
    }
    IntSet members = extent.get();
    if (members.size() > MAX_SET_SIZE) {
      throw new ArithmeticException("a set has more than 2^60 possible members");
    }
    return keep(new SetTerm(nextId(), op, members));
  }

  /** The terms without repeats, in one order whatever order they came in. */
  static <T extends Term> List<T> distinct(List<T> terms) {
    List<T> sorted = new ArrayList<>(terms);
    sorted.sort((a, b) -> a.id() != b.id() ? a.id() - b.id() : sign(a) - sign(b));
    int kept = 0;
    for (T term : sorted) {
      if (kept == 0 || sorted.get(kept - 1) != term) {
        sorted.set(kept++, term);
      }
    }
    return List.copyOf(sorted.subList(0, kept));
  }

  private int nextId() {
    return made.size() + skippedIds;
  }

  private static int sign(Term term) {
    return term.unsigned() == term ? 0 : 1;
  }

  private <T extends Term> T keep(T term) {
    made.put(term.op(), term);
    weight += 1 + term.op().operands().size();
    return term;
  }

  private <T extends Term> T declare(T term, Origin origin) {
    variables.add(new Variable(variables.size(), term, origin));
    return term;
  }
}
