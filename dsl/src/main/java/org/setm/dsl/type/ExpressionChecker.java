package org.setm.dsl.type;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.grammar.ast.BoolLiteral;
import org.setm.dsl.grammar.ast.Call;
import org.setm.dsl.grammar.ast.Cardinality;
import org.setm.dsl.grammar.ast.Chain;
import org.setm.dsl.grammar.ast.Conditional;
import org.setm.dsl.grammar.ast.DefDecl;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.FieldUse;
import org.setm.dsl.grammar.ast.Generator;
import org.setm.dsl.grammar.ast.Indexed;
import org.setm.dsl.grammar.ast.Let;
import org.setm.dsl.grammar.ast.ListLiteral;
import org.setm.dsl.grammar.ast.Minus;
import org.setm.dsl.grammar.ast.NamePattern;
import org.setm.dsl.grammar.ast.NameUse;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.Not;
import org.setm.dsl.grammar.ast.NumberLiteral;
import org.setm.dsl.grammar.ast.Parenthesized;
import org.setm.dsl.grammar.ast.Quantifier;
import org.setm.dsl.grammar.ast.SetLiteral;
import org.setm.dsl.parse.Brackets;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Pattern;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** Types expressions. */
final class ExpressionChecker {
  private final Globals globals;
  private final OperatorChecker operators = new OperatorChecker(this);
  private final TupleChecker tuples = new TupleChecker(this);
  private final Homonyms homonyms = new Homonyms();

  record Loops(List<Form.Loop> loops, Locals inside, boolean constant) {}

  ExpressionChecker(Globals globals) {
    this.globals = globals;
  }

  Expr check(Expression node, Locals locals) {
    return globals.hasHomonyms()
        ? homonyms.around(node, locals, () -> typed(node, locals))
        : typed(node, locals);
  }

  private Expr typed(Expression node, Locals locals) {
    ReadingBudget.tick();
    Optional<Expression> grouped = Brackets.inner(node);
    if (grouped.isPresent()) {
      Expr inner = check(grouped.get(), locals);
      boolean atom = inner.form() instanceof Form.Global || inner.form() instanceof Form.Index;
      return atom
          ? inner
          : new Expr(locals.span(node), inner.type(), inner.constant(), inner.form());
    }
    Span span = locals.span(node);
    if (node instanceof NumberLiteral number) {
      return number(number.getText(), "", span);
    } else if (node instanceof BoolLiteral truth) {
      return Expr.literal(span, Basic.BOOL, new Form.Truth(truth.isValue()));
    } else if (node instanceof NameUse use) {
      return name(use, span, locals);
    } else if (node instanceof Chain chain) {
      Expr result = globals.orders().ofOperator(operators.chain(chain, span, locals));
      return warnOfLeftArrow(chain, result, locals);
    } else if (node instanceof Not not) {
      Expr operand = Expect.condition(check(not.getOperand(), locals), "`not` takes a condition");
      return Expr.apply(span, Basic.BOOL, Operation.NOT, List.of(operand));
    } else if (node instanceof Minus minus) {
      return minus.getOperand() instanceof NumberLiteral number
          ? number(number.getText(), "-", span)
          : OperatorChecker.arithmetic(
              span, Operation.NEGATE, "-", List.of(check(minus.getOperand(), locals)));
    } else if (node instanceof Cardinality bars) {
      return FunctionChecker.size(span, "`|...|`", check(bars.getOperand(), locals));
    } else if (node instanceof Indexed indexed) {
      return index(indexed, span, locals);
    } else if (node instanceof Parenthesized brackets) {
      return tuples.literal(brackets, span, locals);
    } else if (node instanceof FieldUse use) {
      return tuples.named(use, span, locals);
    } else if (node instanceof ListLiteral) {
      return listing(node, span, locals, this::check, "the entries of a list must be of one kind");
    } else if (node instanceof SetLiteral) {
      Expr parts =
          listing(node, span, locals, this::setPart, "the members of a set must be of one kind");
      return Expr.apply(
          span, new Type.SetOf(parts.type().element().element()), Operation.UNION, List.of(parts));
    } else if (node instanceof Call call) {
      return call(call, span, locals);
    }
    return withBody(node, span, locals);
  }

  Locals bind(Locals outer, Binder binder, Type type, boolean constant) {
    return globals.types().bind(outer, binder, type, constant);
  }

