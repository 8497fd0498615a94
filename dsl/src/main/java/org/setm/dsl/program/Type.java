package org.setm.dsl.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;

/** The type of an expression. */
public sealed interface Type permits Basic, Type.Enumeration, Type.SetOf, Type.ListOf {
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
    }
    return null;
  }
}
