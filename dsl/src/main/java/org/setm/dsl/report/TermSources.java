package org.setm.dsl.report;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Phrase;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Regrounding;
import org.setm.dsl.ground.Value;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Type;
import org.setm.engine.base.Budget;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

/**
 * Tells terms by the source expressions that they came from. It looks in a few cases of
 * constraints, and grounds each again only when it has to.
 */
final class TermSources {
  private static final int MOST_PLACES = 8;

  /** A phrase, and the whole case that it is in. */
  final class Quote {
    final Phrase phrase;
    private final Phrase whole;

    private Quote(Phrase phrase, Phrase whole) {
      this.phrase = phrase;
      this.whole = whole;
    }

    Quote part(Phrase part) {
      return new Quote(part, whole);
    }

    String text() {
      return regrounding.text(phrase, whole);
    }

    String quoted() {
      return "`" + text() + "`";
    }
  }

  /** What a term is called, and the type of its values or members. */
  record Name(String text, Type type) {}

  private final GroundModel ground;
  private final TermText plain;
  private final Regrounding regrounding;
  private final List<Place.OfConstraint> places;
  private final IdentityHashMap<Place.OfConstraint, Optional<Phrase>> phrases =
      new IdentityHashMap<>();

  /** The likeliest place comes first. */
  TermSources(GroundModel ground, Terms terms, Stream<Place> places) {
    this.ground = ground;
    plain = new TermText(ground);
    regrounding = new Regrounding(ground, terms, Budget.unlimited());
    this.places =
        places
            .filter(Place.OfConstraint.class::isInstance)
            .map(Place.OfConstraint.class::cast)
            .limit(MOST_PLACES)
            .toList();
  }

  Terms terms() {
    return regrounding.terms();
  }

  Optional<Quote> whole(Place place) {
    return place instanceof Place.OfConstraint constraint
        ? phrases.computeIfAbsent(constraint, regrounding::of).map(all -> new Quote(all, all))
        : Optional.empty();
  }

  /** The outermost expression that comes to the term. */
  Optional<Quote> of(Term term) {
    return find(one -> one.term() == term && !(one.value() instanceof Value.OpenRatio));
  }

  /** In backquotes. Nothing for a term that only the engine has. */
  Optional<Name> name(Term term) {
    Optional<Name> simple =
        plain.plain(term).map(text -> new Name("`" + text + "`", plain.elementType(term)));
    if (ground.placeOf(term).isPresent()) {
      return simple;
    }
    return of(term)
        .map(
            quote -> {
              Type type = quote.phrase.expr().type();
              return new Name(quote.quoted(), term instanceof SetTerm ? type.element() : type);
            })
        .or(() -> simple)
        .or(() -> unionOfParts(term));
  }

  private Optional<Name> unionOfParts(Term term) {
    if (!(term.op() instanceof SetOp.Union)) {
      return Optional.empty();
    }
    return around(term, one -> true)
        .filter(
            quote ->
                quote.phrase.expr().form() instanceof Form.Apply call
                    && call.operation() == Operation.PARTITION)
        .map(quote -> quote.part(quote.phrase.parts().get(0)))
        .map(
            parts ->
                new Name(
                    "the union of " + parts.quoted(), parts.phrase.expr().type().leaf().element()));
  }

  /** The phrase's number as a function of the term, if it is one. */
  Optional<Measure> measure(Phrase phrase, IntTerm term) {
    return Measure.of(phrase.value(), terms()).flatMap(own -> own.by(term, terms()));
  }

  /** An expression that differs from the term only by a factor and a constant. */
  Optional<Quote> measuring(IntTerm term) {
    return find(one -> measure(one, term).isPresent());
  }

  /** The innermost condition that is made with the term, and passes a test. */
  Optional<Quote> around(Term term, Predicate<BoolTerm> test) {
    for (Place.OfConstraint place : places) {
      Optional<Quote> whole = whole(place);
      List<Phrase> conditions =
          whole.stream()
              .flatMap(all -> all.phrase.all(one -> one.term() instanceof BoolTerm).stream())
              .toList();
      BitSet using = new BitSet();
      using.set(term.id());
      for (Term one : Term.closure(conditions.stream().map(TermSources::condition).toList())) {
        if (one.op().operands().stream().anyMatch(operand -> using.get(operand.id()))) {
          using.set(one.id());
        }
      }
      Optional<Phrase> innermost =
          conditions.stream()
              .filter(one -> one.expr().isWritten() && using.get(condition(one).id()))
              .filter(one -> test.test(condition(one)))
              .reduce((outer, inner) -> inner);
      if (innermost.isPresent()) {
        return whole.map(all -> all.part(innermost.get()));
      }
    }
    return Optional.empty();
  }

  /** For a phrase that is a condition. */
  static BoolTerm condition(Phrase phrase) {
    return ((Value.Truth) phrase.value()).term();
  }

  /** The outermost expression that passes a test, in the first place that has any. */
  Optional<Quote> find(Predicate<Phrase> test) {
    for (Place.OfConstraint place : places) {
      Optional<Quote> found =
          whole(place)
              .flatMap(
                  all ->
                      all.phrase.all(one -> one.expr().isWritten()).stream()
                          .filter(test)
                          .findFirst()
                          .map(all::part));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
