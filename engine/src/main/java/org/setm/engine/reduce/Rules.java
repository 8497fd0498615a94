package org.setm.engine.reduce;

import java.util.List;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** Which rules give each operator its meaning. */
final class Rules {
  private Rules() {}

  /** The rules of a term that is neither a constant, a variable nor a negation. */
  static List<Rule> of(Term term) {
    if (term.op().operands().isEmpty()) {
      return List.of();
    } else if (term instanceof BoolTerm condition) {
      return ofCondition(condition);
    } else if (term instanceof IntTerm number) {
      return List.of(ofNumber(number));
    } else if (term instanceof RealTerm real) {
      return List.of(RealRules.of(real));
    }
    return ofSet((SetTerm) term);
  }

  private static List<Rule> ofCondition(BoolTerm term) {
    BoolOp op = term.op();
    if (op instanceof BoolOp.And and) {
      return List.of(new LogicRules.And(term, and.operands()));
    } else if (op instanceof BoolOp.Iff iff) {
      return List.of(new LogicRules.Iff(term, iff.left(), iff.right()));
    } else if (op instanceof BoolOp.Within within) {
      return List.of(new IntegerRules.Within(term, within.value(), within.allowed()));
    } else if (op instanceof BoolOp.AllDifferent all) {
      return List.of(
          new AllDifferentRule(term, all.operands()), new HallRule(term, all.operands()));
    } else if (op instanceof BoolOp.Below below) {
      return List.of(new RealRules.Below(term, below));
    } else if (op instanceof BoolOp.OneOf oneOf) {
      return List.of(new ArrangementRules.OneOf(term, oneOf.set(), oneOf.candidates()));
    } else if (op instanceof BoolOp.Least least) {
      return List.of(new ArrangementRules.Least(term, least.operands(), least.symmetries()));
    } else if (op instanceof BoolOp.Table table) {
      return List.of(new TableRule(term, table.operands(), table.rows()));
    } else if (op instanceof BoolOp.Cumulative cumulative) {
      return List.of(new CumulativeRule(term, cumulative.tasks(), cumulative.capacity()));
    } else if (op instanceof BoolOp.Member member) {
      return List.of(new MemberRules.Member(term, member.element(), member.set()));
    } else if (op instanceof BoolOp.Subset subset) {
      return List.of(
          new SetRelationRules.Subset(term, subset.part(), subset.whole()),
          CountingRule.relation(term, subset.part(), subset.whole(), Venn.LEFT));
    } else if (op instanceof BoolOp.SameSet same) {
      return List.of(
          new SetRelationRules.Subset(term, same.left(), same.right()),
          new SetRelationRules.Subset(term, same.right(), same.left()),
          CountingRule.relation(term, same.left(), same.right(), Venn.LEFT | Venn.RIGHT));
    } else if (op instanceof BoolOp.Disjoint disjoint) {
      Rule rule = new SetRelationRules.Disjoint(term, disjoint.parts(), disjoint.union());
      return disjoint.parts().size() > 2
          ? List.of(rule)
          : List.of(rule, CountingRule.disjoint(term, disjoint));
    }
    throw new IllegalArgumentException("no rule for " + op.getClass());
  }

  private static Rule ofNumber(IntTerm term) {
    IntOp op = term.op();
    if (op instanceof IntOp.Indicator indicator) {
      return new LogicRules.Indicator(term, indicator.condition());
    } else if (op instanceof IntOp.Linear linear) {
      return new LinearRule(term, linear);
    } else if (op instanceof IntOp.Binary binary) {
      return new IntegerRules.Binary(term, binary.operator(), binary.left(), binary.right());
    } else if (op instanceof IntOp.Abs abs) {
      return new IntegerRules.Abs(term, abs.value());
    } else if (op instanceof IntOp.Extreme extreme) {
      return new IntegerRules.Extreme(term, extreme.end(), extreme.operands());
    } else if (op instanceof IntOp.Select select) {
      return new SelectRules.OfIntegers(term, select.choice());
    } else if (op instanceof IntOp.Size size) {
      return new MemberRules.Size(term, size.set());
    } else if (op instanceof IntOp.ExtremeMember extreme) {
      return new MemberRules.Extreme(term, extreme.end(), extreme.set(), extreme.whenEmpty());
    }
    throw new IllegalArgumentException("no rule for " + op.getClass());
  }

  private static List<Rule> ofSet(SetTerm term) {
    SetOp op = term.op();
    if (op instanceof SetOp.Singleton singleton) {
      return List.of(new MemberRules.Singleton(term, singleton.member()));
    } else if (op instanceof SetOp.Select select) {
      return List.of(new SelectRules.OfSets(term, select.choice()));
    } else if (op instanceof SetOp.Union union) {
      return counted(
          new SetOperatorRules.Union(term, union.operands()), union.operands(), Venn.ANY);
    } else if (op instanceof SetOp.Inter inter) {
      return counted(
          new SetOperatorRules.Inter(term, inter.operands()), inter.operands(), Venn.BOTH);
    } else if (op instanceof SetOp.Diff diff) {
      Rule rule = new SetOperatorRules.Diff(term, diff.left(), diff.right());
      return counted(rule, List.of(diff.left(), diff.right()), Venn.LEFT);
    } else if (op instanceof SetOp.SymDiff diff) {
      Rule rule = new SetOperatorRules.SymDiff(term, diff.left(), diff.right());
      return counted(rule, List.of(diff.left(), diff.right()), Venn.LEFT | Venn.RIGHT);
    }
    throw new IllegalArgumentException("no rule for " + op.getClass());
  }

  private static List<Rule> counted(Rule rule, List<SetTerm> operands, int regions) {
    return operands.size() > 2
        ? List.of(rule)
        : List.of(rule, CountingRule.operator((SetTerm) rule.subject(), operands, regions));
  }
}