  private Expr withBody(Expression node, Span span, Locals locals) {
    if (node instanceof Quantifier quantifier) {
      Loops loops = loops(node.getGenerators(), locals);
      String word = quantifier.isUniversal() ? "`forall`" : "`exists`";
      Expr body =
          Expect.condition(check(quantifier.getBody(), loops.inside), word + " needs a condition");
      return new Expr(
          span,
          Basic.BOOL,
          loops.constant && body.constant(),
          new Form.Quantified(quantifier.isUniversal(), loops.loops, body));
    } else if (node instanceof Conditional choice) {
      Expr condition =
          Expect.condition(check(choice.getCondition(), locals), "`if` needs a condition");
      List<Expr> branches =
          List.of(check(choice.getWhenTrue(), locals), check(choice.getWhenFalse(), locals));
      Type type = Expect.common(branches, "the branches of `if` must be of one kind");
      return new Expr(
          span,
          type,
          condition.constant() && Expr.allConstant(branches),
          new Form.If(condition, branches.get(0), branches.get(1)));
    }
    Let let = (Let) node;
    Expr value = check(let.getValue(), locals);
    TupleChecker.requireDistinct(List.of(let.getPattern()), locals);
    TupleChecker.Bound bound = tuples.bind(let.getPattern(), value.type(), value, locals);
    Expr body = check(let.getBody(), bound.inside());
    return new Expr(
        span,
        body.type(),
        value.constant() && body.constant(),
        new Form.Bind(bound.pattern(), value, body));
  }

  private Expr warnOfLeftArrow(Chain chain, Expr expr, Locals locals) {
    if (expr.form() instanceof Form.Apply less
        && less.operation() == Operation.LESS
        && less.operands().get(0).type() == Basic.BOOL) {
      LeftArrows.warning(chain, less.operands().get(1), locals).ifPresent(globals.problems()::add);
    }
    return expr;
  }

  /** The type of a call's only argument, if it has one and that is sound. */
  private Type argumentType(Call call, Locals locals) {
    if (!call.getGenerators().isEmpty()) {
      return new Type.ListOf(Basic.INT, Basic.NOTHING);
    }
    try {
      return call.getItems().size() == 1
          ? check(call.getItems().get(0), locals).type()
          : Basic.NOTHING;
    } catch (ProblemException reportedOnceTheCallIsRight) {
      return Basic.NOTHING;
    }
  }

  private static Expr number(String digits, String sign, Span span) {
    if (digits.contains(" ")) {
      throw new ProblemException(
          Code.SYNTAX, span, "a number has no spaces in it; for a range, write `..`");
    }
    BigDecimal value = digits.length() > 1000 ? null : new BigDecimal(sign + digits);
    if (value != null && digits.contains(".")) {
      return DataChecker.fraction(span, value);
    } else if (value == null || value.toBigInteger().bitLength() >= Long.SIZE) {
      throw new ProblemException(Code.OVERFLOW, span, span.quoted() + " does not fit in 64 bits");
    }
    return Expr.literal(span, Basic.INT, new Form.Whole(value.longValue()));
  }

  private Expr name(NameUse use, Span span, Locals locals) {
    Named target = use.getTarget();
    if (target instanceof Binder binder) {
      Binding binding = locals.find(binder);
      return new Expr(span, binding.type(), binding.constant(), new Form.Local(binding));
    }
    String name = Names.read(span.text());
    List<Type> meanings = globals.hasHomonyms() ? globals.meanings(name) : List.of();
    if (meanings.size() > 1) {
      Type meant = homonyms.choose(use, span, meanings);
      if (meant != Homonyms.DECLARED) {
        return globals.value(name, span, meant);
      }
    }
    return target.eIsProxy() ? globals.undeclared(span, locals) : globals.use(target, span);
  }

  private Expr call(Call call, Span span, Locals locals) {
    DefDecl definition = call.getDefinition();
    boolean isUsers = definition != null && !definition.eIsProxy();
    Span nameSpan =
        locals
            .syntax()
            .span(
                call,
                definition == null
                    ? AstPackage.Literals.CALL__KEYWORD
                    : AstPackage.Literals.CALL__DEFINITION);
    String name = Names.read(nameSpan.text());
    if (!isUsers) {
      globals.requireBuiltIn(name, nameSpan, span, locals, () -> argumentType(call, locals));
    }
    List<Expr> arguments =
        call.getGenerators().isEmpty()
            ? call.getItems().stream().map(item -> check(item, locals)).toList()
            : List.of(
                comprehension(
                    call,
                    locals
                        .span(call.getItems().get(0))
                        .to(locals.span(call.getGenerators().get(call.getGenerators().size() - 1))),
                    locals,
                    this::check));
    if (!isUsers) {
      globals.orders().ofFunction(name, span, arguments);
    }
    return isUsers
        ? globals.invoke(requireNonNull(definition), arguments, span)
        : new FunctionChecker(name, span, arguments).check();
  }

