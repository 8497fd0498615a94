package org.setm.engine.encode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;

/**
 * Rows of sets in which any two sets of different rows share at most one member. That is to say: no
 * two elements meet in more than one row. One literal for "these two meet in this row" is far
 * smaller than a counter for each pair of sets, and a SAT solver learns much more from it.
 *
 * @param constraints those of the form {@code |A inter B| <= 1} that this stands for
 */
record Packing(List<List<SetTerm>> rows, List<Constraint> constraints) {
  /** About how many clauses a counter spends on each element of each pair of sets. */
  private static final int CLAUSES_PER_COUNTED_ELEMENT = 4;

  /** The packings among the constraints that are cheaper to encode as such. */
  static List<Packing> find(List<Constraint> constraints, Bounds bounds) {
    Map<SetTerm, Map<SetTerm, Constraint>> partners = new LinkedHashMap<>();
    for (Constraint constraint : constraints) {
      List<SetTerm> pair = sharingAtMostOne(constraint.condition());
      for (int i = 0; i < pair.size(); i++) {
        partners
            .computeIfAbsent(pair.get(i), set -> new LinkedHashMap<>())
            .putIfAbsent(pair.get(1 - i), constraint);
      }
    }
    List<Packing> packings = new ArrayList<>();
    Set<SetTerm> seen = new HashSet<>();
    for (SetTerm start : partners.keySet()) {
      if (seen.add(start)) {
        List<SetTerm> family = new ArrayList<>(List.of(start));
        for (int i = 0; i < family.size(); i++) {
          requireNonNull(partners.get(family.get(i))).keySet().stream()
              .filter(seen::add)
              .forEach(family::add);
        }
        of(family, partners).filter(packing -> packing.pays(bounds)).ifPresent(packings::add);
      }
    }
    return packings;
  }

  List<SetTerm> sets() {
    return rows.stream().flatMap(List::stream).toList();
  }

  /** {@code apart} holds groups of sets that are known to be disjoint. */
  void encode(TermCodes codes, Circuit circuit, Bounds bounds, List<Set<SetTerm>> apart) {
    long[] elements =
        IntSet.unionOf(sets().stream().map(set -> codes.of(set).possible()).toList()).toArray();
    // If the sets need as many pairs of elements as there are, every pair meets.
    long pairsNeeded =
        sets().stream().mapToLong(set -> pairs(bounds.minSize(set))).reduce(0, Saturating::add);
    boolean allMeet =
        pairsNeeded >= pairs(elements.length)
            && rows.stream()
                .allMatch(
                    row ->
                        row.size() == 1
                            || apart.stream().anyMatch(group -> group.containsAll(row)));
    List<List<SetCode>> rowCodes =
        rows.stream().map(row -> row.stream().map(codes::of).toList()).toList();
    for (int i = 0; i < elements.length; i++) {
      for (int j = i + 1; j < elements.length; j++) {
        Literals meetings = new Literals();
        for (List<SetCode> row : rowCodes) {
          int meeting = meeting(row, elements[i], elements[j], circuit);
          if (meeting != Circuit.FALSE) {
            meetings.add(meeting);
          }
        }
        circuit.require(AtMostOne.of(circuit, meetings.toArray()));
        if (allMeet) {
          // Where each pair meets is then a choice of its own, as telling as who is in which set.
          circuit.require(meetings.toArray());
          Arrays.stream(meetings.toArray()).forEach(circuit::highlight);
        }
      }
      circuit.flush();
    }
  }

  private static long pairs(long count) {
    return count < 2 ? 0 : Saturating.multiply(count, count - 1) / 2;
  }

  /** Holds when some set of the row has both elements. */
  private static int meeting(List<SetCode> row, long first, long second, Circuit circuit) {
    List<SetCode> able =
        row.stream()
            .filter(set -> set.holds(first) != Circuit.FALSE && set.holds(second) != Circuit.FALSE)
            .toList();
    IntSupplier anyHasBoth =
        () ->
            circuit.or(
                able.stream()
                    .mapToInt(set -> circuit.and(set.holds(first), set.holds(second)))
                    .toArray());
    if (able.size() <= 1) {
      return anyHasBoth.getAsInt();
    }
    return circuit.gate(
        (value, clauses) -> {
          if (value) {
            clauses.add(anyHasBoth.getAsInt());
          } else {
            able.forEach(set -> clauses.add(-set.holds(first), -set.holds(second)));
          }
        });
  }

  /** The two sets, if the condition says that they share at most one member; else none. */
  private static List<SetTerm> sharingAtMostOne(BoolTerm condition) {
    if (condition.op() instanceof BoolOp.Within within
        && within.value().op() instanceof IntOp.Size size
        && size.set().op() instanceof SetOp.Inter inter
        && inter.operands().size() == 2) {
      IntSet allowed = within.allowed(condition.isNegated());
      return allowed.inter(IntSet.atLeast(0)).equals(IntSet.range(0, 1))
          ? inter.operands()
          : List.of();
    }
    return List.of();
  }

  /**
   * Sets with the same partners form a row. Each must be a partner of every set outside its row.
   */
  private static Optional<Packing> of(
      List<SetTerm> family, Map<SetTerm, Map<SetTerm, Constraint>> partners) {
    Map<Set<SetTerm>, List<SetTerm>> rows = new LinkedHashMap<>();
    List<Constraint> constraints = new ArrayList<>();
    for (SetTerm set : family.stream().sorted(Comparator.comparingInt(Term::id)).toList()) {
      Map<SetTerm, Constraint> own = requireNonNull(partners.get(set));
      rows.computeIfAbsent(own.keySet(), key -> new ArrayList<>()).add(set);
      own.forEach(
          (partner, constraint) -> {
            if (set.id() < partner.id()) {
              constraints.add(constraint);
            }
          });
    }
    boolean complete =
        rows.entrySet().stream()
            .allMatch(row -> row.getKey().size() + row.getValue().size() == family.size());
    return complete
        ? Optional.of(new Packing(List.copyOf(rows.values()), constraints))
        : Optional.empty();
  }

  private boolean pays(Bounds bounds) {
    long elements =
        IntSet.unionOf(
                sets().stream()
                    .map(set -> set.op().operands().isEmpty() ? bounds.upper(set) : set.extent())
                    .toList())
            .size();
    return Saturating.multiply(elements / 2, sets().size())
        <= (long) CLAUSES_PER_COUNTED_ELEMENT * constraints.size();
  }
}
