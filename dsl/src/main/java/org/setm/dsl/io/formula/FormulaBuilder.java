package org.setm.dsl.io.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.setm.dsl.ground.Limits;
import org.setm.dsl.ground.Place;
import org.setm.dsl.io.dimacs.Cnf;
import org.setm.dsl.io.prop.Connective;
import org.setm.dsl.io.prop.Meanings;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.Budget;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Logic;
import org.setm.engine.model.Model;
import org.setm.engine.model.Terms;

/** Makes a formula's terms. {@link Logic} simplifies each as it is made, so none is revisited. */
final class FormulaBuilder implements Meanings<BoolTerm> {
  private final Source source;
  private final Budget budget;
  private final Terms terms = new Terms();
  private final Logic logic = terms.logic();
  private final Map<String, BoolTerm> variables = new LinkedHashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();

  FormulaBuilder(Source source, Budget budget) {
    this.source = source;
    this.budget = budget;
  }

  void add(Cnf cnf) {
    List<BoolTerm> numbered = new ArrayList<>();
    for (int number = 1; number <= cnf.variables(); number++) {
      numbered.add(variable(Integer.toString(number), cnf.header()));
    }
    for (Cnf.Clause clause : cnf.clauses()) {
      List<BoolTerm> literals = new ArrayList<>();
      clause.literals().forEach(one -> literals.add(numbered.get(Math.abs(one) - 1).is(one > 0)));
      require(chain(Connective.OR, literals, clause.span()), clause.span());
    }
  }

  Formula build() {
    return new Formula(
        source, List.copyOf(variables.keySet()), new Model(terms.variables(), constraints));
  }

  @Override
  public BoolTerm variable(String name, Span span) {
    budget.tick();
    BoolTerm variable =
        variables.computeIfAbsent(name, key -> terms.boolVariable(new Place.InFormula(span, key)));
    checkLimit(variables.size(), Limits.MAX_VARIABLES, "variables", span);
    return variable;
  }

  @Override
  public BoolTerm constant(boolean value) {
    return logic.constant(value);
  }

  @Override
  public BoolTerm not(BoolTerm operand) {
    return operand.not();
  }

  @Override
  public BoolTerm chain(Connective connective, List<BoolTerm> operands, Span span) {
    budget.tick();
    BoolTerm chain =
        switch (connective) {
          case AND -> logic.and(operands);
          case OR -> logic.or(operands);
          case IFF -> operands.stream().reduce(logic::iff).orElseThrow();
          case IMPLIES -> {
            // a > (b > c) is (a & b) > c.
            int last = operands.size() - 1;
            yield logic.implies(logic.and(operands.subList(0, last)), operands.get(last));
          }
        };
    checkLimit(terms.weight(), Limits.MAX_WEIGHT, "terms and operands", span);
    return chain;
  }

  /** Splits conjunctions, or reduction would go through a long one whenever an operand is fixed. */
  @Override
  public void require(BoolTerm condition, Span span) {
    Place place = new Place.InFormula(span, null);
    Queue<BoolTerm> pending = new ArrayDeque<>();
    for (BoolTerm term = condition; term != null; term = pending.poll()) {
      if (!term.isNegated() && term.op() instanceof BoolOp.And and) {
        pending.addAll(and.operands());
      } else if (!term.isTrue()) {
        constraints.add(new Constraint(term, place));
      }
    }
  }

  private static void checkLimit(long count, long usualLimit, String what, Span span) {
    long limit = Allowance.of(usualLimit);
    if (count > limit) {
      throw new ProblemException(
          Code.TOO_LARGE,
          span,
          "here the formula passes the limit of "
              + Words.number(limit)
              + " "
              + what
              + Allowance.ADVICE);
    }
  }
}
