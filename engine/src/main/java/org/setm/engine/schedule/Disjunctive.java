package org.setm.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;

/**
 * A whole model as differences between times. Time 0 is the constant zero, the model's variables
 * follow, and the last is the objective, if there is one.
 */
public final class Disjunctive {
  /** So that sums of a few times and lags fit in an int. */
  private static final IntSet SAFE = IntSet.range(-(1 << 28), 1 << 28);

  /** Each decision looks at every choice. */
  private static final int MOST_CHOICES = 20_000;

  /** {@code later ≥ earlier + lag}. */
  record Precedence(int earlier, int later, int lag) {}

  /** All of one list hold, or all of the other. */
  record Either(List<Precedence> first, List<Precedence> second) {}

  private record Moment(int time, long offset) {}

  final List<IntSet> domains = new ArrayList<>(List.of(IntSet.of(0)));
  final List<Precedence> precedences = new ArrayList<>();
  final List<Either> choices = new ArrayList<>();
  private final Model model;
  private final Map<Term, Integer> times = new HashMap<>();

  private Disjunctive(Model model) {
    this.model = model;
  }

  /**
   * Nothing, unless the model has a choice to make, only such constraints, and no other objective
   * than the least of a time or of the latest of some. The bounds have no conflict.
   */
  public static Optional<Disjunctive> of(Model model, Bounds bounds) {
    Disjunctive lifted = new Disjunctive(model);
    for (Variable variable : model.variables()) {
      if (!(variable.term() instanceof IntTerm time)
          || time.extent().rangeCount() != 1
          || !SAFE.containsAll(time.extent())) {
        return Optional.empty();
      }
      lifted.times.put(time, lifted.domains.size());
      lifted.domains.add(bounds.domain(time));
    }
    return model.conjuncts().stream().allMatch(lifted::add)
            && !lifted.choices.isEmpty()
            && lifted.addGoal(bounds)
        ? Optional.of(lifted)
        : Optional.empty();
  }

  public boolean hasObjective() {
    return model.goal().isPresent();
  }

  Assignment assignment(IntUnaryOperator time) {
    Assignment values = model.newAssignment();
    model
        .variables()
        .forEach(
            one -> values.put(one.index(), time.applyAsInt(requireNonNull(times.get(one.term())))));
    return values;
  }

  /** The inverse of {@link #assignment}, without the objective. */
  int[] timesIn(Assignment values) {
    return IntStream.concat(
            IntStream.of(0),
            model.variables().stream().mapToInt(one -> (int) values.number(one.index())))
        .toArray();
  }

  private boolean addGoal(Bounds bounds) {
    Objective goal = model.objective().orElse(null);
    if (goal == null || goal.best() != End.LEAST || !SAFE.containsAll(goal.numerator().extent())) {
      return !hasObjective();
    }
    List<IntTerm> ends =
        goal.numerator().op() instanceof IntOp.Extreme latest && latest.end() == End.GREATEST
            ? latest.operands()
            : List.of(goal.numerator());
    for (IntTerm end : ends) {
      Moment moment = momentOf(end);
      if (moment == null) {
        return false;
      }
      precedences.add(new Precedence(moment.time, domains.size(), (int) moment.offset));
    }
    return domains.add(bounds.domain(goal.numerator()));
  }

  private boolean add(BoolTerm condition) {
    if (condition.op() instanceof BoolOp.Cumulative machine) {
      return !condition.isNegated() && addMachine(machine);
    }
    List<List<Precedence>> ways = new ArrayList<>();
    boolean isLifted =
        (condition.isNegated() && condition.op() instanceof BoolOp.And neither)
            ? neither.operands().stream().allMatch(one -> addWays(one.not(), ways))
            : addWays(condition, ways);
    if (isLifted && ways.size() == 1) {
      precedences.addAll(ways.get(0));
      return true;
    }
    // Many plain "not equal" constraints are a colouring, which suits a SAT solver far better.
    return isLifted
        && ways.size() == 2
        && !isInequality(condition)
        && choose(ways.get(0), ways.get(1));
  }

