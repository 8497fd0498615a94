package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Words;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.Part;
import org.setm.engine.search.SearchOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to search, and not what for. */
final class SearchFlags {
  private static final Map<String, CoverBound> BOUNDS =
      Map.of(
          "lagrangian",
          CoverBound.LAGRANGIAN,
          "2sc",
          CoverBound.EDGE_COVER,
          "greedy",
          CoverBound.GREEDY);

  private static final Pattern PART = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** No shell reads a solver's command. Quotes keep a word with spaces together. */
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

  @Option(names = "--no-reduce", order = 10, description = "Encode the model as it is declared.")
  boolean unreduced;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 11,
      description = "Search on at most N threads. With 1, a run repeats exactly.")
  @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", order = 12, description = "Seed the search.")
  long seed;

  @Option(
      names = "--cover-bound",
      paramLabel = "BOUND",
      order = 13,
      description = "Bound a cost with lagrangian (the default), 2sc or greedy.")
  String coverBound = "lagrangian";

  @Option(
      names = "--solver",
      paramLabel = "COMMAND",
      order = 14,
      description =
          "Run this DIMACS solver, such as cadical, in place of sat, cp-sat and local-search.")
  @Nullable String solver;

  @Option(
      names = "--part",
      paramLabel = "K/N",
      order = 15,
      description = "Search only the K-th of N parts, which share no solution.")
  String part = "1/1";

  @Mixin EngineFlags engines;

  /** What is wrong with them, if anything. */
  Optional<String> complaint() {
    if (threads != null && threads < 1) {
      return Optional.of("`--threads` takes a number from 1");
    } else if (part().isEmpty()) {
      return Optional.of(
          "`--part` takes K/N, such as 2/8, with K from 1 to N, and N at most "
              + Words.number(Part.MOST));
    } else if (solver != null && solver.isBlank()) {
      return Optional.of("`--solver` takes a command, such as cadical");
    } else if (solver != null && engines.areChosen()) {
      return Optional.of(
          "`--solver` takes the place of the engines, so give only it or `--engine`");
    }
    return BOUNDS.containsKey(coverBound.toLowerCase(Locale.ROOT))
        ? Optional.empty()
        : Optional.of(
            "there is no bound `" + coverBound + "`; the bounds are lagrangian, 2sc and greedy");
  }

  SearchOptions options(long limit, boolean optimise) {
    return new SearchOptions(
            limit,
            !unreduced,
            optimise,
            threads == null ? 0 : threads,
            seed,
            requireNonNull(BOUNDS.get(coverBound.toLowerCase(Locale.ROOT))))
        .spread(
            part().orElseThrow(),
            solver == null
                ? List.of()
                : WORD.matcher(solver)
                    .results()
                    .map(word -> word.group().replaceAll("^(['\"])(.*)\\1$", "$2"))
                    .toList())
        .using(engines.chosen());
  }

  /** Nothing, if it is written wrongly. */
  Optional<Part> part() {
    return Optional.of(PART.matcher(part))
        .filter(Matcher::matches)
        .map(found -> new Part(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))))
        .filter(
            one -> one.number() >= 1 && one.number() <= one.count() && one.count() <= Part.MOST);
  }
}
