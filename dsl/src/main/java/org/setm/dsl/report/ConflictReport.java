package org.setm.dsl.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Conflict;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.PairRule;
import org.setm.engine.reduce.Reason;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.reduce.RuleName;
import org.setm.engine.structure.Packing;

/** Tells a conflict as an error where a bound became empty, with the other statements involved. */
public final class ConflictReport {
  private static final int MOST_NOTES = 20;

  private final TermText terms;
  private final Reduction reduction;

  private ConflictReport(GroundModel ground, Reduction reduction) {
    this.terms = new TermText(ground);
    this.reduction = reduction;
  }

  /** For a reduction that found a conflict. */
  public static Problem of(GroundModel ground, Reduction reduction) {
    Optional<ShortageReport> shortage = ShortageReport.of(reduction);
    if (shortage.isPresent()) {
      return shortage.get().problem();
    }
    Conflict conflict = requireNonNull(reduction.conflict());
    List<Place> causes =
        reduction.trail().causes(conflict).stream()
            .map(step -> (Place) step.reason().origin())
            .toList();
    Place place = (Place) conflict.wanted().reason().origin();
    if (!causes.contains(place) && place instanceof Place.OfConstraint) {
      // The rule ran for a term that several constraints share, and this one has no part in it.
      place =
          causes.stream().filter(Place.OfConstraint.class::isInstance).findFirst().orElse(place);
    }
    String when =
        place instanceof Place.OfConstraint constraint
                && conflict.wanted().reason().rule() != RuleName.PAIRS
            ? ValueText.when(constraint.bindings())
            : "";
    String message =
        place instanceof Place.OfConstraint constraint && constraint.uncoverable()
            ? uncoverable(constraint)
            : new ConflictReport(ground, reduction).clash(conflict, place) + when;
    return new Problem(Code.EMPTY_BOUND, place.span(), message, notes(causes, place));
  }

  private static String uncoverable(Place.OfConstraint cover) {
    Environment elements = requireNonNull(cover.bindings());
    Type type = elements.binding().type();
    return subject(cover)
        + " can never hold: no set that can be chosen contains "
        + (elements.value() instanceof Value.Members several
            ? "any of " + members(several.members(), type.element())
            : ValueText.of(elements.value(), type, 1))
        + ValueText.when(elements.outer());
  }

  /** What is asked of the {@link #subject}: "hold", or for the objective "have a value". */
  public static String verb(Place place) {
    return isObjective(place) ? "have a value" : "hold";
  }

  private static boolean isObjective(Place place) {
    return place instanceof Place.OfConstraint constraint && constraint.isObjective();
  }

  /** That the subject has a part in a conflict. */
  static String part(Place place) {
    return subject(place)
        + (isObjective(place) ? ", which must have a value," : "")
        + " has a part in the conflict";
  }

  /** "`meetOnce`", "this constraint", "the declaration of `S`". */
  public static String subject(Place place) {
    if (place instanceof Place.OfConstraint constraint) {
      String label = constraint.statement().label();
      return constraint.isObjective()
          ? "the objective"
          : label == null ? "this constraint" : "`" + label + "`";
    }
    return "the declaration of `" + ((Place.OfVariable) place).declaration().name() + "`";
  }

  private static List<Problem.Note> notes(List<Place> causes, Place main) {
    Map<Span, Set<Place>> byStatement = new TreeMap<>(Comparator.comparingInt(Span::start));
    for (Place cause : causes) {
      if (!cause.span().equals(main.span())
          && (byStatement.size() < MOST_NOTES || byStatement.containsKey(cause.span()))) {
        byStatement.computeIfAbsent(cause.span(), span -> new LinkedHashSet<>()).add(cause);
      }
    }
    List<Problem.Note> notes = new ArrayList<>();
    byStatement.forEach(
        (span, places) -> {
          Place first = places.iterator().next();
          String when =
              first instanceof Place.OfConstraint constraint
                  ? ValueText.when(constraint.bindings())
                  : element((Place.OfVariable) first);
          String more = when.isEmpty() ? "" : Words.otherCases(places.size());
          notes.add(new Problem.Note(span, part(first) + when + more));
        });
    return notes;
  }

  private static String element(Place.OfVariable place) {
    return place.indices().isEmpty() ? "" : " (for `" + TermText.name(place) + "`)";
  }

