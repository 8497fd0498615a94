package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Words;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Derivation;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reasons;
import org.setm.engine.reduce.Reduction;

/** Tells why a variable has its bounds, in the model's own names. */
public final class ReasonText {
  private static final int MOST_LISTED = 3;
  private static final int DEEPEST = 2;

  private final GroundModel ground;
  private final Reduction reduction;
  private final Reasons reasons;
  private final Set<Integer> told = new HashSet<>();
  private int room;
  private String costName = "";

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
      IntTerm cost, String name, GroundModel ground, Reduction reduction, int most) {
    ReasonText text = new ReasonText(ground, reduction, most);
    text.costName = name;
    return text.reasons.ofCost(cost).stream()
        .map(derivation -> text.sentence(derivation, 0))
        .toList();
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
      out.say(", by a bound on the cost");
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
    new FactText(
            fact,
            place.map(TermText::name).orElse(costName),
            place.map(Place.OfVariable::type).orElse(Basic.INT),
            justNamed,
            out)
        .write();
  }

  private static void cite(List<Place.OfConstraint> cases, Sentence.Builder out) {
    Program.Condition statement = cases.get(0).statement();
    out.quote(
            statement.label() != null
                ? Names.write(statement.label())
                : statement.body().span().shortened())
        .say(" (")
        .link(statement.span());
    String bindings = ValueText.bindings(cases.get(0).bindings());
    if (!bindings.isEmpty()) {
      out.say(", with ").quote(bindings).say(Words.otherCases(cases.size()));
    }
    out.say(")");
  }
}
