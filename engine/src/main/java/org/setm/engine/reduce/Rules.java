package org.setm.engine.reduce;

import java.util.List;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** Which rules give each operator its meaning. */
final class Rules {
  private Rules() {}

  /** The rules of a term that is no negation. A constant or a variable has none. */
  static List<Rule> of(Term term) {
    if (term.op().operands().isEmpty()) {
      return List.of();
    } else if (term instanceof BoolTerm condition) {
      return condition.op().accept(new OfCondition(condition));
    } else if (term instanceof IntTerm number) {
      return number.op().accept(new OfInteger(number));
    } else if (term instanceof RealTerm real) {
      return real.op().accept(new OfReal(real));
    }
    SetTerm set = (SetTerm) term;
    return set.op().accept(new OfSet(set));
  }

  private static List<Rule> counted(Rule rule, List<SetTerm> operands, int regions) {
    return operands.size() > 2
        ? List.of(rule)
        : List.of(rule, CountingRule.operator((SetTerm) rule.subject(), operands, regions));
  }

  private record OfCondition(BoolTerm term) implements BoolOp.Visitor<List<Rule>> {
    @Override
    public List<Rule> visit(BoolOp.True op) {
      return List.of();
    }

    @Override
    public List<Rule> visit(BoolOp.Unknown op) {
      return List.of();
    }

    @Override
    public List<Rule> visit(BoolOp.And and) {
      return List.of(new LogicRules.And(term, and.operands()));
    }

    @Override
    public List<Rule> visit(BoolOp.Iff iff) {
      return List.of(new LogicRules.Iff(term, iff.left(), iff.right()));
    }

    @Override
    public List<Rule> visit(BoolOp.Within within) {
      return List.of(new IntegerRules.Within(term, within.value(), within.allowed()));
    }

    @Override
    public List<Rule> visit(BoolOp.Member member) {
      return List.of(new MemberRules.Member(term, member.element(), member.set()));
    }

    @Override
    public List<Rule> visit(BoolOp.Subset subset) {
      return List.of(
          new SetRelationRules.Subset(term, subset.part(), subset.whole()),
          CountingRule.relation(term, subset.part(), subset.whole(), Venn.LEFT));
    }

    @Override
    public List<Rule> visit(BoolOp.SameSet same) {
      return List.of(
          new SetRelationRules.Subset(term, same.left(), same.right()),
          new SetRelationRules.Subset(term, same.right(), same.left()),
          CountingRule.relation(term, same.left(), same.right(), Venn.LEFT | Venn.RIGHT));
    }

    @Override
    public List<Rule> visit(BoolOp.Disjoint disjoint) {
      Rule rule = new SetRelationRules.Disjoint(term, disjoint.parts(), disjoint.union());
      return disjoint.parts().size() > 2
          ? List.of(rule)
          : List.of(rule, CountingRule.disjoint(term, disjoint));
    }

    @Override
    public List<Rule> visit(BoolOp.Overlaps overlaps) {
      return List.of(new OverlapsRule(term, overlaps));
    }

    @Override
    public List<Rule> visit(BoolOp.AllDifferent all) {
      return List.of(
          new AllDifferentRule(term, all.operands()), new HallRule(term, all.operands()));
    }

    @Override
    public List<Rule> visit(BoolOp.Circuit op) {
      return List.of(new CircuitRule(term, op));
    }

    @Override
    public List<Rule> visit(BoolOp.Table table) {
      return List.of(new TableRule(term, table.operands(), table.rows()));
    }

    @Override
    public List<Rule> visit(BoolOp.Cumulative cumulative) {
      return List.of(new CumulativeRule(term, cumulative.tasks(), cumulative.capacity()));
    }

    @Override
    public List<Rule> visit(BoolOp.Below below) {
      return List.of(new RealRules.Below(term, below));
    }

    @Override
    public List<Rule> visit(BoolOp.OneOf oneOf) {
      return List.of(new ArrangementRules.OneOf(term, oneOf.set(), oneOf.candidates()));
    }

    @Override
    public List<Rule> visit(BoolOp.Least least) {
      return List.of(new ArrangementRules.Least(term, least.operands(), least.symmetries()));
    }
  }

