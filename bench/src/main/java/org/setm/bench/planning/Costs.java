package org.setm.bench.planning;

import static org.setm.bench.planning.Data.names;

import java.util.List;
import java.util.stream.Stream;
import org.setm.bench.planning.Data.Axis;

/** Data that is mostly one matrix. Both of its sides grow by the square root of the scale. */
final class Costs {
  private Costs() {}

  static void assignment(Data data) {
    int size = data.grown(160, 2);
    data.matrix(
        "cost.csv",
        "cost",
        new Axis(size, i -> "w" + i),
        new Axis(size, i -> "t" + i),
        (worker, task) -> data.between(1, 100));
  }

  static void facility(Data data) {
    Axis sites = new Axis(data.grown(25, 2), names("F", 2));
    Axis customers = new Axis(data.grown(80, 2), names("C", 2));
    List<Point> site = Point.scattered(data, sites.size());
    List<Point> customer = Point.scattered(data, customers.size());
    data.table(
        "sites.csv",
        "Site,Opening cost",
        sites.size(),
        s -> List.of(sites.name().apply(s), data.between(150, 400)));
    data.matrix("cost.csv", "cost", customers, sites, (c, s) -> customer.get(c).to(site.get(s)));
  }

  static void tour(Data data) {
    Axis stops = new Axis(data.grown(25, 2), names("S", 2));
    List<Point> stop = Point.scattered(data, stops.size());
    data.matrix("distance.csv", "distance", stops, stops, (a, b) -> stop.get(a).to(stop.get(b)));
  }

  /** The reviewers can take 6% more than there is to do. */
  static void reviewers(Data data) {
    Axis papers = new Axis(data.grown(200, 2), names("P", 3));
    Axis reviewers = new Axis(data.grown(60, 2), names("R", 2));
    int[] load = Data.inProportion(reviewers.size(), 12, 17, 31);
    List<Integer> order = data.shuffled(reviewers.size());
    data.table(
        "papers.csv",
        "Paper,Conflicts",
        papers.size(),
        p ->
            List.of(
                papers.name().apply(p),
                Data.cell(
                    data.shuffled(reviewers.size()).subList(0, data.between(0, 3)),
                    reviewers.name())));
    data.table(
        "reviewers.csv",
        "Reviewer,Max load",
        reviewers.size(),
        r -> List.of(reviewers.name().apply(r), 8 + 2 * load[order.get(r)]));
    data.matrix("bids.csv", "bid", papers, reviewers, (p, r) -> data.weighted(102, 8, 5, 5));
  }

  private record Point(int x, int y) {
    static List<Point> scattered(Data data, int count) {
      return Stream.generate(() -> new Point(data.between(0, 100), data.between(0, 100)))
          .limit(count)
          .toList();
    }

    int to(Point other) {
      return (int) Math.round(Math.hypot(x - other.x, y - other.y));
    }
  }
}
