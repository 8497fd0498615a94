package org.setm.dsl.type;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.Chain;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.Not;
import org.setm.dsl.parse.Brackets;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;

/** Types chains of infix operators. */
final class OperatorChecker {
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("↔", "<->"),
          Map.entry("→", "->"),
          Map.entry("∨", "or"),
          Map.entry("∧", "and"),
          Map.entry("¬", "not "),
          Map.entry("≠", "!="),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("∈", " in"),
          Map.entry("∉", "not in"),
          Map.entry("⊆", " subset"),
          Map.entry("⊈", "not subset"),
          Map.entry("⊇", "superset"),
          Map.entry("∪", "union"),
          Map.entry("\\", "diff"),
          Map.entry("∩", "inter"),
          Map.entry("−", "-"));

  private static final Map<String, Operation> COMPARISONS =
      Map.of(
          "=",
          Operation.EQUAL,
          "!=",
          Operation.NOT_EQUAL,
          "<",
          Operation.LESS,
          "<=",
          Operation.AT_MOST,
          ">",
          Operation.GREATER,
          ">=",
          Operation.AT_LEAST);

  private static final Set<String> SET_RELATIONS =
      Set.of("in", "not in", "subset", "not subset", "superset");

  /** A run of one of these becomes one node, however long it is. */
  private static final Set<String> ASSOCIATIVE = Set.of("and", "or", "->", "union", "inter", "*");

  private final ExpressionChecker expressions;

  OperatorChecker(ExpressionChecker expressions) {
    this.expressions = expressions;
  }

  static boolean isRange(Expression node) {
    return withoutBrackets(node) instanceof Chain chain && chain.getOperators().get(0).equals("..");
  }

  /** What stands between the dots of a range that is written out; else nothing. */
  static List<Expression> endsOf(Expression node) {
    return isRange(node) ? ((Chain) withoutBrackets(node)).getOperands() : List.of();
  }

  private static Expression withoutBrackets(Expression node) {
    return Brackets.inner(node).map(OperatorChecker::withoutBrackets).orElse(node);
  }

  Expr chain(Chain chain, Span span, Locals locals) {
    List<String> operators = chain.getOperators().stream().map(OperatorChecker::inAscii).toList();
    String first = operators.get(0);
    if (operators.size() > 1
        && (first.equals("..")
            || COMPARISONS.containsKey(first)
            || SET_RELATIONS.contains(first))) {
      boolean joinable =
          operators.size() == 2 && !first.equals("..") && !(chain.eContainer() instanceof Not);
      throw Fixes.offering(
          new ProblemException(
              Code.SYNTAX,
              locals.syntax().span(chain, AstPackage.Literals.CHAIN__OPERATORS, 1),
              first.equals("..")
                  ? "a range has two ends; for steps, write `{2 * i for i in 1..5}`"
                  : "comparisons do not chain; join them with `and`, as in `a < b and b < c`"),
          joinable ? Fixes.ofChain(locals.span(chain.getOperands().get(1))) : List.of());
    }
    List<Expr> run =
        new ArrayList<>(List.of(expressions.check(chain.getOperands().get(0), locals)));
    boolean mayBeRational =
        run.get(0).type() == Basic.RATIONAL || run.get(0).type() == Basic.NOTHING;
    if (first.endsWith("in") && mayBeRational && isRange(chain.getOperands().get(1))) {
      return interval(
          span, first, run.get(0), (Chain) withoutBrackets(chain.getOperands().get(1)), locals);
    }
    List<Problem.Fix> fixes = List.of();
    for (int i = 0; i < operators.size(); i++) {
      String operator = operators.get(i);
      Expr operand = expressions.check(chain.getOperands().get(i + 1), locals);
      if (fixes.isEmpty()) {
        int at = i;
        fixes =
            Fixes.ofOperator(
                () -> locals.syntax().span(chain, AstPackage.Literals.CHAIN__OPERATORS, at),
                operator,
                run.get(run.size() - 1).type(),
                operand.type());
      }
      try {
        boolean adds = operator.equals("+") || operator.equals("-");
        run.add(
            operator.equals("-")
                ? arithmetic(operand.span(), Operation.NEGATE, "-", List.of(operand))
                : operand);
        boolean goesOn =
            i + 1 < operators.size()
                && (adds
                    || (ASSOCIATIVE.contains(operator) && operators.get(i + 1).equals(operator)));
        if (!goesOn) {
          Expr combined =
              combine(span.to(locals.span(chain.getOperands().get(i + 1))), operator, run);
          run = new ArrayList<>(List.of(combined));
        }
      } catch (ProblemException failure) {
        throw Fixes.offering(failure, fixes);
      }
    }
    return run.get(0);
  }

  static Expr arithmetic(Span span, Operation operation, String operator, List<Expr> operands) {
    boolean whole = operation == Operation.DIV || operation == Operation.MOD;
    Type type = operation == Operation.DIVIDE ? Basic.RATIONAL : Basic.INT;
    for (Expr operand : operands) {
      if (!operand.type().isNumber()) {
        throw Expect.mismatch(
            operand,
            "`" + operator + "` works on numbers",
            adviceOnNumber(operator, operand.type()));
      } else if (operand.type() == Basic.RATIONAL) {
        Expect.that(operand, given -> !whole, "`" + operator + "` works on integers");
        type = Basic.RATIONAL;
      }
    }
    return Expr.apply(span, type, operation, operands);
  }

  private static Expr combine(Span span, String operator, List<Expr> operands) {
    return switch (operator) {
      case "<->" -> logic(span, Operation.IFF, operator, operands);
      case "xor" -> logic(span, Operation.XOR, operator, operands);
      case "or", "->" -> logic(span, Operation.OR, operator, operands);
      case "and" -> logic(span, Operation.AND, operator, operands);
      case "union" -> ofSets(span, Operation.UNION, operator, "joins sets", operands);
      case "inter" -> ofSets(span, Operation.INTER, operator, "takes what sets share", operands);
      case "diff" -> ofSets(span, Operation.DIFF, operator, "takes one set from another", operands);
      case "symdiff" -> ofSets(span, Operation.SYMDIFF, operator, "works on sets", operands);
      case "subset" ->
          ofSets(span, Operation.SUBSET, operator, "compares sets", operands).as(Basic.BOOL);
      case "not subset" ->
          ofSets(span, Operation.NOT_SUBSET, operator, "compares sets", operands).as(Basic.BOOL);
      case "superset" ->
          ofSets(
                  span,
                  Operation.SUBSET,
                  operator,
                  "compares sets",
                  List.of(operands.get(1), operands.get(0)))
              .as(Basic.BOOL);
      case "in", "not in" -> membership(span, operator, operands.get(0), operands.get(1));
      case ".." -> range(span, operands);
      case "+", "-" -> arithmetic(span, Operation.ADD, operator, operands);
      case "*" -> arithmetic(span, Operation.TIMES, operator, operands);
      case "/" -> arithmetic(span, Operation.DIVIDE, operator, operands);
      case "div" -> arithmetic(span, Operation.DIV, operator, operands);
      case "mod" -> arithmetic(span, Operation.MOD, operator, operands);
      default -> comparison(span, operator, operands);
    };
  }

  /** {@code a -> b -> c} is {@code not a or not b or c}, with the same guards. */
  private static Expr logic(Span span, Operation operation, String operator, List<Expr> operands) {
    List<Expr> checked = new ArrayList<>();
    for (Expr operand : operands) {
      Expect.condition(operand, "`" + operator + "` joins conditions");
      boolean premise = operator.equals("->") && checked.size() < operands.size() - 1;
      checked.add(
          premise
              ? Expr.apply(operand.span(), Basic.BOOL, Operation.NOT, List.of(operand))
              : operand);
    }
    return Expr.apply(span, Basic.BOOL, operation, checked);
  }

  private static Expr ofSets(
      Span span, Operation operation, String operator, String purpose, List<Expr> operands) {
    operands.forEach(operand -> Expect.set(operand, "`" + operator + "` " + purpose));
    Type type =
        new Type.SetOf(
            Expect.common(operands, "`" + operator + "` needs sets of one kind").element());
    boolean ofList = operation == Operation.UNION || operation == Operation.INTER;
    return Expr.apply(
        span, type, operation, ofList ? List.of(Expr.list(span, type, operands)) : operands);
  }

  private static Expr membership(Span span, String operator, Expr element, Expr set) {
    Operation operation = operator.equals("in") ? Operation.IN : Operation.NOT_IN;
    Type entry = set.type().leaf();
    if (element.type() instanceof Type.TupleOf
        || (set.type() instanceof Type.ListOf
            && (entry instanceof Type.TupleOf
                || (entry == Basic.NOTHING && element.type() == Basic.NOTHING)))) {
      Expect.that(
          set,
          type -> type instanceof Type.ListOf || type == Basic.NOTHING,
          "`" + operator + "` looks for a tuple in a list");
      Expect.that(
          element,
          type -> Type.join(type, entry) != null,
          set.span().quoted() + " holds " + entry.plural());
      return Expr.apply(span, Basic.BOOL, operation, List.of(element, set));
    } else if (!set.type().isSet()) {
      String advice =
          set.type() instanceof Type.ListOf ? "`{e for e in ...}` makes a set of it" : "";
      throw Expect.mismatch(set, "`" + operator + "` needs a set on its right", advice);
    }
    if (!element.type().isOrdered() || Type.join(element.type(), set.type().element()) == null) {
      String holds =
          set.type().element() == Basic.NOTHING ? "single values" : set.type().element().plural();
      throw Expect.mismatch(
          element,
          set.span().quoted() + " holds " + holds,
          element.type().isSet() ? "compare sets with `subset`" : "");
    }
    return Expr.apply(span, Basic.BOOL, operation, List.of(element, set));
  }

  private Expr interval(Span span, String operator, Expr value, Chain range, Locals locals) {
    if (range.getOperands().size() > 2) {
      return expressions.check(range, locals);
    }
    List<Expr> operands = new ArrayList<>(List.of(value));
    for (Expression end : range.getOperands()) {
      Predicate<Type> fits = type -> type.isOrdered() && Type.join(type, value.type()) != null;
      operands.add(
          Expect.that(expressions.check(end, locals), fits, "the ends of an interval are numbers"));
    }
    return Expr.apply(
        span,
        Basic.BOOL,
        operator.equals("in") ? Operation.BETWEEN : Operation.NOT_BETWEEN,
        operands);
  }

  private static Expr range(Span span, List<Expr> ends) {
    ends.forEach(
        end ->
            Expect.that(end, Type::isElement, "the ends of a range are integers or enum values"));
    return Expr.apply(
        span,
        new Type.SetOf(Expect.common(ends, "the ends of a range must be of one kind")),
        Operation.RANGE,
        ends);
  }

  private static Expr comparison(Span span, String operator, List<Expr> operands) {
    Operation operation = requireNonNull(COMPARISONS.get(operator));
    for (Expr operand : operands) {
      if (operation != Operation.EQUAL
          && operation != Operation.NOT_EQUAL
          && !operand.type().isOrdered()) {
        String inclusion = operator.startsWith("<") ? "`subset`" : "`superset`";
        String advice =
            operand.type().isSet()
                ? "compare sets with " + inclusion + ", or their sizes with `|...|`"
                : operand.type() instanceof Type.TupleOf
                    ? "compare tuples field by field"
                    : "order lists with `lex_less`";
        throw Expect.mismatch(
            operand, "`" + operator + "` compares numbers or enum values", advice);
      }
    }
    Expect.common(operands, "`" + operator + "` compares like with like");
    return Expr.apply(span, Basic.BOOL, operation, operands);
  }

  private static String adviceOnNumber(String operator, Type type) {
    if (type instanceof Type.Enumeration) {
      return "`ord` gives its position, and `next` and `prev` its neighbours";
    } else if (type instanceof Type.SetOf) {
      return operator.equals("+")
          ? "join sets with `union`"
          : operator.equals("-") ? "take one set from another with `diff`" : "";
    }
    return "";
  }

  private static String inAscii(String written) {
    StringBuilder ascii = new StringBuilder();
    written
        .chars()
        .mapToObj(Character::toString)
        .forEach(symbol -> ascii.append(SPELLINGS.getOrDefault(symbol, symbol)));
    return ascii.indexOf(" ") < 0
        ? ascii.toString()
        : ascii.toString().strip().replaceAll(" +", " ");
  }
}
