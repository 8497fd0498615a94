package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.NamePattern;
import org.setm.dsl.grammar.ast.Parenthesized;
import org.setm.dsl.grammar.ast.TuplePattern;

/** What round brackets hold: an expression, the fields of a tuple, or names for them. */
public final class Brackets {
  private Brackets() {}

  /** The expression in brackets that only group it. */
  public static Optional<Expression> inner(Expression node) {
    return node instanceof Parenthesized brackets
            && brackets.getFields().size() == 1
            && brackets.getFields().get(0).getLabel() == null
        ? Optional.ofNullable(brackets.getFields().get(0).getValue())
        : Optional.empty();
  }

  /** The names that patterns introduce, in order. */
  public static List<Binder> binders(List<NamePattern> patterns) {
    List<Binder> binders = new ArrayList<>();
    for (NamePattern pattern : patterns) {
      if (pattern instanceof TuplePattern tuple) {
        binders.addAll(binders(tuple.getParts()));
      } else {
        binders.add((Binder) pattern);
      }
    }
    return binders;
  }
}
