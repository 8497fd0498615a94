package org.setm.bench.planning;

import static org.setm.bench.planning.Data.names;

import java.util.List;

/**
 * Models whose data is little more than a size. The scale multiplies the ground model, which grows
 * as a high power of that size.
 */
final class Designs {
  private static final List<String> DEPARTMENTS =
      List.of("Sales", "Ops", "Tech", "Finance", "People");

  private Designs() {}

  /** The model's rounds and groups grow with the people, so each meets 70% of the others. */
  static void breakout(Data data) {
    int people = data.grown(30, 4);
    int[] department = Data.inProportion(people, 8, 6, 9, 4, 3);
    List<Integer> order = data.shuffled(people);
    List<Integer> hosts = data.shuffled(people).subList(0, Math.round(people / 15f));
    data.table(
        "people.csv",
        "Person,Department,Host",
        people,
        p ->
            List.of(
                names("P", 2).apply(p),
                DEPARTMENTS.get(department[order.get(p)]),
                hosts.contains(p) ? "yes" : ""));
  }

  /** Of each ten teams, the last two share a ground. */
  static void league(Data data) {
    data.table(
        "teams.csv",
        "Team,Ground",
        2 * data.grown(5, 3),
        t -> List.of(names("T", 2).apply(t), names("V", 2).apply(t - (t + 1) / 10)));
  }

  /** There are 25 tickets for each 220 triples. */
  static void lottery(Data data) {
    int v = data.grown(12, 6.5);
    int triples = v * (v - 1) * (v - 2) / 6;
    data.file("data.json", "{\"v\": " + v + ", \"maxTickets\": " + triples * 25 / 220 + "}");
  }

  /** The tests that are needed grow with the logarithm of the factors. */
  static void pairwise(Data data) {
    long tests = 20 + Math.round(6 * Math.log10(data.scale));
    data.file(
        "data.json",
        "{\"factors\": " + data.grown(10, 2.3) + ", \"levels\": 3, \"maxTests\": " + tests + "}");
  }
}
