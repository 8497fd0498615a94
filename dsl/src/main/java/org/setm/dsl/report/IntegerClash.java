package org.setm.dsl.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Type;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Reason;
import org.setm.engine.reduce.Reduction;

/** Words a conflict on an integer: what a constraint asks of it, and what it can be. */
record IntegerClash(TermText terms, Reduction reduction, IntTerm term) {
  private static final int MOST_OPERANDS = 3;

  /** {@code allowed} is what the failed step would have left of the term's domain. */
  String describe(Reason reason, IntSet allowed) {
    IntSet domain = reduction.bounds().domain(term);
    // A term's own rule works out what it can be. What it has to be is then in its domain already.
    boolean workedOut = reason.subject() == term;
    List<BoolTerm> earlier = earlierDemands();
    Optional<BoolTerm> demand =
        workedOut
            ? earlier.stream().filter(one -> !allowedBy(one).intersects(allowed)).findFirst()
            : demandIn(reason).filter(one -> earlier.isEmpty());
    List<? extends Term> operands = term.op().operands();
    boolean arithmetic = term.op() instanceof IntOp.Linear || term.op() instanceof IntOp.Binary;
    if (demand.isPresent()
        && arithmetic
        && operands.size() <= MOST_OPERANDS
        && operands.stream().noneMatch(one -> one.op() instanceof IntOp.Indicator)) {
      String values =
          operands.stream()
              .map(IntTerm.class::cast)
              .filter(one -> !one.isConstant())
              .map(this::valueOf)
              .collect(Collectors.joining(" and "));
      return terms.quoted(demand.get()) + " must hold, but " + values;
    }
    return workedOut
        ? contrast(demand.map(IntegerClash::allowedBy).orElse(domain), allowed.inter(term.extent()))
        : contrast(allowed, domain);
  }

  /** {@code allowed} is what a bound under several constraints leaves. */
  String byBound(IntSet allowed) {
    IntSet domain = reduction.bounds().domain(term);
    boolean below = allowed.isEmpty() || allowed.min() > domain.max();
    return allowed.isEmpty()
        ? contrast(allowed, domain)
        : terms.quoted(term)
            + " can be "
            + (below ? "at most " + domain.max() : "no less than " + domain.min())
            + ", but the other constraints together make it "
            + (below ? "at least " + allowed.min() : "at most " + allowed.max());
  }

  private String contrast(IntSet needed, IntSet possible) {
    String name = terms.quoted(term);
    Type type = terms.elementType(term);
    if (type instanceof Type.Enumeration names && !needed.intersects(names.all())) {
      return name + " has no possible value: no value of `" + names.name() + "` fits";
    } else if (needed.isEmpty() || possible.isEmpty()) {
      return name + " has no possible value that fits";
    }
    boolean openBelow = needed.min() == Long.MIN_VALUE;
    boolean openAbove = needed.max() == Long.MAX_VALUE;
    if (openBelow && openAbove) {
      return name + " must not be " + anyOf(possible, type) + ", but that is all that is left";
    } else if (openAbove && possible.max() < needed.min()) {
      return name
          + " must be at least "
          + ValueText.element(needed.min(), type)
          + ", but it can be at most "
          + ValueText.element(possible.max(), type);
    } else if (openBelow && possible.min() > needed.max()) {
      return name
          + " must be at most "
          + ValueText.element(needed.max(), type)
          + ", but it is at least "
          + ValueText.element(possible.min(), type);
    }
    return name
        + " must be "
        + anyOf(needed, type)
        + ", but it can only be "
        + anyOf(possible, type);
  }

  /** The comparisons that have narrowed the term so far. */
  private List<BoolTerm> earlierDemands() {
    return reduction.trail().steps().stream()
        .filter(step -> step.fact().term() == term)
        .flatMap(step -> demandIn(step.reason()).stream())
        .toList();
  }

  private Optional<BoolTerm> demandIn(Reason reason) {
    return reason.subject() instanceof BoolTerm comparison
            && comparison.op() instanceof BoolOp.Within
        ? Optional.of(comparison.is(reduction.bounds().isTrue(comparison)))
        : Optional.empty();
  }

  private static IntSet allowedBy(BoolTerm comparison) {
    return ((BoolOp.Within) comparison.op()).allowed(comparison.isNegated());
  }

  private String valueOf(IntTerm operand) {
    return terms.quoted(operand)
        + " is "
        + anyOf(reduction.bounds().domain(operand), terms.elementType(operand));
  }

  private static String anyOf(IntSet values, Type type) {
    return values.isSingleton()
        ? ValueText.element(values.min(), type)
        : "in " + ValueText.brief(values, type);
  }
}
