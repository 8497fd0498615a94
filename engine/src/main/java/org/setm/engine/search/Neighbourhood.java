package org.setm.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;

/** Conditions that keep most of a solution as it is, and leave a random share of it free. */
final class Neighbourhood {
  private static final int MOST_ELEMENTS = 100_000;

  private final Model model;
  private final Assignment solution;
  private final Random random;
  private final Terms terms;
  private final List<BoolTerm> conditions = new ArrayList<>();

  private Neighbourhood(Model model, Assignment solution, Random random) {
    this.model = model;
    this.solution = solution;
    this.random = random;
    terms = Terms.beside(model);
  }

  /** The model, which has no reals, with only the solutions near that one. It is among them. */
  static Model around(Model model, Assignment solution, double share, Random random) {
    Neighbourhood near = new Neighbourhood(model, solution, random);
    near.keepAllBut(share);
    Origin origin = model.goal().orElseThrow().origin();
    return model.with(near.conditions.stream().map(one -> new Constraint(one, origin)).toList());
  }

  private void keepAllBut(double share) {
    List<Variable> order = inRandomOrder();
    Set<Term> free = new HashSet<>(model.objectiveTerms());
    order.subList(0, (int) Math.ceil(share * order.size())).forEach(one -> free.add(one.term()));
    List<Variable> sets = order.stream().filter(one -> one.term() instanceof SetTerm).toList();
    IntSet elements =
        IntSet.unionOf(sets.stream().map(one -> ((SetTerm) one.term()).extent()).toList());
    boolean byElement =
        elements.size() <= MOST_ELEMENTS
            && random.nextInt(sets.size() + 1) < Math.max(2, sets.size() / 2);
    IntSet moving =
        byElement
            ? IntSet.of(
                Arrays.stream(elements.toArray())
                    .filter(one -> random.nextDouble() < share)
                    .toArray())
            : IntSet.EMPTY;
    for (Variable variable : order) {
      if (variable.term() instanceof SetTerm set && (byElement || !free.contains(set))) {
        IntSet members = solution.set(variable.index());
        conditions.add(terms.sets().subset(terms.sets().constant(members.minus(moving)), set));
        conditions.add(terms.sets().subset(set, terms.sets().constant(members.union(moving))));
      } else if (!free.contains(variable.term())) {
        long value = solution.number(variable.index());
        conditions.add(
            variable.term() instanceof IntTerm number
                ? terms.comparisons().within(number, IntSet.of(value))
                : ((BoolTerm) variable.term()).is(value == 1));
      }
    }
  }

  /** At random, or by how near they are to one of them, in the model or in value. */
  private List<Variable> inRandomOrder() {
    List<Variable> order = new ArrayList<>(model.variables());
    Collections.shuffle(order, random);
    int centre = order.get(0).index();
    switch (random.nextInt(3)) {
      case 0 -> order.sort(Comparator.comparingInt(one -> Math.abs(one.index() - centre)));
      case 1 ->
          order.sort(
              Comparator.comparingDouble(
                  one ->
                      Math.abs(
                          (double) solution.number(one.index())
                              - (double) solution.number(centre))));
      default -> {}
    }
    return order;
  }
}
