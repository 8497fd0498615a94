package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/** What the rules make of some facts, on a few terms and apart from any model. */
public final class Consequences {
  private static final Origin GIVEN = new Origin() {};

  /** About how many unused ids cost as much to make room for as one term does to reduce. */
  private static final int IDS_PER_TERM = 200;

  private final List<Term> terms;

  Consequences(Collection<? extends Term> roots) {
    terms = Term.closure(roots);
  }

  /** Bounds for any terms, from those that are known for the variables or other terms in them. */
  public static Optional<Bounds> boundsOf(
      Collection<? extends Term> roots, List<Bounds> known, Budget budget) {
    return boundsOf(roots, known, term -> true, List.of(), budget);
  }

  /**
   * The same, from what is known of just those terms that are {@code given}, and some more facts.
   */
  public static Optional<Bounds> boundsOf(
      Collection<? extends Term> roots,
      List<Bounds> known,
      Predicate<Term> given,
      List<Fact> more,
      Budget budget) {
    Consequences consequences = new Consequences(roots);
    List<Fact> facts = new ArrayList<>(more);
    known.forEach(
        bounds ->
            facts.addAll(
                bounds.allOf(
                    consequences.terms.stream().filter(given).filter(bounds::covers).toList())));
    return consequences.of(facts, budget);
  }

  /** The bounds of the variables, with facts that were found in another way. They must be true. */
  public static Bounds tightened(Model model, Bounds known, List<Fact> facts) {
    List<Term> variables = model.variables().stream().map(Variable::term).toList();
    List<Fact> all = known.allOf(variables);
    all.addAll(facts);
    return new Consequences(variables).of(all, Budget.unlimited()).orElseThrow();
  }

  /**
   * The bounds of all the model's terms if some guesses hold. Nothing, if the rules refute them.
   */
  public static Optional<Bounds> guessing(
      Model model, Bounds known, List<Fact> guesses, Budget budget) {
    List<Fact> all = known.allOf(model.terms());
    all.addAll(guesses);
    return new Consequences(model.terms()).of(all, budget);
  }

  /** Nothing, if the facts contradict each other. If the budget ends, what is known by then. */
  Optional<Bounds> of(List<Fact> facts, Budget budget) {
    int limit = Term.idLimit(terms);
    Origin[] origins = new Origin[limit];
    terms.forEach(term -> origins[term.id()] = GIVEN);
    Narrowing bounds = new Narrowing(terms, new Trail(limit), new Agenda(limit), origins);
    try {
      facts.forEach(bounds::assume);
      bounds.propagate(terms, budget);
      return Optional.of(bounds);
    } catch (ConflictException contradiction) {
      return Optional.empty();
    } catch (StoppedException stopped) {
      return Optional.of(bounds);
    }
  }

  /** A measure of the work of one run. */
  int cost() {
    return terms.size() + Term.idLimit(terms) / IDS_PER_TERM;
  }
}
