package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Phrase;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Regrounding;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.ConditionClash.Asked;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Consequences;

/**
 * How much room a constraint on a count or a sum leaves: below a limit, beyond what is forced
 * already; above a need, in what is still possible.
 */
public final class Room {
  private static final int MOST_LINES = 3;
  private static final int MOST_BLOCKS = 3;
  private static final int MOST_AMOUNTS = 4;
  private static final int LONGEST_AMOUNT = 80;

  private record Case(Place.OfConstraint place, Comparison comparison) {}

  /** The limit toward one end, and how far the amount has to go that way. */
  private record Slack(End end, BigFraction limit, BigFraction reached, boolean strict) {
    BigFraction room() {
      return end == End.LEAST ? reached.subtract(limit) : limit.subtract(reached);
    }

    String text() {
      return (room().signum() < 0 ? "short by " : "room ")
          + ValueText.decimal(room().abs())
          + ": "
          + (end == End.LEAST
              ? (strict ? "more than " : "at least ") + ValueText.decimal(limit) + " needed, "
              : (strict ? "less than " : "at most ") + ValueText.decimal(limit) + " allowed, ")
          + ValueText.decimal(reached)
          + (end == End.LEAST ? " possible" : " forced");
    }
  }

  private final Regrounding regrounding;
  private final Bounds reduced;
  private final List<Case> cases = new ArrayList<>();

  private Room(Regrounding regrounding, Bounds reduced) {
    this.regrounding = regrounding;
    this.reduced = reduced;
  }

  /**
   * Lines on the tightest cases; none if they compare no count. Throws {@link
   * org.setm.engine.base.StoppedException} if the budget ends.
   *
   * @param searched the bounds of the variables, where search has tightened them
   */
  public static List<String> of(
      List<Place.OfConstraint> places,
      GroundModel ground,
      Bounds reduced,
      Bounds searched,
      Budget budget) {
    Room room = new Room(new Regrounding(ground, budget), reduced);
    for (Place.OfConstraint place : places) {
      room.regrounding.of(place).ifPresent(body -> room.collect(place, new Asked(body, true)));
    }
    List<Term> sides = new ArrayList<>();
    Set<Term> amounts = new HashSet<>();
    for (Case one : room.cases) {
      Optional.ofNullable(one.comparison.amount().term()).ifPresent(amounts::add);
      Optional.ofNullable(one.comparison.limit().term()).ifPresent(sides::add);
    }
    sides.addAll(amounts);
    // The constraint has cut the bounds of its own amounts down to its limits.
    Optional<Bounds> inside =
        Consequences.boundsOf(
            sides, List.of(reduced, searched), term -> !amounts.contains(term), List.of(), budget);
    budget.check();
    return inside.map(room::lines).orElse(List.of());
  }

  private void collect(Place.OfConstraint place, Asked asked) {
    Asked core = asked.core();
    List<Asked> open =
        core.parts(false).stream()
            .filter(one -> !TermSources.condition(one.phrase()).is(one.holds()).isFalse())
            .toList();
    (open.size() == 1 ? open : core.parts(true)).forEach(part -> collect(place, part));
    Comparison.of(core.phrase(), core.holds())
        .map(one -> isCount(one.amount()) || !isCount(one.limit()) ? one : one.turned())
        .filter(one -> isCount(one.amount()))
        .ifPresent(one -> cases.add(new Case(place, one)));
  }

  private static boolean isCount(Phrase side) {
    Term term = side.term();
    return term != null
        && !term.op().operands().isEmpty()
        && !(side.expr().type() instanceof Type.Enumeration);
  }

  private List<String> lines(Bounds inside) {
    Map<Span, Map<Slack, List<Place.OfConstraint>>> byAmount = new LinkedHashMap<>();
    for (Case one : cases) {
      for (End end : End.values()) {
        slack(one.comparison, end, inside)
            .ifPresent(
                slack ->
                    byAmount
                        .computeIfAbsent(
                            one.comparison.amount().expr().span(), span -> new LinkedHashMap<>())
                        .computeIfAbsent(slack, key -> new ArrayList<>())
                        .add(one.place));
      }
    }
    List<String> lines = new ArrayList<>();
    byAmount.entrySet().stream()
        .limit(MOST_AMOUNTS)
        .forEach(
            amount -> {
              lines.add(amount.getKey().shortened(LONGEST_AMOUNT));
              Stream.of(End.values()).forEach(end -> tightest(amount.getValue(), end, lines));
            });
    return lines;
  }

