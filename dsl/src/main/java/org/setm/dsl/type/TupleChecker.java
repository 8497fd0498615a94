package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.grammar.ast.Field;
import org.setm.dsl.grammar.ast.FieldUse;
import org.setm.dsl.grammar.ast.NamePattern;
import org.setm.dsl.grammar.ast.Parenthesized;
import org.setm.dsl.grammar.ast.TuplePattern;
import org.setm.dsl.parse.Brackets;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Pattern;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** Types tuples, their fields, and the patterns that take them apart. */
final class TupleChecker {
  /** Types share their parts, so a few lines could make one that is too large to walk. */
  private static final int MOST_PARTS = 1000;

  /** A pattern, and the locals with its names in them. */
  record Bound(Pattern pattern, Locals inside) {}

  private final ExpressionChecker expressions;

  TupleChecker(ExpressionChecker expressions) {
    this.expressions = expressions;
  }

  /** How many levels of list and fields of tuples a type has in all. */
  static int parts(Type type) {
    if (type instanceof Type.TupleOf tuple) {
      return tuple.fields().stream().mapToInt(field -> 1 + parts(field.type())).sum();
    }
    return type instanceof Type.ListOf ? 1 + parts(type.element()) : 0;
  }

  /** The type of a tuple whose fields are labelled as in these brackets. */
  static Type.TupleOf typeOf(Parenthesized brackets, List<Type> types, Locals locals) {
    if (types.size() == 1) {
      throw new ProblemException(
          Code.SYNTAX,
          locals.span(brackets),
          "a tuple has two or more fields; add one, or remove the name `"
              + brackets.getFields().get(0).getLabel()
              + "`");
    }
    List<Type.TupleOf.Field> fields = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Field field : brackets.getFields()) {
      String name = field.getLabel();
      if (name != null) {
        Span span = locals.syntax().span(field, AstPackage.Literals.FIELD__LABEL);
        if (name.isEmpty() || !(Names.isPlain(name) || Names.isQuoted(span.text()))) {
          throw new ProblemException(Code.SYNTAX, span, Names.refusal(name));
        } else if (!names.add(name)) {
          throw new ProblemException(
              Code.DUPLICATE_NAME, span, "this tuple already has a field `" + name + "`");
        }
      }
      fields.add(new Type.TupleOf.Field(name, types.get(fields.size())));
    }
    Type.TupleOf type = new Type.TupleOf(List.copyOf(fields));
    if (parts(type) > MOST_PARTS) {
      throw new ProblemException(
          Code.TOO_LARGE,
          locals.span(brackets),
          "a tuple has at most "
              + Words.number(MOST_PARTS)
              + " fields, with those of the tuples in it; use a list");
    }
    return type;
  }

  Expr literal(Parenthesized brackets, Span span, Locals locals) {
    List<Expr> fields = new ArrayList<>();
    for (Field field : brackets.getFields()) {
      if (field.getType() != null) {
        Span type = locals.span(field.getType());
        throw new ProblemException(
            Code.TYPE, type, "a value belongs here, but " + type.quoted() + " is a type");
      }
      fields.add(expressions.check(field.getValue(), locals));
    }
    return new Expr(
        span,
        typeOf(brackets, fields.stream().map(Expr::type).toList(), locals),
        Expr.allConstant(fields),
        new Form.Tuple(List.copyOf(fields)));
  }

  Expr named(FieldUse use, Span span, Locals locals) {
    Expr tuple = expressions.check(use.getTuple(), locals);
    String name = use.getField();
    if (tuple.type() == Basic.NOTHING) {
      return field(tuple, 0, span);
    }
    if (!(tuple.type() instanceof Type.TupleOf type)) {
      throw Expect.mismatch(
          tuple,
          "only a tuple has fields",
          tuple.type().leaf() instanceof Type.TupleOf ? "take one of its entries first" : "");
    }
    OptionalInt position = type.positionOf(name);
    if (position.isEmpty()) {
      Span written = locals.syntax().span(use, AstPackage.Literals.FIELD_USE__FIELD);
      throw Fixes.offering(
          new ProblemException(
              Code.TYPE,
              written,
              tuple.span().quoted()
                  + " has no field `"
                  + name
                  + "`, as it is "
                  + type.singular()
                  + (type.names().isEmpty()
                      ? "; take a field by its position, as in `"
                          + tuple.span().shortened()
                          + "[1]`"
                      : Words.suggestion(name, type.names()))),
          Fixes.ofName(written, name, type.names()));
    }
    return field(tuple, position.getAsInt(), span);
  }

  /** Where the fields are of one kind, the position may be any constant, such as a generator's. */
  static Expr at(Expr tuple, Type.TupleOf type, Expr position, Span span) {
    Expect.that(
        position,
        given -> given == Basic.INT || given == Basic.NOTHING,
        "the position of a field is an integer");
    Expect.constant(position, "the position of a field");
    if (position.type() == Basic.NOTHING) {
      return new Expr(span, Basic.NOTHING, tuple.constant(), new Form.Field(tuple, 0));
    }
    OptionalLong written = writtenOut(position);
    if (written.isPresent()) {
      if (written.getAsLong() < 1 || written.getAsLong() > type.size()) {
        throw new ProblemException(
            Code.TYPE,
            position.span(),
            tuple.span().quoted()
                + " has no field "
                + written.getAsLong()
                + "; its positions are 1.."
                + type.size());
      }
      return field(tuple, (int) written.getAsLong() - 1, span);
    }
    Binding whole = new Binding("tuple", type, tuple.constant());
    Expr local = new Expr(tuple.span(), type, tuple.constant(), new Form.Local(whole));
    List<Expr> fields =
        IntStream.range(0, type.size()).mapToObj(i -> field(local, i, tuple.span())).toList();
    Type common = Basic.NOTHING;
    for (Expr field : fields) {
      common = Type.join(common, field.type());
      if (common == null) {
        throw new ProblemException(
            Code.TYPE,
            position.span(),
            "the fields of "
                + tuple.span().quoted()
                + " are of different kinds, so the position must be a plain number, such as `1`");
      }
    }
    Form entry = new Form.Index(Expr.list(tuple.span(), common, fields), List.of(position));
    return new Expr(
        span,
        common,
        tuple.constant(),
        new Form.Bind(
            new Pattern.Name(whole), tuple, new Expr(span, common, tuple.constant(), entry)));
  }

  /** Gives the names of a pattern the types of what they receive from {@code source}. */
  Bound bind(NamePattern pattern, Type type, Expr source, Locals outside) {
    if (pattern instanceof Binder binder) {
      Locals inside = expressions.bind(outside, binder, type, source.constant());
      return new Bound(new Pattern.Name(inside.find(binder)), inside);
    }
    List<NamePattern> written = ((TuplePattern) pattern).getParts();
    if (type != Basic.NOTHING
        && !(type instanceof Type.TupleOf tuple && tuple.size() == written.size())) {
      Span span = outside.span(pattern);
      throw new ProblemException(
          Code.TYPE,
          span,
          span.quoted()
              + " takes apart a tuple of "
              + written.size()
              + " fields, but "
              + source.span().quoted()
              + " gives it "
              + type.singular());
    }
    List<Pattern> parts = new ArrayList<>();
    Locals locals = outside;
    for (int i = 0; i < written.size(); i++) {
      Bound part = bind(written.get(i), typeAt(type, i), source, locals);
      parts.add(part.pattern);
      locals = part.inside;
    }
    return new Bound(new Pattern.Parts(List.copyOf(parts)), locals);
  }

  /** In a tuple's pattern, {@code _} may stand for each field that is of no interest. */
  static void requireDistinct(List<NamePattern> patterns, Locals locals) {
    Expect.distinct(
        Brackets.binders(patterns).stream()
            .filter(one -> !(one.getName().equals("_") && one.eContainer() instanceof TuplePattern))
            .toList(),
        locals.syntax());
  }

  private static OptionalLong writtenOut(Expr number) {
    if (number.form() instanceof Form.Global global
        && global.declaration().body() instanceof Declaration.Constant constant) {
      return writtenOut(constant.value());
    }
    return number.form() instanceof Form.Whole whole
        ? OptionalLong.of(whole.value())
        : OptionalLong.empty();
  }

  private static Expr field(Expr tuple, int position, Span span) {
    return new Expr(
        span, typeAt(tuple.type(), position), tuple.constant(), new Form.Field(tuple, position));
  }

  private static Type typeAt(Type type, int position) {
    return type instanceof Type.TupleOf tuple ? tuple.typeAt(position) : Basic.NOTHING;
  }
}
