package org.setm.bench.planning;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A model of {@code bench/models/planning}, with its generator and a side constraint: a rule that a
 * user might add, which a method made for the plain problem would not expect.
 */
@SuppressWarnings("ImmutableEnumChecker") // The generators keep no state.
public enum Model {
  ROTA(
      Timetables::rota,
      "forall n in Nurse, d in 1..27: rota[n, d] = Late -> rota[n, d + 1] != Early"),
  REVIEWERS(Costs::reviewers, "forall p in Paper: count(maxLoad[r] < 12 for r in Panel[p]) <= 2"),
  CLASSES(Partitions::classes, "even({p for p in Pupil where score[p] >= 85})"),
  FACILITY(Costs::facility, "forall s in Site: count(servedBy[c] = s for c in Customer) <= 16"),
  WEDDING(
      Partitions::wedding,
      "forall t in 1..|Guest| div 8: count(alone(g) for g in Table[t]) <= 2;\n"
          + "def alone(g) = count(party[h] = party[g] for h in Guest) = 1"),
  BREAKOUT(Designs::breakout, "forall h in host, p in Person where p != h: meetings(h, p) <= 1"),
  EXAMS(Timetables::exams, "forall e in Exam where |Sitting[e]| > 60: slot[e] mod 4 != 0"),
  TOUR(Costs::tour, "forall s in {S02, S03, S04}: exists i in 1..n div 3: route[i] = s"),
  LEAGUE(
      Designs::league,
      "forall t in Team, r in Rounds where r > 2:"
          + " not (home(t, r) and home(t, r - 1) and home(t, r - 2))"),
  ASSIGNMENT(Costs::assignment, "job[w0] < job[w1] and job[w1] < job[w2] and job[w2] < job[w3]"),
  PAIRWISE(
      Designs::pairwise,
      "forall t in 1..maxTests: not (test[t, 1] = 1 and test[t, 2] = 1 and test[t, 3] = 1)"),
  LOTTERY(Designs::lottery, "forall t in Bought: count(x <= v div 2 for x in Ticket[t]) in 2..4"),
  BINPACK(Partitions::binpack, "forall b in Bins: |Bin[b]| <= 3");

  private final Consumer<Data> generator;
  private final String side;

  Model(Consumer<Data> generator, String side) {
    this.generator = generator;
    this.side = side;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The text of each data file, by its name. */
  public Map<String, String> data(int scale, int seed) {
    Data data = new Data(scale, seed);
    generator.accept(data);
    return data.files();
  }

  /** A statement to add to the model. */
  public String sideConstraint() {
    return "constraint side: " + side + ";\n";
  }
}
