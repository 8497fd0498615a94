package org.setm.dsl.ground;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Span;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;

/** Says when a tuple is in a list. Constant rows of integers become a look-up or a table. */
final class TupleLists {
  /** The entries of a list: those that are constant integers and surely there, and the others. */
  private record Rows(Set<List<Long>> plain, List<Value> others, List<BoolTerm> presence) {}

  private final Context context;

  /** By identity, as one list is often asked about in every case of a generator. */
  private final Map<Value.Array, Rows> rows = new MapMaker().weakKeys().makeMap();

  TupleLists(Context context) {
    this.context = context;
  }

  BoolTerm contains(
      Value.Array list, Value.Tuple tuple, Function<Value, BoolTerm> equals, Span span) {
    boolean integers = tuple.fields().stream().allMatch(Context::isInteger);
    Rows split =
        integers
            ? rows.computeIfAbsent(list, key -> split(list, true, span))
            : split(list, false, span);
    List<BoolTerm> matches = new ArrayList<>();
    if (!split.plain.isEmpty()) {
      matches.add(among(split.plain, tuple));
    }
    for (int i = 0; i < split.others.size(); i++) {
      context.limits.countBinding(span);
      matches.add(context.logic.and(split.presence.get(i), equals.apply(split.others.get(i))));
    }
    return context.logic.or(matches);
  }

  private BoolTerm among(Set<List<Long>> plain, Value.Tuple tuple) {
    List<Long> known = constants(tuple);
    if (known != null) {
      return context.logic.constant(plain.contains(known));
    }
    List<IntTerm> fields = tuple.fields().stream().map(context.numbers::integer).toList();
    List<List<Long>> possible = new ArrayList<>();
    for (List<Long> row : plain) {
      context.limits.tick();
      if (IntStream.range(0, row.size())
          .allMatch(i -> fields.get(i).extent().contains(row.get(i)))) {
        possible.add(row);
      }
    }
    return context.terms.comparisons().table(fields, possible);
  }

  private Rows split(Value.Array list, boolean findPlain, Span span) {
    Entries entries = Entries.of(list, span, context);
    Rows split = new Rows(new LinkedHashSet<>(), new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < entries.values().size(); i++) {
      Value.Tuple entry = (Value.Tuple) entries.values().get(i);
      BoolTerm present = entries.presence().get(i);
      List<Long> row = findPlain && present.isTrue() ? constants(entry) : null;
      if (row != null) {
        split.plain.add(row);
      } else {
        split.others.add(entry);
        split.presence.add(present);
      }
    }
    return split;
  }

  private static @Nullable List<Long> constants(Value.Tuple tuple) {
    List<Long> row = new ArrayList<>();
    for (Value field : tuple.fields()) {
      if (field instanceof Value.Whole whole) {
        row.add(whole.value());
      } else if (field instanceof Value.Truth truth && truth.term().isConstant()) {
        row.add(truth.term().isTrue() ? 1L : 0L);
      } else {
        return null;
      }
    }
    return row;
  }
}