  private String clash(Conflict conflict, Place place) {
    Fact wanted = conflict.wanted().fact();
    Term term = wanted.term();
    String name = terms.quoted(term);
    Type type = terms.elementType(term);
    if (conflict.wanted().reason().rule() == RuleName.COST_BOUND
        && wanted instanceof Fact.Avoids avoids) {
      return new IntegerClash(terms, reduction, avoids.term())
          .byBound(avoids.values().complement());
    } else if (conflict.wanted().reason().rule() == RuleName.PAIRS) {
      return pairs(PairRule.of(terms.ground().model(), reduction.bounds()).get(0));
    } else if (wanted instanceof Fact.Stays stays) {
      return name
          + " must be "
          + LinearText.interval(stays.allowed())
          + ", but it is "
          + LinearText.interval(((Fact.Stays) conflict.known().get(0)).allowed());
    } else if (term instanceof RealTerm) {
      return "the equation on " + name + " contradicts the other equations";
    } else if (conflict.known().isEmpty()) {
      return name
          + (place instanceof Place.OfVariable
              ? " has no possible value: its domain is empty"
              : " has no possible value, given the sizes of its sets");
    }
    Fact known = conflict.known().get(0);
    if (term.op() instanceof IntOp.Constant || term.op() instanceof SetOp.Constant) {
      return onConstant(conflict);
    } else if (wanted instanceof Fact.SizeAtLeast least) {
      return sizes(name, least.size(), ((Fact.SizeAtMost) known).size());
    } else if (wanted instanceof Fact.SizeAtMost most) {
      long least = ((Fact.SizeAtLeast) known).size();
      return conflict.wanted().reason().rule() == RuleName.DECLARED
          ? name
              + " needs at least "
              + Words.count(least, "member", "members")
              + ", but its declared size is at most "
              + most.size()
          : sizes(name, least, most.size());
    } else if (wanted instanceof Fact.Contains contains) {
      IntSet outside = contains.members().minus(contains.term().extent());
      if (outside.isEmpty()) {
        return name
            + " must hold "
            + members(contains.members(), type)
            + ", but other rules have excluded "
            + (contains.members().isSingleton() ? "it" : "them");
      }
      String them = outside.isSingleton() ? "that is" : "those are";
      return name
          + " must hold "
          + members(outside, type)
          + ", but "
          + them
          + " not among its possible members";
    } else if (wanted instanceof Fact.Excludes excludes) {
      return name + " must not hold " + members(excludes.members(), type) + ", but it has to";
    } else if (wanted instanceof Fact.Avoids avoids) {
      return new IntegerClash(terms, reduction, avoids.term())
          .describe(conflict.wanted().reason(), avoids.values().complement());
    } else if (term.op() instanceof BoolOp.AllDifferent all && term.unsigned() != term) {
      IntSet left =
          IntSet.unionOf(all.operands().stream().map(reduction.bounds()::domain).toList());
      if (left.size() < all.operands().size()) {
        return terms.quoted(known.term())
            + " needs "
            + all.operands().size()
            + " different values, but only "
            + members(left, terms.elementType(all.operands().get(0)))
            + (left.isSingleton() ? " is left" : " are left");
      }
    }
    if (term.op() instanceof BoolOp.True) {
      return subject(place) + (isObjective(place) ? " never has a value" : " can never hold");
    }
    // A rule that has worked its own subject out is contradicting what a constraint asks of it.
    Reason reason = conflict.wanted().reason();
    boolean workedOut = !reason.rule().isStated() && reason.subject() == term.unsigned();
    return terms.quoted(workedOut ? known.term() : term) + " must hold, but it cannot";
  }

  /** A constant cannot give way, so the clash is told of the relation that pressed on it. */
  private String onConstant(Conflict conflict) {
    Fact wanted = conflict.wanted().fact();
    Term subject = conflict.wanted().reason().subject();
    Optional<? extends Term> other =
        subject.op().operands().stream()
            .filter(
                one -> !one.op().operands().isEmpty() || terms.ground().placeOf(one).isPresent())
            .findFirst();
    if (other.isPresent()
        && wanted.term() instanceof SetTerm constant
        && (subject.op() instanceof BoolOp.SameSet || subject.op() instanceof BoolOp.Subset)) {
      String name = terms.quoted(other.get());
      Type type = terms.elementType(other.get());
      if (wanted instanceof Fact.SizeAtLeast least) {
        return sizes(name, least.size(), constant.extent().size());
      } else if (wanted instanceof Fact.SizeAtMost most) {
        return sizes(name, constant.extent().size(), most.size());
      } else if (wanted instanceof Fact.Contains contains) {
        return name + " must not hold " + members(contains.members(), type) + ", but it has to";
      } else if (wanted instanceof Fact.Excludes excludes) {
        return name + " must hold " + members(excludes.members(), type) + ", but it cannot";
      }
    }
    return terms.quoted(subject)
        + (subject instanceof BoolTerm
            ? " must hold, but it cannot"
            : " cannot take the value that it needs");
  }

  private static String sizes(String name, long least, long most) {
    if (most < 0) {
      return name + " would need fewer than no members";
    }
    String left =
        most == 0
            ? "none is left"
            : "at most " + Words.number(most) + (most == 1 ? " is left" : " are left");
    return name + " needs at least " + Words.count(least, "member", "members") + ", but " + left;
  }

  private static String members(IntSet members, Type type) {
    return members.isSingleton()
        ? ValueText.element(members.min(), type)
        : ValueText.brief(members, type);
  }

  private String pairs(PairRule rule) {
    long elements = rule.universe().size();
    return "no two elements may meet twice, but these "
        + Words.number(rule.packing().sets().size())
        + " sets hold at least "
        + Words.number(PairRule.needed(rule.packing(), reduction.bounds()))
        + " pairs, and "
        + Words.number(elements)
        + " elements make only "
        + Words.number(Packing.pairs(elements));
  }
}
