package org.setm.dsl.io.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;

/** A value in a data or solution file. */
public sealed interface Datum
    permits Cell,
        Datum.Numeral,
        Datum.Flag,
        Datum.Text,
        Datum.Nothing,
        Datum.Sequence,
        Datum.Table,
        Datum.Members,
        Datum.Labelled,
        Datum.Shaped,
        Datum.Calculation {
  Span span();

  /** What kind of value this is, for a message. */
  String kind();

  /** The value inside MiniZinc's {@code {"set": ...}} or {@code {"e": ...}}; else this itself. */
  default Datum withoutTag(String tag) {
    return this instanceof Table table ? table.only(tag).orElse(this) : this;
  }

  /** The cells of a table that it is made of. */
  default List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    addCells(this, cells);
    return cells;
  }

  private static void addCells(Datum datum, List<Cell> cells) {
    if (datum instanceof Cell cell) {
      cells.add(cell);
    } else if (datum instanceof Sequence list) {
      list.items.forEach(item -> addCells(item, cells));
    } else if (datum instanceof Labelled array) {
      array.entries.forEach(entry -> addCells(entry.value, cells));
    }
  }

  /** The error for a value that is not what a parameter or variable needs. */
  default ProblemException unlike(String name, String wanted) {
    return new ProblemException(
        Code.DATA, span(), "`" + name + "` needs " + wanted + " here, but this is " + kind());
  }

  record Numeral(Span span, BigDecimal value) implements Datum {
    static final int MOST_DIGITS = 1000;

    /** Reads a decimal that is known to be well formed. */
    public static Numeral of(Span span, String digits) {
      try {
        if (digits.length() <= 2 * MOST_DIGITS) {
          BigDecimal value = new BigDecimal(digits);
          if (Math.abs((long) value.scale()) <= MOST_DIGITS) {
            return new Numeral(span, value);
          }
        }
      } catch (NumberFormatException hugeExponent) {
        // Refused below, like any other number with too many digits.
      }
      throw new ProblemException(Code.OVERFLOW, span, span.quoted() + " has too many digits");
    }

    public boolean isWhole() {
      return value.stripTrailingZeros().scale() <= 0;
    }

    public long whole() {
      try {
        return value.longValueExact();
      } catch (ArithmeticException overflow) {
        throw new ProblemException(Code.OVERFLOW, span, span.quoted() + " does not fit in 64 bits");
      }
    }

    @Override
    public String kind() {
      return isWhole() ? "an integer" : "a fraction";
    }
  }

  record Flag(Span span, boolean value) implements Datum {
    @Override
    public String kind() {
      return "a Boolean";
    }
  }

  record Text(Span span, String value) implements Datum {
    @Override
    public String kind() {
      return "a string";
    }
  }

  record Nothing(Span span) implements Datum {
    @Override
    public String kind() {
      return "`null`";
    }
  }

  record Sequence(Span span, List<Datum> items) implements Datum {
    /** The items as the members of a set, where a pair is a range. */
    public IntSet asSet(String name, ToLongFunction<Datum> member) {
      IntSetBuilder members = new IntSetBuilder();
      for (Datum item : items) {
        if (!(item instanceof Sequence range)) {
          members.add(member.applyAsLong(item));
        } else if (range.items.size() == 2) {
          members.add(
              member.applyAsLong(range.items.get(0)), member.applyAsLong(range.items.get(1)));
        } else {
          throw item.unlike(name, "a member, or a range like `[5, 9]`,");
        }
      }
      return members.build();
    }

    @Override
    public String kind() {
      return "a list";
    }
  }

  /** An object. No two of its keys are equal. */
  record Table(Span span, List<Field> fields) implements Datum {
    /** The value of the only field, if that is its key. */
    public Optional<Datum> only(String key) {
      return fields.size() == 1 ? get(key) : Optional.empty();
    }

    public Optional<Datum> get(String key) {
      return fields.stream()
          .filter(field -> field.key.value.equals(key))
          .map(Field::value)
          .findFirst();
    }

    @Override
    public String kind() {
      return only("set").isPresent() ? "a set" : "an object";
    }
  }

  record Field(Text key, Datum value) {}

  /** A set, in which a {@link Sequence} of two is a range. */
  record Members(Span span, List<Datum> items) implements Datum {
    @Override
    public String kind() {
      return "a set";
    }
  }

  /**
   * An array whose entries each come with their index, in any order.
   *
   * @param inParts whether the entries of one index may be parts of a set or a row
   */
  record Labelled(Span span, List<Entry> entries, boolean inParts) implements Datum {
    public Labelled(Span span, List<Entry> entries) {
      this(span, entries, false);
    }

    @Override
    public String kind() {
      return "a list";
    }
  }

  /** Arithmetic in MiniZinc data, until the names in it are known. */
  record Calculation(Span span, String operator, Datum left, Datum right) implements Datum {
    @Override
    public String kind() {
      return "a calculation";
    }
  }

  record Entry(Datum label, Datum value) {}

  /** An array as its index sets and its entries, row by row. */
  record Shaped(Span span, List<Datum> axes, List<Datum> items) implements Datum {
    @Override
    public String kind() {
      return "an array with " + Words.count(axes.size(), "index", "indices");
    }
  }
}
