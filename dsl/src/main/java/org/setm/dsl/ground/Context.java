package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Terms;

/** What the parts of one grounding share. */
final class Context {
  final Terms terms;
  final Logic logic;
  final Definedness definedness;
  final Numbers numbers;
  final Calls calls = new Calls();
  final Limits limits;
  final Trace trace;

  // What is noted on the way. A {@link Replay} gives each statement its own.
  Sightings sightings;
  List<GroundModel.Placement> placements = new ArrayList<>();
  Map<Span, GroundModel.Selection> selections = new HashMap<>();

  /** For each {@code forall} so far, whether it has ever had a case. */
  Map<Span, Boolean> foralls = new LinkedHashMap<>();

  /** Hears of each parameter that is read, with its indices. */
  @Nullable BiConsumer<Declaration, List<Value>> reads;

  Context(Budget budget, Sightings sightings) {
    this(new Terms(), budget, sightings, Trace.NONE);
  }

  Context(Terms terms, Budget budget, Sightings sightings, Trace trace) {
    this.terms = terms;
    this.sightings = sightings;
    this.trace = trace;
    logic = terms.logic();
    definedness = new Definedness(logic);
    numbers = new Numbers(terms);
    limits = new Limits(terms, budget);
  }

  static BoolTerm truth(Value value) {
    return ((Value.Truth) value).term();
  }

  SetTerm set(Value value) {
    return value instanceof Value.Members known
        ? terms.sets().constant(known.members())
        : ((Value.OpenSet) value).term();
  }

  /** The members that a set can have. */
  static IntSet extent(Value set) {
    return set instanceof Value.Members known
        ? known.members()
        : ((Value.OpenSet) set).term().extent();
  }

  /** Whether it is an integer, an enum value or a Boolean, which counts as one. */
  static boolean isInteger(Value value) {
    return value instanceof Value.Whole
        || value instanceof Value.OpenInt
        || value instanceof Value.Truth;
  }

  static boolean isSet(Value value) {
    return value instanceof Value.Members || value instanceof Value.OpenSet;
  }

  /** {@code what} is a phrase such as "the sets of a `cover`". */
  static IntSet constantSet(Value set, Expr written, String what) {
    if (set instanceof Value.Members known) {
      return known.members();
    }
    throw new ProblemException(
        Code.NOT_CONSTANT,
        written.span(),
        what + " must be constant, but " + written.span().quoted() + " depends on a variable");
  }

  /** Refuses a list whose positions depend on variables. */
  static Value.Array positional(Value list, Span span, String use) {
    Value.Array array = (Value.Array) list;
    requirePositions(array.isContingent(), span, use);
    return array;
  }

  static void requirePositions(boolean contingent, Span span, String use) {
    if (contingent) {
      throw new ProblemException(
          Code.NOT_CONSTANT,
          span,
          use + " depends on positions, but variables decide which entries this list has");
    }
  }
}
