package org.setm.engine.encode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Symmetry;

/** Sets that are one of some candidates, and lists of sets that are the least of their images. */
final class ArrangementEncodings {
  private final Circuit circuit;

  ArrangementEncodings(Circuit circuit) {
    this.circuit = circuit;
  }

  /** If so, one candidate is picked, and the set holds an element exactly if that does. */
  int oneOf(SetCode set, List<IntSet> candidates) {
    List<IntSet> live =
        candidates.stream()
            .filter(one -> one.containsAll(set.sure) && set.possible().containsAll(one))
            .toList();
    return circuit.gate(
        (truth, clauses) -> {
          if (!truth) {
            live.forEach(
                one ->
                    clauses.add(
                        IntStream.range(0, set.elements.length)
                            .map(
                                i ->
                                    one.contains(set.elements[i])
                                        ? -set.literals[i]
                                        : set.literals[i])
                            .toArray()));
            return;
          }
          int[] picks = live.stream().mapToInt(one -> circuit.input()).toArray();
          Arrays.stream(picks).forEach(circuit::highlight);
          clauses.add(picks);
          AtMostOne.write(circuit, picks, clauses);
          Map<Long, Literals> holders = new HashMap<>();
          for (int k = 0; k < picks.length; k++) {
            for (long element : live.get(k).minus(set.sure).toArray()) {
              clauses.add(-picks[k], set.holds(element));
              holders.computeIfAbsent(element, key -> new Literals()).add(picks[k]);
            }
          }
          for (long element : set.elements) {
            Literals clause = holders.getOrDefault(element, new Literals());
            clause.add(-set.holds(element));
            clauses.add(clause.toArray());
          }
        });
  }

  int least(List<SetCode> sets, List<Symmetry> symmetries) {
    Literals conditions = new Literals();
    for (Symmetry symmetry : symmetries) {
      int noGreater = Circuit.TRUE;
      for (int place = sets.size() - 1; place >= 0; place--) {
        noGreater =
            before(sets.get(place), sets.get(symmetry.sources().get(place)), symmetry, noGreater);
      }
      conditions.add(noGreater);
    }
    return circuit.and(conditions.toArray());
  }

  /**
   * At the first element that just one of two sets holds, the holder is less, unless the other has
   * ended.
   */
  private int before(SetCode own, SetCode source, Symmetry symmetry, int ifEqual) {
    Map<Long, Integer> image = new HashMap<>();
    SetCode.requireListable(own.possible().union(source.possible()));
    Arrays.stream(source.possible().toArray())
        .forEach(element -> image.put(symmetry.image(element), source.holds(element)));
    long[] elements = own.possible().union(symmetry.image(source.possible())).toArray();
    int less = ifEqual;
    int ownGoesOn = Circuit.FALSE;
    int imageGoesOn = Circuit.FALSE;
    for (int i = elements.length - 1; i >= 0; i--) {
      int a = own.holds(elements[i]);
      int b = image.getOrDefault(elements[i], Circuit.FALSE);
      less =
          circuit.ifElse(
              a, circuit.ifElse(b, less, imageGoesOn), circuit.ifElse(b, -ownGoesOn, less));
      ownGoesOn = circuit.or(ownGoesOn, a);
      imageGoesOn = circuit.or(imageGoesOn, b);
    }
    return less;
  }
}
