package org.setm.bench.timefold;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/**
 * An exam goes to another slot, those it would clash with there come back, and so on. Half of the
 * time an exam of the other slot starts a chain too, since the rooms there may all be taken.
 */
public final class KempeChains extends RandomMoves<Exams> {
  /** A longer chain is slow to score, and does little but swap two slots. */
  private static final int LONGEST = 12;

  @Override
  Reassignment<Exams> draw(Exams plan, Random random) {
    Exam start = any(plan.exams, random);
    Slot from = Objects.requireNonNull(start.slot);
    Slot to = any(plan.slots, random);
    Reassignment<Exams> move = new Reassignment<>("slot");
    if (from == to) {
      return move;
    }
    List<Exam> chain = new ArrayList<>(List.of(start));
    if (!to.exams.isEmpty() && random.nextBoolean()) {
      chain.add(any(to.exams, random));
    }
    for (int i = 0; i < chain.size(); i++) {
      Exam exam = chain.get(i);
      Slot target = exam.slot == from ? to : from;
      move.add(exam, () -> exam.slot = target);
      for (Exam other : target.exams) {
        if (exam.shared[other.index] > 0 && !chain.contains(other)) {
          chain.add(other);
        }
      }
      if (chain.size() > LONGEST) {
        return new Reassignment<>("slot");
      }
    }
    return move;
  }
}
