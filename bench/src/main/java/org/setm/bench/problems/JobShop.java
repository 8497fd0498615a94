package org.setm.bench.problems;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Random routes, and times from 1 to 99, as in Taillard's instances. */
final class JobShop implements Problem {
  private final int machines;
  private final int[][] route;
  private final int[][] minutes;
  private final int[] durations;

  JobShop(int jobs, int machines) {
    this.machines = machines;
    Random random = new Random(100L * jobs + machines);
    route = new int[jobs][];
    minutes = new int[jobs][];
    Arrays.setAll(route, job -> Blocks.shuffled(machines, random));
    Arrays.setAll(minutes, job -> random.ints(machines, 1, 100).toArray());
    durations = Arrays.stream(minutes).flatMapToInt(Arrays::stream).toArray();
  }

  @Override
  public String family() {
    return "job-shop";
  }

  @Override
  public String name() {
    return route.length + "x" + machines;
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("jobs", route.length, "machines", machines, "route", route, "minutes", minutes);
  }

  @Override
  public boolean hasObjective() {
    return true;
  }

  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int horizon = Arrays.stream(durations).sum();
    int[] starts = Arrays.stream(durations).map(own -> model.integer(0, horizon - own)).toArray();
    int end = model.integer(0, horizon);
    for (int t = 0; t < starts.length; t++) {
      model.precedes(starts[t], durations[t], (t + 1) % machines == 0 ? end : starts[t + 1]);
    }
    for (int m = 0; m < machines; m++) {
      model.noOverlap(on(m).map(t -> starts[t]).toArray(), on(m).map(t -> durations[t]).toArray());
    }
    model.minimise(end);
    return Blocks.values(starts);
  }

  @Override
  public boolean accepts(int[] answer) {
    BiPredicate<Integer, Integer> before = (t, u) -> answer[t] + durations[t] <= answer[u];
    return answer.length == durations.length
        && IntStream.range(0, answer.length)
            .allMatch(t -> t % machines == 0 ? answer[t] >= 0 : before.test(t - 1, t))
        && IntStream.range(0, machines)
            .allMatch(
                m ->
                    on(m)
                        .allMatch(
                            t ->
                                on(m)
                                    .allMatch(
                                        u -> t == u || before.test(t, u) || before.test(u, t))));
  }

  @Override
  public int cost(int[] answer) {
    return IntStream.range(0, answer.length).map(t -> answer[t] + durations[t]).max().orElseThrow();
  }

  private IntStream on(int machine) {
    return IntStream.range(0, durations.length)
        .filter(t -> route[t / machines][t % machines] == machine);
  }
}
