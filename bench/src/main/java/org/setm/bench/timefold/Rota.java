package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.bench.timefold.RotaConstraints.Post;
import org.setm.bench.timefold.RotaConstraints.Share;

/** {@code rota.setm}, with a shift for each nurse and day. */
@PlanningSolution(solutionCloner = Rota.Cloner.class)
@SuppressWarnings("NullAway.Init") // Timefold fills the fields of a clone.
public final class Rota implements Plan {
  static final int DAYS = 28;

  record Wish(int nurse, int day, Shift shift) {}

  List<Nurse> nurses = new ArrayList<>();
  List<Wish> wishes = new ArrayList<>();

  /** By day and shift. */
  int[][] need;

  @ValueRangeProvider List<Shift> shifts = List.of(Shift.values());
  @ProblemFactCollectionProperty List<Post> posts = new ArrayList<>();
  @ProblemFactProperty Share share;
  @PlanningEntityCollectionProperty List<Duty> duties = new ArrayList<>();
  @PlanningScore HardSoftScore score;

  static Rota read(Path folder) throws IOException {
    Rota rota = new Rota();
    List<List<String>> staff = Csv.rows(folder, "staff.csv");
    for (List<String> row : staff) {
      int leave =
          Csv.members(row.get(2)).stream().mapToInt(day -> 1 << (Integer.parseInt(day) - 1)).sum();
      Nurse nurse = new Nurse(rota.nurses.size(), row.get(1).equals("yes"), leave);
      rota.nurses.add(nurse);
      IntStream.range(0, DAYS).forEach(day -> rota.duties.add(new Duty(nurse, day, Shift.OFF)));
    }
    ToIntFunction<String> position = Csv.positions(staff);
    for (List<String> row : Csv.rows(folder, "wishes.csv")) {
      Wish wish =
          new Wish(
              position.applyAsInt(row.get(0)),
              Integer.parseInt(row.get(1)) - 1,
              Shift.valueOf(row.get(2).toUpperCase(Locale.ROOT)));
      rota.wishes.add(wish);
      rota.nurses.get(wish.nurse()).wishes[wish.day()][wish.shift().index] +=
          Integer.parseInt(row.get(3));
    }
    rota.need =
        Csv.rows(folder, "need.csv").stream()
            .map(row -> row.stream().skip(1).mapToInt(Integer::parseInt).toArray())
            .toArray(int[][]::new);
    for (int day = 0; day < DAYS; day++) {
      for (Shift shift : Shift.WORK) {
        rota.posts.add(new Post(day, shift));
      }
    }
    rota.share =
        new Share(
            Stream.of(rota.need).flatMapToInt(IntStream::of).sum() / staff.size(),
            Stream.of(rota.need).mapToInt(day -> day[Shift.NIGHT.index]).sum() / staff.size());
    FirstRota.deal(rota);
    return rota;
  }

  static SolverConfig configure(SolverConfig config) {
    return config
        .withSolutionClass(Rota.class)
        .withEntityClasses(Duty.class)
        .withConstraintProviderClass(RotaConstraints.class)
        .withPhases(Phases.annealing(HardSoftScore.of(1, 1), Phases.drawn(ShiftTrades.class)));
  }

  Duty duty(int nurse, int day) {
    return duties.get(nurse * DAYS + day);
  }

  Stream<Duty> on(int day) {
    return nurses.stream().map(nurse -> duty(nurse.index, day));
  }

  @Override
  public HardSoftScore score() {
    return score;
  }

  /** No rota is complete if a day needs more nurses than there are. */
  @Override
  public boolean isComplete() {
    return Stream.of(need).allMatch(day -> IntStream.of(day).sum() <= nurses.size());
  }

  @Override
  public int objective() {
    return score.softScore();
  }

  @Override
  public Map<String, List<?>> values() {
    return Map.of(
        "rota",
        nurses.stream()
            .map(
                nurse ->
                    IntStream.range(0, DAYS)
                        .mapToObj(day -> duty(nurse.index, day).shift.label)
                        .toList())
            .toList());
  }

  /** Each better rota is cloned, and reflection is slow on thousands of duties. */
  public static final class Cloner implements SolutionCloner<Rota> {
    @Override
    public Rota cloneSolution(Rota original) {
      Rota clone = new Rota();
      clone.nurses = original.nurses;
      clone.wishes = original.wishes;
      clone.need = original.need;
      clone.posts = original.posts;
      clone.share = original.share;
      clone.score = original.score;
      clone.duties = new ArrayList<>(original.duties.size());
      for (Duty duty : original.duties) {
        clone.duties.add(new Duty(duty.nurse, duty.day, duty.shift));
      }
      return clone;
    }
  }
}
