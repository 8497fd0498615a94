package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Derivation;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reason;
import org.setm.engine.reduce.Reasons;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.reduce.RuleName;

/** Tells why a variable has its bounds, in the model's own names. */
public final class ReasonText {
  private static final int MOST_LISTED = 3;
  private static final int DEEPEST = 2;

  private final GroundModel ground;
  private final Reduction reduction;
  private final Reasons reasons;
  private final Set<Integer> told = new HashSet<>();
  private int room;
  private @Nullable Cost cost;

  /** An expression that is no variable, and how to get its value from that of a term. */
  private record Cost(String name, Measure measure) {}

  private ReasonText(GroundModel ground, Reduction reduction, int room) {
    this.ground = ground;
    this.reduction = reduction;
    reasons = new Reasons(reduction);
    this.room = room;
  }

  /**
   * What the rules found, in about {@code most} sentences, and then what search added to give
   * {@code searched}.
   */
  public static List<Sentence> of(
      Term variable, GroundModel ground, Reduction reduction, Bounds searched, int most) {
    return new ReasonText(ground, reduction, most).tell(variable, searched);
  }

  /** The same for several variables, as far as there is room. */
  public static List<Sentence> ofMany(
      List<Term> variables, GroundModel ground, Reduction reduction, Bounds searched, int most) {
    ReasonText text = new ReasonText(ground, reduction, most);
    List<Sentence> sentences = new ArrayList<>();
    for (int i = 0; i < variables.size() && text.room > 0 && sentences.size() < most; i++) {
      sentences.addAll(text.tell(variables.get(i), searched));
    }
    return sentences;
  }

  /**
   * Why an integer expression has the bound that several constraints give it together, if it has
   * one.
   */
  public static List<Sentence> ofCost(
      Value cost, String name, GroundModel ground, Reduction reduction, int most) {
    ReasonText text = new ReasonText(ground, reduction, most);
    Terms terms = ground.terms().extension();
    List<IntTerm> bounded = new ArrayList<>();
    Optional<Measure> measure = Measure.of(cost, terms);
    measure.ifPresent(
        own -> {
          bounded.add(
              cost instanceof Value.OpenRatio ratio
                  ? ratio.numerator()
                  : ((Value.OpenInt) cost).term());
          bounded.add(own.core());
        });
    for (IntTerm term : bounded) {
      Optional<Derivation> derivation = text.reasons.ofCost(term);
      if (derivation.isPresent()) {
        text.cost = new Cost(name, measure.flatMap(own -> own.by(term, terms)).orElseThrow());
        return List.of(text.sentence(derivation.get(), 0));
      }
    }
    return List.of();
  }

  private List<Sentence> tell(Term variable, Bounds searched) {
    List<Derivation> all = reasons.of(variable, room + 1);
    List<Derivation> shown = all.subList(0, Math.min(room, all.size()));
    room -= shown.size();
    shown.forEach(derivation -> told.add(derivation.position()));
    List<Sentence> sentences = new ArrayList<>();
    shown.forEach(derivation -> sentences.add(sentence(derivation, 0)));
    if (shown.size() < all.size()) {
      sentences.add(
          new Sentence.Builder()
              .say("The rules narrow it in more ways than these.")
              .build(false, List.of()));
    }
    for (Fact fact : searched.beyond(reduction.bounds(), variable)) {
      Sentence.Builder out = new Sentence.Builder();
      write(
          variable instanceof IntTerm number
              ? new Fact.Avoids(number, searched.domain(number).complement())
              : fact,
          false,
          out);
      sentences.add(out.say(": no solution has it otherwise.").build(true, List.of()));
    }
    return sentences;
  }

  private Sentence sentence(Derivation derivation, int depth) {
    Sentence.Builder out = new Sentence.Builder();
    Term subject = derivation.fact().term().unsigned();
    write(derivation.fact(), false, out);
    List<List<Place.OfConstraint>> statements = CoreReport.byStatement(derivation.constraints());
    if (!statements.isEmpty()) {
      out.say(": ").list(statements, MOST_LISTED, cases -> cite(cases, out));
    }
    if (derivation.byCostBound()) {
      Reason reason = reduction.trail().steps().get(derivation.position()).reason();
      boolean isCounted = reason.rule() == RuleName.COST_BOUND && reason.subject() == subject;
      out.say(isCounted ? ", all added up" : ", by a bound on the cost");
    }
    // Premises about the subject come first, where "it" can mean nothing else.
    List<Fact> premises =
        derivation.premises().stream()
            .sorted(Comparator.comparing(one -> one.term().unsigned() != subject))
            .toList();
    if (!premises.isEmpty()) {
      out.say(", as ")
          .list(premises, MOST_LISTED, one -> write(one, one.term().unsigned() == subject, out));
    }
    List<Derivation> behind = new ArrayList<>();
    for (int i = 0;
        depth < DEEPEST && i < Math.min(premises.size(), MOST_LISTED) && room > 0;
        i++) {
      for (Derivation earlier :
          reasons.behind(derivation, premises.get(i), Math.min(room, MOST_LISTED))) {
        if (told.add(earlier.position())) {
          behind.add(earlier);
          room--;
        }
      }
    }
    return out.say(".")
        .build(false, behind.stream().map(earlier -> sentence(earlier, depth + 1)).toList());
  }

  private void write(Fact fact, boolean justNamed, Sentence.Builder out) {
    Optional<Place.OfVariable> place = ground.placeOf(fact.term());
    if (place.isPresent()) {
      new FactText(fact, place.get().name(), place.get().type(), justNamed, out).write();
    } else if (cost != null && fact instanceof Fact.Avoids avoids) {
      IntSet left = avoids.values().complement();
      End end = left.min() == Long.MIN_VALUE ? End.GREATEST : End.LEAST;
      out.quote(cost.name)
          .say((end == End.LEAST) != cost.measure.isReversed() ? " is at least " : " is at most ")
          .quote(ValueText.decimal(cost.measure.at(end.of(left))));
    }
  }

  private static void cite(List<Place.OfConstraint> cases, Sentence.Builder out) {
    Program.Condition statement = cases.get(0).statement();
    out.quote(
            statement.label() != null
                ? Names.write(statement.label())
                : statement.body().span().shortened())
        .say(" (")
        .link(statement.span());
    List<String> blocks = Cases.blocks(cases);
    if (blocks.size() == 1) {
      out.say(", with ").quote(blocks.get(0));
    } else if (!blocks.isEmpty()) {
      out.say(", with ")
          .quote(ValueText.bindings(cases.get(0).bindings()))
          .say(Words.otherCases(cases.size()));
    }
    out.say(")");
  }
}
