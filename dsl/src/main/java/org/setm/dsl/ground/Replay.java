package org.setm.dsl.ground;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;

/**
 * Takes one grounding through its statements. Each is taken from the {@link GroundStatements} of an
 * earlier text if it can be, and else is grounded, and kept for the next.
 */
final class Replay {
  /** Of the statements that could take a place, so many are tried. */
  private static final int MOST_TRIES = 4;

  private record Slot(Object state, Step<?, ?> step, String name) {}

  private final Context context;
  private final Declarations declarations;
  private final Problems problems;
  private final Map<Slot, Deque<GroundStatements.Entry<?, ?>>> unused = new HashMap<>();
  private final Map<Object, Correspondence> byProgram = new HashMap<>();
  private final Object program = new Object();
  private final Correspondence unmoved = new Correspondence();
  private final List<GroundStatements.Entry<?, ?>> kept = new ArrayList<>();

  /** Calls are replayed only if some statement is still to be grounded. */
  private final List<Runnable> pendingCalls = new ArrayList<>();

  private final List<Sightings.Part> sightings = new ArrayList<>();
  private final Map<Span, GroundModel.Selection> selections = new HashMap<>();
  private final Map<Span, Boolean> foralls = new LinkedHashMap<>();
  private final List<GroundModel.Placement> placements = new ArrayList<>();
  private Object state = GroundStatements.START;

  Replay(Context context, Declarations declarations, Problems problems, GroundStatements earlier) {
    this.context = context;
    this.declarations = declarations;
    this.problems = problems;
    earlier.entries().forEach(this::offer);
  }

  /** Nothing, if the statement has an error. One with any problem is grounded anew each time. */
  <S, R> Optional<R> ground(Step<S, R> step, S statement, Supplier<Optional<R>> work) {
    return reuse(step, statement).or(() -> record(step, statement, work));
  }

  GroundStatements kept() {
    return new GroundStatements(kept);
  }

  /** Leaves the context as if each statement had been grounded in it. */
  void finish() {
    context.sightings = Sightings.joining(sightings);
    context.selections = selections;
    context.foralls = foralls;
    context.placements = placements;
  }

  private <S, R> void offer(GroundStatements.Entry<S, R> entry) {
    Slot slot = new Slot(entry.before(), entry.step(), entry.step().name(entry.statement()));
    unused.computeIfAbsent(slot, key -> new ArrayDeque<>(1)).add(entry);
  }

  private <S, R> Optional<R> reuse(Step<S, R> step, S statement) {
    Deque<GroundStatements.Entry<?, ?>> candidates =
        unused.get(new Slot(state, step, step.name(statement)));
    if (candidates == null) {
      return Optional.empty();
    }
    Iterator<GroundStatements.Entry<?, ?>> each = candidates.iterator();
    for (int tries = 0; tries < MOST_TRIES && each.hasNext(); tries++) {
      @SuppressWarnings("unchecked") // Its slot has this step.
      GroundStatements.Entry<S, R> entry = (GroundStatements.Entry<S, R>) each.next();
      Effects effects = entry.effects();
      Correspondence moved =
          byProgram.computeIfAbsent(entry.program(), key -> new Correspondence());
      if (step.pair(entry.statement(), statement, moved)
          && effects.values().keySet().stream().map(moved::later).noneMatch(declarations::isKnown)
          && context.limits.tryToAdd(effects.work())) {
        each.remove();
        context.terms.adopt(effects.terms(), origin -> moved.later((Place.OfVariable) origin));
        effects.values().forEach((one, value) -> declarations.adopt(moved.later(one), value));
        pendingCalls.add(() -> context.calls.replay(effects.calls(), moved));
        gather(effects, moved);
        kept.add(entry);
        state = entry.after();
        return Optional.of(step.move(entry.result(), statement, moved));
      }
    }
    return Optional.empty();
  }

  private <S, R> Optional<R> record(Step<S, R> step, S statement, Supplier<Optional<R>> work) {
    pendingCalls.forEach(Runnable::run);
    pendingCalls.clear();
    context.sightings = Sightings.recording();
    context.selections = new HashMap<>();
    context.foralls = new LinkedHashMap<>();
    context.placements = new ArrayList<>();
    context.terms.beginBatch();
    Limits.Work done = context.limits.work();
    long reported = problems.additions();

    Optional<R> result = work.get();

    Effects effects =
        new Effects(
            context.terms.endBatch(),
            context.calls.takeChange(),
            context.limits.work().minus(done),
            declarations.takeNewValues(),
            context.sightings,
            context.selections,
            context.foralls,
            context.placements);
    gather(effects, unmoved);
    Object before = state;
    state = effects.bearOnOthers() ? new Object() : before;
    if (result.isPresent() && problems.additions() == reported) {
      kept.add(
          new GroundStatements.Entry<>(
              step, statement, result.get(), effects, program, before, state));
    }
    return result;
  }

  private void gather(Effects effects, Correspondence moved) {
    sightings.add(new Sightings.Part(effects.sightings(), moved));
    effects
        .selections()
        .forEach(
            (name, one) ->
                selections.merge(
                    moved.later(name),
                    new GroundModel.Selection(moved.later(one.whole()), one.entries()),
                    Replay::joined));
    effects
        .foralls()
        .forEach((span, hadCase) -> foralls.merge(moved.later(span), hadCase, Boolean::logicalOr));
    placements.addAll(effects.placements());
  }

  private static GroundModel.Selection joined(
      GroundModel.Selection first, GroundModel.Selection second) {
    if (first.entries().containsAll(second.entries())) {
      return first;
    }
    Set<Value> entries = new LinkedHashSet<>(first.entries());
    entries.addAll(second.entries());
    return new GroundModel.Selection(first.whole(), entries);
  }
}