  private static boolean isInequality(BoolTerm condition) {
    return condition.op() instanceof BoolOp.Within within
        && within.value().extent().minus(within.allowed(condition.isNegated())).size() <= 1;
  }

  /** One way for each range that a difference may lie in. */
  private boolean addWays(BoolTerm condition, List<List<Precedence>> ways) {
    if (!(condition.op() instanceof BoolOp.Within within)
        || !SAFE.containsAll(within.value().extent())) {
      return condition.isTrue() && ways.add(List.of());
    }
    List<Summand> parts =
        within.value().op() instanceof IntOp.Linear sum
            ? sum.summands()
            : List.of(new Summand(1, within.value()));
    long constant = within.value().op() instanceof IntOp.Linear sum ? sum.constant() : 0;
    int plus = 0;
    int minus = 0;
    for (Summand part : parts) {
      Integer time = times.get(part.term());
      if (time != null && part.weight() == 1 && plus == 0) {
        plus = time;
      } else if (time != null && part.weight() == -1 && minus == 0) {
        minus = time;
      } else {
        return false;
      }
    }
    IntSet extent = within.value().extent().hull();
    IntSet allowed = within.allowed(condition.isNegated()).inter(extent);
    for (int i = 0; i < allowed.rangeCount(); i++) {
      List<Precedence> way = new ArrayList<>();
      if (allowed.low(i) > extent.min()) {
        way.add(new Precedence(minus, plus, (int) (allowed.low(i) - constant)));
      }
      if (allowed.high(i) < extent.max()) {
        way.add(new Precedence(plus, minus, (int) (constant - allowed.high(i))));
      }
      ways.add(way);
    }
    return true;
  }

  /** Only if no two of its tasks fit side by side. */
  private boolean addMachine(BoolOp.Cumulative machine) {
    IntSet capacity = machine.capacity().extent();
    List<BoolOp.Cumulative.Task> earlier = new ArrayList<>();
    for (BoolOp.Cumulative.Task task : machine.tasks()) {
      Moment start = momentOf(task.start());
      long duration = task.duration().extent().min();
      long demand = task.demand().extent().min();
      if (start == null
          || !capacity.isSingleton()
          || !task.duration().isConstant()
          || !task.demand().isConstant()
          || duration < 0
          || !SAFE.contains(duration)
          || demand < 0
          || demand > capacity.min()) {
        return false;
      } else if (duration == 0 || demand == 0) {
        continue;
      }
      for (BoolOp.Cumulative.Task other : earlier) {
        if (other.demand().extent().min() <= capacity.min() - demand
            || !choose(List.of(after(task, other)), List.of(after(other, task)))) {
          return false;
        }
      }
      earlier.add(task);
    }
    return capacity.min() >= 0;
  }

  private Precedence after(BoolOp.Cumulative.Task earlier, BoolOp.Cumulative.Task later) {
    Moment first = requireNonNull(momentOf(earlier.start()));
    Moment second = requireNonNull(momentOf(later.start()));
    return new Precedence(
        first.time,
        second.time,
        (int) (first.offset + earlier.duration().extent().min() - second.offset));
  }

  private boolean choose(List<Precedence> first, List<Precedence> second) {
    if (!first.isEmpty() && !second.isEmpty()) {
      choices.add(new Either(first, second));
    }
    return choices.size() <= MOST_CHOICES;
  }

  /** Null unless the term is a constant, or a variable plus one. */
  private @Nullable Moment momentOf(IntTerm term) {
    IntTerm base = term;
    long offset = 0;
    if (term.isConstant()) {
      return SAFE.containsAll(term.extent()) ? new Moment(0, term.extent().min()) : null;
    } else if (term.op() instanceof IntOp.Linear sum
        && sum.summands().size() == 1
        && sum.summands().get(0).weight() == 1) {
      base = sum.summands().get(0).term();
      offset = sum.constant();
    }
    Integer time = times.get(base);
    return time != null && SAFE.contains(offset) ? new Moment(time, offset) : null;
  }
}
