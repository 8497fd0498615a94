package org.setm.bench;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.setm.bench.problems.Suite;
import org.setm.bench.solvers.Setm;

/** The runs as Markdown tables. */
record Report(List<Run> runs, List<Run> startUp, int limit) {
  String text() {
    Set<String> names = bySolver(runs).keySet();
    return summary("Set families", run -> Suite.OF_SETS.contains(run.problem().family()))
        + summary("Other families", run -> !Suite.OF_SETS.contains(run.problem().family()))
        + families()
        + "\n| instance | "
        + String.join(" | ", names)
        + " |\n"
        + "|---".repeat(names.size() + 1)
        + "|\n"
        + grouped(runs, Run::problem).values().stream()
            .map(own -> row(own) + "\n")
            .collect(Collectors.joining());
  }

  /** One instance: the median time of each solver, or a dash if that is a miss. */
  static String row(List<Run> runs) {
    return bySolver(runs).values().stream()
        .map(Report::median)
        .map(seconds -> seconds.isInfinite() ? "–" : String.format(Locale.ROOT, "%.2f", seconds))
        .collect(
            Collectors.joining(" | ", "| " + Suite.label(runs.get(0).problem()) + " | ", " |"));
  }

  static Map<String, List<Run>> bySolver(List<Run> runs) {
    return grouped(runs, run -> run.solver().name());
  }

  /** For each instance. A miss is infinite. */
  static List<Double> medians(List<Run> ofOneSolver) {
    return grouped(ofOneSolver, Run::problem).values().stream().map(Report::median).toList();
  }

  private String families() {
    Times times = new Times(limit);
    for (List<Run> ofInstance : grouped(runs, Run::problem).values()) {
      String family = ofInstance.get(0).problem().family();
      bySolver(ofInstance).forEach((name, own) -> times.add(family, name, median(own)));
    }
    return times.text();
  }

  private String summary(String title, Predicate<Run> belongs) {
    List<Run> group = runs.stream().filter(belongs).toList();
    if (group.isEmpty()) {
      return "";
    }
    StringBuilder text =
        new StringBuilder(title + ", " + grouped(group, Run::problem).size() + " instances:\n\n");
    text.append(
            "| solver | solved | PAR-2 (s) | PAR-10 (s) | start-up (s) | PAR-2 net of it (s) | peak memory (MiB) |\n")
        .append("|---".repeat(7))
        .append("|\n");
    bySolver(group)
        .forEach(
            (name, own) -> {
              double start = median(requireNonNull(bySolver(startUp).get(name)));
              text.append(
                  String.format(
                      Locale.ROOT,
                      "| %s | %d | %.1f | %.1f | %.2f | %.1f | %d |\n",
                      name,
                      medians(own).stream().filter(Double::isFinite).count(),
                      penalised(own, 2, 0),
                      penalised(own, 10, 0),
                      start,
                      penalised(own, 2, start),
                      own.stream().mapToLong(Run::kibibytes).max().orElse(0) >> 10));
            });
    return text
        + "\nSolved by any peer with any seed: "
        + group.stream()
            .filter(run -> run.solved() && !(run.solver() instanceof Setm))
            .map(Run::problem)
            .distinct()
            .count()
        + ".\n\n";
  }

  private double penalised(List<Run> own, int factor, double start) {
    return own.stream()
        .mapToDouble(run -> run.solved() ? Math.max(0, run.seconds() - start) : factor * limit)
        .average()
        .orElseThrow();
  }

  private static double median(List<Run> runs) {
    return runs.stream()
        .mapToDouble(run -> run.solved() ? run.seconds() : Double.POSITIVE_INFINITY)
        .sorted()
        .toArray()[runs.size() / 2];
  }

  private static <K> Map<K, List<Run>> grouped(List<Run> runs, Function<Run, K> key) {
    return runs.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
