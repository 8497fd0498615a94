package org.setm.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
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

  /** Every factory starts with it, so that one can take on the terms of another. */
  private static final BoolTerm TRUTH = new BoolTerm(0, new BoolOp.True());

  /** The terms of another factory, which this one only reads. */
  private final TermTable inherited;

  private final TermTable made = new TermTable(0);
  private final List<Variable> variables = new ArrayList<>();
  private final int skippedIds;
  private final Logic logic;
  private final Arithmetic arithmetic = new Arithmetic(this);
  private final Comparisons comparisons = new Comparisons(this);
  private final SetAlgebra sets = new SetAlgebra(this);
  private long weight;
  private @Nullable TermBatch batch;

  public Terms() {
    this(new TermTable(0), 0);
  }

  private Terms(TermTable inherited, int skippedIds) {
    this.inherited = inherited;
    this.skippedIds = skippedIds;
    if (skippedIds == 0) {
      keep(TRUTH, TermTable.hash(TRUTH.op()));
    }
    logic = new Logic(this);
  }

  /**
   * A factory for further terms beside those of a model. It knows none of the model's variables.
   */
  public static Terms beside(Model model) {
    return beside(model.terms());
  }

  /** The same for a {@link Term#closure}. */
  public static Terms beside(List<Term> closure) {
    TermTable known = new TermTable(closure.size());
    BoolTerm truth = new BoolTerm(0, new BoolOp.True());
    known.add(truth, TermTable.hash(truth.op()));
    for (Term term : closure) {
      if (!(term.op() instanceof BoolOp.True)) {
        known.add(term, TermTable.hash(term.op()));
      }
    }
    return new Terms(known, Math.max(1, Term.idLimit(closure)));
  }

  /**
   * The same at no cost, beside all the terms of this one, which is no such factory and makes no
   * more.
   */
  public Terms extension() {
    return new Terms(made, nextId());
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

  /** Starts to note the terms and variables that are made. */
  public void beginBatch() {
    batch = new TermBatch(nextId());
  }

  public TermBatch endBatch() {
    TermBatch ended = requireNonNull(batch);
    batch = null;
    return ended;
  }

  /**
   * Takes on the terms of another factory as its own. It must have just those that the other had
   * when the batch began.
   */
  public void adopt(TermBatch earlier, UnaryOperator<Origin> moved) {
    if (earlier.firstId != nextId()) {
      throw new IllegalArgumentException("the batch follows other terms");
    }
    for (int i = 0; i < earlier.terms.size(); i++) {
      made.add(earlier.terms.get(i), earlier.hashes[i]);
    }
    weight += earlier.weight;
    earlier.variables.forEach(one -> declare(one.term(), moved.apply(one.origin())));
  }

  BoolTerm bool(BoolOp op) {
    int hash = TermTable.hash(op);
    return find(op, hash) instanceof BoolTerm known
        ? known
        : keep(new BoolTerm(nextId(), op), hash);
  }

  IntTerm integer(IntOp op, Supplier<IntSet> extent) {
    int hash = TermTable.hash(op);
    return find(op, hash) instanceof IntTerm known
        ? known
        : keep(new IntTerm(nextId(), op, extent.get()), hash);
  }

  RealTerm real(RealOp op) {
    int hash = TermTable.hash(op);
    return find(op, hash) instanceof RealTerm known
        ? known
        : keep(new RealTerm(nextId(), op), hash);
  }

  SetTerm set(SetOp op, Supplier<IntSet> extent) {
    int hash = TermTable.hash(op);
    if (find(op, hash) instanceof SetTerm known) {
      return known;
    }
    IntSet members = extent.get();
    if (members.size() > MAX_SET_SIZE) {
      throw new ArithmeticException("a set has more than 2^60 possible members");
    }
    return keep(new SetTerm(nextId(), op, members), hash);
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

  private @Nullable Term find(Op op, int hash) {
    Term known = inherited.get(op, hash);
    return known != null ? known : made.get(op, hash);
  }

  private <T extends Term> T keep(T term, int hash) {
    made.add(term, hash);
    long own = 1L + term.op().operands().size();
    weight += own;
    if (batch != null) {
      batch.add(term, hash, own);
    }
    return term;
  }

  private <T extends Term> T declare(T term, Origin origin) {
    Variable variable = new Variable(variables.size(), term, origin);
    variables.add(variable);
    if (batch != null) {
      batch.variables.add(variable);
    }
    return term;
  }
}
