package org.setm.dsl.type;

import java.util.List;
import org.setm.dsl.grammar.ast.DomainType;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.ListType;
import org.setm.dsl.grammar.ast.Parenthesized;
import org.setm.dsl.grammar.ast.PlainType;
import org.setm.dsl.grammar.ast.SetType;
import org.setm.dsl.grammar.ast.TypeSpec;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;

/** The type that a parameter is declared with, and the values that it allows. */
record StatedType(Type type, Declaration.Domain domain) {
  static final StatedType NONE = new StatedType(Basic.NOTHING, Declaration.Domain.ANY);

  /** Reads the type of the parameter with this quoted name. */
  record Reader(String name, ExpressionChecker expressions, Locals locals) {
    StatedType of(TypeSpec spec) {
      if (spec instanceof PlainType plain) {
        Type type =
            switch (plain.getKeyword()) {
              case "int" -> Basic.INT;
              case "real" -> Basic.RATIONAL;
              default -> Basic.BOOL;
            };
        return new StatedType(type, Declaration.Domain.ANY);
      } else if (spec instanceof ListType list) {
        StatedType entry = of(list.getElement());
        return new StatedType(new Type.ListOf(Basic.INT, entry.type), entry.domain);
      } else if (spec instanceof SetType set) {
        StatedType member = of(set.getElement());
        if (!member.type.isElement()) {
          throw new ProblemException(
              Code.TYPE,
              locals.span(set.getElement()),
              "a set holds integers or enum values, not "
                  + member.type.plural()
                  + (member.type instanceof Type.TupleOf ? "; write `list of`" : ""));
        }
        return new StatedType(new Type.SetOf(member.type), member.domain);
      }
      return of(((DomainType) spec).getDomain());
    }

    private StatedType of(Expression domain) {
      if (domain instanceof Parenthesized brackets) {
        List<StatedType> fields =
            brackets.getFields().stream()
                .map(field -> field.getType() != null ? of(field.getType()) : of(field.getValue()))
                .toList();
        return fields.size() == 1 && brackets.getFields().get(0).getLabel() == null
            ? fields.get(0)
            : new StatedType(
                TupleChecker.typeOf(
                    brackets, fields.stream().map(StatedType::type).toList(), locals),
                new Declaration.Domain(null, fields.stream().map(StatedType::domain).toList()));
      }
      Expr set = expressions.check(domain, locals);
      Expect.set(set, "a type is `int`, `real`, `bool`, a set, `set of` or `list of`");
      Expect.constant(set, "the type of " + name);
      return new StatedType(set.type().element(), new Declaration.Domain(set, List.of()));
    }
  }
}
