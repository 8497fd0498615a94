package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.grammar.ast.Dimension;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.NameUse;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.VariableDecl;
import org.setm.dsl.parse.Habits;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;

/** Types the declaration of one variable. */
final class VariableChecker {
  private final VariableDecl variable;
  private final ExpressionChecker expressions;
  private final String name;
  private Locals locals;

  VariableChecker(VariableDecl variable, ExpressionChecker expressions, Locals locals) {
    this.variable = variable;
    this.expressions = expressions;
    this.locals = locals;
    this.name = "`" + variable.getName() + "`";
  }

  static boolean isScalarInteger(Named named) {
    return named instanceof VariableDecl variable
        && "int".equals(variable.getKeyword())
        && variable.getDimensions().isEmpty();
  }

  /** Statements such as {@code show x;} read as the declaration of an enum variable. */
  static void refuseForeignType(Named named, Syntax syntax) {
    if (named instanceof VariableDecl variable
        && variable.getEnumeration() != null
        && variable.getEnumeration().getTarget().eIsProxy()) {
      Span span = syntax.span(variable.getEnumeration());
      Optional<String> advice = Habits.ofType(span.text());
      if (advice.isPresent() && !syntax.parsed().mayHaveLost(span.text())) {
        throw Fixes.offering(
            new ProblemException(Code.SYNTAX, span, advice.get()),
            Fixes.ofType(span, syntax.span(variable)));
      }
    }
  }

  static Expr indexSet(Expr indices, String name) {
    if (!indices.type().isSet()) {
      String advice = indices.type() == Basic.INT ? "write `1.." + indices.span().text() + "`" : "";
      throw Fixes.offering(
          Expect.mismatch(indices, "the indices of " + name + " are a set", advice),
          advice.isEmpty()
              ? List.of()
              : List.of(Fixes.change(indices.span(), "1.." + indices.span().text())));
    }
    return Expect.constant(indices, "the indices of " + name);
  }

  static Type arrayOf(List<Declaration.Axis> axes, Type entry) {
    Type type = entry;
    for (int i = axes.size() - 1; i >= 0; i--) {
      type = new Type.ListOf(elementOf(axes.get(i).indices()), type);
    }
    return type;
  }

  /** {@code repeats} are the later declarations of the same integer. */
  Declaration check(Declaration.Heading heading, List<VariableDecl> repeats) {
    List<Declaration.Axis> axes = new ArrayList<>();
    for (Dimension dimension : variable.getDimensions()) {
      Expr indices = indexSet(expressions.check(dimension.getIndices(), locals), name);
      Binder binder = dimension.getBinder();
      locals = binder == null ? locals : expressions.bind(locals, binder, elementOf(indices), true);
      axes.add(new Declaration.Axis(binder == null ? null : locals.find(binder), indices));
    }
    switch (Objects.requireNonNullElse(variable.getKeyword(), "enum")) {
      case "real" -> {
        return new Declaration(
            heading, arrayOf(axes, Basic.RATIONAL), axes, new Declaration.Real(ends()));
      }
      case "bool" -> {
        if (variable.getDomain() != null) {
          throw new ProblemException(
              Code.TYPE,
              locals.span(variable.getDomain()),
              "a Boolean variable has no domain; write `bool "
                  + Names.write(variable.getName())
                  + ";`");
        }
        return new Declaration(heading, arrayOf(axes, Basic.BOOL), axes, new Declaration.Flag());
      }
      case "set" -> {
        Declaration.Subset subset = subset();
        return new Declaration(
            heading, arrayOf(axes, new Type.SetOf(elementOf(subset.upper()))), axes, subset);
      }
      case "int" -> {
        List<Expr> domains = new ArrayList<>(List.of(integerDomain(variable)));
        repeats.forEach(repeat -> domains.add(integerDomain(repeat)));
        return new Declaration(
            heading, arrayOf(axes, Basic.INT), axes, new Declaration.Scalar(List.copyOf(domains)));
      }
      default -> {
        Expr all = enumeration();
        List<Expr> domains =
            variable.getDomain() == null
                ? List.of(all)
                : List.of(all, bound(variable.getDomain(), all.type().element(), "the domain of "));
        return new Declaration(
            heading, arrayOf(axes, all.type().element()), axes, new Declaration.Scalar(domains));
      }
    }
  }

  private List<Expr> ends() {
    Expression domain = variable.getDomain();
    if (domain == null) {
      return List.of();
    }
    List<Expression> ends = OperatorChecker.endsOf(domain);
    if (ends.size() != 2) {
      throw new ProblemException(
          Code.TYPE,
          locals.span(domain),
          "the domain of the real "
              + name
              + " is an interval with its ends written out, such as `0..2.5`; for other limits, add a constraint");
    }
    return ends.stream()
        .map(
            end ->
                Expect.constant(
                    Expect.that(
                        expressions.check(end, locals),
                        Type::isNumber,
                        "the ends of an interval are numbers"),
                    "the domain of " + name))
        .toList();
  }

  private Declaration.Subset subset() {
    Expr upper = bound(variable.getDomain(), Basic.NOTHING, "the upper bound of ");
    Expr lower =
        variable.getLower() == null
            ? null
            : bound(variable.getLower(), elementOf(upper), "the lower bound of ");
    Expr size = variable.getSize() == null ? null : expressions.check(variable.getSize(), locals);
    if (size != null) {
      Expect.that(
          size,
          type -> type == Basic.INT || Type.join(type, new Type.SetOf(Basic.INT)) != null,
          "the size of " + name + " is a number or a range");
      Expect.constant(size, "the size of " + name);
    }
    return new Declaration.Subset(upper, lower, size);
  }

  private Expr integerDomain(VariableDecl declared) {
    if (declared.getDomain() == null) {
      throw new ProblemException(
          Code.TYPE,
          locals.syntax().nameSpan(declared),
          name
              + " needs a domain, as in `"
              + locals.span(declared).text().replaceFirst("\\s*;?$", "")
              + " in 1..9;`");
    }
    return bound(declared.getDomain(), Basic.INT, "the domain of ");
  }

  private Expr enumeration() {
    NameUse use = variable.getEnumeration();
    Span span = locals.span(use);
    refuseForeignType(variable, locals.syntax());
    Expr all = expressions.check(use, locals);
    if (!(use.getTarget() instanceof EnumDecl)) {
      String advice =
          all.type() instanceof Type.SetOf && all.type().element() == Basic.INT
              ? "write `int " + Names.write(variable.getName()) + " in " + span.text() + ";`"
              : "";
      throw Expect.mismatch(all, "a variable's type is `int`, `bool`, `set` or an enum", advice);
    }
    return all;
  }

  private Expr bound(Expression node, Type element, String what) {
    Type wanted = new Type.SetOf(element);
    Expr set =
        Expect.that(
            expressions.check(node, locals),
            type -> Type.join(type, wanted) != null,
            what + name + " is " + wanted.singular());
    return Expect.constant(set, what + name);
  }

  private static Type elementOf(Expr set) {
    return set.type().element() == Basic.NOTHING ? Basic.INT : set.type().element();
  }
}
