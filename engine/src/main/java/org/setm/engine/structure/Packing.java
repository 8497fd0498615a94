package org.setm.engine.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Transversals;

/**
 * Rows of sets in which any two sets of different rows share at most one member. That is to say: no
 * two elements meet in more than one row.
 *
 * @param conditions those that this stands for
 */
public record Packing(List<List<SetTerm>> rows, List<BoolTerm> conditions) {
  /** A set, those that it shares at most one member with, and conditions that say so. */
  private record Links(Set<SetTerm> partners, List<BoolTerm> conditions) {}

  private record Pair(SetTerm first, SetTerm second) {}

  /** A larger family is a packing by itself, whatever else is said of its sets. */
  private static final int MOST_JOINED_CASES = 100_000;

  /** The packings among conditions that all hold and all differ. */
  public static List<Packing> find(List<BoolTerm> conditions) {
    List<Packing> whole = new ArrayList<>();
    for (BoolTerm condition : conditions) {
      if (!condition.isNegated()
          && condition.op() instanceof BoolOp.Overlaps family
          && family.arity() == 2
          && family.most() == 1) {
        whole.add(new Packing(family.rows(), List.of(condition)));
      }
    }
    List<Packing> packings = gathered(conditions, whole);
    Set<BoolTerm> joined = new HashSet<>();
    packings.forEach(packing -> joined.addAll(packing.conditions));
    whole.stream().filter(one -> !joined.containsAll(one.conditions)).forEach(packings::add);
    return packings;
  }

  /** Those that several conditions make together. */
  private static List<Packing> gathered(List<BoolTerm> conditions, List<Packing> whole) {
    Map<SetTerm, Links> graph = new LinkedHashMap<>();
    Map<Pair, List<BoolTerm>> spelledOut = new LinkedHashMap<>();
    for (BoolTerm condition : conditions) {
      Overlap overlap = Overlap.of(condition);
      if (overlap != null && overlap.allowed().equals(IntSet.range(0, 1))) {
        link(graph, new Pair(overlap.first(), overlap.second()), List.of(condition));
      }
      Pair pair = notBothInBoth(condition);
      if (pair != null) {
        spelledOut.computeIfAbsent(pair, key -> new ArrayList<>()).add(condition);
      }
    }
    spelledOut.forEach(
        (pair, clauses) -> {
          if (clauses.size() == pairs(pair.first.extent().inter(pair.second.extent()).size())) {
            link(graph, pair, clauses);
          }
        });
    Map<SetTerm, Integer> uses = new HashMap<>();
    whole.forEach(one -> one.sets().forEach(set -> uses.merge(set, 1, Integer::sum)));
    for (Packing one : whole) {
      if (one.pairsOfSets() <= MOST_JOINED_CASES
          && one.sets().stream()
              .anyMatch(set -> graph.containsKey(set) || uses.getOrDefault(set, 0) > 1)) {
        List<BoolTerm> unlinked = new ArrayList<>(one.conditions);
        for (Overlap overlap : Overlap.allOf(one.conditions.get(0))) {
          link(graph, new Pair(overlap.first(), overlap.second()), unlinked);
          unlinked.clear();
        }
      }
    }
    List<Packing> packings = new ArrayList<>();
    Set<SetTerm> seen = new HashSet<>();
    for (SetTerm start : graph.keySet()) {
      if (seen.add(start)) {
        List<SetTerm> family = new ArrayList<>(List.of(start));
        for (int i = 0; i < family.size(); i++) {
          for (SetTerm partner : requireNonNull(graph.get(family.get(i))).partners) {
            if (seen.add(partner)) {
              family.add(partner);
            }
          }
        }
        of(family, graph).ifPresent(packings::add);
      }
    }
    return packings;
  }

  /** The number of pairs among so many elements. It saturates. */
  public static long pairs(long count) {
    return count < 2 ? 0 : count > Integer.MAX_VALUE ? Long.MAX_VALUE : count * (count - 1) / 2;
  }

  /** How many pairs of sets it limits. */
  public long pairsOfSets() {
    return Transversals.count(rows, 2);
  }

  public List<SetTerm> sets() {
    return rows.stream().flatMap(List::stream).toList();
  }

  private static void link(Map<SetTerm, Links> graph, Pair pair, List<BoolTerm> conditions) {
    Function<SetTerm, Links> fresh = set -> new Links(new HashSet<>(), new ArrayList<>());
    Links first = graph.computeIfAbsent(pair.first, fresh);
    first.partners.add(pair.second);
    first.conditions.addAll(conditions);
    graph.computeIfAbsent(pair.second, fresh).partners.add(pair.first);
  }

  /** The two sets, if the condition keeps two elements that they could share from being in both. */
  private static @Nullable Pair notBothInBoth(BoolTerm condition) {
    if (!condition.isNegated()
        || !(condition.op() instanceof BoolOp.And and)
        || and.operands().size() != 4) {
      return null;
    }
    // Four different memberships of two elements in two sets are all that there are.
    Set<SetTerm> sets = new TreeSet<>(Comparator.comparingInt(Term::id));
    Set<Long> elements = new HashSet<>();
    for (BoolTerm operand : and.operands()) {
      if (operand.isNegated()
          || !(operand.op() instanceof BoolOp.Member member)
          || !member.element().isConstant()
          || !member.set().extent().contains(member.element().extent().min())) {
        return null;
      }
      sets.add(member.set());
      elements.add(member.element().extent().min());
    }
    Iterator<SetTerm> two = sets.iterator();
    return sets.size() == 2 && elements.size() == 2 ? new Pair(two.next(), two.next()) : null;
  }

  /**
   * Sets with the same partners form a row. Each must be a partner of every set outside its row.
   */
  private static Optional<Packing> of(List<SetTerm> family, Map<SetTerm, Links> graph) {
    Map<Set<SetTerm>, List<SetTerm>> rows = new LinkedHashMap<>();
    List<BoolTerm> conditions = new ArrayList<>();
    family.sort(Comparator.comparingInt(Term::id));
    for (SetTerm set : family) {
      Links own = requireNonNull(graph.get(set));
      rows.computeIfAbsent(own.partners, key -> new ArrayList<>()).add(set);
      conditions.addAll(own.conditions);
    }
    boolean complete =
        rows.entrySet().stream()
            .allMatch(row -> row.getKey().size() + row.getValue().size() == family.size());
    return complete
        ? Optional.of(new Packing(List.copyOf(rows.values()), conditions))
        : Optional.empty();
  }
}
