package org.setm.engine.search.local.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.lower.Lowering;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Summand;

/** Finds the groups of Boolean variables of which at most one holds, and numbers their members. */
final class OneHot {
  private OneHot() {}

  /**
   * Groups that share no variable, those of which exactly one holds first. Each maps its variables
   * to labels from 0, and a label means the same part in all groups of one partition.
   */
  static List<Map<Integer, Long>> choices(Lowering lowering, List<BoolTerm> conjuncts) {
    Set<List<Integer>> clauses = new HashSet<>();
    for (BoolTerm conjunct : conjuncts) {
      if (conjunct.isNegated() && conjunct.op() instanceof BoolOp.And none) {
        clauses.add(variables(none.operands().stream().map(BoolTerm::not).toList()));
      }
    }
    List<List<Integer>> exact = new ArrayList<>();
    List<List<Integer>> optional = new ArrayList<>();
    for (BoolTerm conjunct : conjuncts) {
      List<Integer> group = atMostOne(conjunct);
      if (!group.isEmpty()) {
        boolean needsOne =
            !((BoolOp.Within) conjunct.op()).allowed(conjunct.isNegated()).contains(0);
        (needsOne || clauses.contains(group) ? exact : optional).add(group);
      }
    }
    // "Which part is this element in" goes before "which element is in this set".
    Comparator<List<Integer>> bySource =
        Comparator.comparing(
            group -> lowering.sourceOf(group.get(0)) == lowering.sourceOf(group.get(1)));
    exact.sort(bySource);
    optional.sort(bySource);
    BitSet taken = new BitSet();
    List<List<Integer>> chosen = new ArrayList<>();
    for (List<Integer> group : Stream.concat(exact.stream(), optional.stream()).toList()) {
      if (group.stream().noneMatch(taken::get)) {
        group.forEach(taken::set);
        chosen.add(group);
      }
    }
    return labelled(lowering, chosen);
  }

  /** Reduction may have dropped members, so labels come from the model as it was written. */
  private static List<Map<Integer, Long>> labelled(Lowering lowering, List<List<Integer>> groups) {
    Map<Integer, List<List<Integer>>> written = new HashMap<>();
    for (BoolTerm conjunct : lowering.source().conjuncts()) {
      List<Integer> group = atMostOne(conjunct);
      group.forEach(
          variable -> written.computeIfAbsent(variable, key -> new ArrayList<>()).add(group));
    }
    Map<Integer, SortedSet<Integer>> partsWith = new HashMap<>();
    List<List<Integer>> sources = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<Integer> own =
          group.stream().map(variable -> lowering.sourceOf(variable).index()).toList();
      sources.add(own);
      SortedSet<Integer> family = partsWith.getOrDefault(own.get(0), new TreeSet<>());
      for (int source : own) {
        SortedSet<Integer> other = partsWith.getOrDefault(source, family);
        for (int part : other == family ? List.of(source) : List.copyOf(other)) {
          family.add(part);
          partsWith.put(part, family);
        }
      }
    }
    List<Map<Integer, Long>> choices = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Integer> own = sources.get(g);
      List<Integer> parts =
          written.getOrDefault(own.get(0), List.of()).stream()
              .filter(row -> new HashSet<>(row).containsAll(own))
              .findFirst()
              .orElseGet(() -> List.copyOf(requireNonNull(partsWith.get(own.get(0)))));
      boolean partsDiffer = own.stream().distinct().count() == own.size();
      Map<Integer, Long> labels = new LinkedHashMap<>();
      for (int i = 0; i < own.size(); i++) {
        labels.put(
            groups.get(g).get(i),
            (long) (partsDiffer ? Collections.binarySearch(parts, own.get(i)) : i));
      }
      choices.add(labels);
    }
    return choices;
  }

  /** The variables, ascending, if the condition allows at most one of them. Else none. */
  private static List<Integer> atMostOne(BoolTerm condition) {
    if (!(condition.op() instanceof BoolOp.Within within)
        || !(within.value().op() instanceof IntOp.Linear sum)
        || sum.constant() != 0
        || sum.summands().size() < 2
        || within
            .allowed(condition.isNegated())
            .intersects(IntSet.range(2, sum.summands().size()))) {
      return List.of();
    }
    List<BoolTerm> counted = new ArrayList<>();
    for (Summand summand : sum.summands()) {
      if (summand.weight() != 1 || !(summand.term().op() instanceof IntOp.Indicator indicator)) {
        return List.of();
      }
      counted.add(indicator.condition());
    }
    return variables(counted);
  }

  private static List<Integer> variables(List<BoolTerm> literals) {
    return literals.stream().allMatch(one -> !one.isNegated() && one.op() instanceof BoolOp.Unknown)
        ? literals.stream().map(one -> ((BoolOp.Unknown) one.op()).index()).sorted().toList()
        : List.of();
  }
}
