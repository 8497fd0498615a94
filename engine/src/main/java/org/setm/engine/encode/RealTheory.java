package org.setm.engine.encode;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.Interval;
import org.setm.engine.linear.Inequality;
import org.setm.engine.linear.Products;
import org.setm.engine.linear.Simplex;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;

/**
 * The theory solver for reals, in the manner of lazy SMT. Each comparison is an input, which a SAT
 * solver sets as it likes. The simplex method then checks that the comparisons can come out that
 * way, and if not, a clause says why.
 */
public final class RealTheory {
  public enum Check {
    HOLDS,
    /** There is a new clause, which the SAT solver's values break. */
    REFINED,
    /** The linear part holds, but a nonlinear term has no fixed factor. */
    NONLINEAR
  }

  private record Atom(
      int literal, Inequality ifTrue, Interval range, Interval otherwise, LinearForm direction) {}

  /** An equation that holds if the condition does. {@code satLiteral} tells whether it does. */
  private record Case(int condition, int satLiteral, RealTerm term, RealTerm value) {}

  private record Pin(RealTerm term, IntCode code, List<Integer> satBits) {}

  /** Literals that hold, or else the value of an integer. */
  private record Why(List<Integer> literals, @Nullable IntCode integer, long value) {
    static Why of(int literal) {
      return new Why(List.of(literal), null, 0);
    }

    List<Integer> asLiterals() {
      return integer == null ? literals : List.of(integer.atLeast(value), integer.atMost(value));
    }
  }

  private static final Why TRIAL = Why.of(Circuit.TRUE);

  private final Circuit circuit;
  private final Budget budget;
  private final List<RealTerm> terms = new ArrayList<>();
  private final List<Atom> atoms = new ArrayList<>();
  private final List<Case> cases = new ArrayList<>();
  private final List<Pin> pins = new ArrayList<>();

  /** For each direction, the literals that say "at most this limit". */
  private final Map<LinearForm, NavigableMap<DeltaRational, Integer>> ladders = new HashMap<>();

  private Simplex<Why> simplex;

  /** The simplex's variable for each of the first atoms. */
  private final List<Integer> numbers = new ArrayList<>();

  private final List<RealTerm> nonlinear = new ArrayList<>();
  private final Map<RealTerm, BigFraction> values = new HashMap<>();

  RealTheory(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    simplex = new Simplex<>(budget);
  }

  public boolean isEmpty() {
    return terms.isEmpty();
  }

  /** Operands come first. */
  void add(RealTerm term, TermCodes codes) {
    terms.add(term);
    term.op().accept(new Definition(term, codes)).ifPresent(circuit::require);
  }

  int within(RealTerm term, Interval interval) {
    return circuit.and(
        Inequality.within(LinearForm.of(term), interval).stream()
            .mapToInt(this::literal)
            .toArray());
  }

  int literal(Inequality row) {
    if (row.form().isConstant()) {
      return row.holdsAt(term -> BigFraction.ZERO) ? Circuit.TRUE : Circuit.FALSE;
    } else if (row.relation() == Inequality.Relation.EQUAL) {
      return circuit.and(row.sides().stream().mapToInt(this::literal).toArray());
    } else if (row.form().lead().signum() < 0) {
      return -literal(row.negated());
    }
    LinearForm direction = row.form().direction();
    NavigableMap<DeltaRational, Integer> ladder =
        ladders.computeIfAbsent(direction, key -> new TreeMap<>());
    DeltaRational limit = requireNonNull(row.range().high());
    if (!ladder.containsKey(limit)) {
      int literal = circuit.input();
      Optional.ofNullable(ladder.lowerEntry(limit))
          .ifPresent(lower -> circuit.require(-lower.getValue(), literal));
      Optional.ofNullable(ladder.higherEntry(limit))
          .ifPresent(higher -> circuit.require(-literal, higher.getValue()));
      ladder.put(limit, literal);
      atoms.add(new Atom(literal, row, row.range(), row.negated().range(), direction));
    }
    return requireNonNull(ladder.get(limit));
  }

  /** A real's value, after a check that found no contradiction. */
  BigFraction value(RealTerm term) {
    return requireNonNull(values.get(term));
  }

