package org.setm.bench.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;

/**
 * The first rota meets each day's need and every move keeps it so, which leaves cover out of the
 * score. It also fixes the mean of the shifts and of the nights, so that fairness is a distance
 * from a window round the mean, which guides the search better than a maximum less a minimum.
 */
public final class RotaConstraints implements ConstraintProvider {
  /** A shift of a day, which needs a senior nurse. */
  public record Post(int day, Shift shift) {}

  /** The mean for a nurse, rounded down. */
  public record Share(int shifts, int nights) {}

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    var months =
        factory
            .forEach(Duty.class)
            .groupBy(duty -> duty.nurse, ConstraintCollectors.sumLong(RotaConstraints::bits))
            .join(Share.class);
    return new Constraint[] {
      months.penalize(Plan.BREACH, RotaConstraints::breaches).asConstraint("leave, rest and total"),
      months
          .groupBy(
              ConstraintCollectors.sum(
                  (nurse, month, share) -> outside(nights(month), share.nights() - 1, 2)),
              ConstraintCollectors.sum(
                  (nurse, month, share) -> outside(nights(month), share.nights(), 2)))
          .penalize(Plan.BREACH, Math::min)
          .asConstraint("fair nights"),
      factory
          .forEach(Post.class)
          .ifNotExists(
              factory.forEach(Duty.class).filter(duty -> duty.nurse.senior),
              Joiners.equal(
                  post -> key(post.day(), post.shift()), duty -> key(duty.day, duty.shift)))
          .penalize(Plan.BREACH)
          .asConstraint("senior on"),
      factory
          .forEach(Duty.class)
          .filter(duty -> duty.granted() != 0)
          .impact(HardSoftScore.ONE_SOFT, Duty::granted)
          .asConstraint("wishes")
    };
  }

  private static int key(int day, Shift shift) {
    return shift.index * Rota.DAYS + day;
  }

  /** Their sum is a nurse's month: the days worked in the low half, and the nights in the high. */
  private static long bits(Duty duty) {
    return (duty.worked() + (duty.shift == Shift.NIGHT ? 1L << Integer.SIZE : 0)) << duty.day;
  }

  private static int worked(long month) {
    return (int) month;
  }

  private static int nights(long month) {
    return (int) (month >> Integer.SIZE);
  }

  private static int breaches(Nurse nurse, long month, Share share) {
    int worked = worked(month);
    int nights = nights(month);
    int threeInARow = worked & (worked >> 1) & (worked >> 2);
    return Integer.bitCount(worked & nurse.leave)
        + Integer.bitCount((nights << 1) & worked & ~nights)
        + Integer.bitCount(threeInARow & (threeInARow >> 3))
        + outside(worked, share.shifts(), 1);
  }

  /** How far the number of days is from {@code least..least + spread}. */
  private static int outside(int days, int least, int spread) {
    int count = Integer.bitCount(days);
    return Math.max(0, Math.max(least - count, count - least - spread));
  }
}
