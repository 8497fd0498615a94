package org.setm.dsl.ground;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** What an expression comes to once everything but the variables is known. */
public sealed interface Value {
  /** A constant integer, or the position of an enum value. */
  record Whole(long value) implements Value {}

  record Fraction(BigFraction value) implements Value {}

  record Members(IntSet members) implements Value {}

  /** A truth value, constant or not. */
  record Truth(BoolTerm term) implements Value {}

  record OpenInt(IntTerm term) implements Value {}

  /** A rational that depends on variables. The denominator is always positive. */
  record OpenRatio(IntTerm numerator, IntTerm denominator) implements Value {}

  /** A rational that depends on a real variable. */
  record OpenReal(RealTerm term) implements Value {}

  record OpenSet(SetTerm term) implements Value {}

  record Tuple(List<Value> fields) implements Value {}

  static Value of(RealTerm term) {
    return term.op() instanceof RealOp.Constant known
        ? new Fraction(known.value())
        : new OpenReal(term);
  }

  static Value of(IntTerm term) {
    return term.isConstant() ? new Whole(term.extent().min()) : new OpenInt(term);
  }

  static Value of(SetTerm term) {
    return term.isConstant() ? new Members(term.extent()) : new OpenSet(term);
  }

  /** Passes on each term that the value is made of. */
  default void forEachTerm(Consumer<Term> action) {
    if (this instanceof Truth truth) {
      action.accept(truth.term);
    } else if (this instanceof OpenInt number) {
      action.accept(number.term);
    } else if (this instanceof OpenRatio ratio) {
      action.accept(ratio.numerator);
      action.accept(ratio.denominator);
    } else if (this instanceof OpenReal real) {
      action.accept(real.term);
    } else if (this instanceof OpenSet set) {
      action.accept(set.term);
    } else if (this instanceof Tuple tuple) {
      tuple.fields.forEach(field -> field.forEachTerm(action));
    } else if (this instanceof Array array) {
      array.entries.forEach(entry -> entry.forEachTerm(action));
      array.presence.forEach(action);
    }
  }

  /** A list: one entry for each index. */
  final class Array implements Value {
    private final IntSet indices;
    private final List<Value> entries;
    private final List<BoolTerm> presence;
    private final boolean contingent;
    private long @Nullable [] keys;
    private int hash;

    private Array(
        IntSet indices, List<Value> entries, List<BoolTerm> presence, boolean contingent) {
      this.indices = indices;
      this.entries = entries;
      this.presence = presence;
      this.contingent = contingent;
    }

    public static Array of(IntSet indices, List<Value> entries) {
      return new Array(indices, entries, List.of(), false);
    }

    public static Array of(List<Value> entries) {
      return of(IntSet.range(1, entries.size()), entries);
    }

    /** A list that has each entry only if its condition holds. */
    static Array contingent(List<Value> entries, List<BoolTerm> presence) {
      return new Array(IntSet.range(1, entries.size()), entries, presence, true);
    }

    public IntSet indices() {
      return indices;
    }

    public List<Value> entries() {
      return entries;
    }

    /** Whether variables decide which entries there are, so that positions mean nothing. */
    public boolean isContingent() {
      return contingent;
    }

    /** For a contingent list, the condition under which an entry is there. */
    public BoolTerm presence(int position) {
      return presence.get(position);
    }

    /** The entry at one of the indices. */
    public Value at(long index) {
      if (indices.rangeCount() == 1) {
        return entries.get((int) (index - indices.min()));
      }
      if (keys == null) {
        keys = indices.toArray();
      }
      return entries.get(Arrays.binarySearch(keys, index));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Array that
              && contingent == that.contingent
              && indices.equals(that.indices)
              && entries.equals(that.entries)
              && presence.equals(that.presence));
    }

    @Override
    public int hashCode() {
      if (hash == 0) {
        hash = entries.hashCode();
      }
      return hash;
    }
  }
}