  private Expr index(Indexed indexed, Span span, Locals locals) {
    Expr array = check(indexed.getArray(), locals);
    List<Expr> indices = new ArrayList<>();
    Type type = array.type();
    if (array.form() instanceof Form.Index row) {
      indices.addAll(row.indices());
      array = row.array();
    }
    for (Expression node : indexed.getIndices()) {
      Expr index = check(node, locals);
      if (type instanceof Type.TupleOf tuple) {
        array = TupleChecker.at(entry(array, indices, type, span), tuple, index, span);
        indices.clear();
        type = array.type();
        continue;
      } else if (type instanceof Type.ListOf list) {
        Type expected = list.index();
        Expect.that(
            index,
            given -> given.isElement() && Type.join(given, expected) != null,
            array.span().quoted() + " is indexed by " + expected.plural() + " here");
      } else if (type != Basic.NOTHING && indices.isEmpty()) {
        throw Expect.mismatch(array, "only a list takes an index", "");
      } else if (type != Basic.NOTHING) {
        throw new ProblemException(
            Code.TYPE,
            index.span(),
            array.span().quoted()
                + " takes only "
                + Words.count(indices.size(), "index", "indices"));
      }
      indices.add(index);
      type = type.element();
    }
    return entry(array, indices, type, span);
  }

  private static Expr entry(Expr array, List<Expr> indices, Type type, Span span) {
    return indices.isEmpty()
        ? array
        : new Expr(
            span,
            type,
            array.constant() && Expr.allConstant(indices),
            new Form.Index(array, List.copyOf(indices)));
  }

  /** One item between braces, as the set that it adds. Only a written-out range is spliced in. */
  private Expr setPart(Expression node, Locals locals) {
    Expr item = check(node, locals);
    if (OperatorChecker.isRange(node)) {
      return item;
    } else if (!item.type().isElement()) {
      throw Expect.mismatch(
          item,
          "a set holds integers or enum values",
          item.type().isSet()
              ? "join sets with `union`"
              : item.type() instanceof Type.TupleOf
                  ? "tuples go in a list, in square brackets"
                  : "");
    }
    return Expr.apply(item.span(), new Type.SetOf(item.type()), Operation.SINGLETON, List.of(item));
  }

  private Expr listing(
      Expression node,
      Span span,
      Locals locals,
      BiFunction<Expression, Locals, Expr> item,
      String need) {
    if (!node.getGenerators().isEmpty()) {
      return comprehension(node, span, locals, item);
    }
    List<Expr> items = node.getItems().stream().map(one -> item.apply(one, locals)).toList();
    if (node instanceof SetLiteral) {
      Expect.common(items.stream().map(part -> part.as(part.type().element())).toList(), need);
    }
    return Expr.list(span, Expect.common(items, need), items);
  }

  private Expr comprehension(
      Expression node, Span span, Locals locals, BiFunction<Expression, Locals, Expr> item) {
    Loops loops = loops(node.getGenerators(), locals);
    Expr body = item.apply(node.getItems().get(0), loops.inside);
    return new Expr(
        span,
        new Type.ListOf(Basic.INT, body.type()),
        loops.constant && body.constant(),
        new Form.Comprehension(loops.loops, body));
  }

  Loops loops(List<Generator> generators, Locals outside) {
    List<Form.Loop> loops = new ArrayList<>();
    Locals locals = outside;
    boolean constant = true;
    for (Generator generator : generators) {
      Expr source = check(generator.getSource(), locals);
      Expect.that(
          source,
          type -> type.isSet() || type instanceof Type.ListOf,
          "a generator ranges over a set or a list");
      TupleChecker.requireDistinct(generator.getPatterns(), locals);
      List<Pattern> patterns = new ArrayList<>();
      for (NamePattern pattern : generator.getPatterns()) {
        TupleChecker.Bound bound = tuples.bind(pattern, source.type().element(), source, locals);
        patterns.add(bound.pattern());
        locals = bound.inside();
      }
      Expr filter =
          generator.getFilter() == null
              ? null
              : Expect.condition(check(generator.getFilter(), locals), "`where` needs a condition");
      constant &= source.constant() && (filter == null || filter.constant());
      loops.add(new Form.Loop(List.copyOf(patterns), source, filter));
    }
    return new Loops(List.copyOf(loops), locals, constant);
  }
}
