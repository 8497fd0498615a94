package org.setm.engine.automorphism;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Comparisons;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;

/**
 * Lex-leader constraints (Crawford, Ginsberg, Luks and Roy): a solution comes no later than its
 * image under each exchange that keeps the model. All share one order, so the first solution of
 * every orbit meets them all. It goes variable by variable: true before false, the lesser integer
 * first, and of two sets the one that holds the least element on which they differ.
 */
public final class LexLeader {
  /** Past so many places, an order costs the solver more than it saves. */
  private static final int MOST_COMPARED = 100;

  private static final int MOST_CONSTRAINTS = 20_000;

  /** One place of the order: that the solution is no later there, and that it is no earlier. */
  private record Place(BoolTerm noLater, BoolTerm noEarlier) {}

  private final ModelGraph graph;
  private final List<Variable> order;
  private final Terms terms;
  private final Map<Integer, Variable> variableAt = new HashMap<>();

  private LexLeader(Model model, ModelGraph graph, List<Variable> order) {
    this.graph = graph;
    this.order = order;
    terms = Terms.beside(model);
    order.forEach(variable -> variableAt.put(graph.pointOf(variable), variable));
  }

  /**
   * A model with some of the solutions, among them a best one, or any one if there is no goal. The
   * same model, if it has no symmetry that is found.
   */
  public static Model of(Model model, Budget budget) {
    ModelGraph graph = new ModelGraph(model, budget);
    List<Variable> order = order(model);
    List<Map<Integer, Integer>> exchanges = Exchanges.of(graph.dag, graph.points(order), budget);
    if (exchanges.isEmpty()) {
      return model;
    }
    LexLeader leader = new LexLeader(model, graph, order);
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < exchanges.size() && constraints.size() < MOST_CONSTRAINTS; i++) {
      budget.check();
      for (BoolTerm condition : leader.noLaterThanImage(exchanges.get(i))) {
        constraints.add(new Constraint(condition, order.get(0).origin()));
      }
    }
    return constraints.isEmpty() ? model : model.with(constraints);
  }

  /**
   * Variables that share their values out come side by side, as an order can settle the first such
   * row outright. So it makes no difference which way round an array is declared.
   */
  static List<Variable> order(Model model) {
    Map<Term, Variable> unplaced = new LinkedHashMap<>();
    model.variables().forEach(variable -> unplaced.put(variable.term(), variable));
    List<Variable> order = new ArrayList<>();
    for (Term term : model.terms()) {
      List<? extends Term> row = term.op().operands();
      if ((term.op() instanceof SetOp.Union || term.op() instanceof BoolOp.AllDifferent)
          && unplaced.keySet().containsAll(row)) {
        row.stream()
            .sorted(Comparator.comparingInt(Term::id))
            .forEach(one -> order.add(requireNonNull(unplaced.remove(one))));
      }
    }
    order.addAll(unplaced.values());
    return order;
  }

  private List<BoolTerm> noLaterThanImage(Map<Integer, Integer> exchange) {
    List<BoolTerm> conditions = new ArrayList<>();
    Set<BoolTerm> equalByNow = new HashSet<>();
    BoolTerm sameSoFar = terms.logic().constant(true);
    for (int i = 0; i < order.size() && conditions.size() < MOST_COMPARED; i++) {
      for (Place place : places(order.get(i), exchange)) {
        if (conditions.size() < MOST_COMPARED && equalByNow.add(place.noLater)) {
          equalByNow.add(place.noEarlier);
          conditions.add(terms.logic().implies(sameSoFar, place.noLater));
          sameSoFar = terms.logic().and(sameSoFar, place.noEarlier);
        }
      }
    }
    return conditions;
  }

  /** Where the variable may differ from its value in the image. */
  private List<Place> places(Variable variable, Map<Integer, Integer> exchange) {
    int point = graph.pointOf(variable);
    Variable source = requireNonNull(variableAt.get(exchange.getOrDefault(point, point)));
    Term own = variable.term();
    Term other = source.term();
    Map<Long, Long> renamed = graph.renamed(variable, source, exchange);
    if (own == other && renamed.isEmpty()) {
      return List.of();
    } else if (own instanceof BoolTerm flag) {
      return List.of(trueFirst(flag, (BoolTerm) other));
    } else if (own instanceof IntTerm number && renamed.isEmpty()) {
      Comparisons comparisons = terms.comparisons();
      return List.of(
          new Place(
              comparisons.less((IntTerm) other, number).not(),
              comparisons.less(number, (IntTerm) other).not()));
    }
    IntSet extent = Sorts.extentOf(own);
    LongStream values =
        own == other
            ? renamed.keySet().stream().mapToLong(Long::longValue).filter(extent::contains)
            : LongStream.range(0, extent.size()).map(extent::nth);
    List<Place> places =
        values
            .limit(MOST_COMPARED)
            .mapToObj(
                value -> trueFirst(has(own, value), has(other, renamed.getOrDefault(value, value))))
            .collect(Collectors.toCollection(ArrayList::new));
    if (places.size() == MOST_COMPARED) {
      // Some values are left out, so nothing after them may be compared.
      places.add(new Place(terms.logic().constant(true), terms.logic().constant(false)));
    }
    return places;
  }

  private BoolTerm has(Term variable, long value) {
    return variable instanceof SetTerm set
        ? terms.sets().member(terms.arithmetic().constant(value), set)
        : terms.comparisons().within((IntTerm) variable, IntSet.of(value));
  }

  private Place trueFirst(BoolTerm own, BoolTerm image) {
    return new Place(terms.logic().implies(image, own), terms.logic().implies(own, image));
  }
}
