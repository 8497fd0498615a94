package org.setm.bench.planning;

import static org.setm.bench.planning.Data.cell;
import static org.setm.bench.planning.Data.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** People and rooms over a fixed period. The scale multiplies all but the period. */
final class Timetables {
  private static final int DAYS = 28;
  private static final int WISHES = 6;
  private static final List<String> WISHED = List.of("Off", "Early", "Late");

  private static final int SLOTS = 20;
  private static final int PROGRAMME = 8;
  private static final List<Integer> SEATS = List.of(120, 70, 50, 40, 30);

  private Timetables() {}

  /** Of each 20 nurses, 7 are senior and 7 have four days of leave, which are spread out. */
  static void rota(Data data) {
    int scale = data.scale;
    int nurses = 20 * scale;
    IntFunction<String> name = names("N", 2);
    data.table(
        "staff.csv",
        "Nurse,Senior,Leave",
        nurses,
        n -> {
          int week = n / 3 % 4;
          int first = 7 * week + data.between(1, 4);
          List<Integer> leave =
              n % 3 == 0 ? IntStream.range(first, first + 4).boxed().toList() : List.of();
          return List.of(name.apply(n), n < 7 * scale ? "yes" : "no", cell(leave, String::valueOf));
        });
    data.table(
        "need.csv",
        "need,Early,Late,Night",
        DAYS,
        d ->
            d % 7 < 5
                ? List.of(d + 1, 5 * scale, 5 * scale, 3 * scale)
                : List.of(d + 1, 4 * scale, 3 * scale, 3 * scale));
    List<Integer> days = new ArrayList<>();
    for (int n = 0; n < nurses; n++) {
      data.shuffled(DAYS).stream().limit(WISHES).sorted().forEach(days::add);
    }
    data.table(
        "wishes.csv",
        "who,day,shift,weight",
        days.size(),
        k ->
            List.of(
                name.apply(k / WISHES),
                days.get(k) + 1,
                WISHED.get(data.weighted(4, 1, 1)),
                data.between(1, 5)));
  }

  /**
   * A student takes four exams of one programme and one of any. Three programmes in ten are large.
   * In a hidden solution, exam {@code e} has slot {@code e mod 20} and room {@code e div 20}, and
   * no student takes an exam that would break it.
   */
  static void exams(Data data) {
    int scale = data.scale;
    int exams = 80 * scale;
    List<Integer> label = data.shuffled(exams);
    IntFunction<String> name = names("E", 2);
    int[] popularity = IntStream.range(0, 10 * scale).map(p -> p < 3 * scale ? 7 : 3).toArray();
    int[] free = IntStream.range(0, exams).map(e -> SEATS.get(e / SLOTS / scale)).toArray();
    data.table(
        "exams.csv",
        "Exam,Title",
        exams,
        e -> List.of(name.apply(e), names("Course ", 2).apply(e)));
    data.table(
        "rooms.csv",
        "Room,Seats",
        SEATS.size() * scale,
        r -> List.of(names("R", 1).apply(r), SEATS.get(r / scale)));
    data.table(
        "students.csv",
        "Student,Takes",
        600 * scale,
        s -> {
          int programme = data.weighted(popularity);
          List<Integer> takes = new ArrayList<>();
          IntPredicate fits =
              e -> free[e] > 0 && takes.stream().noneMatch(other -> other % SLOTS == e % SLOTS);
          data.shuffled(PROGRAMME).stream()
              .map(k -> PROGRAMME * programme + k)
              .filter(e -> free[e] > 0)
              .limit(4)
              .forEach(takes::add);
          takes.add(data.pick(exams, fits));
          takes.forEach(e -> free[e]--);
          return List.of(
              names("S", 3).apply(s), cell(takes.stream().map(label::get).toList(), name));
        });
  }
}
