package org.setm.dsl.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.TermSources.Quote;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.reduce.Reason;
import org.setm.engine.reduce.Reduction;

/**
 * Words a conflict on an integer: what a constraint asks of it, and what it can be. The numbers are
 * in the units of the expression that is named. There are no words if the model has no such one.
 */
record IntegerClash(TermSources sources, Reduction reduction, IntTerm term) {
  private static final int MOST_VALUES = 8;

  /** An expression whose value the term determines. */
  private record Named(String name, Type type, Measure measure) {
    String value(long core) {
      return measure.isItself()
          ? ValueText.element(core, type)
          : ValueText.decimal(measure.at(core));
    }

    /** That the core is no nearer an end than this. */
    String limit(End end, long core) {
      return ((end == End.LEAST) != measure.isReversed() ? "at least " : "at most ") + value(core);
    }

    String anyOf(IntSet cores) {
      if (measure.isItself()) {
        return IntegerClash.anyOf(cores, type);
      } else if (cores.rangeCount() == 1 || cores.size() > MOST_VALUES) {
        return IntegerClash.anyOf(measure.over(cores));
      }
      return Arrays.stream(cores.toArray())
          .mapToObj(this::value)
          .collect(Collectors.joining(", ", "in {", "}"));
    }
  }

  /** A comparison with a constant, as it is written. */
  private record Demand(String text, Comparison comparison, Named amount) {}

  /** {@code allowed} is what the failed step would have left of the term's domain. */
  Optional<String> describe(Reason reason, IntSet allowed) {
    // A term's own rule works out what it can be. What it has to be is then in its domain already.
    boolean workedOut = reason.subject() == term;
    IntSet domain = reduction.bounds().domain(term);
    IntSet possible = workedOut ? allowed.inter(term.extent()) : domain;
    Optional<BoolTerm> demand = workedOut ? earlierDemandAgainst(allowed) : demandIn(reason);
    Optional<Demand> written = demand.flatMap(this::written).filter(one -> !possible.isEmpty());
    if (written.isPresent()) {
      Named amount = written.get().amount;
      End end = written.get().comparison.onlyEnd();
      return Optional.of(
          written.get().text
              + ", but it "
              + (end == null
                  ? "can only be " + amount.anyOf(possible)
                  : reach(amount.measure.over(possible), end)));
    }
    IntSet needed = workedOut ? demand.map(IntegerClash::allowedBy).orElse(domain) : allowed;
    return named().map(named -> contrast(named, needed, possible));
  }

  /** {@code allowed} is what a bound under several constraints leaves. */
  Optional<String> byBound(IntSet allowed) {
    IntSet domain = reduction.bounds().domain(term);
    if (allowed.isEmpty()) {
      return named().map(named -> contrast(named, allowed, domain));
    }
    End end = allowed.min() > domain.max() ? End.LEAST : End.GREATEST;
    String others = ", but the other constraints together make it ";
    return earlierDemandAgainst(allowed)
        .flatMap(this::written)
        .map(demand -> demand.text + others + demand.amount.limit(end, end.of(allowed)))
        .or(
            () ->
                named()
                    .map(
                        named ->
                            named.name
                                + " must be "
                                + named.limit(end.opposite(), end.opposite().of(domain))
                                + others
                                + named.limit(end, end.of(allowed))));
  }

  private Optional<Named> named() {
    return sources
        .name(term)
        .map(name -> new Named(name.text(), name.type(), Measure.itself(term)))
        .or(() -> sources.measuring(term).flatMap(this::named));
  }

  private Optional<Named> named(Quote quote) {
    return sources
        .measure(quote.phrase, term)
        .map(measure -> new Named(quote.quoted(), Basic.INT, measure));
  }

  private Optional<Demand> written(BoolTerm demand) {
    return sources
        .find(
            one ->
                one.term() instanceof BoolTerm own
                    && own.unsigned() == demand.unsigned()
                    && Comparison.of(one, true).isPresent())
        .flatMap(
            quote ->
                Comparison.of(quote.phrase, quote.phrase.term() == demand)
                    .filter(Comparison::hasFixedLimit)
                    .flatMap(
                        comparison ->
                            named(quote.part(comparison.amount()))
                                .map(
                                    amount ->
                                        new Demand(comparison.demand(quote), comparison, amount))));
  }

  private static String contrast(Named named, IntSet needed, IntSet possible) {
    String name = named.name;
    if (named.type instanceof Type.Enumeration names && !needed.intersects(names.all())) {
      return name + " has no possible value: no value of `" + names.name() + "` fits";
    } else if (needed.isEmpty() || possible.isEmpty()) {
      return name + " has no possible value that fits";
    }
    boolean openBelow = needed.min() == Long.MIN_VALUE;
    boolean openAbove = needed.max() == Long.MAX_VALUE;
    if (openBelow && openAbove) {
      return name + " must not be " + named.anyOf(possible) + ", but that is all that is left";
    } else if ((openAbove && possible.max() < needed.min())
        || (openBelow && possible.min() > needed.max())) {
      End end = openAbove ? End.LEAST : End.GREATEST;
      String reached = named.limit(end.opposite(), end.opposite().of(possible));
      return name
          + " must be "
          + named.limit(end, end.of(needed))
          + (reached.startsWith("at most") ? ", but it can be " : ", but it is ")
          + reached;
    }
    return name
        + " must be "
        + named.anyOf(needed)
        + ", but it can only be "
        + named.anyOf(possible);
  }

  /** The first comparison that has narrowed the term, and leaves it none of these values. */
  private Optional<BoolTerm> earlierDemandAgainst(IntSet values) {
    List<BoolTerm> demands =
        reduction.trail().steps().stream()
            .filter(step -> step.fact().term() == term)
            .flatMap(step -> demandIn(step.reason()).stream())
            .toList();
    return demands.stream().filter(one -> !allowedBy(one).intersects(values)).findFirst();
  }

  private Optional<BoolTerm> demandIn(Reason reason) {
    return reason.subject() instanceof BoolTerm comparison
            && comparison.op() instanceof BoolOp.Within within
            && within.value() == term
        ? Optional.of(comparison.is(reduction.bounds().isTrue(comparison)))
        : Optional.empty();
  }

  private static IntSet allowedBy(BoolTerm comparison) {
    return ((BoolOp.Within) comparison.op()).allowed(comparison.isNegated());
  }

  /** How near a number in this range comes to a limit that keeps it from one end. */
  static String reach(Interval range, End limited) {
    return limited == End.LEAST
        ? "can be " + LinearText.interval(new Interval(null, range.high()))
        : "is " + LinearText.interval(new Interval(range.low(), null));
  }

  static String anyOf(IntSet values, Type type) {
    return values.isSingleton()
        ? ValueText.element(values.min(), type)
        : "in " + ValueText.brief(values, type);
  }

  static String anyOf(Interval range) {
    String text = LinearText.interval(range);
    return text.contains("..") ? "in " + text : text;
  }
}
