package org.setm.engine.search.local.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.lower.Decompositions;
import org.setm.engine.lower.Folding;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;

/** Builds into the decisions the constraints that can be kept by construction. */
final class Presolve {
  private static final int MOST_PAIRED = 7;
  private static final int FEWEST_JOINED = 4;

  private final Decisions decisions;
  private Tables tables;
  private List<BoolTerm> conjuncts;

  Presolve(Decisions decisions, Definitions definitions, Folding terms, Budget budget) {
    this.decisions = decisions;
    tables = new Tables(decisions, definitions, budget);
    conjuncts = withoutUnary(inPairs(definitions.conjuncts(), terms, budget));
    if (mergeEqual()) {
      tables = new Tables(decisions, definitions, budget);
      conjuncts = withoutUnary(conjuncts);
    }
    conjuncts = joinedByPair(terms);
  }

  /** Those that are left. */
  List<BoolTerm> conjuncts() {
    return conjuncts;
  }

  Tables tables() {
    return tables;
  }

  /** Many short {@code alldifferent}s share most of their pairs, and a pair costs one look-up. */
  private static List<BoolTerm> inPairs(List<BoolTerm> conjuncts, Folding terms, Budget budget) {
    Set<BoolTerm> distinct = new LinkedHashSet<>();
    for (BoolTerm conjunct : conjuncts) {
      BoolTerm pairs =
          !conjunct.isNegated()
                  && conjunct.op() instanceof BoolOp.AllDifferent all
                  && all.operands().size() <= MOST_PAIRED
              ? new Decompositions(terms, budget).of(all)
              : conjunct;
      distinct.addAll(
          !pairs.isNegated() && pairs.op() instanceof BoolOp.And each
              ? each.operands()
              : List.of(pairs));
    }
    return List.copyOf(distinct);
  }

  /** A constraint on one decision is kept by construction: it narrows the domain. */
  private List<BoolTerm> withoutUnary(List<BoolTerm> all) {
    List<BoolTerm> others = new ArrayList<>();
    for (BoolTerm conjunct : all) {
      Tables.Tabulated function = tables.of(conjunct);
      if (function == null || function.first() < 0 || function.second() >= 0) {
        others.add(conjunct);
      } else {
        long[] holds = function.table().cells;
        long offset = decisions.offset(function.first());
        decisions.restrict(
            function.first(),
            IntSet.of(
                IntStream.range(0, holds.length)
                    .filter(row -> holds[row] == 1)
                    .mapToLong(row -> offset + row)
                    .toArray()));
      }
    }
    return others;
  }

  /** Many constraints on the same two decisions, such as one for each part, become one table. */
  private List<BoolTerm> joinedByPair(Folding terms) {
    Map<List<Integer>, List<BoolTerm>> byPair = new LinkedHashMap<>();
    List<BoolTerm> joined = new ArrayList<>();
    for (BoolTerm conjunct : conjuncts) {
      Tables.Tabulated pair = tables.of(conjunct);
      if (pair == null || pair.second() < 0) {
        joined.add(conjunct);
      } else {
        byPair
            .computeIfAbsent(List.of(pair.first(), pair.second()), key -> new ArrayList<>())
            .add(conjunct);
      }
    }
    for (List<BoolTerm> own : byPair.values()) {
      joined.addAll(own.size() < FEWEST_JOINED ? own : List.of(terms.logic().and(own)));
    }
    return joined;
  }

  /** Decisions that must be equal, such as those of people who stay together, move as one. */
  private boolean mergeEqual() {
    int[] leaders = IntStream.range(0, decisions.count()).toArray();
    IntUnaryOperator leader =
        decision -> {
          int first = decision;
          while (leaders[first] != first) {
            leaders[first] = leaders[leaders[first]];
            first = leaders[first];
          }
          return first;
        };
    Map<List<Object>, Boolean> diagonal = new HashMap<>();
    boolean any = false;
    for (BoolTerm conjunct : conjuncts) {
      Tables.Tabulated pair = tables.of(conjunct);
      if (pair == null
          || pair.second() < 0
          || decisions.offset(pair.first()) != decisions.offset(pair.second())) {
        continue;
      }
      long[] holds = pair.table().cells;
      int columns = decisions.span(pair.second());
      if (diagonal.computeIfAbsent(
          List.of(pair.table(), columns),
          key ->
              IntStream.range(0, holds.length)
                  .allMatch(cell -> holds[cell] == 0 || cell / columns == cell % columns))) {
        int first = leader.applyAsInt(pair.first());
        int second = leader.applyAsInt(pair.second());
        leaders[Math.max(first, second)] = Math.min(first, second);
        any = true;
      }
    }
    decisions.merge(leader);
    return any;
  }
}
