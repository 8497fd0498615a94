package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.setm.dsl.program.Form;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Logic;

/** The built-in conditions on the entries of a list. */
final class ListConstraints {
  private final Context context;
  private final Logic logic;
  private final Numbers numbers;
  private final Operators operators;
  private final ListFunctions functions;

  ListConstraints(Context context, Operators operators, ListFunctions functions) {
    this.context = context;
    this.logic = context.logic;
    this.numbers = context.numbers;
    this.operators = operators;
    this.functions = functions;
  }

  BoolTerm partition(Entries entries, Value whole, Span span) {
    List<Value> parts = functions.setsOf(entries);
    return logic.and(disjoint(parts), operators.equal(functions.union(parts), whole, span));
  }

  BoolTerm disjoint(List<Value> parts) {
    return context.terms.sets().disjoint(parts.stream().map(context::set).toList());
  }

  BoolTerm allDifferent(Entries entries, Span span) {
    List<Value> values = entries.values();
    if (entries.allPresent() && values.stream().allMatch(Context::isInteger)) {
      return context
          .terms
          .comparisons()
          .allDifferent(values.stream().map(numbers::integer).toList());
    }
    List<BoolTerm> clashes = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < i; j++) {
        context.limits.countBinding(span);
        BoolTerm same = operators.equal(values.get(j), values.get(i), span);
        clashes.add(logic.and(List.of(entries.presence().get(j), entries.presence().get(i), same)));
      }
    }
    return logic.or(clashes).not();
  }

  BoolTerm permutation(Entries entries, Value set, Form.Apply call) {
    IntSet known =
        Context.constantSet(set, call.operands().get(1), "the values of a `permutation`");
    Span span = call.operands().get(0).span();
    List<Value> values = entries.inOrder(span, "`permutation`");
    List<BoolTerm> conditions =
        new ArrayList<>(
            List.of(logic.constant(values.size() == known.size()), allDifferent(entries, span)));
    values.forEach(value -> conditions.add(operators.member(value, set)));
    return logic.and(conditions);
  }

  BoolTerm increasing(List<Value> values) {
    return logic.and(
        IntStream.range(1, values.size())
            .mapToObj(i -> numbers.less(values.get(i - 1), values.get(i)))
            .toList());
  }

  /** From the back: no greater here, and either less here or less further on. */
  BoolTerm lexLess(List<Value> left, List<Value> right) {
    BoolTerm less = logic.constant(left.size() < right.size());
    for (int i = Math.min(left.size(), right.size()) - 1; i >= 0; i--) {
      BoolTerm decided = logic.or(List.of(numbers.less(left.get(i), right.get(i)), less));
      less = logic.and(numbers.less(right.get(i), left.get(i)).not(), decided);
    }
    return less;
  }
}
