package org.setm.engine.reduce;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.count.Atom;
import org.setm.engine.count.Certificate;
import org.setm.engine.count.Counts;
import org.setm.engine.count.Polytope;
import org.setm.engine.count.Proofs;
import org.setm.engine.count.Row;
import org.setm.engine.count.Shortage;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/**
 * Weighs demands against capacities across constraints. It fails with a {@link Shortage}, or else
 * bounds the objective and the capacities that are not given. It runs once, at the fixed point of
 * the other rules.
 */
final class ShortageRule {
  private static final int MOST_TARGETS = 4;

  private final Counts counts;
  private final Narrowing bounds;
  private final Budget budget;

  ShortageRule(Counts counts, Narrowing bounds, Budget budget) {
    this.counts = counts;
    this.bounds = bounds;
    this.budget = budget;
  }

  /** Throws {@link ConflictException} if there is a shortage that this much effort finds. */
  void refute(Reduction.Effort effort) {
    if (counts.rows().isEmpty()) {
      return;
    }
    Polytope polytope = polytope();
    Optional<Certificate> found = Proofs.byFlow(polytope, budget);
    if (found.isEmpty() && effort == Reduction.Effort.FULL) {
      found = Proofs.byRelaxation(polytope, budget);
    }
    if (found.isEmpty()) {
      return;
    }
    Shortage shortage;
    try {
      shortage = Shortage.of(found.get());
    } catch (ArithmeticException overflow) {
      return;
    }
    Optional<Row.Source> stated =
        shortage.parts().stream()
            .map(Shortage.Part::source)
            .filter(one -> one.ground() != null)
            .findFirst();
    Term subject = stated.map(Row.Source::ground).orElse(counts.atoms().get(0).term()).unsigned();
    Origin origin = stated.orElse(shortage.parts().get(0).source()).origin();
    Reason reason =
        new Reason(RuleName.SHORTAGE, subject, origin, premises(found.get(), polytope, -1));
    throw new ConflictException(
        new Conflict(new Step(new Fact.Impossible(subject), reason), List.of(), shortage));
  }

  void bound() {
    List<Counts.Target> targets = counts.targets();
    for (Counts.Target target :
        targets.subList(Math.max(0, targets.size() - MOST_TARGETS), targets.size())) {
      narrow(target, polytope -> Optional.of(Proofs.bounding(polytope, target, budget)));
      narrow(target, polytope -> Proofs.shaving(polytope, target, budget));
    }
  }

  private void narrow(Counts.Target target, Function<Polytope, Optional<Certificate>> prover) {
    Term term = counts.atoms().get(target.atom()).term();
    if (bounds.isFixed(term)) {
      return;
    }
    Polytope polytope = polytope();
    Optional<Certificate> found;
    OptionalLong limit;
    try {
      found = prover.apply(polytope);
      limit = found.isPresent() ? found.get().limitOf(target) : OptionalLong.empty();
    } catch (ArithmeticException overflow) {
      return;
    }
    if (limit.isPresent()) {
      bounds.begin(RuleName.COST_BOUND, term, target.origin());
      bounds.establish(
          Fact.limit(term, target.end(), limit.getAsLong()),
          Because.lazily(() -> premises(found.orElseThrow(), polytope, target.atom())));
      bounds.run(List.of(), budget);
    }
  }

  private Polytope polytope() {
    List<Atom> atoms = counts.atoms();
    long[] lows = new long[atoms.size()];
    long[] highs = new long[lows.length];
    for (int i = 0; i < lows.length; i++) {
      Atom atom = atoms.get(i);
      if (atom.term() instanceof SetTerm set) {
        lows[i] = bounds.lower(set).contains(atom.value()) ? 1 : 0;
        highs[i] = bounds.upper(set).contains(atom.value()) ? 1 : 0;
      } else if (atom.term() instanceof BoolTerm condition) {
        lows[i] = bounds.isTrue(condition) ? 1 : 0;
        highs[i] = bounds.isFalse(condition) ? 0 : 1;
      } else if (atom.kind() == Atom.Kind.VALUE) {
        highs[i] = bounds.possible(atom.term()).contains(atom.value()) ? 1 : 0;
        lows[i] = bounds.isFixed(atom.term()) ? highs[i] : 0;
      } else {
        lows[i] = bounds.possible(atom.term()).min();
        highs[i] = bounds.possible(atom.term()).max();
      }
    }
    return new Polytope(counts.rows(), lows, highs);
  }

  /** The constraints behind the rows, and the bounds of the atoms that do not cancel. */
  private List<Fact> premises(Certificate certificate, Polytope polytope, int spared) {
    Set<Fact> facts = new LinkedHashSet<>();
    for (int row = 0; row < counts.rows().size(); row++) {
      Row own = counts.rows().get(row);
      Term ground = certificate.multiplier(row) > 0 ? own.source().ground() : null;
      if (ground instanceof BoolTerm condition) {
        facts.add(new Fact.Holds(condition));
      } else if (ground instanceof SetTerm set && set.op() instanceof SetOp.Unknown unknown) {
        facts.add(new Fact.SizeAtLeast(set, unknown.declared().minSize()));
        facts.add(new Fact.SizeAtMost(set, unknown.declared().maxSize()));
      }
    }
    for (int i = 0; i < polytope.lows().length; i++) {
      Atom atom = counts.atoms().get(i);
      boolean isUpper = certificate.weight(i) > 0;
      long limit = isUpper ? polytope.highs()[i] : polytope.lows()[i];
      if (certificate.weight(i) == 0 || i == spared) {
        continue;
      }
      if (atom.kind() == Atom.Kind.AMOUNT) {
        facts.add(Fact.limit(atom.term(), isUpper ? End.GREATEST : End.LEAST, limit));
      } else if (limit == (isUpper ? 0 : 1)) {
        facts.add(factOf(atom, !isUpper));
      }
    }
    return List.copyOf(facts);
  }

  private static Fact factOf(Atom atom, boolean holds) {
    IntSet value = IntSet.of(atom.value());
    if (atom.term() instanceof SetTerm set) {
      return holds ? new Fact.Contains(set, value) : new Fact.Excludes(set, value);
    }
    return atom.term() instanceof IntTerm number
        ? new Fact.Avoids(number, holds ? value.complement() : value)
        : new Fact.Holds(((BoolTerm) atom.term()).is(holds));
  }
}
