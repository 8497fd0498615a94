package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.Terms;

/** A value that an integer picks from several of one type. */
final class Choices {
  private final Context context;
  private final Terms terms;

  Choices(Context context) {
    this.context = context;
    this.terms = context.terms;
  }

  Value ifElse(BoolTerm condition, Value whenTrue, Value whenFalse) {
    if (condition.isConstant()) {
      return condition.isTrue() ? whenTrue : whenFalse;
    } else if (whenTrue instanceof Value.Truth a && whenFalse instanceof Value.Truth b) {
      Logic logic = context.logic;
      return new Value.Truth(
          logic.and(logic.implies(condition, a.term()), logic.implies(condition.not(), b.term())));
    } else if (whenTrue instanceof Value.Whole && whenFalse instanceof Value.Whole) {
      return Value.of(
          terms
              .arithmetic()
              .ifElse(
                  condition,
                  context.numbers.integer(whenTrue),
                  context.numbers.integer(whenFalse)));
    }
    return select(
        terms.arithmetic().indicator(condition), new long[] {0, 1}, List.of(whenFalse, whenTrue));
  }

  /** {@code values.get(i)} when the index is {@code keys[i]}. */
  Value select(IntTerm index, long[] keys, List<Value> values) {
    Value first = values.get(0);
    if (values.size() == 1) {
      return first;
    } else if (first instanceof Value.Array) {
      return selectList(index, keys, values.stream().map(Value.Array.class::cast).toList());
    } else if (first instanceof Value.Tuple tuple) {
      return new Value.Tuple(
          IntStream.range(0, tuple.fields().size())
              .mapToObj(
                  i ->
                      select(
                          index,
                          keys,
                          values.stream().map(one -> ((Value.Tuple) one).fields().get(i)).toList()))
              .toList());
    } else if (Context.isSet(first)) {
      return Value.of(terms.sets().select(index, keys, values.stream().map(context::set).toList()));
    } else if (values.stream().allMatch(Value.Truth.class::isInstance)) {
      return new Value.Truth(
          context.logic.select(index, keys, values.stream().map(Context::truth).toList()));
    } else if (RealNumbers.any(values)) {
      return context.numbers.reals.select(index, keys, values);
    } else if (values.stream().anyMatch(Numbers::isRational)) {
      List<Value.OpenRatio> ratios = context.numbers.overCommonDenominator(values);
      return context.numbers.quotient(
          terms
              .arithmetic()
              .select(index, keys, ratios.stream().map(Value.OpenRatio::numerator).toList()),
          terms
              .arithmetic()
              .select(index, keys, ratios.stream().map(Value.OpenRatio::denominator).toList()));
    }
    return Value.of(
        terms
            .arithmetic()
            .select(index, keys, values.stream().map(context.numbers::integer).toList()));
  }

  /** Entry by entry. Among lists of different shapes, the index decides which entries there are. */
  private Value selectList(IntTerm index, long[] keys, List<Value.Array> lists) {
    IntSet indices = lists.get(0).indices();
    boolean alike =
        lists.stream().allMatch(list -> !list.isContingent() && list.indices().equals(indices));
    int longest = lists.stream().mapToInt(list -> list.entries().size()).max().orElseThrow();
    List<Value> entries = new ArrayList<>();
    List<BoolTerm> presence = new ArrayList<>();
    for (int position = 0; position < longest; position++) {
      LongStream.Builder having = LongStream.builder();
      List<Value> options = new ArrayList<>();
      List<BoolTerm> present = new ArrayList<>();
      for (int i = 0; i < keys.length; i++) {
        context.limits.tick();
        Value.Array list = lists.get(i);
        boolean has = position < list.entries().size();
        if (has) {
          having.add(keys[i]);
          options.add(list.entries().get(position));
        }
        present.add(
            has && list.isContingent() ? list.presence(position) : context.logic.constant(has));
      }
      entries.add(select(index, having.build().toArray(), options));
      presence.add(context.logic.select(index, keys, present));
    }
    return alike ? Value.Array.of(indices, entries) : Value.Array.contingent(entries, presence);
  }
}
