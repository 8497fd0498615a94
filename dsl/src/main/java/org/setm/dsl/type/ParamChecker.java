package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.Dimension;
import org.setm.dsl.grammar.ast.DomainType;
import org.setm.dsl.grammar.ast.ListType;
import org.setm.dsl.grammar.ast.ParamDecl;
import org.setm.dsl.grammar.ast.PlainType;
import org.setm.dsl.grammar.ast.SetType;
import org.setm.dsl.grammar.ast.TypeSpec;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;

/** Types one parameter, and picks its value: {@code -D} beats data, which beats the default. */
final class ParamChecker {
  private final ParamDecl param;
  private final ExpressionChecker expressions;
  private final Locals locals;
  private final String name;
  private @Nullable Expr domain;

  ParamChecker(ParamDecl param, ExpressionChecker expressions, Locals locals) {
    this.param = param;
    this.expressions = expressions;
    this.locals = locals;
    this.name = "`" + param.getName() + "`";
  }

  Declaration check(Declaration.Heading heading, Supplies supplies, Enums enums) {
    List<Declaration.Axis> axes = new ArrayList<>();
    for (Dimension dimension : param.getDimensions()) {
      if (dimension.getBinder() != null) {
        throw new ProblemException(
            Code.SYNTAX,
            locals.span(dimension.getBinder()),
            "only a variable's index can be named; write `param a[S] = [... for i in S];`");
      }
      axes.add(
          new Declaration.Axis(
              null,
              VariableChecker.indexSet(expressions.check(dimension.getIndices(), locals), name)));
    }
    Type stated =
        VariableChecker.arrayOf(
            axes, param.getType() == null ? Basic.NOTHING : stated(param.getType()));
    Expr fallback = param.getValue() == null ? null : written(param, locals);
    Type expected = fallback == null ? stated : conform(fallback, stated, axes.size());

    Optional<Supplies.Definition> definition = supplies.definition(param);
    Optional<Datum> datum = supplies.datum(param);
    Expr value;
    if (definition.isPresent()) {
      value =
          written((ParamDecl) definition.get().statement(), Locals.of(definition.get().syntax()));
    } else if (datum.isPresent()) {
      value =
          DataChecker.check(
              param.getName(),
              datum.get(),
              expected,
              param.getType() == null,
              domain == null ? null : WrittenSets.of(domain).orElse(null),
              enums);
    } else if (fallback != null) {
      value = fallback;
    } else {
      throw supplies.missing(param, "...");
    }
    // A default such as 1 may stand for a rational, unless the type is stated.
    boolean widened =
        param.getType() == null
            && expected.leaf() == Basic.INT
            && value.type().leaf() == Basic.RATIONAL;
    Type type =
        conform(value, widened ? withLeaf(expected, Basic.RATIONAL) : expected, axes.size());
    return new Declaration(heading, type, axes, new Declaration.Constant(value, domain));
  }

  private Expr written(ParamDecl statement, Locals where) {
    Expr value = expressions.check(statement.getValue(), where);
    if (!value.constant()) {
      throw new ProblemException(
          Code.NOT_CONSTANT,
          value.span(),
          "a parameter is constant, but "
              + value.span().quoted()
              + " depends on a variable; name it with `def` instead");
    }
    return value;
  }

  private Type stated(TypeSpec spec) {
    if (spec instanceof PlainType plain) {
      return plain.getKeyword().equals("int")
          ? Basic.INT
          : plain.getKeyword().equals("real") ? Basic.RATIONAL : Basic.BOOL;
    } else if (spec instanceof ListType list) {
      return new Type.ListOf(Basic.INT, stated(list.getElement()));
    } else if (spec instanceof SetType set) {
      Type element = stated(set.getElement());
      if (!element.isElement()) {
        throw new ProblemException(
            Code.TYPE,
            locals.span(set.getElement()),
            "a set holds integers or enum values, not " + element.plural());
      }
      return new Type.SetOf(element);
    }
    Expr set = expressions.check(((DomainType) spec).getDomain(), locals);
    domain =
        Expect.constant(
            Expect.set(set, "a type is `int`, `real`, `bool`, a set, `set of` or `list of`"),
            "the type of " + name);
    return set.type().element();
  }

  private Type conform(Expr value, Type expected, int axes) {
    Type type = conform(value.type(), expected, axes);
    if (type == null) {
      Code code = locals.syntax().sources().contains(value.span().source()) ? Code.TYPE : Code.DATA;
      throw new ProblemException(
          code,
          value.span(),
          name
              + " is "
              + DataChecker.wanted(expected)
              + ", but this value is "
              + value.type().singular());
    }
    return type;
  }

  /** The type of a parameter with such a value. Its declared axes replace the value's indices. */
  private static @Nullable Type conform(Type given, Type expected, int axes) {
    if (given instanceof Type.ListOf list && expected instanceof Type.ListOf wanted) {
      Type element = conform(list.element(), wanted.element(), axes - 1);
      return element == null
          ? null
          : new Type.ListOf(axes > 0 ? wanted.index() : list.index(), element);
    }
    Type joined = Type.join(given, expected);
    boolean narrower = given == Basic.BOOL || (joined != null && !joined.equals(expected));
    return expected.isNumber() && expected != Basic.NOTHING && narrower && given != expected
        ? null
        : joined;
  }

  private static Type withLeaf(Type type, Type leaf) {
    return type instanceof Type.ListOf list
        ? new Type.ListOf(list.index(), withLeaf(list.element(), leaf))
        : leaf;
  }
}
