package org.setm.engine.search.exactcover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Symmetry;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;

/**
 * Finds an exact cover in a model: variables with listed candidates, which partition a set that is
 * known.
 */
final class Pieces {
  /** An integer in braces is a piece too, if it has no more values than this. */
  private static final int MOST_VALUES = 10_000;

  /** A variable, and what it may be. An integer's candidates have one member each. */
  record Piece(Variable variable, List<IntSet> candidates) {}

  /**
   * @param others whether any required condition on several variables is neither the partition nor
   *     a choice among images
   */
  record Found(List<Piece> pieces, IntSet cells, boolean others) {}

  private final Model model;
  private final Bounds bounds;
  private final Map<Term, Variable> variables = new HashMap<>();
  private final List<BoolTerm> required;
  private final Map<Term, List<IntSet>> listed = new HashMap<>();
  private final Set<BoolTerm> lists = new HashSet<>();

  private Pieces(Model model, Bounds bounds) {
    this.model = model;
    this.bounds = bounds;
    required = model.conjuncts();
    required.forEach(this::noteList);
  }

  /** The one with the most cells. */
  static Optional<Found> in(Model model, Bounds bounds, Budget budget) {
    Pieces finder = new Pieces(model, bounds);
    if (finder.listed.isEmpty()) {
      return Optional.empty();
    }
    model.variables().forEach(variable -> finder.variables.put(variable.term(), variable));
    return model.terms().stream()
        .filter(term -> term.op() instanceof SetOp.Union && bounds.isFixed(term))
        .map(SetTerm.class::cast)
        .sorted(Comparator.comparingLong(union -> -bounds.lower(union).size()))
        .flatMap(union -> finder.partition(union, budget).stream())
        .findFirst();
  }

  /** {@code placed}, {@code S = a or S = b}, and {@code S = sets[i]}. */
  private void noteList(BoolTerm condition) {
    List<BoolTerm> options =
        condition.op() instanceof BoolOp.And and && condition.isNegated()
            ? and.operands().stream().map(BoolTerm::not).toList()
            : List.of(condition);
    Set<Term> subjects = new HashSet<>();
    Set<IntSet> candidates = new LinkedHashSet<>();
    boolean plain = true;
    for (BoolTerm option : options) {
      if (!option.isNegated() && option.op() instanceof BoolOp.OneOf oneOf) {
        subjects.add(oneOf.set());
        candidates.addAll(oneOf.candidates());
      } else if (!option.isNegated() && option.op() instanceof BoolOp.SameSet same) {
        SetTerm subject = same.left().op() instanceof SetOp.Unknown ? same.left() : same.right();
        SetTerm other = subject == same.left() ? same.right() : same.left();
        List<SetTerm> values =
            other.op() instanceof SetOp.Select select ? select.choice().values() : List.of(other);
        if (!values.stream().allMatch(SetTerm::isConstant)) {
          return;
        }
        plain &= other.isConstant();
        subjects.add(subject);
        values.forEach(value -> candidates.add(value.extent()));
      } else {
        return;
      }
    }
    if (subjects.size() == 1
        && listed.putIfAbsent(subjects.iterator().next(), List.copyOf(candidates)) == null
        && plain) {
      lists.add(condition);
    }
  }

  private Optional<Found> partition(SetTerm union, Budget budget) {
    List<SetTerm> parts = ((SetOp.Union) union.op()).operands();
    IntSet cells = bounds.lower(union);
    boolean disjoint =
        parts.stream().mapToLong(bounds::maxSize).reduce(0, Saturating::add) == cells.size()
            || required.stream()
                .anyMatch(
                    one ->
                        !one.isNegated()
                            && one.op() instanceof BoolOp.Disjoint apart
                            && apart.union() == union);
    List<Piece> pieces = new ArrayList<>();
    for (SetTerm part : parts) {
      Term subject = part.op() instanceof SetOp.Singleton one ? one.member() : part;
      if (bounds.isFixed(part)) {
        cells = cells.minus(bounds.lower(part));
      } else if (variables.containsKey(subject)
          && (listed.containsKey(part)
              || (subject != part && bounds.upper(part).size() <= MOST_VALUES))) {
        List<IntSet> all =
            subject == part
                ? requireNonNull(listed.get(part))
                : Arrays.stream(bounds.upper(part).toArray()).mapToObj(IntSet::of).toList();
        pieces.add(
            new Piece(
                requireNonNull(variables.get(subject)),
                all.stream().filter(bounds.of(part)::admits).toList()));
      } else {
        return Optional.empty();
      }
    }
    if (!disjoint || pieces.isEmpty() || cells.size() > MOST_VALUES) {
      return Optional.empty();
    }
    IntSet free = cells;
    Map<Variable, List<BoolTerm>> alone = new HashMap<>();
    boolean others = false;
    for (BoolTerm condition : required) {
      budget.check();
      if (!lists.contains(condition)
          && !isAbout(condition, union)
          && !(condition.op() instanceof BoolOp.Least && !condition.isNegated())) {
        List<Variable> mentioned = model.variablesIn(List.of(condition));
        if (mentioned.size() == 1) {
          alone.computeIfAbsent(mentioned.get(0), key -> new ArrayList<>()).add(condition);
        }
        others |= mentioned.size() > 1;
      }
    }
    return Optional.of(
        new Found(
            pieces.stream()
                .map(
                    piece ->
                        filtered(
                            piece, free, alone.getOrDefault(piece.variable, List.of()), budget))
                .toList(),
            cells,
            others));
  }

  private static boolean isAbout(BoolTerm condition, SetTerm union) {
    return !condition.isNegated()
        && ((condition.op() instanceof BoolOp.Disjoint apart && apart.union() == union)
            || (condition.op() instanceof BoolOp.SameSet same
                && (same.left() == union
                    ? same.right().isConstant()
                    : same.right() == union && same.left().isConstant())));
  }

  /**
   * Drops the candidates that break a condition on the piece alone, or, for the first of a list
   * that must be least, that have a lesser image.
   */
  private Piece filtered(Piece piece, IntSet cells, List<BoolTerm> conditions, Budget budget) {
    List<Term> terms = Term.closure(conditions);
    List<Symmetry> symmetries =
        required.stream()
            .flatMap(
                one ->
                    !one.isNegated()
                            && one.op() instanceof BoolOp.Least least
                            && least.operands().get(0) == piece.variable.term()
                        ? least.symmetries().stream()
                        : Stream.empty())
            .filter(symmetry -> symmetry.sources().get(0) == 0)
            .toList();
    Assignment values = model.newAssignment();
    return new Piece(
        piece.variable,
        piece.candidates.stream()
            .filter(cells::containsAll)
            .filter(
                candidate -> {
                  budget.tick();
                  put(piece.variable, candidate, values);
                  Evaluation evaluation = new Evaluation(terms, values);
                  return conditions.stream().allMatch(evaluation::of)
                      && symmetries.stream()
                          .allMatch(
                              symmetry ->
                                  Symmetry.compare(candidate, symmetry.image(candidate)) <= 0);
                })
            .toList());
  }

  static void put(Variable variable, IntSet candidate, Assignment values) {
    if (variable.term() instanceof SetTerm) {
      values.put(variable.index(), candidate);
    } else {
      values.put(variable.index(), candidate.min());
    }
  }
}
