package org.setm.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Each solver's mean time on each family, and the first solver's as a multiple of each other's. A
 * miss counts as the time limit, and is told beside the time.
 */
public final class Times {
  private final int limit;
  private final Set<String> solvers = new LinkedHashSet<>();
  private final Map<String, List<Time>> families = new LinkedHashMap<>();

  private record Time(String solver, double seconds) {}

  public Times(int limit) {
    this.limit = limit;
  }

  /** A miss is infinite. */
  public void add(String family, String solver, double seconds) {
    solvers.add(solver);
    families.computeIfAbsent(family, key -> new ArrayList<>()).add(new Time(solver, seconds));
  }

  public String text() {
    List<String> names = List.copyOf(solvers);
    List<String> others = names.stream().skip(1).toList();
    List<String> titles = new ArrayList<>(List.of("family"));
    names.forEach(name -> titles.add(name + " (s)"));
    others.forEach(name -> titles.add(names.get(0) + " / " + name));
    StringBuilder text =
        new StringBuilder("Mean time to finish, with a miss counted as " + limit + " s:\n\n");
    text.append(Markdown.header(titles));
    families.forEach(
        (family, times) -> {
          List<String> cells = new ArrayList<>(List.of(family));
          names.forEach(name -> cells.add(cell(times, name)));
          others.forEach(
              name -> cells.add(Markdown.number(mean(times, names.get(0)) / mean(times, name))));
          text.append(Markdown.row(cells));
        });
    return text.toString();
  }

  private String cell(List<Time> times, String solver) {
    long misses = of(times, solver).stream().filter(seconds -> seconds.isInfinite()).count();
    return Markdown.number(mean(times, solver)) + (misses == 0 ? "" : " (" + misses + " missed)");
  }

  private double mean(List<Time> times, String solver) {
    return of(times, solver).stream()
        .mapToDouble(seconds -> seconds.isInfinite() ? limit : seconds)
        .average()
        .orElse(Double.NaN);
  }

  private static List<Double> of(List<Time> times, String solver) {
    return times.stream().filter(time -> time.solver().equals(solver)).map(Time::seconds).toList();
  }
}
