package org.setm.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.linear.NonlinearTermException;

/**
 * Gives several methods turns of growing length, on some threads. On one thread, the turns are
 * always the same.
 */
final class Portfolio {
  // In conflicts of the SAT solver. Sat4j prunes its learned clauses only in a call of some
  // thousands.
  private static final long FIRST_TURN = 1000;
  private static final long LONGEST_TURN = 30_000;

  /** Encoding so many clauses takes about as long as one conflict. */
  static final int CLAUSES_PER_CONFLICT = 20;

  /** Encoding recurses as deep as a model's terms nest. */
  private static final long STACK_BYTES = 1L << 30;

  @FunctionalInterface
  interface Method {
    /** Works about as long as that many conflicts take. Returns whether it wants another turn. */
    boolean turn(long effort, Budget budget);
  }

  private record Turn(Method method, long effort) {}

  private final Queue<Turn> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
  private final Budget budget;

  private Portfolio(Budget budget) {
    this.budget = budget;
  }

  /**
   * Until the budget ends, or no method wants a turn. The first method has its first turn alone, as
   * that is often enough.
   */
  static void run(List<Method> methods, int threads, Budget budget) {
    Portfolio portfolio = new Portfolio(budget);
    methods.stream().skip(1).forEach(method -> portfolio.waiting.add(new Turn(method, FIRST_TURN)));
    portfolio.take(new Turn(methods.get(0), FIRST_TURN));
    List<Thread> helpers = new ArrayList<>();
    for (int i = Math.min(threads, portfolio.waiting.size()); i > 1 && !budget.hasEnded(); i--) {
      Thread helper = new Thread(null, portfolio::work, "setm-search", STACK_BYTES);
      helper.setDaemon(true);
      helpers.add(helper);
    }
    helpers.forEach(Thread::start);
    portfolio.work();
    helpers.forEach(portfolio::join);
    if (portfolio.fault.get() instanceof Error error) {
      throw error;
    } else if (portfolio.fault.get() instanceof RuntimeException failure) {
      throw failure;
    }
  }

  private void work() {
    for (Turn turn = waiting.poll(); turn != null && !budget.hasEnded(); turn = waiting.poll()) {
      take(turn);
    }
  }

  private void take(Turn turn) {
    try {
      if (turn.method.turn(turn.effort, budget.part())) {
        waiting.add(new Turn(turn.method, Math.min(LONGEST_TURN, turn.effort * 3 / 2)));
      }
    } catch (NonlinearTermException undecidable) {
      fault.compareAndSet(null, undecidable);
      budget.cancel();
    } catch (StoppedException ended) {
      budget.cancel();
    } catch (RuntimeException | Error failure) {
      fault.compareAndSet(null, failure);
      budget.cancel();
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
}
