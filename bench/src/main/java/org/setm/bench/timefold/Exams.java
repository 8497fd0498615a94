package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * {@code exams.setm}, with a slot for each exam. Rooms differ in size alone, so they are not
 * searched: in each slot the largest exam takes the largest room, and so on down.
 */
@PlanningSolution
@SuppressWarnings("NullAway.Init") // Timefold fills the fields of a clone.
public final class Exams implements Plan {
  record Room(String name, int seats) {}

  /** The largest first. */
  List<Room> rooms;

  @PlanningEntityCollectionProperty List<Exam> exams = new ArrayList<>();
  @PlanningEntityCollectionProperty @ValueRangeProvider List<Slot> slots = new ArrayList<>();
  @PlanningScore HardSoftScore score;

  static Exams read(Path folder) throws IOException {
    Exams plan = new Exams();
    plan.rooms =
        Csv.rows(folder, "rooms.csv").stream()
            .map(row -> new Room(row.get(0), Integer.parseInt(row.get(1))))
            .sorted(Comparator.comparingInt(Room::seats).reversed())
            .toList();
    List<List<String>> rows = Csv.rows(folder, "exams.csv");
    IntStream.range(0, rows.size()).forEach(e -> plan.exams.add(new Exam(e, rows.size())));
    ToIntFunction<String> position = Csv.positions(rows);
    for (List<String> student : Csv.rows(folder, "students.csv")) {
      int[] takes = Csv.members(student.get(1)).stream().mapToInt(position).toArray();
      for (int own : takes) {
        Exam exam = plan.exams.get(own);
        exam.students++;
        IntStream.of(takes).filter(other -> other != own).forEach(other -> exam.shared[other]++);
      }
    }
    for (Exam exam : plan.exams) {
      exam.conflicts = IntStream.range(0, rows.size()).filter(e -> exam.shared[e] > 0).toArray();
      exam.rooms = (int) plan.rooms.stream().filter(room -> room.seats() >= exam.students).count();
    }
    IntStream.rangeClosed(1, Slot.COUNT)
        .forEach(number -> plan.slots.add(new Slot(number, rows.size())));
    return plan;
  }

  static SolverConfig configure(SolverConfig config) {
    return config
        .withSolutionClass(Exams.class)
        .withEntityClasses(Exam.class, Slot.class)
        .withConstraintProviderClass(ExamsConstraints.class)
        .withPhases(
            Phases.hardestFirst(),
            // Large instances are hard to colour, so at first the soft score is too hot to matter.
            Phases.annealing(HardSoftScore.of(0, 10_000), Phases.drawn(Repairs.class), changes())
                .withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true)),
            Phases.annealing(
                HardSoftScore.of(0, 3), Phases.drawn(KempeChains.class), changes(), swaps()));
  }

  private static ChangeMoveSelectorConfig changes() {
    return new ChangeMoveSelectorConfig()
        .withEntitySelectorConfig(new EntitySelectorConfig(Exam.class));
  }

  private static SwapMoveSelectorConfig swaps() {
    return new SwapMoveSelectorConfig()
        .withEntitySelectorConfig(new EntitySelectorConfig(Exam.class));
  }

  @Override
  public HardSoftScore score() {
    return score;
  }

  @Override
  public boolean isComplete() {
    return exams.stream().allMatch(exam -> exam.slot != null);
  }

  @Override
  public int objective() {
    return -score.softScore();
  }

  @Override
  public Map<String, List<?>> values() {
    Integer[] slotOf = new Integer[exams.size()];
    String[] roomOf = new String[exams.size()];
    for (Slot slot : slots) {
      List<Exam> largestFirst =
          slot.exams.stream().sorted(Comparator.comparingInt(exam -> -exam.students)).toList();
      for (int i = 0; i < largestFirst.size(); i++) {
        slotOf[largestFirst.get(i).index] = slot.number;
        roomOf[largestFirst.get(i).index] = rooms.get(i).name();
      }
    }
    return Map.of("slot", List.of(slotOf), "room", List.of(roomOf));
  }
}