  private static void tightest(
      Map<Slack, List<Place.OfConstraint>> slacks, End end, List<String> lines) {
    List<Map.Entry<Slack, List<Place.OfConstraint>>> sorted =
        slacks.entrySet().stream()
            .filter(one -> one.getKey().end == end)
            .sorted(Comparator.comparing(one -> DeltaRational.at(one.getKey().room())))
            .toList();
    sorted.stream()
        .limit(MOST_LINES)
        .forEach(
            one -> lines.add("  " + one.getKey().text() + Cases.when(one.getValue(), MOST_BLOCKS)));
    if (sorted.size() > MOST_LINES) {
      long others = sorted.stream().skip(MOST_LINES).mapToLong(one -> one.getValue().size()).sum();
      lines.add(
          "  room "
              + ValueText.decimal(sorted.get(MOST_LINES).getKey().room())
              + " or more in "
              + Words.count(others, "other case", "other cases"));
    }
  }

  private Optional<Slack> slack(Comparison comparison, End end, Bounds inside) {
    BigFraction limit = limit(comparison, end, inside);
    BigFraction reached = endOf(range(comparison.amount(), inside), end.opposite());
    if (limit == null || reached == null) {
      return Optional.empty();
    }
    // Other constraints may hold the same amount more tightly than its parts do.
    BigFraction known = endOf(knownRange(comparison.amount()), end.opposite());
    BigFraction own = limit(comparison, end.opposite(), inside);
    if (known != null
        && isShortOf(known, reached, end.opposite())
        && (own == null
            || (comparison.hasFixedLimit()
                && isShortOf(known, own, end.opposite())
                && !isEdge(comparison, known, own)))) {
      reached = known;
    }
    return Optional.of(
        new Slack(end, limit, reached, comparison.isStrict() && !comparison.isOfIntegers()));
  }

  /** Whether a value is the last that the amount can take before a limit. */
  private boolean isEdge(Comparison comparison, BigFraction value, BigFraction limit) {
    return Measure.of(comparison.amount().value(), regrounding.terms())
        .filter(one -> one.factor().abs().subtract(value.subtract(limit).abs()).signum() > 0)
        .isPresent();
  }

  private static @Nullable BigFraction limit(Comparison comparison, End end, Bounds inside) {
    BigFraction limit =
        comparison.limits(end) ? endOf(Comparison.range(comparison.limit(), inside), end) : null;
    return limit != null && comparison.isStrict() && comparison.isOfIntegers()
        ? limit.add(end == End.LEAST ? 1 : -1)
        : limit;
  }

  /** A set's own size is cut down to the limits too, so its members are counted. */
  private static Interval range(Phrase amount, Bounds inside) {
    if (amount.value() instanceof Value.OpenInt number
        && number.term().op() instanceof IntOp.Size size) {
      IntSet sizes = IntSet.range(inside.lower(size.set()).size(), inside.upper(size.set()).size());
      IntSet declared =
          size.set().op() instanceof SetOp.Unknown set
              ? sizes.inter(IntSet.range(set.declared().minSize(), set.declared().maxSize()))
              : sizes;
      return Interval.of(declared.isEmpty() ? sizes : declared);
    }
    return Comparison.range(amount, inside);
  }

  private Interval knownRange(Phrase amount) {
    return Measure.of(amount.value(), regrounding.terms())
        .filter(measure -> reduced.covers(measure.core()))
        .map(measure -> measure.over(reduced.domain(measure.core())))
        .orElse(Interval.ALL);
  }

  private static boolean isShortOf(BigFraction value, BigFraction other, End end) {
    return other.subtract(value).signum() == (end == End.LEAST ? -1 : 1);
  }

  private static @Nullable BigFraction endOf(Interval range, End end) {
    DeltaRational limit = end == End.LEAST ? range.low() : range.high();
    return limit == null ? null : limit.value();
  }
}
