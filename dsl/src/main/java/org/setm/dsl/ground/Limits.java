package org.setm.dsl.ground;

import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.Terms;

/** Counts the work of grounding, and refuses a model that needs too much. */
public final class Limits {
  public static final long MAX_VARIABLES = 2_000_000;
  private static final long MAX_BINDINGS = 50_000_000;
  private static final long MAX_ENTRIES = 20_000_000;
  private static final long MAX_CASES = 20_000_000;
  private static final long MAX_CALLS = 10_000_000;
  public static final long MAX_WEIGHT = 20_000_000;

  /** The counts that have limits, but for those of terms. */
  record Work(long bindings, long entries, long calls) {
    Work minus(Work earlier) {
      return new Work(
          bindings - earlier.bindings, entries - earlier.entries, calls - earlier.calls);
    }
  }

  private final Terms terms;
  private final Budget budget;
  private long bindings;
  private long entries;
  private long calls;
  private boolean spent;

  public Limits(Terms terms, Budget budget) {
    this.terms = terms;
    this.budget = budget;
  }

  Work work() {
    return new Work(bindings, entries, calls);
  }

  /** Counts work that was done before, unless a limit would have stopped it now. */
  boolean tryToAdd(Work done) {
    budget.tick();
    if (spent
        || bindings + done.bindings > Allowance.of(MAX_BINDINGS)
        || entries + done.entries > Allowance.of(MAX_ENTRIES)
        || calls + done.calls > Allowance.of(MAX_CALLS)) {
      return false;
    }
    bindings += done.bindings;
    entries += done.entries;
    calls += done.calls;
    return true;
  }

  void tick() {
    budget.tick();
  }

  /** Announces that generators are about to take this many values. */
  void expectBindings(long count, Span span) {
    if (count > Allowance.of(MAX_BINDINGS)) {
      throw new ProblemException(
          Code.TOO_LARGE,
          span,
          "going through "
              + span.quoted()
              + " would take "
              + Words.number(count)
              + " steps, and the limit is "
              + Words.number(Allowance.of(MAX_BINDINGS))
              + "; declare a smaller range, or raise it with `--limits`");
    }
  }

  public void countBinding(Span span) {
    step(span);
    check(++bindings, MAX_BINDINGS, "generator values", span);
    check(terms.weight(), MAX_WEIGHT, "terms and operands", span);
  }

  /** Whether generators may take this many more values. */
  boolean allowsBindings(long more) {
    budget.tick();
    return bindings + more <= Allowance.of(MAX_BINDINGS);
  }

  /** For the cases of one statement that is kept whole, which count from 1. */
  void countCase(long count, Span span) {
    if (spent || Allowance.isOutOfMemoryAt(count)) {
      throw refusal(span, "here the model needs " + Allowance.lackOfMemory());
    }
    check(count, MAX_CASES, "cases of one constraint", span);
  }

  void countCall(Span span) {
    step(span);
    check(++calls, MAX_CALLS, "calls of definitions", span);
    check(terms.weight(), MAX_WEIGHT, "terms and operands", span);
  }

  /** Counts entries that are put in lists, or read from them in bulk. */
  public void countEntry(Span span) {
    step(span);
    check(++entries, MAX_ENTRIES, "list entries", span);
  }

  public void expectVariables(long count, Span span) {
    check(Saturating.add(terms.variables().size(), count), MAX_VARIABLES, "variables", span);
  }

  private void step(Span span) {
    budget.tick();
    if (spent || Allowance.isOutOfMemoryAt(bindings + entries + calls + 1)) {
      throw refusal(span, "here the model needs " + Allowance.lackOfMemory());
    }
  }

  private void check(long count, long usualLimit, String what, Span span) {
    if (count > Allowance.of(usualLimit)) {
      throw refusal(
          span,
          "here the model passes the limit of "
              + Words.number(Allowance.of(usualLimit))
              + " "
              + what
              + Allowance.ADVICE);
    }
  }

  /** Only the first statement to pass a limit is to blame. */
  private ProblemException refusal(Span span, String message) {
    boolean first = !spent;
    spent = true;
    return first
        ? new ProblemException(Code.TOO_LARGE, span, message)
        : ProblemException.alreadyReported();
  }
}
