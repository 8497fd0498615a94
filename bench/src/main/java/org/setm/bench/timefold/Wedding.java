package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** {@code wedding.setm}, with a table for each party. */
@PlanningSolution
@SuppressWarnings("NullAway.Init") // Timefold fills the fields of a clone.
public final class Wedding implements Plan {
  /** Two parties with an affinity, by their indices. */
  record Tie(int one, int other) {}

  @PlanningEntityCollectionProperty List<Party> parties = new ArrayList<>();
  @PlanningEntityCollectionProperty @ValueRangeProvider List<Table> tables = new ArrayList<>();
  List<Tie> ties = new ArrayList<>();
  @PlanningScore HardSoftScore score;

  static Wedding read(Path folder) throws IOException {
    Wedding wedding = new Wedding();
    List<List<String>> guests = Csv.rows(folder, "guests.csv");
    List<String> names = guests.stream().map(row -> row.get(1)).distinct().toList();
    for (int p = 0; p < names.size(); p++) {
      wedding.parties.add(new Party(p, names.size()));
    }
    ToIntFunction<String> position = Csv.positions(guests);
    int[] parties = guests.stream().mapToInt(row -> names.indexOf(row.get(1))).toArray();
    Function<String, Party> partyOf =
        guest -> wedding.parties.get(parties[position.applyAsInt(guest)]);
    guests.forEach(row -> partyOf.apply(row.get(0)).guests.add(row.get(0)));
    for (List<String> row : Csv.rows(folder, "feuds.csv")) {
      Party one = partyOf.apply(row.get(0));
      Party other = partyOf.apply(row.get(1));
      one.feuds[other.index]++;
      other.feuds[one.index] = one.feuds[other.index];
    }
    for (List<String> row : Csv.rows(folder, "affinity.csv")) {
      Party one = partyOf.apply(row.get(0));
      Party other = partyOf.apply(row.get(1));
      one.affinity[other.index] += Integer.parseInt(row.get(2));
      other.affinity[one.index] = one.affinity[other.index];
      wedding.ties.add(new Tie(one.index, other.index));
      wedding.ties.add(new Tie(other.index, one.index));
    }
    Stream.generate(Table::new).limit(guests.size() / Table.SEATS).forEach(wedding.tables::add);
    return wedding;
  }

  static SolverConfig configure(SolverConfig config) {
    return config
        .withSolutionClass(Wedding.class)
        .withEntityClasses(Party.class, Table.class)
        .withConstraintProviderClass(WeddingConstraints.class)
        .withPhases(
            Phases.hardestFirst(),
            Phases.annealing(HardSoftScore.of(0, 2), Phases.drawn(TableExchanges.class)));
  }

  @Override
  public HardSoftScore score() {
    return score;
  }

  @Override
  public boolean isComplete() {
    return parties.stream().allMatch(party -> party.table != null);
  }

  @Override
  public int objective() {
    return score.softScore();
  }

  @Override
  public Map<String, List<?>> values() {
    return Map.of(
        "Table",
        tables.stream()
            .map(table -> table.parties.stream().flatMap(party -> party.guests.stream()).toList())
            .toList());
  }
}
