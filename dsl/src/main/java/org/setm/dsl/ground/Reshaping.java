package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;

/**
 * Fits a parameter's value to its declared indices, and checks it against its declared domain.
 *
 * @param blank stands for each entry that labelled data leaves out
 */
record Reshaping(
    Declaration declaration,
    List<IntSet> axes,
    Allowed allowed,
    @Nullable Value blank,
    Limits limits) {
  /** A {@link Declaration.Domain}, worked out. */
  record Allowed(@Nullable IntSet members, List<Allowed> fields) {}

  Reshaping filling(Value value, Expr written) {
    checkDomain(value, written, declaration.type().leaf(), allowed, "");
    return new Reshaping(declaration, axes, allowed, value, limits);
  }

  Value apply(Value value, Expr written) {
    if (axes.size() > 1
        && value instanceof Value.Array list
        && !list.entries().isEmpty()
        && !(list.entries().get(0) instanceof Value.Array)) {
      long size = axes.stream().mapToLong(IntSet::size).reduce(1, LongMath::saturatedMultiply);
      if (size != list.entries().size()) {
        throw problem(
            written.span(),
            "needs a list for each row, or "
                + Words.count(size, "entry", "entries")
                + " in one list, but has "
                + Words.number(list.entries().size()));
      }
      checkDomain(value, written, declaration.type().leaf(), allowed, "");
      return folded(list.entries(), 0);
    }
    return fit(value, written, written.type(), 0);
  }

  /** The entries come row by row. */
  private Value folded(List<Value> entries, int level) {
    if (level == axes.size()) {
      return entries.get(0);
    }
    IntSet axis = axes.get(level);
    return Value.Array.of(
        axis,
        Lists.partition(entries, entries.size() / (int) axis.size()).stream()
            .map(row -> folded(row, level + 1))
            .toList());
  }

  /** {@code written} is the smallest part of the text that is known to hold the value. */
  private Value fit(Value value, Expr written, Type given, int level) {
    if (level == axes.size() || !(value instanceof Value.Array array)) {
      checkDomain(value, written, declaration.type().leaf(), allowed, "");
      return value;
    }
    boolean sparse = checkAxis(array, written, given, level);
    List<Value> entries = new ArrayList<>();
    for (int i = 0; i < array.entries().size(); i++) {
      Expr item = itemOf(written, array, i);
      Type type = isWrittenOut(written, array) ? item.type() : given.element();
      entries.add(fit(array.entries().get(i), item, type, level + 1));
    }
    return sparse
        ? filled(Value.Array.of(array.indices(), entries), level)
        : Value.Array.of(axes.get(level), entries);
  }

  private Value filled(Value.Array given, int level) {
    Span span = declaration.axes().get(level).indices().span();
    IntSet axis = axes.get(level);
    limits.expectBindings(axis.size(), span);
    Value missing =
        level + 1 == axes.size()
            ? requireNonNull(blank)
            : filled(Value.Array.of(List.of()), level + 1);
    List<Value> entries = new ArrayList<>();
    for (int range = 0; range < axis.rangeCount(); range++) {
      for (long offset = 0; offset <= axis.high(range) - axis.low(range); offset++) {
        limits.countEntry(span);
        long index = axis.low(range) + offset;
        entries.add(given.indices().contains(index) ? given.at(index) : missing);
      }
    }
    return Value.Array.of(axis, entries);
  }

  /** Returns whether entries are left out, for the default to stand in. */
  private boolean checkAxis(Value.Array array, Expr written, Type given, int level) {
    Span span = written.span();
    IntSet axis = axes.get(level);
    Expr indices = declaration.axes().get(level).indices();
    Type index = indices.type().element();
    // Data that numbers its entries in any other way than a plain list means those numbers.
    boolean numbered =
        written.form() instanceof Form.Items items
            && (!items.indices().equals(IntSet.range(1, items.items().size()))
                || (blank != null && items.labelled()));
    if (blank != null && array.entries().isEmpty()) {
      return true;
    } else if (given instanceof Type.ListOf list
        && (list.index() instanceof Type.Enumeration || numbered)
        && list.index() == index) {
      IntSet missing = axis.minus(array.indices());
      IntSet extra = array.indices().minus(axis);
      boolean lacks = !missing.isEmpty() && blank == null;
      if (lacks || !extra.isEmpty()) {
        String what = lacks ? "needs an entry" : "takes no entry";
        throw problem(
            span,
            what + " for `" + ValueText.element((lacks ? missing : extra).min(), index) + "`");
      }
      return !missing.isEmpty();
    } else if (axis.size() != array.entries().size()) {
      throw problem(
          span,
          "needs "
              + Words.count(axis.size(), "entry", "entries")
              + " here, one for each of "
              + indices.span().quoted()
              + ", but has "
              + Words.number(array.entries().size())
              + (blank != null && axis.size() > array.entries().size()
                  ? "; only entries with labels can be left to the default"
                  : ""));
    }
    return false;
  }

  /** {@code leaf} is the declared type without its levels of list. */
  private void checkDomain(Value value, Expr written, Type leaf, Allowed domain, String where) {
    IntSet members = domain.members;
    if (members == null && domain.fields.isEmpty()) {
      return;
    } else if (value instanceof Value.Array array) {
      for (int i = 0; i < array.entries().size(); i++) {
        limits.tick();
        checkDomain(array.entries().get(i), itemOf(written, array, i), leaf, domain, where);
      }
    } else if (value instanceof Value.Tuple tuple && leaf instanceof Type.TupleOf type) {
      for (int i = 0; i < domain.fields.size(); i++) {
        String name = type.fields().get(i).name();
        checkDomain(
            tuple.fields().get(i),
            written.form() instanceof Form.Tuple parts ? parts.fields().get(i) : written,
            type.typeAt(i).leaf(),
            domain.fields.get(i),
            name == null ? "has its field " + (i + 1) + " " : "has its field `" + name + "` ");
      }
    }
    IntSet held =
        value instanceof Value.Whole whole
            ? IntSet.of(whole.value())
            : value instanceof Value.Members set ? set.members() : IntSet.EMPTY;
    if (members != null && !members.containsAll(held)) {
      Type type = leaf instanceof Type.SetOf ? leaf.element() : leaf;
      throw problem(
          written.span(),
          (where.isEmpty() ? "is " : where)
              + "declared within "
              + ValueText.brief(members, type)
              + ", which does not hold "
              + ValueText.element(held.minus(members).min(), type));
    }
  }

  private static boolean isWrittenOut(Expr written, Value.Array array) {
    return written.form() instanceof Form.Items list
        && list.items().size() == array.entries().size();
  }

  private static Expr itemOf(Expr written, Value.Array array, int position) {
    return isWrittenOut(written, array)
        ? ((Form.Items) written.form()).items().get(position)
        : written;
  }

  private ProblemException problem(Span span, String complaint) {
    Problem problem = new Problem(Code.DATA, span, "`" + declaration.name() + "` " + complaint);
    Span declared = declaration.heading().nameSpan();
    return new ProblemException(
        span.source() == declared.source()
            ? problem
            : problem.noting(declared, "it is declared here"));
  }
}
