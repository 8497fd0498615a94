package org.setm.engine.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/**
 * How a product of cyclic groups moves some points. A point of an orbit is a tuple with an entry
 * for each factor, and the factor's generator adds one to it, modulo a divisor of the factor's
 * order.
 *
 * @param orbits the moduli of each orbit, in the order of the points
 */
record Action(List<List<Integer>> orbits) {
  /** So many regular orbits, and the other points fixed. */
  static Action regular(List<Integer> factors, int orbits, int points) {
    List<List<Integer>> all = new ArrayList<>(Collections.nCopies(orbits, factors));
    all.addAll(
        Collections.nCopies(
            points - orbits * size(factors), Collections.nCopies(factors.size(), 1)));
    return new Action(all);
  }

  /** The longest orbits that fit, one after the other. */
  static Action greedy(List<Integer> factors, int points) {
    List<List<Integer>> kinds =
        divisors(factors).stream()
            .sorted(Comparator.comparingInt(moduli -> -size(moduli)))
            .toList();
    List<List<Integer>> all = new ArrayList<>();
    int left = points;
    for (List<Integer> moduli : kinds) {
      for (; size(moduli) <= left; left -= size(moduli)) {
        all.add(moduli);
      }
    }
    return new Action(all);
  }

  static int size(List<Integer> moduli) {
    return moduli.stream().reduce(1, (a, b) -> a * b);
  }

  /** For the action on pairs of a point of each, how many orbits have each kind of moduli. */
  static Map<List<Integer>, Long> product(Map<List<Integer>, Long> first, Action second) {
    Map<List<Integer>, Long> product = new HashMap<>();
    first.forEach(
        (left, lefts) ->
            second
                .census()
                .forEach(
                    (right, rights) -> {
                      List<Integer> both =
                          IntStream.range(0, left.size())
                              .mapToObj(i -> ArithmeticUtils.lcm(left.get(i), right.get(i)))
                              .toList();
                      product.merge(
                          both, lefts * rights * size(left) * size(right) / size(both), Long::sum);
                    }));
    return product;
  }

  /** How many orbits have each kind of moduli. */
  Map<List<Integer>, Long> census() {
    return orbits.stream().collect(Collectors.groupingBy(moduli -> moduli, Collectors.counting()));
  }

  /** The image of each point under the generator of one factor. */
  List<Integer> generator(int factor) {
    List<Integer> images = new ArrayList<>();
    for (List<Integer> moduli : orbits) {
      int start = images.size();
      int step = size(moduli.subList(0, factor));
      int span = step * moduli.get(factor);
      for (int point = 0; point < size(moduli); point++) {
        images.add(start + point - point % span + (point + step) % span);
      }
    }
    return images;
  }

  /** Each choice of a divisor of every factor. */
  private static List<List<Integer>> divisors(List<Integer> factors) {
    List<List<Integer>> all = List.of(List.of());
    for (int factor : factors) {
      all =
          all.stream()
              .flatMap(
                  some ->
                      IntStream.rangeClosed(1, factor)
                          .filter(one -> factor % one == 0)
                          .mapToObj(one -> Stream.concat(some.stream(), Stream.of(one)).toList()))
              .toList();
    }
    return all;
  }
}
