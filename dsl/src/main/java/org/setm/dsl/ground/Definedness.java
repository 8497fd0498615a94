package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Span;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Logic;

/**
 * Collects the conditions under which the expression at hand has a value, until the nearest Boolean
 * expression around it takes them and is false where they fail.
 */
final class Definedness {
  /** Thrown when an expression has no value whatever the variables are. */
  static final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Undefined() {
      super(null, null, false, false);
    }
  }

  /** Thrown when constants alone leave an expression without a value, which is an error. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Span span;

    private Mistake(Span span, String message) {
      super(message, null, false, false);
      this.span = span;
    }
  }

  /** A value, if there can be one, and when there is. */
  record Partial(@Nullable Value value, BoolTerm defined) {}

  private final Logic logic;
  private final List<BoolTerm> conditions = new ArrayList<>();

  Definedness(Logic logic) {
    this.logic = logic;
  }

  /** What to throw for a value that is never defined: an error if constants alone are the cause. */
  static RuntimeException never(boolean byConstants, Span span, Supplier<String> message) {
    return byConstants ? new Mistake(span, message.get()) : new Undefined();
  }

  void require(BoolTerm condition) {
    if (condition.isFalse()) {
      throw new Undefined();
    } else if (!condition.isTrue()) {
      conditions.add(condition);
    }
  }

  /** Does some work apart from the expression around it. */
  Partial isolate(Supplier<Value> work) {
    int mark = conditions.size();
    try {
      Value value = work.get();
      return new Partial(
          value,
          mark == conditions.size()
              ? logic.constant(true)
              : logic.and(conditions.subList(mark, conditions.size())));
    } catch (Undefined undefined) {
      return new Partial(null, logic.constant(false));
    } finally {
      while (conditions.size() > mark) {
        conditions.remove(conditions.size() - 1);
      }
    }
  }

  /** Works out a value that counts only if the guard holds. Null if it is never defined. */
  @Nullable Value under(BoolTerm guard, Supplier<Value> work) {
    if (guard.isTrue()) {
      return work.get();
    }
    Partial partial = isolate(work);
    require(logic.implies(guard, partial.defined));
    return partial.value;
  }

  /** Makes an isolated value part of the expression at hand. */
  Value adopt(Partial partial) {
    require(partial.defined);
    return requireNonNull(partial.value);
  }
}