  private record OfInteger(IntTerm term) implements IntOp.Visitor<List<Rule>> {
    @Override
    public List<Rule> visit(IntOp.Constant op) {
      return List.of();
    }

    @Override
    public List<Rule> visit(IntOp.Unknown op) {
      return List.of();
    }

    @Override
    public List<Rule> visit(IntOp.Indicator indicator) {
      return List.of(new LogicRules.Indicator(term, indicator.condition()));
    }

    @Override
    public List<Rule> visit(IntOp.Linear linear) {
      Rule bounded = new LinearRule(term, linear);
      return SpreadRule.of(term, linear)
          .map(spread -> List.of(bounded, spread))
          .orElseGet(() -> List.of(bounded));
    }

    @Override
    public List<Rule> visit(IntOp.Binary binary) {
      return List.of(
          new IntegerRules.Binary(term, binary.operator(), binary.left(), binary.right()));
    }

    @Override
    public List<Rule> visit(IntOp.Abs abs) {
      return List.of(new IntegerRules.Abs(term, abs.value()));
    }

    @Override
    public List<Rule> visit(IntOp.Extreme extreme) {
      return List.of(new IntegerRules.Extreme(term, extreme.end(), extreme.operands()));
    }

    @Override
    public List<Rule> visit(IntOp.Select select) {
      return List.of(new SelectRules.OfIntegers(term, select.choice()));
    }

    @Override
    public List<Rule> visit(IntOp.Size size) {
      return List.of(new MemberRules.Size(term, size.set()));
    }

    @Override
    public List<Rule> visit(IntOp.ExtremeMember extreme) {
      return List.of(
          new MemberRules.Extreme(term, extreme.end(), extreme.set(), extreme.whenEmpty()));
    }
  }

  private record OfSet(SetTerm term) implements SetOp.Visitor<List<Rule>> {
    @Override
    public List<Rule> visit(SetOp.Constant op) {
      return List.of();
    }

    @Override
    public List<Rule> visit(SetOp.Unknown op) {
      return List.of();
    }

    @Override
    public List<Rule> visit(SetOp.Singleton singleton) {
      return List.of(new MemberRules.Singleton(term, singleton.member()));
    }

    @Override
    public List<Rule> visit(SetOp.Union union) {
      return counted(
          new SetOperatorRules.Union(term, union.operands()), union.operands(), Venn.ANY);
    }

    @Override
    public List<Rule> visit(SetOp.Inter inter) {
      return counted(
          new SetOperatorRules.Inter(term, inter.operands()), inter.operands(), Venn.BOTH);
    }

    @Override
    public List<Rule> visit(SetOp.Diff diff) {
      Rule rule = new SetOperatorRules.Diff(term, diff.left(), diff.right());
      return counted(rule, List.of(diff.left(), diff.right()), Venn.LEFT);
    }

    @Override
    public List<Rule> visit(SetOp.SymDiff diff) {
      Rule rule = new SetOperatorRules.SymDiff(term, diff.left(), diff.right());
      return counted(rule, List.of(diff.left(), diff.right()), Venn.LEFT | Venn.RIGHT);
    }

    @Override
    public List<Rule> visit(SetOp.Select select) {
      return List.of(new SelectRules.OfSets(term, select.choice()));
    }
  }

  private record OfReal(RealTerm term) implements RealOp.Visitor<List<Rule>> {
    @Override
    public List<Rule> visit(RealOp.Constant op) {
      return List.of();
    }

    @Override
    public List<Rule> visit(RealOp.Unknown op) {
      return List.of();
    }

    @Override
    public List<Rule> visit(RealOp.OfInteger integer) {
      return List.of(new RealRules.OfInteger(term, integer.value()));
    }

    @Override
    public List<Rule> visit(RealOp.Linear linear) {
      return List.of(new RealRules.Linear(term, linear.form()));
    }

    @Override
    public List<Rule> visit(RealOp.Product op) {
      return List.of(new RealRules.Product(term));
    }

    @Override
    public List<Rule> visit(RealOp.Reciprocal op) {
      return List.of(new RealRules.Product(term));
    }

    @Override
    public List<Rule> visit(RealOp.Select select) {
      return List.of(new RealRules.Select(term, select.choice()));
    }
  }
}
