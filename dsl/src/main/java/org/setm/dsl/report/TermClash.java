package org.setm.dsl.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Op;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Conflict;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.reduce.RuleName;

/** Words a conflict by the number or the set whose bounds became empty. */
record TermClash(
    GroundModel ground, TermSources sources, Reduction reduction, Conflict conflict, Place place) {
  /** What is asked of a number or a set, and what it can be, if the model has a name for it. */
  Optional<String> message() {
    Fact wanted = conflict.wanted().fact();
    Term term = wanted.term();
    Optional<String> repeated = repeatedValue(conflict.wanted().reason().subject());
    if (repeated.isPresent()) {
      return repeated;
    } else if (term.op() instanceof IntOp.Constant || term.op() instanceof SetOp.Constant) {
      return onConstant();
    } else if (wanted instanceof Fact.Avoids avoids) {
      return new IntegerClash(sources, reduction, avoids.term())
          .describe(conflict.wanted().reason(), avoids.values().complement());
    } else if (term.op() instanceof BoolOp.AllDifferent all && term.unsigned() != term) {
      return tooFewValues(term.unsigned(), all);
    }
    return term instanceof BoolTerm ? Optional.empty() : sources.name(term).map(this::onNamed);
  }

  private String onNamed(TermSources.Name named) {
    Fact wanted = conflict.wanted().fact();
    String name = named.text();
    if (wanted instanceof Fact.Stays stays) {
      return name
          + " must be "
          + LinearText.interval(stays.allowed())
          + ", but it is "
          + LinearText.interval(((Fact.Stays) conflict.known().get(0)).allowed());
    } else if (wanted.term() instanceof RealTerm) {
      return "the equation on " + name + " contradicts the other equations";
    } else if (conflict.known().isEmpty()) {
      return name
          + (place instanceof Place.OfVariable
              ? " has no possible value: its domain is empty"
              : " has no possible value, given the sizes of its sets");
    }
    Fact known = conflict.known().get(0);
    if (wanted instanceof Fact.SizeAtLeast least) {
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
            + members(contains.members(), named.type())
            + ", but other rules have excluded "
            + (contains.members().isSingleton() ? "it" : "them");
      }
      String them = outside.isSingleton() ? "that is" : "those are";
      return name
          + " must hold "
          + members(outside, named.type())
          + ", but "
          + them
          + " not among its possible members";
    }
    IntSet held = ((Fact.Excludes) wanted).members();
    return name + " must not hold " + members(held, named.type()) + ", but it has to";
  }

  private Optional<String> repeatedValue(Term subject) {
    Bounds bounds = reduction.bounds();
    if (!(subject.op() instanceof BoolOp.AllDifferent all)
        || !bounds.isTrue((BoolTerm) subject.unsigned())) {
      return Optional.empty();
    }
    Map<IntSet, IntTerm> holders = new HashMap<>();
    for (IntTerm second : all.operands()) {
      IntSet value = bounds.domain(second);
      IntTerm first = value.isSingleton() ? holders.putIfAbsent(value, second) : null;
      if (first != null) {
        List<TermSources.Name> names =
            Stream.of(first, second).flatMap(one -> sources.name(one).stream()).toList();
        return sources
            .around(subject, any -> true)
            .filter(quote -> names.size() == 2)
            .map(
                quote ->
                    quote.quoted()
                        + " must hold, but "
                        + names.get(0).text()
                        + " and "
                        + names.get(1).text()
                        + " are both "
                        + members(value, names.get(0).type()));
      }
    }
    return Optional.empty();
  }

  private Optional<String> tooFewValues(Term term, BoolOp.AllDifferent all) {
    IntSet left = IntSet.unionOf(all.operands().stream().map(reduction.bounds()::domain).toList());
    Type type = new TermText(ground).elementType(all.operands().get(0));
    return left.size() >= all.operands().size()
        ? Optional.empty()
        : sources
            .around(term, any -> true)
            .map(
                quote ->
                    quote.quoted()
                        + " needs "
                        + all.operands().size()
                        + " different values, but only "
                        + members(left, type)
                        + (left.isSingleton() ? " is left" : " are left"));
  }

  /** A constant cannot give way, so the clash is told of the set that is compared with it. */
  private Optional<String> onConstant() {
    Fact wanted = conflict.wanted().fact();
    Op relation = conflict.wanted().reason().subject().op();
    if (!(wanted.term() instanceof SetTerm constant)
        || !(relation instanceof BoolOp.SameSet || relation instanceof BoolOp.Subset)) {
      return Optional.empty();
    }
    return relation.operands().stream()
        .filter(one -> one != constant)
        .findFirst()
        .flatMap(sources::name)
        .flatMap(other -> Optional.ofNullable(against(constant, other)));
  }

  private @Nullable String against(SetTerm constant, TermSources.Name other) {
    Fact wanted = conflict.wanted().fact();
    String name = other.text();
    if (wanted instanceof Fact.SizeAtLeast least) {
      return sizes(name, least.size(), constant.extent().size());
    } else if (wanted instanceof Fact.SizeAtMost most) {
      return sizes(name, constant.extent().size(), most.size());
    } else if (wanted instanceof Fact.Contains contains) {
      return name
          + " must not hold "
          + members(contains.members(), other.type())
          + ", but it has to";
    }
    return wanted instanceof Fact.Excludes excludes
        ? name + " must hold " + members(excludes.members(), other.type()) + ", but it cannot"
        : null;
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

  static String members(IntSet members, Type type) {
    return members.isSingleton()
        ? ValueText.element(members.min(), type)
        : ValueText.brief(members, type);
  }
}
