package org.setm.engine.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.linear.NonlinearTermException;
import org.setm.engine.search.EngineException;
import org.setm.engine.search.Incumbent;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.Worker;

/**
 * Shares the cores among the engines of one search.
 *
 * <p>The worker that fits best has a head start alone, so that easy models repeat and start no
 * other process. Then the race begins. Workers in this JVM have a thread each, but only so many run
 * at once: the one that has done least work is next. On one core that order is always the same, as
 * work is counted and not timed.
 */
final class Portfolio {
  /** In units of {@link Budget#spend}. */
  static final long HEAD_START = 100_000;

  /** Sat4j is far better at finding one solution than the best, so it then gets more time. */
  private static final int LONGER_FOR_ONE = 8;

  /** On one core, an external engine keeps it for good, so it comes that many times later. */
  private static final int LATER_ON_ONE_CORE = 3;

  private static final long SLICE = 20_000;

  /** A worker that finds nothing for this long makes way for an external engine. */
  private static final double PATIENCE_SECONDS = 1;

  /** As a multiple of the slice before it. */
  private static final double LONGEST_REST = 20;

  private static final long POLL_MILLIS = 20;

  /** Encoding recurses as deep as a model's terms nest. */
  private static final long STACK_BYTES = 1L << 30;

  private final Incumbent incumbent;
  private final Budget budget;
  private final Journal journal;
  private final int cores;
  private final long headStart;
  private final double patience;
  private final int leastKept;
  private final boolean threadsAreLimited;
  private final List<Lane> waiting = new ArrayList<>();
  private final List<Lane> reserve = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final List<String> declined;
  private Lineup.@Nullable Outsider external;
  private int running;
  private int specialists;

  /** The cores that the external engine was not given. */
  private int keptCores;

  private long work;
  private boolean externalRuns;
  private boolean anyHasTried;
  private boolean anyHasFailed;
  private @Nullable Throwable fault;
  private @Nullable RuntimeException obstacle;

  private Portfolio(
      Problem problem, Lineup lineup, Incumbent incumbent, Budget budget, Journal journal) {

    this.incumbent = incumbent;
    this.budget = budget;
    this.journal = journal;
    cores = problem.options().threadCount();
    threadsAreLimited = problem.options().limitsThreads();
    boolean optimises = problem.question() == Question.BEST;
    headStart = journal.hasGoneOutside() ? 0 : optimises ? HEAD_START : HEAD_START * LONGER_FOR_ONE;
    patience = optimises ? PATIENCE_SECONDS : PATIENCE_SECONDS * LONGER_FOR_ONE;
    leastKept = threadsAreLimited && !optimises && cores > 1 ? 1 : 0;
    external = lineup.external();
    declined = new ArrayList<>(lineup.declined());
    lineup.inProcess().forEach(entry -> reserve.add(new Lane(entry)));
    specialists = (int) reserve.stream().filter(Lane::isSpecialist).count();
  }

  /**
   * Until the question is answered, the budget ends, or no engine has more to try. The incumbent
   * cancels the budget.
   *
   * @throws TooLargeException if that kept the engines from an answer
   * @throws NonlinearTermException likewise
   * @throws NoEngineException if no engine takes the problem
   */
  static void run(
      Problem problem, Lineup lineup, Incumbent incumbent, Budget budget, Journal journal) {
    new Portfolio(problem, lineup, incumbent, budget, journal).run();
  }

  private void run() {
    if (reserve.isEmpty()) {
      dispatch();
    } else {
      Lane lead = reserve.remove(0);
      lead.started = true;
      lead.hasCore = true;
      running = 1;
      lead.run();
    }
    for (int i = 0; i < threadCount(); i++) {
      join(thread(i));
    }
    if (fault instanceof Error error) {
      throw error;
    } else if (fault instanceof RuntimeException failure) {
      throw failure;
    } else if (anyHasFailed && incumbent.best().isPresent()) {
      // The solution stands, and the warning says why it is not proved the best.
      return;
    } else if (!budget.hasEnded() && obstacle != null) {
      throw obstacle;
    } else if (!budget.hasEnded() && !anyHasTried) {
      throw new NoEngineException(declined);
    }
  }

  private synchronized int threadCount() {
    return threads.size();
  }

  private synchronized Thread thread(int index) {
    return threads.get(index);
  }

  /** Starts whatever is due, and hands out the free cores. */
  private synchronized void dispatch() {
    if (budget.hasEnded()) {
      notifyAll();
      return;
    }
    boolean idle = running == 0 && waiting.isEmpty();
    if (work >= (specialists > 0 ? HEAD_START : headStart) || idle) {
      admit();
    }
    while (running < slots() && !waiting.isEmpty()) {
      Lane next = Collections.min(waiting, Comparator.comparingLong(lane -> lane.done));
      waiting.remove(next);
      running++;
      next.hasCore = true;
      if (!next.started) {
        next.started = true;
        start(next::run);
      }
    }
    notifyAll();
  }

