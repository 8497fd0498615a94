package org.setm.dsl.ground;

import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.Terms;

/** Counts the work of grounding, and refuses a model that needs too much. */
public final class Limits {
  public static final long MAX_VARIABLES = 2_000_000;
  private static final long MAX_BINDINGS = 50_000_000;
  private static final long MAX_ENTRIES = 20_000_000;
  public static final long MAX_WEIGHT = 20_000_000;

  private final Terms terms;
  private final Budget budget;
  private long bindings;
  private long entries;
  private boolean spent;

  Limits(Terms terms, Budget budget) {
    this.terms = terms;
    this.budget = budget;
  }

  void tick() {
    budget.tick();
  }

  /** Announces that generators are about to take this many values. */
  void expectBindings(long count, Span span) {
    if (count > MAX_BINDINGS) {
      throw new ProblemException(
          Code.TOO_LARGE,
          span,
          "going through "
              + span.quoted()
              + " would take "
              + Words.number(count)
              + " steps, and the limit is "
              + Words.number(MAX_BINDINGS)
              + "; declare a smaller range");
    }
  }

  void countBinding(Span span) {
    budget.tick();
    check(++bindings, MAX_BINDINGS, "generator values", span);
    check(terms.weight(), MAX_WEIGHT, "terms and operands", span);
  }

  /** Counts entries that are put in lists, or read from them in bulk. */
  void countEntry(Span span) {
    budget.tick();
    check(++entries, MAX_ENTRIES, "list entries", span);
  }

  void expectVariables(long count, Span span) {
    check(Saturating.add(terms.variables().size(), count), MAX_VARIABLES, "variables", span);
  }

  private void check(long count, long limit, String what, Span span) {
    if (count > limit) {
      boolean first = !spent;
      spent = true;
      throw first
          ? new ProblemException(
              Code.TOO_LARGE,
              span,
              "here the model passes the limit of " + Words.number(limit) + " " + what)
          : ProblemException.alreadyReported();
    }
  }
}