  /** {@code holds} gives the value of a SAT literal. */
  public Check check(IntPredicate holds) {
    nonlinear.clear();
    terms.stream().filter(Products::isNonlinear).forEach(nonlinear::add);
    if (!nonlinear.isEmpty()) {
      // Each value of a factor brings a row of its own, and those would pile up.
      simplex = new Simplex<>(budget);
      numbers.clear();
    }
    simplex.undoTo(0);
    assume(holds);
    List<Simplex.Cause<Why>> causes =
        Products.settle(
            nonlinear,
            simplex,
            TRIAL,
            LinearForm::of,
            found ->
                simplex.require(
                    found.equation(),
                    new Why(
                        found.reasons().stream().flatMap(why -> why.asLiterals().stream()).toList(),
                        null,
                        0)));
    if (!causes.isEmpty()) {
      learn(causes);
      return Check.REFINED;
    }
    evaluate(holds);
    return nonlinear.isEmpty() ? Check.HOLDS : Check.NONLINEAR;
  }

  /**
   * After a check that found no contradiction: pivots to the basis where a term is at its extreme.
   * From there the next check refutes a better value at once, where it would else search for long.
   */
  public void leanToward(RealTerm term, End end) {
    simplex.minimise(LinearForm.of(term).times(BigFraction.of(end == End.LEAST ? 1 : -1)));
  }

  /** After {@link Check#NONLINEAR}. */
  public RealTerm nonlinearTerm() {
    return nonlinear.get(0);
  }

  /**
   * The SAT literals that say how each comparison really comes out at the values of the last check,
   * with the integers and choices as they were.
   */
  public int[] actualOutcomes(IntPredicate holds) {
    return IntStream.concat(
            atoms.stream()
                .mapToInt(
                    atom ->
                        circuit.satLiteral(
                            atom.ifTrue.holdsAt(this::value) ? atom.literal : -atom.literal)),
            inputs(holds))
        .toArray();
  }

  /** The SAT literals that the last check went by. */
  public int[] assumed(IntPredicate holds) {
    return IntStream.concat(
            atoms.stream()
                .mapToInt(atom -> circuit.satLiteral(atom.literal))
                .map(literal -> holds.test(literal) ? literal : -literal),
            inputs(holds))
        .toArray();
  }

  private IntStream inputs(IntPredicate holds) {
    return Stream.concat(
            cases.stream().map(Case::satLiteral),
            pins.stream().flatMap(pin -> pin.satBits.stream()))
        .mapToInt(literal -> holds.test(literal) ? literal : -literal);
  }

  private void assume(IntPredicate holds) {
    for (int i = 0; i < atoms.size(); i++) {
      Atom atom = atoms.get(i);
      if (i == numbers.size()) {
        numbers.add(simplex.variableOf(atom.direction));
      }
      boolean truth = holds.test(circuit.satLiteral(atom.literal));
      simplex.require(
          numbers.get(i),
          truth ? atom.range : atom.otherwise,
          Why.of(truth ? atom.literal : -atom.literal));
    }
    for (Case one : cases) {
      if (holds.test(one.satLiteral)) {
        simplex.require(
            Inequality.equal(LinearForm.of(one.term), LinearForm.of(one.value)),
            Why.of(one.condition));
      }
    }
    for (Pin pin : pins) {
      long value =
          IntStream.range(0, pin.satBits.size())
              .filter(i -> holds.test(pin.satBits.get(i)))
              .mapToLong(i -> pin.code.word().weight(i).longValue())
              .sum();
      simplex.require(
          simplex.variableOf(LinearForm.of(pin.term)),
          Interval.of(BigFraction.of(value)),
          new Why(List.of(), pin.code, value));
    }
  }

  /**
   * Each term from its operands, so that a nonlinear term that is still delayed has its true value.
   */
  private void evaluate(IntPredicate holds) {
    Function<RealTerm, BigFraction> point = simplex.point();
    Map<RealTerm, RealTerm> chosen = new HashMap<>();
    cases.stream()
        .filter(one -> holds.test(one.satLiteral))
        .forEach(one -> chosen.put(one.term, one.value));
    for (RealTerm term : terms) {
      values.put(term, term.op().accept(new Valuation(term, point, chosen)));
    }
  }

