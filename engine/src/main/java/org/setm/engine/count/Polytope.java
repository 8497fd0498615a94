package org.setm.engine.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows of some counts, and the least and the greatest value of each atom.
 *
 * @param families the rows that one statement gives in one direction, by their numbers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the arrays never change.
public record Polytope(List<Row> rows, long[] lows, long[] highs, List<List<Integer>> families) {
  public Polytope(List<Row> rows, long[] lows, long[] highs) {
    this(rows, lows, highs, familiesOf(rows));
  }

  private static List<List<Integer>> familiesOf(List<Row> rows) {
    record Key(Object statement, Row.Kind kind, int sign) {}
    Map<Key, List<Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Row.Source source = rows.get(i).source();
      families
          .computeIfAbsent(
              new Key(source.origin().group(), source.kind(), Long.signum(rows.get(i).need())),
              key -> new ArrayList<>())
          .add(i);
    }
    return List.copyOf(families.values());
  }

  /** The number of weights. */
  long size() {
    return rows.stream().mapToLong(row -> row.atoms().length).sum();
  }

  /** The most that an atom can add at this weight. */
  long most(int atom, long weight) {
    return Math.multiplyExact(weight, weight > 0 ? highs[atom] : lows[atom]);
  }
}
