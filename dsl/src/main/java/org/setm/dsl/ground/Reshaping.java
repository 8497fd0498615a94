package org.setm.dsl.ground;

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

/** Fits a parameter's value to its declared indices, and checks it against its declared domain. */
record Reshaping(Declaration declaration, List<IntSet> axes, @Nullable IntSet domain) {
  Value apply(Value value, Expr written) {
    return axes.isEmpty() && domain == null ? value : fit(value, written, written.type(), 0);
  }

  /** {@code written} is the smallest part of the text that is known to hold the value. */
  private Value fit(Value value, Expr written, Type given, int level) {
    if (!(value instanceof Value.Array array)) {
      checkDomain(value, written.span());
      return value;
    }
    if (level >= axes.size() && domain == null) {
      return value;
    }
    IntSet indices =
        level < axes.size() ? checkedAxis(array, written, given, level) : array.indices();
    List<Value> entries = new ArrayList<>();
    for (int i = 0; i < array.entries().size(); i++) {
      Value entry = array.entries().get(i);
      entries.add(
          written.form() instanceof Form.Items list && list.items().size() == array.entries().size()
              ? fit(entry, list.items().get(i), list.items().get(i).type(), level + 1)
              : fit(entry, written, given.element(), level + 1));
    }
    return Value.Array.of(indices, entries);
  }

  private IntSet checkedAxis(Value.Array array, Expr written, Type given, int level) {
    Span span = written.span();
    IntSet axis = axes.get(level);
    Expr indices = declaration.axes().get(level).indices();
    Type index = indices.type().element();
    // Data that numbers its entries in any other way than a plain list means those numbers.
    boolean numbered =
        written.form() instanceof Form.Items items
            && !items.indices().equals(IntSet.range(1, items.items().size()));
    if (given instanceof Type.ListOf list
        && (list.index() instanceof Type.Enumeration || numbered)
        && list.index() == index) {
      IntSet missing = axis.minus(array.indices());
      IntSet extra = array.indices().minus(axis);
      if (!missing.isEmpty() || !extra.isEmpty()) {
        String what = missing.isEmpty() ? "takes no entry" : "needs an entry";
        throw problem(
            span,
            what
                + " for `"
                + ValueText.element((missing.isEmpty() ? extra : missing).min(), index)
                + "`");
      }
    } else if (axis.size() != array.entries().size()) {
      throw problem(
          span,
          "needs "
              + Words.count(axis.size(), "entry", "entries")
              + " here, one for each of "
              + indices.span().quoted()
              + ", but has "
              + Words.number(array.entries().size()));
    }
    return axis;
  }

  private void checkDomain(Value value, Span span) {
    IntSet held =
        value instanceof Value.Whole whole
            ? IntSet.of(whole.value())
            : value instanceof Value.Members set ? set.members() : IntSet.EMPTY;
    if (domain != null && !domain.containsAll(held)) {
      Type leaf = declaration.type().leaf();
      Type type = leaf instanceof Type.SetOf ? leaf.element() : leaf;
      throw problem(
          span,
          "is declared within "
              + ValueText.brief(domain, type)
              + ", which does not hold "
              + ValueText.element(held.minus(domain).min(), type));
    }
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
