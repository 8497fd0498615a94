package org.setm.engine.plan;

import org.setm.engine.encode.LongSums;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;

/**
 * The policy of a {@link Portfolio}: when each engine starts, and how much of the cores it gets.
 */
final class CoreSharing {
  /** In units of {@link Budget#spend}. */
  static final long HEAD_START = 100_000;

  /** Sat4j is far better at finding one solution than the best, so it then gets more time. */
  private static final int LONGER_FOR_ONE = 8;

  /** On one core, the external engine comes that many times later, and its stints are so long. */
  private static final int LATER_ON_ONE_CORE = 3;

  private static final long FIRST_STINT = 3_000_000;

  // A worker that finds nothing for so many seconds rests as long as it works.
  private static final double PATIENCE_FOR_BEST = 0.5;
  private static final double PATIENCE_FOR_ONE = 8;
  private static final double PRIMAL_PATIENCE = 6;

  /** As multiples of the slice before them. */
  private static final double LONGEST_REST = 20;

  /** When one solution is wanted, Sat4j and CP-SAT come first. */
  private static final double PRIMAL_REST = 3;

  /**
   * The external engine keeps its cores at least this long, and twice as long after each change.
   */
  private static final double FIRST_TERM_SECONDS = 3;

  final int cores;
  private final Journal journal;
  private final boolean optimises;
  private final boolean isLarge;
  private final boolean threadsAreLimited;
  private final long headStart;
  private long externalDue;
  private long stintWork = FIRST_STINT;
  private double term = FIRST_TERM_SECONDS;
  private boolean primalLeads;

  CoreSharing(Problem problem, Journal journal) {
    this.journal = journal;
    cores = problem.options().threadCount();
    threadsAreLimited = problem.options().limitsThreads();
    optimises = problem.question() == Question.BEST;
    isLarge = problem.isLargeOptimisation();
    long own =
        optimises || LongSums.areCostly(problem.model(), problem.bounds())
            ? HEAD_START
            : HEAD_START * LONGER_FOR_ONE;
    externalDue = journal.hasGoneOutside() ? 0 : cores == 1 ? own * LATER_ON_ONE_CORE : own;
    headStart = Math.min(externalDue, Math.max(HEAD_START, own / 2));
  }

  /** Whether the first worker still runs alone, after so much work. */
  boolean isHeadStart(long work, boolean bySpecialist) {
    return work < (bySpecialist ? HEAD_START : headStart);
  }

  /** Beside specialists, the external engine gets only the cores that are spare. */
  boolean isExternalDue(long work, int specialists) {
    return cores > specialists && work >= externalDue;
  }

  /** The external engine's next stint, beside so many workers in this JVM. */
  Proposal.Stint nextStint(long work, int specialists, int workers) {
    if (cores == 1 && workers > 0) {
      long own = stintWork;
      stintWork *= 2;
      externalDue = work + own;
      return new Proposal.Stint(1, own, false);
    }
    int wanted =
        primalLeads
            ? cores - Math.max(1, cores / 4)
            : threadsAreLimited ? cores / 2 : cores < 4 ? 0 : cores / 2;
    int left = Math.max(specialists, Math.min(workers, wanted));
    return new Proposal.Stint(cores - left, Long.MAX_VALUE, isLarge && left == 0 && workers > 0);
  }

  /** How many workers of this JVM may run beside a stint. On few cores, they borrow its time. */
  int slotsBeside(Proposal.Stint stint) {
    return cores == 1 || threadsAreLimited || stint.cores() < cores ? cores - stint.cores() : cores;
  }

  /**
   * Whether the external engine should start again with another share, after running so long. It
   * gives way while only the primal engine makes progress, and comes back when that stalls. On a
   * large model, it is taken to be in presolve until its first result, which a restart would waste.
   */
  boolean turnsTide(Method primal, Method external, double seconds) {
    if (!optimises || cores == 1 || seconds < term) {
      return false;
    }
    double barren = journal.secondsSinceProgress(primal);
    boolean turns =
        primalLeads
            ? barren > term
            : barren < term / 2
                && (!isLarge || journal.hasProgressed(external))
                && journal.secondsSinceProgress(external) > term;
    primalLeads ^= turns;
    term *= turns ? 2 : 1;
    return turns;
  }

  /** Beside a stint: the longer a worker has found nothing, the longer it rests after a slice. */
  double restFactor(Method engine, boolean isPrimal, Proposal.Stint stint) {
    if (isPrimal && stint.yields()) {
      return journal.secondsSinceProgress(engine) > PRIMAL_PATIENCE ? 1 : 0;
    } else if (isPrimal) {
      return optimises ? 0 : PRIMAL_REST;
    }
    double barren =
        journal.secondsSinceProgress(engine) / (optimises ? PATIENCE_FOR_BEST : PATIENCE_FOR_ONE);
    return Math.min(LONGEST_REST, barren * barren);
  }

  /** Where workers take turns on a core, so much is counted for each unit of their work. */
  int price(Proposal.Fit fit) {
    return switch (fit) {
      case PARTIAL -> optimises ? 4 : 1;
      case ALONE, SPECIAL, PRIMAL -> 4;
      case STRONG, GENERAL, FALLBACK -> optimises ? 16 : 4;
    };
  }
}
