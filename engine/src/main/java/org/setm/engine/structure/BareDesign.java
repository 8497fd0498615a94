package org.setm.engine.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetTerm;

/**
 * A model as a design and the rest. The design keeps the constraints that treat all its blocks
 * alike, so that the others cannot spoil its symmetry.
 *
 * @param model the blocks under the design's constraints, with no goal. It is a relaxation.
 * @param side the other constraints
 */
public record BareDesign(Model model, List<Constraint> side) {
  private static final double LEAST_IN_ROWS = 0.75;

  /** Constraints on some blocks, which belong to the design if others like them cover the rest. */
  private record Piece(List<Object> kind, List<SetTerm> sets, List<BoolTerm> conditions) {}

  /** Nothing, unless the model has a packing or overlaps of set variables, and something more. */
  public static Optional<BareDesign> of(Model whole) {
    if (whole.variables().stream().filter(one -> one.term() instanceof SetTerm).count() < 2) {
      return Optional.empty();
    }
    List<BoolTerm> conditions = whole.conjuncts();
    Set<SetTerm> met = widest(byKind(meetings(conditions, set -> set.op() instanceof Op.Declared)));
    if (met.size() < 3) {
      return Optional.empty();
    }
    List<Piece> pieces = quotas(conditions, met);
    // A set that must keep clear of all blocks is in their packing, but in none of their rows.
    Set<SetTerm> inRows =
        widest(byKind(pieces).stream().filter(alike -> alike.size() > 1).toList());
    Set<SetTerm> blocks = inRows.size() >= LEAST_IN_ROWS * met.size() ? inRows : met;
    pieces.addAll(meetings(conditions, blocks::contains));
    for (BoolTerm condition : conditions) {
      if (condition.op() instanceof BoolOp.Within within
          && within.value().op() instanceof IntOp.Size size) {
        List<Object> kind = List.of(IntOp.Size.class, within.allowed(condition.isNegated()));
        pieces.add(new Piece(kind, List.of(size.set()), List.of(condition)));
      }
    }
    pieces.removeIf(piece -> !blocks.containsAll(piece.sets));
    Set<BoolTerm> kept = new HashSet<>();
    for (List<Piece> alike : byKind(pieces)) {
      Map<SetTerm, Integer> degrees = degrees(alike);
      if (degrees.size() == blocks.size() && Set.copyOf(degrees.values()).size() == 1) {
        alike.forEach(piece -> kept.addAll(piece.conditions));
      }
    }

    if (kept.size() == conditions.size()
        && blocks.size() == whole.variables().size()
        && whole.goal().isEmpty()) {
      return Optional.empty();
    }
    Origin[] origins = whole.attribute(term -> {});
    List<Constraint> own = new ArrayList<>();
    List<Constraint> side = new ArrayList<>();
    for (BoolTerm condition : conditions) {
      (kept.contains(condition) ? own : side)
          .add(new Constraint(condition, origins[condition.id()]));
    }
    return Optional.of(new BareDesign(new Model(whole.variablesIn(blocks), own), side));
  }

  private static List<Piece> quotas(List<BoolTerm> conditions, Set<SetTerm> sets) {
    List<Piece> pieces = new ArrayList<>();
    IntSet universe = IntSet.unionOf(sets.stream().map(SetTerm::extent).toList());
    for (Quota quota : Quota.find(conditions, universe)) {
      if (sets.containsAll(quota.sets())) {
        List<Object> kind = List.of(Quota.class, quota.least(), quota.most(), quota.sets().size());
        pieces.add(new Piece(kind, quota.sets(), quota.conditions()));
      }
    }
    return pieces;
  }

  /** The packings and the other overlaps among some sets. */
  private static List<Piece> meetings(List<BoolTerm> all, Predicate<SetTerm> among) {
    List<BoolTerm> conditions = all.stream().filter(one -> staysAmong(one, among)).toList();
    List<Piece> pieces = new ArrayList<>();
    Set<BoolTerm> packed = new HashSet<>();
    for (Packing packing : Packing.find(conditions)) {
      pieces.add(
          new Piece(List.of(Packing.class, pieces.size()), packing.sets(), packing.conditions()));
      packed.addAll(packing.conditions());
    }
    for (BoolTerm condition : conditions) {
      for (Overlap overlap :
          packed.contains(condition) ? List.<Overlap>of() : Overlap.allOf(condition)) {
        pieces.add(
            new Piece(
                List.of(Overlap.class, overlap.allowed()),
                List.of(overlap.first(), overlap.second()),
                List.of(condition)));
      }
    }
    pieces.removeIf(piece -> !piece.sets.stream().allMatch(among));
    return pieces;
  }

  /** False for an overlap with another set, which would join a packing or spoil it. */
  private static boolean staysAmong(BoolTerm condition, Predicate<SetTerm> among) {
    return condition.op() instanceof BoolOp.Overlaps family
        ? family.rows().stream().flatMap(List::stream).allMatch(among)
        : Overlap.allOf(condition).stream()
            .allMatch(one -> among.test(one.first()) && among.test(one.second()));
  }

  /** The sets of the kind that has most. */
  private static Set<SetTerm> widest(Collection<List<Piece>> kinds) {
    return kinds.stream()
        .map(alike -> degrees(alike).keySet())
        .max(Comparator.comparingInt(Set::size))
        .orElse(Set.of());
  }

  private static Collection<List<Piece>> byKind(List<Piece> pieces) {
    return pieces.stream()
        .collect(Collectors.groupingBy(Piece::kind, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Map<SetTerm, Integer> degrees(List<Piece> pieces) {
    Map<SetTerm, Integer> degrees = new HashMap<>();
    pieces.forEach(piece -> piece.sets.forEach(set -> degrees.merge(set, 1, Integer::sum)));
    return degrees;
  }
}
