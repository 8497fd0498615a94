package org.setm.bench.timefold;

import java.util.List;
import java.util.Objects;
import java.util.Random;

/** An exam that has a clash, or else one from a slot that is short of rooms, goes elsewhere. */
public final class Repairs extends RandomMoves<Exams> {
  @Override
  Reassignment<Exams> draw(Exams plan, Random random) {
    Exam exam = troubled(plan, random);
    Slot to = any(plan.slots, random);
    Reassignment<Exams> move = new Reassignment<>("slot");
    if (exam.slot != to) {
      move.add(exam, () -> exam.slot = to);
    }
    return move;
  }

  private static Exam troubled(Exams plan, Random random) {
    int start = random.nextInt(plan.exams.size());
    for (int i = 0; i < plan.exams.size(); i++) {
      Exam exam = plan.exams.get((start + i) % plan.exams.size());
      if (Objects.requireNonNull(exam.slot).shared[exam.index] > 0) {
        return exam;
      }
    }
    List<Slot> crowded = plan.slots.stream().filter(slot -> slot.roomsShort() > 0).toList();
    return any(crowded.isEmpty() ? plan.exams : any(crowded, random).exams, random);
  }
}
