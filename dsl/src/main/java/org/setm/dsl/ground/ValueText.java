package org.setm.dsl.ground;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.engine.base.IntSet;

/** Writes constants as a model would. */
public final class ValueText {
  private static final int BRIEF_ITEMS = 12;

  /** Shorter runs of integers read better written out. */
  private static final int SHORTEST_RANGE = 4;

  /** Enum values are written out for longer, since their order means less to a reader. */
  private static final int SHORTEST_ENUM_RANGE = 40;

  private ValueText() {}

  public static String element(long value, Type type) {
    return type instanceof Type.Enumeration names && names.all().contains(value)
        ? Names.write(names.valueAt(value))
        : Long.toString(value);
  }

  /** In lowest terms: "1/3", "-2". */
  public static String fraction(BigFraction value) {
    BigInteger denominator = value.getDenominator().abs();
    String numerator = (value.signum() < 0 ? "-" : "") + value.getNumerator().abs();
    return denominator.equals(BigInteger.ONE) ? numerator : numerator + "/" + denominator;
  }

  /** As a decimal if one is exact: "12.5", "1/3". */
  public static String decimal(BigFraction value) {
    try {
      return value.bigDecimalValue().stripTrailingZeros().toPlainString();
    } catch (ArithmeticException endless) {
      return fraction(value);
    }
  }

  /** A set in braces, with "..." after {@code most} items. */
  public static String set(IntSet members, Type element, int most) {
    List<String> items = new ArrayList<>();
    long shortest = element instanceof Type.Enumeration ? SHORTEST_ENUM_RANGE : SHORTEST_RANGE;
    for (int i = 0; i < members.rangeCount() && items.size() <= most; i++) {
      IntSet run = IntSet.range(members.low(i), members.high(i));
      if (run.size() >= shortest) {
        items.add(element(run.min(), element) + ".." + element(run.max(), element));
      } else {
        Arrays.stream(run.toArray()).forEach(member -> items.add(element(member, element)));
      }
    }
    return "{"
        + (items.size() > most
            ? String.join(", ", items.subList(0, most)) + ", ..."
            : String.join(", ", items))
        + "}";
  }

  /**
   * A set for a message: cut short if it is long, and without braces if it is a range of integers.
   */
  public static String brief(IntSet members, Type element) {
    boolean range =
        members.rangeCount() == 1 && members.size() > 1 && !(element instanceof Type.Enumeration);
    return range ? members.min() + ".." + members.max() : set(members, element, BRIEF_ITEMS);
  }

  /** A value on one line, with "..." after {@code most} items of any set or list. */
  public static String of(Value value, Type type, int most) {
    return of(value, type, most, ValueText::decimal);
  }

  /** The same, with each rational as {@code number} writes it. JSON needs {@link #fraction}. */
  public static String of(Value value, Type type, int most, Function<BigFraction, String> number) {
    if (value instanceof Value.Whole whole) {
      return element(whole.value(), type);
    } else if (value instanceof Value.Fraction fraction) {
      return number.apply(fraction.value());
    } else if (value instanceof Value.Members set) {
      return set(set.members(), type.element(), most);
    } else if (value instanceof Value.Truth truth && truth.term().isConstant()) {
      return type == Basic.BOOL
          ? Boolean.toString(truth.term().isTrue())
          : truth.term().isTrue() ? "1" : "0";
    } else if (value instanceof Value.Array array) {
      List<String> items =
          entries(array, type, most, entry -> of(entry, type.element(), most, number));
      return "[" + String.join(", ", items) + (array.entries().size() > most ? ", ...]" : "]");
    } else if (value instanceof Value.Tuple tuple && type instanceof Type.TupleOf fields) {
      return "(" + String.join(", ", fields(tuple, fields, most, number)) + ")";
    }
    return "...";
  }

  /** The fields of a tuple, each after its name if it has one. */
  public static List<String> fields(
      Value.Tuple tuple, Type.TupleOf type, int most, Function<BigFraction, String> number) {
    List<String> fields = new ArrayList<>();
    for (Type.TupleOf.Field field : type.fields()) {
      String name = field.name();
      fields.add(
          (name == null ? "" : Names.write(name) + ": ")
              + of(tuple.fields().get(fields.size()), field.type(), most, number));
    }
    return fields;
  }

  /** The first entries of a list, each after its index unless the list simply counts from 1. */
  public static List<String> entries(
      Value.Array array, Type type, int most, Function<Value, String> text) {
    Type index = type instanceof Type.ListOf list ? list.index() : Basic.INT;
    boolean plain =
        !(index instanceof Type.Enumeration)
            && array.indices().equals(IntSet.range(1, array.entries().size()));
    long[] keys = array.indices().toArray();
    List<String> items = new ArrayList<>();
    for (int i = 0; i < Math.min(most, keys.length); i++) {
      items.add((plain ? "" : element(keys[i], index) + ": ") + text.apply(array.entries().get(i)));
    }
    return items;
  }

  /** " (when v = 1, w = 2)", or nothing if no name has a constant value. */
  public static String when(@Nullable Environment environment) {
    String known = bindings(environment);
    return known.isEmpty() ? "" : " (when " + known + ")";
  }

  /** "v = 1, w = 2", for the names that have a constant value. */
  public static String bindings(@Nullable Environment environment) {
    StringJoiner text = new StringJoiner(", ");
    for (Environment frame : Environment.known(environment)) {
      text.add(
          Names.write(frame.binding().name())
              + " = "
              + of(frame.value(), frame.binding().type(), BRIEF_ITEMS / 2));
    }
    return text.toString();
  }
}
