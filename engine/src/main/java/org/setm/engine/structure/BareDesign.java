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
  /** Constraints on some blocks, which belong to the design if others like them cover the rest. */
  private record Piece(List<Object> kind, List<SetTerm> sets, List<BoolTerm> conditions) {}

  /** Nothing, unless the model has a packing or overlaps of set variables, and something more. */
  public static Optional<BareDesign> of(Model whole) {
    if (whole.variables().stream().filter(one -> one.term() instanceof SetTerm).count() < 2) {
      return Optional.empty();
    }
    List<BoolTerm> conditions = whole.conjuncts();
    List<Piece> pieces = meetings(conditions);
    Set<SetTerm> blocks =
        byKind(pieces).stream()
            .map(alike -> degrees(alike).keySet())
            .max(Comparator.comparingInt(Set::size))
            .orElse(Set.of());
    if (blocks.size() < 3) {
      return Optional.empty();
    }
    IntSet universe = IntSet.unionOf(blocks.stream().map(SetTerm::extent).toList());
    for (Quota quota : Quota.find(conditions, universe)) {
      List<Object> kind = List.of(Quota.class, quota.least(), quota.most(), quota.sets().size());
      pieces.add(new Piece(kind, quota.sets(), quota.conditions()));
    }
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
    // One condition can be many overlaps, of which some may be on other sets.
    kept.removeIf(
        condition ->
            condition.op() instanceof BoolOp.Overlaps
                && !blocks.containsAll(condition.op().operands()));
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

  /** The packings and the other overlaps of set variables. */
  private static List<Piece> meetings(List<BoolTerm> conditions) {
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
    pieces.removeIf(piece -> !piece.sets.stream().allMatch(set -> set.op() instanceof Op.Declared));
    return pieces;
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
