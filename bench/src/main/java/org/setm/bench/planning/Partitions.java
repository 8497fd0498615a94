package org.setm.bench.planning;

import static org.setm.bench.planning.Data.cell;
import static org.setm.bench.planning.Data.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Things to be split into parts. The scale multiplies both. */
final class Partitions {
  private static final int CLASS = 24;
  private static final int TABLE = 8;

  private Partitions() {}

  /** The model has half as many bins again as the weight needs. */
  static void binpack(Data data) {
    data.table(
        "items.csv",
        "Item,Weight (kg)",
        60 * data.scale,
        i -> List.of(names("I", 2).apply(i), data.between(20, 95)));
  }

  /** Built round a hidden solution, among whose classes each trait is dealt evenly. */
  static void classes(Data data) {
    int classes = 5 * data.scale;
    int pupils = CLASS * classes;
    int[] home = data.shuffled(pupils).stream().mapToInt(seat -> seat % classes).toArray();
    int[] gender = dealt(data, home, Data.inProportion(pupils, 2, 3));
    int[] school = dealt(data, home, Data.inProportion(pupils, 34, 34, 25, 27));
    int[] support = dealt(data, home, Data.inProportion(pupils, 17, 3));
    int[] score =
        dealt(
            data,
            home,
            IntStream.generate(() -> Math.max(0, Math.min(100, data.normal(65, 15))))
                .limit(pupils)
                .sorted()
                .toArray());
    IntFunction<String> name = names("S", 3);
    data.table(
        "pupils.csv",
        "Pupil,Gender,School,Support,Score,Friends,Avoid",
        pupils,
        p -> {
          List<Integer> friends = friends(data, p, home, school);
          List<Integer> avoid =
              data.weighted(13, 2) == 0
                  ? List.of()
                  : List.of(data.pick(pupils, q -> home[q] != home[p] && !friends.contains(q)));
          return List.of(
              name.apply(p),
              "FM".charAt(gender[p]),
              "ABCD".charAt(school[p]),
              support[p] == 1 ? "yes" : "no",
              score[p],
              cell(friends, name),
              cell(avoid, name));
        });
  }

  /** Two from the pupil's school and one from another. One of them is in the hidden class. */
  private static List<Integer> friends(Data data, int pupil, int[] home, int[] school) {
    List<Integer> friends = new ArrayList<>();
    int classmate = data.between(0, 2);
    for (int k = 0; k < 3; k++) {
      boolean sameSchool = k < 2;
      IntPredicate placed = k == classmate ? q -> home[q] == home[pupil] : q -> true;
      friends.add(
          data.pick(
              home.length,
              placed.and(
                  q ->
                      q != pupil
                          && !friends.contains(q)
                          && (school[q] == school[pupil]) == sameSchool)));
    }
    return friends;
  }

  /** Deals ascending values to the classes in turn, and at random within a class. */
  private static int[] dealt(Data data, int[] home, int[] values) {
    int classes = home.length / CLASS;
    int[] given = new int[classes];
    int[] own = new int[home.length];
    for (int pupil : data.shuffled(home.length)) {
      own[pupil] = values[home[pupil] + classes * given[home[pupil]]++];
    }
    return own;
  }

  /** Built round a hidden seating, whose tables the parties fill and the feuds keep apart. */
  static void wedding(Data data) {
    List<Party> parties = new ArrayList<>();
    for (int table = 0; table < 15 * data.scale; table++) {
      for (int size : partiesOfATable(data)) {
        parties.add(new Party(size, table));
      }
    }
    List<Integer> party = new ArrayList<>();
    List<Integer> table = new ArrayList<>();
    List<Integer> order = data.shuffled(parties.size());
    for (int p = 0; p < order.size(); p++) {
      Party own = parties.get(order.get(p));
      party.addAll(Collections.nCopies(own.size(), p));
      table.addAll(Collections.nCopies(own.size(), own.table()));
    }
    IntFunction<String> name = names("G", 3);
    data.table(
        "guests.csv",
        "Guest,Party",
        party.size(),
        g -> List.of(name.apply(g), names("P", 2).apply(party.get(g))));
    List<Pair> feuds = pairs(data, 12 * data.scale, table);
    data.table(
        "feuds.csv",
        "feud1,feud2",
        feuds.size(),
        k -> List.of(name.apply(feuds.get(k).first()), name.apply(feuds.get(k).second())));
    List<Pair> likes = pairs(data, 355 * data.scale, party);
    data.table(
        "affinity.csv",
        "guest1,guest2,affinity",
        likes.size(),
        k ->
            List.of(
                name.apply(likes.get(k).first()),
                name.apply(likes.get(k).second()),
                data.between(1, 5)));
  }

  /** Their sizes. At most two guests come alone. */
  private static List<Integer> partiesOfATable(Data data) {
    while (true) {
      List<Integer> sizes = new ArrayList<>();
      int seated = 0;
      while (seated < TABLE) {
        int size = 1 + data.weighted(14, 24, 10, 7);
        sizes.add(size);
        seated += size;
      }
      if (seated == TABLE && Collections.frequency(sizes, 1) <= 2) {
        return sizes;
      }
    }
  }

  /** Distinct pairs of guests from different groups. */
  private static List<Pair> pairs(Data data, int count, List<Integer> group) {
    Set<Pair> pairs =
        new TreeSet<>(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second));
    while (pairs.size() < count) {
      int first = data.between(0, group.size() - 1);
      int second = data.between(0, group.size() - 1);
      if (first < second && !group.get(first).equals(group.get(second))) {
        pairs.add(new Pair(first, second));
      }
    }
    return List.copyOf(pairs);
  }

  private record Party(int size, int table) {}

  private record Pair(int first, int second) {}
}
