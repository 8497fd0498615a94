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
import org.setm.engine.search.Worker;

/**
 * Runs the engines of one search, on the cores that {@link CoreSharing} gives them.
 *
 * <p>The worker that fits best has a head start alone, so that easy models repeat and start no
 * other process. Then the race begins. Workers in this JVM have a thread each, but only so many run
 * at once: the one that has done least work is next. On one core that order is always the same, as
 * work is counted and not timed.
 */
final class Portfolio {
  /** A worker is asked to make way after so much work. */
  private static final long SLICE = 20_000;

  private static final long POLL_MILLIS = 20;

  /** Encoding recurses as deep as a model's terms nest. */
  private static final long STACK_BYTES = 1L << 30;

  private final Incumbent incumbent;
  private final Budget budget;
  private final Journal journal;
  private final CoreSharing sharing;
  private final List<Lane> waiting = new ArrayList<>();
  private final List<Lane> reserve = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final List<String> declined;
  private Lineup.@Nullable Outsider external;
  private int running;

  /** The workers that are admitted, and have not ended. */
  private int lanes;

  private int specialists;

  private @Nullable Stint stint;

  private long work;

  private boolean anyHasTried;
  private boolean anyHasFailed;
  private @Nullable Throwable fault;
  private @Nullable RuntimeException obstacle;

  private Portfolio(
      Problem problem, Lineup lineup, Incumbent incumbent, Budget budget, Journal journal) {

    this.incumbent = incumbent;
    this.budget = budget;
    this.journal = journal;
    sharing = new CoreSharing(problem, journal);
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
      lanes = 1;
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
    boolean idle = lanes == 0;
    if (idle || !sharing.isHeadStart(work, specialists > 0)) {
      admit();
    }
    Stint current = stint;
    int slots = current == null ? sharing.cores : sharing.slotsBeside(current.share);
    while (running < slots && !waiting.isEmpty()) {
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

  /** Beside specialists, no other worker of this JVM runs. */
  private void admit() {
    List<Lane> due =
        reserve.stream()
            .filter(lane -> specialists == 0 || lane.isSpecialist() || lane.isPartial())
            .filter(lane -> external == null || lane.entry.fit() != Proposal.Fit.FALLBACK)
            .toList();
    reserve.removeAll(due);
    waiting.addAll(due);
    lanes += due.size();
    Lineup.Outsider outsider = external;
    if (outsider != null
        && stint == null
        && (lanes == 0 || sharing.isExternalDue(work, specialists))) {
      journal.goOutside();
      Stint next = new Stint(outsider, sharing.nextStint(work, specialists, lanes));
      stint = next;
      start(next::run);
    }
  }

  private void start(Runnable task) {
    Thread thread = new Thread(null, task, "setm-search", STACK_BYTES);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  /** Returns whether the worker could run again. */
  private boolean attend(Method engine, Worker worker, Budget own) {
    try {
      journal.note(engine.label() + " starts");
      worker.run(incumbent.seenBy(engine), own);
      ended(null, null);
      return true;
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
      return true;
    } catch (RuntimeException | Error failure) {
      ended(null, failure);
      budget.cancel();
    }
    return false;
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

  /** One run of the external engine. */
  private final class Stint {
    private final Lineup.Outsider outsider;
    private final Proposal.Stint share;
    private final Budget own = budget.part();

    Stint(Lineup.Outsider outsider, Proposal.Stint share) {
      this.outsider = outsider;
      this.share = share;
    }

    void run() {
      boolean couldGoOn = attend(outsider.engine(), outsider.stints().apply(share), own);
      synchronized (Portfolio.this) {
        boolean wasCutShort = own.wasCancelled() || share.work() < Long.MAX_VALUE;
        external = couldGoOn && wasCutShort ? outsider : null;
        stint = null;
        dispatch();
      }
    }

    void makeWayFor(Method primal) {
      if (!own.wasCancelled() && sharing.turnsTide(primal, outsider.engine(), own.secondsSpent())) {
        own.cancel();
      }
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

    boolean isPrimal() {
      return entry.fit() == Proposal.Fit.PRIMAL;
    }

    boolean isPartial() {
      return entry.fit() == Proposal.Fit.PARTIAL;
    }

    boolean isSpecialist() {
      return entry.fit().compareTo(Proposal.Fit.SPECIAL) <= 0;
    }

    void run() {
      resumedAt = budget.secondsSpent();
      attend(entry.engine(), entry.worker(), budget.metered(this::spend));
      synchronized (Portfolio.this) {
        running -= hasCore ? 1 : 0;
        lanes--;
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
        budget.spend(unreported);
        done += unreported * sharing.price(entry.fit());
        work += unreported;
        unreported = 0;
        if (sharing.isHeadStart(work, isSpecialist())) {
          return;
        }
        if (stint != null && isPrimal()) {
          stint.makeWayFor(entry.engine());
        }
        hasCore = false;
        running--;
        rest();
        waiting.add(this);
        dispatch();
        while (!hasCore) {
          pause();
        }
        resumedAt = budget.secondsSpent();
      }
    }

    private void rest() {
      if (stint != null && sharing.cores > 1 && !isSpecialist() && !isPartial()) {
        double now = budget.secondsSpent();
        double until =
            now + (now - resumedAt) * sharing.restFactor(entry.engine(), isPrimal(), stint.share);
        if (until > now) {
          dispatch();
        }
        while (stint != null && budget.secondsSpent() < until) {
          pause();
        }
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
