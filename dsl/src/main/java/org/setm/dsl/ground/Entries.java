package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;

/**
 * The single values of an array of any shape, row by row, or the members of a set.
 *
 * @param presence for each value, the condition under which it is there
 * @param contingent whether variables have a say in that
 */
record Entries(List<Value> values, List<BoolTerm> presence, boolean contingent) {
  static Entries of(Value collection, Span span, Context context) {
    List<Value> values = new ArrayList<>();
    List<BoolTerm> presence = new ArrayList<>();
    boolean contingent =
        collect(collection, context.logic.constant(true), values, presence, span, context);
    return new Entries(values, presence, contingent);
  }

  private static boolean collect(
      Value collection,
      BoolTerm guard,
      List<Value> values,
      List<BoolTerm> presence,
      Span span,
      Context context) {
    boolean[] contingent = {isContingent(collection)};
    forEach(
        collection,
        span,
        context,
        (entry, present) -> {
          context.limits.countEntry(span);
          if (entry instanceof Value.Array) {
            contingent[0] |=
                collect(entry, context.logic.and(guard, present), values, presence, span, context);
          } else {
            values.add(entry);
            presence.add(context.logic.and(guard, present));
          }
        });
    return contingent[0];
  }

  static boolean isContingent(Value collection) {
    return collection instanceof Value.OpenSet
        || (collection instanceof Value.Array list && list.isContingent());
  }

  static long count(Value collection) {
    return collection instanceof Value.Array list
        ? list.entries().size()
        : Context.extent(collection).size();
  }

  /**
   * Visits the first level of a list, or the possible members of a set, each with its condition.
   */
  static void forEach(
      Value collection, Span span, Context context, BiConsumer<Value, BoolTerm> action) {
    BoolTerm always = context.logic.constant(true);
    context.limits.expectBindings(count(collection), span);
    if (collection instanceof Value.Array list) {
      for (int i = 0; i < list.entries().size(); i++) {
        action.accept(list.entries().get(i), list.isContingent() ? list.presence(i) : always);
      }
      return;
    }
    IntSet members = Context.extent(collection);
    for (int range = 0; range < members.rangeCount(); range++) {
      for (long offset = 0; offset <= members.high(range) - members.low(range); offset++) {
        Value member = new Value.Whole(members.low(range) + offset);
        action.accept(
            member,
            collection instanceof Value.OpenSet set
                ? context.terms.sets().member(context.numbers.integer(member), set.term())
                : always);
      }
    }
  }

  boolean allPresent() {
    return presence.stream().allMatch(BoolTerm::isTrue);
  }

  /** The values, with a stand-in wherever one is absent. */
  List<Value> orElse(Value absent, Choices choices) {
    List<Value> filled = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      filled.add(choices.ifElse(presence.get(i), values.get(i), absent));
    }
    return filled;
  }

  /** The values of a list whose order matters. */
  List<Value> inOrder(Span span, String function) {
    Context.requirePositions(contingent, span, function);
    return values;
  }
}
