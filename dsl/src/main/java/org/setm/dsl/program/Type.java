package org.setm.dsl.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;

/** The type of an expression. */
public sealed interface Type
    permits Basic, Type.Enumeration, Type.SetOf, Type.ListOf, Type.TupleOf {
  /** "an integer". */
  String singular();

  /** "integers". */
  String plural();

  /** A value of an enum is its position, from 1. Each enum is a type of its own. */
  final class Enumeration implements Type {
    private final String name;
    private final List<String> values;
    private final Map<String, Integer> positions = new HashMap<>();

    public Enumeration(String name, List<String> values) {
      this.name = name;
      this.values = List.copyOf(values);
      for (int i = 0; i < values.size(); i++) {
        positions.putIfAbsent(values.get(i), i + 1);
      }
    }

    public String name() {
      return name;
    }

    public List<String> values() {
      return values;
    }

    public IntSet all() {
      return IntSet.range(1, values.size());
    }

    public String valueAt(long position) {
      return values.get((int) position - 1);
    }

    public Optional<Integer> positionOf(String value) {
      return Optional.ofNullable(positions.get(value));
    }

    @Override
    public String singular() {
      return "a value of `" + name + "`";
    }

    @Override
    public String plural() {
      return "values of `" + name + "`";
    }
  }

  record SetOf(Type element) implements Type {
    @Override
    public String singular() {
      return element == Basic.NOTHING ? "a set" : "a set of " + element.plural();
    }

    @Override
    public String plural() {
      return element == Basic.NOTHING ? "sets" : "sets of " + element.plural();
    }
  }

  record ListOf(Type index, Type element) implements Type {
    @Override
    public String singular() {
      return element == Basic.NOTHING ? "a list" : "a list of " + element.plural();
    }

    @Override
    public String plural() {
      return element == Basic.NOTHING ? "lists" : "lists of " + element.plural();
    }
  }

  /** Two or more fields, of any types. */
  record TupleOf(List<Field> fields) implements Type {
    public record Field(@Nullable String name, Type type) {}

    /** A message spells out no more fields than this, those of inner tuples included. */
    private static final int MOST_SPELLED = 24;

    public int size() {
      return fields.size();
    }

    /** Positions count from 0 here. */
    public Type typeAt(int position) {
      return fields.get(position).type;
    }

    /** The names of the fields that have one. */
    public List<String> names() {
      return fields.stream().flatMap(field -> Stream.ofNullable(field.name)).toList();
    }

    public boolean isNamed() {
      return fields.stream().allMatch(field -> field.name != null);
    }

    public OptionalInt positionOf(String name) {
      return IntStream.range(0, size()).filter(i -> name.equals(fields.get(i).name)).findFirst();
    }

    @Override
    public String singular() {
      return "a tuple `" + written(this, MOST_SPELLED) + "`";
    }

    @Override
    public String plural() {
      return "tuples `" + written(this, MOST_SPELLED) + "`";
    }

    private static String written(Type type, int room) {
      if (type instanceof TupleOf tuple) {
        return room == 0
            ? "(...)"
            : tuple.fields.stream()
                .map(
                    field ->
                        (field.name == null ? "" : field.name + ": ")
                            + written(field.type, room / tuple.size()))
                .collect(Collectors.joining(", ", "(", ")"));
      } else if (type instanceof SetOf || type instanceof ListOf) {
        return (type instanceof SetOf ? "set of " : "list of ") + written(type.element(), room);
      } else if (type instanceof Enumeration enumeration) {
        return enumeration.name;
      }
      return type == Basic.INT
          ? "int"
          : type == Basic.RATIONAL ? "real" : type == Basic.BOOL ? "bool" : "...";
    }

    /** A field with no name takes that of its counterpart. Different names do not mix. */
    private @Nullable TupleOf join(TupleOf other) {
      if (size() != other.size()) {
        return null;
      }
      List<Field> joined = new ArrayList<>();
      Set<String> names = new HashSet<>();
      for (int i = 0; i < size(); i++) {
        String theirs = other.fields.get(i).name;
        String name = fields.get(i).name == null ? theirs : fields.get(i).name;
        Type type = Type.join(typeAt(i), other.typeAt(i));
        if (type == null
            || (theirs != null && !theirs.equals(name))
            || (name != null && !names.add(name))) {
          return null;
        }
        joined.add(new Field(name, type));
      }
      return new TupleOf(List.copyOf(joined));
    }
  }

  /** Whether arithmetic takes it. */
  default boolean isNumber() {
    return this == Basic.INT
        || this == Basic.RATIONAL
        || this == Basic.BOOL
        || this == Basic.NOTHING;
  }

  /** Whether a set can hold it. */
  default boolean isElement() {
    return this == Basic.INT || this == Basic.NOTHING || this instanceof Enumeration;
  }

  default boolean isOrdered() {
    return isNumber() || this instanceof Enumeration;
  }

  default boolean isSet() {
    return this instanceof SetOf || this == Basic.NOTHING;
  }

  /** The type of a set's members or a list's entries. */
  default Type element() {
    return Basic.NOTHING;
  }

  /** What is left when every level of list is taken off. */
  default Type leaf() {
    return this instanceof ListOf list ? list.element.leaf() : this;
  }

  /** The type that has the values of both, or null if they do not mix. */
  static @Nullable Type join(Type a, Type b) {
    if (a.equals(b) || a == Basic.NOTHING || b == Basic.NOTHING) {
      return a == Basic.NOTHING ? b : a;
    } else if (a.isNumber() && b.isNumber()) {
      return a == Basic.RATIONAL || b == Basic.RATIONAL ? Basic.RATIONAL : Basic.INT;
    } else if (a instanceof SetOf && b instanceof SetOf) {
      Type element = join(a.element(), b.element());
      return element == null ? null : new SetOf(element);
    } else if (a instanceof ListOf first && b instanceof ListOf second) {
      Type element = join(a.element(), b.element());
      return element == null
          ? null
          : new ListOf(first.index.equals(second.index) ? first.index : Basic.MIXED, element);
    } else if (a instanceof TupleOf first && b instanceof TupleOf second) {
      return first.join(second);
    }
    return null;
  }
}
