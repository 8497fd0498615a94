package org.setm.dsl.io.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.io.table.Field;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.engine.base.IntSet;

/** Writes constants as the cells of a table. */
final class Fields {
  /** Shorter runs of integers are written out. */
  private static final int SHORTEST_RANGE = 10;

  /** A longer decimal is written as a fraction. */
  private static final int LONGEST_DECIMAL = 40;

  private static final Pattern SPLITS = Pattern.compile("(?s).*[;\\r\\n].*|[{\\['].*");

  private Fields() {}

  static Field of(@Nullable Value value, Type type) {
    if (value == null) {
      return Field.text("undefined");
    } else if (value instanceof Value.Whole whole) {
      return type instanceof Type.Enumeration names && names.all().contains(whole.value())
          ? Field.choice(names.values(), (int) whole.value() - 1)
          : label(whole.value(), type);
    } else if (value instanceof Value.Truth truth) {
      return type == Basic.BOOL
          ? Field.truth(truth.term().isTrue())
          : Field.number(truth.term().isTrue() ? "1" : "0");
    } else if (value instanceof Value.Fraction fraction) {
      return of(fraction.value());
    } else if (value instanceof Value.Members set) {
      List<Field> members = members(set.members(), type.element(), SHORTEST_RANGE);
      return members.size() == 1
          ? members.get(0)
          : Field.text(
              members.isEmpty()
                  ? "{}"
                  : members.stream().map(Field::text).collect(Collectors.joining("; ")));
    }
    return Field.text(ValueText.of(value, type, Integer.MAX_VALUE));
  }

  static Field of(BigFraction value) {
    String decimal = ValueText.decimal(value);
    String fraction = ValueText.fraction(value);
    return !decimal.contains("/")
            && (decimal.length() <= LONGEST_DECIMAL || decimal.equals(fraction))
        ? Field.number(decimal)
        : Field.text(fraction);
  }

  static Field label(long value, Type type) {
    String text = Shape.label(value, type);
    return type instanceof Type.Enumeration ? Field.text(text) : Field.number(text);
  }

  /** A cell for each member, but one for a run of at least {@code shortestRange} integers. */
  static List<Field> members(IntSet set, Type element, int shortestRange) {
    List<Field> members = new ArrayList<>();
    for (int i = 0; i < set.rangeCount(); i++) {
      IntSet run = IntSet.range(set.low(i), set.high(i));
      if (run.size() >= shortestRange && !(element instanceof Type.Enumeration)) {
        members.add(Field.text(run.min() + ".." + run.max()));
      } else {
        Arrays.stream(run.toArray()).forEach(member -> members.add(label(member, element)));
      }
    }
    return members;
  }

  /** Whether any set of this type can be read back from one cell. */
  static boolean fitsOneCell(Type set) {
    return !(set.element() instanceof Type.Enumeration names)
        || names.values().stream().noneMatch(name -> SPLITS.matcher(name).matches());
  }
}
