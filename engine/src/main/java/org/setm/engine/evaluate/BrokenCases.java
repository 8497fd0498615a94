package org.setm.engine.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.SetTerm;

/**
 * The cases of {@link BoolOp.Overlaps} that some values break. An inverted index leads from each
 * set to those that it meets, so sets that do not meet cost nothing.
 */
public final class BrokenCases {
  private final BoolOp.Overlaps op;
  private final List<SetTerm> sets = new ArrayList<>();
  private final List<IntSet> values = new ArrayList<>();

  /** For each set, the position of the first set of the next row. */
  private final List<Integer> nextRow = new ArrayList<>();

  /** For each element at which a range of some set starts, the sets that hold it. */
  private final NavigableMap<Long, BitSet> holders = new TreeMap<>();

  private BrokenCases(BoolOp.Overlaps op, Function<SetTerm, IntSet> valueOf) {
    this.op = op;
    for (List<SetTerm> row : op.rows()) {
      sets.addAll(row);
      row.forEach(set -> values.add(valueOf.apply(set)));
      nextRow.addAll(Collections.nCopies(row.size(), sets.size()));
    }
    for (IntSet value : values) {
      for (int range = 0; range < value.rangeCount(); range++) {
        holders.computeIfAbsent(value.low(range), start -> new BitSet());
      }
    }
    for (int i = 0; i < values.size(); i++) {
      int set = i;
      forEachRun(values.get(i), run -> run.set(set));
    }
  }

  public static boolean any(BoolOp.Overlaps op, Function<SetTerm, IntSet> valueOf) {
    return new BrokenCases(op, valueOf).search(found -> true);
  }

  public static List<List<SetTerm>> all(BoolOp.Overlaps op, Function<SetTerm, IntSet> valueOf) {
    List<List<SetTerm>> all = new ArrayList<>();
    new BrokenCases(op, valueOf).search(found -> !all.add(List.copyOf(found)));
    return all;
  }

  private boolean search(Predicate<List<SetTerm>> stopsAt) {
    BitSet all = new BitSet();
    all.set(0, sets.size());
    return search(new ArrayList<>(), IntSet.ALL, all, stopsAt);
  }

  private boolean search(
      List<SetTerm> chosen, IntSet common, BitSet candidates, Predicate<List<SetTerm>> stopsAt) {
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      IntSet shared = common.inter(values.get(i));
      if (shared.size() > op.most()) {
        chosen.add(sets.get(i));
        if (chosen.size() == op.arity()
            ? stopsAt.test(chosen)
            : search(chosen, shared, meeting(shared, nextRow.get(i)), stopsAt)) {
          return true;
        }
        chosen.remove(chosen.size() - 1);
      }
    }
    return false;
  }

  /** Each range that sets have in common starts where a range of one of them does. */
  private BitSet meeting(IntSet elements, int from) {
    BitSet meeting = new BitSet();
    forEachRun(elements, meeting::or);
    meeting.clear(0, from);
    return meeting;
  }

  private void forEachRun(IntSet elements, Consumer<BitSet> action) {
    for (int range = 0; range < elements.rangeCount(); range++) {
      holders
          .subMap(elements.low(range), true, elements.high(range), true)
          .values()
          .forEach(action);
    }
  }
}
