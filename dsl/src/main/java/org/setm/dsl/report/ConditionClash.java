package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.setm.dsl.ground.Phrase;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.report.TermSources.Quote;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Interval;
import org.setm.engine.model.End;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Consequences;

/**
 * Reads a condition from the outside in, down to the part that the bounds of what is inside it rule
 * out, and gives those bounds.
 *
 * @param quote the part to name
 * @param holds the truth value that is asked of it
 */
record ConditionClash(Quote quote, boolean holds, Bounds bounds) {
  private static final int MOST_PARTS = 3;

  /** A phrase, and the truth value that is asked of it. */
  record Asked(Phrase phrase, boolean holds) {
    /** What stands behind any {@code not}, {@code let} or call of a {@code def}. */
    Asked core() {
      Form form = phrase.expr().form();
      List<Phrase> parts = phrase.parts();
      Phrase last = parts.isEmpty() ? phrase : parts.get(parts.size() - 1);
      boolean isThrough =
          (form instanceof Form.Bind let && last.expr() == let.body())
              || (form instanceof Form.Invoke call && last.expr() == call.definition().body());
      return isThrough || isNot() ? new Asked(last, isThrough == holds).core() : this;
    }

    /** Without the {@code not} that the checker puts on a premise. */
    Asked written() {
      return isNot() && !phrase.expr().isWritten()
          ? new Asked(phrase.parts().get(0), !holds)
          : this;
    }

    private boolean isNot() {
      return phrase.expr().form() instanceof Form.Apply apply
          && apply.operation() == Operation.NOT
          && phrase.parts().size() == 1;
    }

    /** The parts of which all, or else some, must have its truth value. None for other forms. */
    List<Asked> parts(boolean all) {
      Form form = phrase.expr().form();
      List<Phrase> parts = List.of();
      if (form instanceof Form.Apply apply
          && apply.operation() == (all == holds ? Operation.AND : Operation.OR)) {
        parts = phrase.parts();
      } else if (form instanceof Form.Quantified quantified
          && quantified.universal() == (all == holds)
          && phrase.parts().stream()
              .allMatch(one -> one.expr() == quantified.body() || one.expr().constant())) {
        parts = phrase.parts().stream().filter(one -> one.expr() == quantified.body()).toList();
      }
      return parts.stream().map(part -> new Asked(part, holds)).toList();
    }

    boolean isRefutedBy(Bounds bounds) {
      return bounds.isFalse(TermSources.condition(phrase).is(holds));
    }
  }

  /** Nothing, unless what is known of the {@code given} terms rules the truth value out. */
  static Optional<ConditionClash> of(
      Quote condition, boolean holds, Bounds known, Predicate<Term> given) {
    List<Term> terms = new ArrayList<>();
    condition
        .phrase
        .all(one -> true)
        .forEach(one -> Optional.ofNullable(one.term()).ifPresent(terms::add));
    Asked whole = new Asked(condition.phrase, holds);
    return Consequences.boundsOf(terms, List.of(known), given, List.of(), Budget.unlimited())
        .filter(whole::isRefutedBy)
        .map(
            bounds -> {
              Asked part = culprit(whole, bounds).written();
              return new ConditionClash(condition.part(part.phrase), part.holds, bounds);
            });
  }

  private static Asked culprit(Asked asked, Bounds bounds) {
    return asked.core().parts(true).stream()
        .filter(part -> part.isRefutedBy(bounds))
        .findFirst()
        .map(part -> culprit(part, bounds))
        .orElse(asked);
  }

  Optional<Comparison> comparison() {
    Asked core = new Asked(quote.phrase, holds).core();
    return Comparison.of(core.phrase, core.holds).filter(one -> one.isRefutedBy(bounds));
  }

  /** Nothing, if there is no more to say than that it cannot hold. */
  Optional<String> message() {
    Optional<Comparison> limited = comparison().filter(Comparison::hasFixedLimit);
    if (limited.isPresent()) {
      return Optional.of(limited.get().demand(quote) + ", but it " + reach(limited.get()));
    }
    return evidence().map(why -> demand(quote.quoted(), holds) + ", but " + why);
  }

  static String demand(String name, boolean holds) {
    return name + (holds ? " must hold" : " must not hold");
  }

  /** "`x` is 2 and `y` is in 1..2". */
  Optional<String> evidence() {
    Asked core = new Asked(quote.phrase, holds).core();
    List<Asked> options = core.parts(false);
    if (options.isEmpty() || !options.stream().allMatch(one -> one.isRefutedBy(bounds))) {
      return joined(sides(core));
    } else if (options.size() > MOST_PARTS) {
      return joined(failure(options.get(0)))
          .map(
              first ->
                  first
                      + ", and the other "
                      + Words.number(options.size() - 1L)
                      + " ways to meet it fail too");
    }
    return joined(options.stream().flatMap(one -> failure(one).stream()).distinct().toList());
  }

  private List<String> failure(Asked option) {
    Asked written = option.written();
    List<String> sides = sides(option.core());
    return sides.isEmpty() && !(written.phrase.expr().form() instanceof Form.Truth)
        ? List.of(quote.part(written.phrase).quoted() + " is " + !written.holds)
        : sides;
  }

  /** The values of the sides of a comparison, but for those that are written out. */
  private List<String> sides(Asked asked) {
    if (Comparison.of(asked.phrase, asked.holds).filter(one -> one.isRefutedBy(bounds)).isEmpty()) {
      return List.of();
    }
    List<String> sides = new ArrayList<>();
    for (Phrase side : asked.phrase.parts()) {
      String name = quote.part(side).text();
      String values = values(side);
      if (!name.equals(values) && name.chars().anyMatch(Character::isLetter)) {
        sides.add("`" + name + "` is " + values);
      }
    }
    return sides;
  }

  private String values(Phrase side) {
    if (side.value() instanceof Value.OpenInt number) {
      return IntegerClash.anyOf(bounds.domain(number.term()), side.expr().type());
    }
    return side.term() == null
        ? ValueText.of(side.value(), side.expr().type(), MOST_PARTS * 4)
        : IntegerClash.anyOf(Comparison.range(side, bounds));
  }

  private String reach(Comparison comparison) {
    End end = comparison.onlyEnd();
    Interval range = Comparison.range(comparison.amount(), bounds);
    return end == null
        ? "can only be " + values(comparison.amount())
        : IntegerClash.reach(range, end);
  }

  private static Optional<String> joined(List<String> phrases) {
    return phrases.isEmpty()
        ? Optional.empty()
        : Optional.of(Sentence.listed(phrases, 2 * MOST_PARTS));
  }
}
