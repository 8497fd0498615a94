package org.setm.api;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.setm.engine.base.Budget;

/** A question that is being answered on threads of its own. */
public final class SetmTask<T> implements AutoCloseable {
  private final Future<T> answer;
  private final Budget budget;

  SetmTask(Future<T> answer, Budget budget) {
    this.answer = answer;
    this.budget = budget;
  }

  /**
   * Waits for the answer. An interrupt cancels the search, and is kept for the caller.
   *
   * @throws SetmException if the model, its data or the question is bad
   */
  public T result() {
    try {
      return answer.get();
    } catch (InterruptedException interrupted) {
      cancel();
      Thread.currentThread().interrupt();
      return SetmModel.await(answer);
    } catch (ExecutionException failed) {
      return SetmModel.await(answer);
    }
  }

  /** Ends the search soon, with the answer so far. Any thread may call it. */
  public void cancel() {
    budget.cancel();
  }

  @Override
  public void close() {
    cancel();
  }
}
