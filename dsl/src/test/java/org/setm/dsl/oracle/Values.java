package org.setm.dsl.oracle;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** The interpreter's values: a {@code Boolean}, a {@link Rational}, a set or an array. */
final class Values {
  record Members(NavigableSet<Rational> all) {}

  record Array(List<Rational> indices, List<?> entries) {
    Object at(Object index) {
      int position = indices.indexOf(number(index));
      if (position < 0) {
        throw new Undefined();
      }
      return entries.get(position);
    }
  }

  private Values() {}

  static Rational number(Object value) {
    return value instanceof Boolean truth ? Rational.of(truth ? 1 : 0) : (Rational) value;
  }

  static List<Rational> range(long low, long high) {
    return LongStream.rangeClosed(low, high).mapToObj(Rational::of).toList();
  }

  static Members set(Collection<?> members) {
    NavigableSet<Rational> all = new TreeSet<>();
    members.forEach(member -> all.add(number(member)));
    return new Members(all);
  }

  static NavigableSet<Rational> members(Object set) {
    return ((Members) set).all();
  }

  static Array list(List<?> entries) {
    return new Array(range(1, entries.size()), entries);
  }

  /** What a generator ranges over: a set ascending, or the first dimension of an array. */
  static List<?> items(Object value) {
    return value instanceof Array array ? array.entries() : List.copyOf(members(value));
  }

  static List<Object> rowByRow(Object value) {
    if (!(value instanceof Array array)) {
      return List.of(value);
    }
    List<Object> flat = new ArrayList<>();
    array.entries().forEach(entry -> flat.addAll(rowByRow(entry)));
    return flat;
  }

  static List<Rational> numbers(Object array) {
    return rowByRow(array).stream().map(Values::number).toList();
  }

  static String text(Object value, Kind kind) {
    if (value instanceof Array array) {
      return array.entries().stream().map(e -> text(e, kind)).collect(joining(", ", "[", "]"));
    } else if (value instanceof Members set) {
      return set.all().stream().map(e -> text(e, kind.element())).collect(joining(", ", "{", "}"));
    }
    return kind == Kind.COLOUR
        ? Kind.COLOURS.get((int) number(value).numerator() - 1)
        : value.toString();
  }
}
