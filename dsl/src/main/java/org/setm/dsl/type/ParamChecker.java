package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.Dimension;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.ParamDecl;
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
    StatedType entry =
        param.getType() == null
            ? StatedType.NONE
            : new StatedType.Reader(name, expressions, locals).of(param.getType());
    Expr domain = entry.domain().members();
    Expr blank = param.getBlank() == null ? null : blank();
    Type stated =
        VariableChecker.arrayOf(
            axes, blank == null ? entry.type() : entryType(blank, entry.type()));
    Expr fallback = param.getValue() == null ? null : written(param.getValue(), locals);
    Type expected =
        fallback == null ? stated : conform(fallback, fallback.type(), stated, axes.size());

    Optional<Supplies.Definition> definition = supplies.definition(param);
    Optional<Datum> datum = supplies.datum(param);
    Expr value;
    boolean flat = false;
    if (definition.isPresent()) {
      value =
          written(
              ((ParamDecl) definition.get().statement()).getValue(),
              Locals.of(definition.get().syntax()));
    } else if (datum.isPresent()) {
      Type under = expected;
      for (int level = 0; level < axes.size(); level++) {
        under = under.element();
      }
      DataChecker.Target target =
          new DataChecker.Target(
              param.getName(),
              under,
              blank,
              param.getType() == null,
              domain == null ? null : WrittenSets.of(domain).orElse(null));
      flat =
          axes.size() > 1
              && !(under instanceof Type.ListOf)
              && ShapedArrays.isFlat(datum.get(), enums);
      value =
          DataNotes.check(
              target,
              datum.get(),
              flat ? new Type.ListOf(Basic.INT, under) : expected,
              enums,
              supplies);
    } else if (fallback != null) {
      value = fallback;
    } else if (blank != null && supplies.isComplete()) {
      value = axes.isEmpty() ? blank : Expr.list(heading.nameSpan(), Basic.NOTHING, List.of());
    } else {
      throw supplies.missing(param, "...");
    }
    // A default such as 1 may stand for a rational, unless the type is stated.
    boolean widened =
        param.getType() == null
            && expected.leaf() == Basic.INT
            && value.type().leaf() == Basic.RATIONAL;
    Type given = flat ? VariableChecker.arrayOf(axes, value.type().element()) : value.type();
    Type type =
        conform(value, given, widened ? withLeaf(expected, Basic.RATIONAL) : expected, axes.size());
    return new Declaration(
        heading, type, axes, new Declaration.Constant(value, entry.domain(), blank));
  }

  private Expr blank() {
    if (param.getValue() != null) {
      throw new ProblemException(
          Code.SYNTAX,
          locals.span(param.getBlank()),
          "`default` fills in what the data leaves out, so it cannot stand beside `= value`; remove one of them");
    }
    return written(param.getBlank(), locals);
  }

  private Type entryType(Expr blank, Type stated) {
    Type type = conform(blank.type(), stated, 0);
    if (type == null) {
      throw Expect.mismatch(
          blank, "the default of " + name + " is " + DataChecker.wanted(stated), "");
    }
    return type;
  }

  private Expr written(Expression node, Locals where) {
    Expr value = expressions.check(node, where);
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

  private Type conform(Expr value, Type given, Type expected, int axes) {
    Type type = conform(given, expected, axes);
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
    if (joined instanceof Type.TupleOf both
        && given instanceof Type.TupleOf tuple
        && expected instanceof Type.TupleOf wanted) {
      List<Type.TupleOf.Field> fields = new ArrayList<>();
      for (int i = 0; i < both.size(); i++) {
        Type field = conform(tuple.typeAt(i), wanted.typeAt(i), 0);
        if (field == null) {
          return null;
        }
        fields.add(new Type.TupleOf.Field(both.fields().get(i).name(), field));
      }
      return new Type.TupleOf(List.copyOf(fields));
    }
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
