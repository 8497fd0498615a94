package org.setm.dsl.type;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.setm.dsl.io.data.DataFormat;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;

/** Folds the flat entries of MiniZinc's {@code array2d(rows, columns, [...])} and its kin. */
final class ShapedArrays {
  /** An index set, and the type of its members. */
  record Axis(Type index, IntSet members) {}

  private static final int MOST_ROWS = 20_000_000;

  private ShapedArrays() {}

  /** Whether it is a JSON list of single values, which MiniZinc takes for an array of any shape. */
  static boolean isFlat(Datum datum, Enums enums) {
    return datum instanceof Datum.Sequence list
        && !list.items().isEmpty()
        && list.items().stream().allMatch(item -> isSingle(item, enums))
        && DataFormat.of(datum.span().source()) == DataFormat.JSON;
  }

  /** An object whose key is an enum value is a row. */
  private static boolean isSingle(Datum item, Enums enums) {
    return item instanceof Datum.Table table
        ? Stream.of("set", "e")
            .anyMatch(tag -> table.only(tag).isPresent() && !enums.valueNames().contains(tag))
        : item instanceof Datum.Numeral || item instanceof Datum.Flag || item instanceof Datum.Text;
  }

  /** An axis is empty if only the model knows it. One such takes its size from the entries. */
  static List<Axis> completed(String parameter, Datum.Shaped array, List<Optional<Axis>> axes) {
    long size = 1;
    for (Axis axis : axes.stream().flatMap(Optional::stream).toList()) {
      size = LongMath.saturatedMultiply(size, axis.members.size());
      if (size > MOST_ROWS) {
        throw new ProblemException(
            Code.TOO_LARGE,
            array.span(),
            "the index sets of `" + parameter + "` make more than 20,000,000 entries");
      }
    }
    int given = array.items().size();
    long unknown = axes.stream().filter(Optional::isEmpty).count();
    long rest = unknown == 0 || size == 0 ? 1 : given / size;
    if (unknown > 1) {
      throw new ProblemException(
          Code.DATA,
          array.axes().get(axes.indexOf(Optional.<Axis>empty())).span(),
          "in `"
              + parameter
              + "`, the size of this index set is not known here; write it as a range of numbers");
    } else if (size * rest != given) {
      throw new ProblemException(
          Code.DATA,
          array.span(),
          "`"
              + parameter
              + "` has "
              + Words.count(given, "entry", "entries")
              + " here, but its index sets make "
              + (unknown == 0 ? "" : "a multiple of ")
              + Words.number(size));
    }
    return axes.stream()
        .map(axis -> axis.orElseGet(() -> new Axis(Basic.INT, IntSet.range(1, rest))))
        .toList();
  }

  static Expr folded(Span span, List<Axis> axes, List<Expr> entries, Type leaf) {
    if (axes.isEmpty()) {
      return entries.get(0);
    }
    Axis axis = axes.get(0);
    List<Axis> inner = axes.subList(1, axes.size());
    int count = (int) axis.members.size();
    List<Expr> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      int step = entries.size() / count;
      rows.add(folded(span, inner, entries.subList(row * step, (row + 1) * step), leaf));
    }
    Type type = leaf;
    for (int level = axes.size() - 1; level >= 0; level--) {
      type = new Type.ListOf(axes.get(level).index, type);
    }
    return Expr.literal(span, type, new Form.Items(axis.members, rows));
  }
}
