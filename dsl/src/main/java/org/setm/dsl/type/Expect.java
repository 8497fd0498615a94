package org.setm.dsl.type;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;

/** Type checks whose errors all read "what is needed, but `this` is that". */
final class Expect {
  private Expect() {}

  static Expr that(Expr expr, Predicate<Type> fits, String need) {
    if (!fits.test(expr.type())) {
      throw mismatch(expr, need, "");
    }
    return expr;
  }

  static Expr condition(Expr expr, String need) {
    return that(expr, type -> type == Basic.BOOL || type == Basic.NOTHING, need);
  }

  static Expr set(Expr expr, String need) {
    return that(expr, Type::isSet, need);
  }

  /** {@code what} is a phrase such as "the domain of `x`". */
  static Expr constant(Expr expr, String what) {
    if (!expr.constant()) {
      throw new ProblemException(
          Code.NOT_CONSTANT,
          expr.span(),
          what + " must be constant, but " + expr.span().quoted() + " depends on a variable");
    }
    return expr;
  }

  /** The type that all of the expressions have. {@code need} says that they must be alike. */
  static Type common(List<Expr> expressions, String need) {
    Type common = Basic.NOTHING;
    Expr witness = null;
    for (Expr expr : expressions) {
      Type joined = Type.join(common, expr.type());
      if (joined == null) {
        throw new ProblemException(
            Code.TYPE,
            expr.span(),
            need + ", but " + is(requireNonNull(witness)) + " and " + is(expr));
      }
      witness = joined.equals(common) ? witness : expr;
      common = joined;
    }
    return common;
  }

  static ProblemException mismatch(Expr expr, String need, String advice) {
    return new ProblemException(
        Code.TYPE,
        expr.span(),
        need + ", but " + is(expr) + (advice.isEmpty() ? "" : "; " + advice));
  }

  static void validName(Named named, Syntax syntax) {
    if (!Names.isPlain(named.getName())) {
      Span span = syntax.nameSpan(named);
      if (named.getName().isEmpty() || !Names.isQuoted(span.text())) {
        throw new ProblemException(Code.SYNTAX, span, Names.refusal(named.getName()));
      }
    }
  }

  static void distinct(List<Binder> binders, Syntax syntax) {
    Set<String> seen = new HashSet<>();
    for (Binder binder : binders) {
      if (!seen.add(binder.getName())) {
        throw new ProblemException(
            Code.DUPLICATE_NAME,
            syntax.span(binder),
            "`" + binder.getName() + "` is already in this list of names");
      }
    }
  }

  private static String is(Expr expr) {
    return expr.span().quoted() + " is " + expr.type().singular();
  }
}