  /**
   * The comparisons in a contradiction limit a weighted sum of its integers. Saying so rules out
   * far more than the values at hand.
   */
  private void learn(List<Simplex.Cause<Why>> causes) {
    Literals clause = new Literals();
    List<Simplex.Cause<Why>> integers = new ArrayList<>();
    DeltaRational others = DeltaRational.ZERO;
    for (Simplex.Cause<Why> cause : causes) {
      if (cause.reason().integer != null) {
        integers.add(cause);
      } else {
        cause.reason().literals.forEach(literal -> clause.add(-literal));
        others = others.plus(cause.limit().times(cause.weight()));
      }
    }
    if (!integers.isEmpty()) {
      BigFraction scale =
          BigFraction.of(
              Fractions.commonDenominator(integers.stream().map(Simplex.Cause::weight).toList()));
      BigFraction reach =
          integers.stream()
              .map(one -> one.weight().abs().multiply(scale).multiply(magnitude(codeOf(one))))
              .reduce(BigFraction.ZERO, BigFraction::add);
      if (Fractions.bits(reach) < Long.SIZE - 2) {
        IntCode sum =
            SumCode.of(
                circuit,
                integers.stream()
                    .map(
                        one ->
                            new SumCode.Part(one.weight().multiply(scale).longValue(), codeOf(one)))
                    .toList(),
                0);
        clause.add(sum.within(new Interval(null, others.times(scale.negate())).integers()));
      } else {
        integers.forEach(
            one ->
                clause.add(
                    one.weight().signum() > 0
                        ? -codeOf(one).atLeast(one.reason().value)
                        : -codeOf(one).atMost(one.reason().value)));
      }
    }
    circuit.require(clause.toArray());
    circuit.flush();
  }

  private static IntCode codeOf(Simplex.Cause<Why> cause) {
    return requireNonNull(cause.reason().integer);
  }

  private static BigInteger magnitude(IntCode code) {
    return BigInteger.valueOf(code.values.min())
        .abs()
        .max(BigInteger.valueOf(code.values.max()).abs())
        .add(BigInteger.ONE);
  }

  /** Ties a term to the circuit, and gives the literal that it requires, if any. */
  private final class Definition implements RealOp.Visitor<OptionalInt> {
    private final RealTerm term;
    private final TermCodes codes;

    Definition(RealTerm term, TermCodes codes) {
      this.term = term;
      this.codes = codes;
    }

    @Override
    public OptionalInt visit(RealOp.Constant op) {
      return OptionalInt.empty();
    }

    @Override
    public OptionalInt visit(RealOp.Unknown unknown) {
      return OptionalInt.of(within(term, unknown.declared()));
    }

    @Override
    public OptionalInt visit(RealOp.OfInteger integer) {
      IntCode code = codes.of(integer.value());
      pins.add(
          new Pin(
              term,
              code,
              IntStream.range(0, code.word().width())
                  .mapToObj(i -> circuit.equivalent(code.word().bit(i)))
                  .toList()));
      return OptionalInt.empty();
    }

    @Override
    public OptionalInt visit(RealOp.Linear op) {
      return OptionalInt.empty();
    }

    @Override
    public OptionalInt visit(RealOp.Product op) {
      return OptionalInt.empty();
    }

    @Override
    public OptionalInt visit(RealOp.Reciprocal op) {
      return OptionalInt.empty();
    }

    @Override
    public OptionalInt visit(RealOp.Select select) {
      for (Choice.Case<RealTerm> one : select.choice().cases()) {
        int condition = codes.of(select.choice().index()).within(one.when());
        cases.add(new Case(condition, circuit.equivalent(condition), term, one.value()));
      }
      return OptionalInt.empty();
    }
  }

  /** A term's value, from the simplex's point and the values of its operands. */
  private final class Valuation implements RealOp.Visitor<BigFraction> {
    private final RealTerm term;
    private final Function<RealTerm, BigFraction> point;
    private final Map<RealTerm, RealTerm> chosen;

    Valuation(
        RealTerm term, Function<RealTerm, BigFraction> point, Map<RealTerm, RealTerm> chosen) {
      this.term = term;
      this.point = point;
      this.chosen = chosen;
    }

    @Override
    public BigFraction visit(RealOp.Constant constant) {
      return constant.value();
    }

    @Override
    public BigFraction visit(RealOp.Unknown op) {
      return point.apply(term);
    }

    @Override
    public BigFraction visit(RealOp.OfInteger op) {
      return point.apply(term);
    }

    @Override
    public BigFraction visit(RealOp.Linear op) {
      return LinearForm.of(term).at(RealTheory.this::value);
    }

    @Override
    public BigFraction visit(RealOp.Product product) {
      return value(product.left()).multiply(value(product.right()));
    }

    @Override
    public BigFraction visit(RealOp.Reciprocal inverse) {
      BigFraction divisor = value(inverse.value());
      return divisor.signum() == 0 ? BigFraction.ZERO : divisor.reciprocal();
    }

    @Override
    public BigFraction visit(RealOp.Select op) {
      return value(requireNonNull(chosen.get(term)));
    }
  }
}