  /** How many workers of this JVM may run at once. */
  private int slots() {
    return !externalRuns ? cores : borrowsTime() ? 1 : keptCores;
  }

  /**
   * Whether a worker runs now and then on cores that the external engine has, which no limit
   * forbids.
   */
  private boolean borrowsTime() {
    return externalRuns && keptCores == 0 && cores > 1 && !threadsAreLimited;
  }

  /** Beside specialists, only the external engine runs, and only on the cores that are spare. */
  private void admit() {
    List<Lane> due =
        reserve.stream().filter(lane -> specialists == 0 || lane.isSpecialist()).toList();
    reserve.removeAll(due);
    waiting.addAll(due);
    Lineup.Outsider outsider = external;
    boolean isAlone = running == 0 && waiting.isEmpty();
    if (outsider != null
        && cores > specialists
        && (cores > 1 || isAlone || work >= headStart * LATER_ON_ONE_CORE)) {
      external = null;
      externalRuns = true;
      journal.goOutside();
      keptCores =
          Math.max(
              specialists,
              Math.min(running + waiting.size(), Math.max(leastKept, (cores - 1) / 3)));
      Worker worker = outsider.onCores().apply(cores - keptCores);
      start(
          () -> {
            attend(outsider.engine(), worker, budget.part());
            externalEnded();
          });
    }
  }

  private synchronized void externalEnded() {
    externalRuns = false;
    dispatch();
  }

  private void start(Runnable task) {
    Thread thread = new Thread(null, task, "setm-search", STACK_BYTES);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void attend(Method engine, Worker worker, Budget own) {
    try {
      journal.note(engine.label() + " starts");
      worker.run(incumbent.seenBy(engine), own);
      ended(null, null);
    } catch (EngineException cannot) {
      withdrew(engine, cannot);
    } catch (TooLargeException | NonlinearTermException limit) {
      journal.note(
          Lineup.declines(
              engine,
              limit instanceof TooLargeException
                  ? "the model is too large to encode"
                  : "the model is not linear"));
      ended(limit, null);
    } catch (StoppedException stopped) {
      ended(null, null);
    } catch (RuntimeException | Error failure) {
      ended(null, failure);
      budget.cancel();
    }
  }

  private synchronized void ended(@Nullable RuntimeException limit, @Nullable Throwable failure) {
    anyHasTried = true;
    obstacle = obstacle == null ? limit : obstacle;
    fault = fault == null ? failure : fault;
  }

  private synchronized void withdrew(Method engine, EngineException cannot) {
    String sentence =
        cannot.isFailure()
            ? engine.label() + " cannot go on, as " + cannot.reason()
            : Lineup.declines(engine, cannot.reason());
    declined.add(sentence);
    if (cannot.isFailure()) {
      anyHasFailed = true;
      journal.warn(sentence);
    } else {
      journal.note(sentence);
    }
  }

  private void join(Thread helper) {
    try {
      helper.join();
    } catch (InterruptedException interrupted) {
      budget.cancel();
      Thread.currentThread().interrupt();
    }
  }

  /** A worker in this JVM. */
  private final class Lane {
    private final Lineup.Entry entry;
    private long done;
    private long unreported;
    private boolean started;
    private boolean hasCore;
    private double resumedAt;

    Lane(Lineup.Entry entry) {
      this.entry = entry;
    }

    boolean isSpecialist() {
      return entry.fit().compareTo(Proposal.Fit.SPECIAL) <= 0;
    }

    void run() {
      resumedAt = budget.secondsSpent();
      attend(entry.engine(), entry.worker(), budget.metered(this::spend));
      synchronized (Portfolio.this) {
        running -= hasCore ? 1 : 0;
        specialists -= isSpecialist() ? 1 : 0;
        dispatch();
      }
    }

    private void spend(long amount) {
      unreported += amount;
      if (unreported < SLICE) {
        return;
      }
      synchronized (Portfolio.this) {
        done += unreported;
        work += unreported;
        unreported = 0;
        if (work < Math.min(HEAD_START, headStart)) {
          return;
        }
        rest();
        hasCore = false;
        running--;
        waiting.add(this);
        dispatch();
        while (!hasCore) {
          pause();
        }
        resumedAt = budget.secondsSpent();
      }
    }

    /**
     * On few cores, the external engine has them all, and a worker takes its time from that. The
     * longer it has found nothing, the longer it rests between two slices.
     */
    private void rest() {
      double now = budget.secondsSpent();
      double barren = journal.secondsSinceProgress(entry.engine()) / patience;
      double until = now + (now - resumedAt) * Math.min(LONGEST_REST, barren * barren);
      while (borrowsTime() && budget.secondsSpent() < until) {
        pause();
      }
    }

    private void pause() {
      budget.check();
      try {
        Portfolio.this.wait(POLL_MILLIS);
      } catch (InterruptedException interrupted) {
        budget.cancel();
        Thread.currentThread().interrupt();
      }
    }
  }
}
