package org.setm.dsl.ground;

import java.util.List;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.Logic;

/** Grounds each {@link Operation}, in one switch, so that a missing case does not compile. */
final class Operations {
  private final Context context;
  private final Logic logic;
  private final Numbers numbers;
  private final Operators operators;
  private final ListFunctions functions;
  private final ListConstraints lists;
  private final TilingConstraints tilings;
  private final PermutationConstraints permutations;
  final GlobalConstraints globals;

  Operations(Context context, Choices choices) {
    this.context = context;
    logic = context.logic;
    numbers = context.numbers;
    operators = new Operators(context);
    functions = new ListFunctions(context, choices);
    lists = new ListConstraints(context, operators, functions);
    permutations = new PermutationConstraints(context);
    tilings = new TilingConstraints(context);
    globals = new GlobalConstraints(context, operators);
  }

  /** For any operation but {@code and} and {@code or}, which decide which operands have values. */
  Value apply(Expr expr, Form.Apply call, List<Value> operands) {
    Operation operation = call.operation();
    Value left = operands.get(0);
    Value right = operands.get(operands.size() - 1);
    Expr first = call.operands().get(0);
    Expr last = call.operands().get(operands.size() - 1);
    Span span = first.span();
    return switch (operation) {
      case AND, OR -> throw new IllegalArgumentException(operation + " short-circuits");
      case NOT -> truth(Context.truth(left).not());
      case IFF, XOR ->
          truth(
              logic.iff(Context.truth(left), Context.truth(right)).is(operation == Operation.IFF));
      case EQUAL, NOT_EQUAL ->
          truth(operators.equal(left, right, expr.span()).is(operation == Operation.EQUAL));
      case LESS, AT_LEAST -> truth(numbers.less(left, right).is(operation == Operation.LESS));
      case GREATER, AT_MOST -> truth(numbers.less(right, left).is(operation == Operation.GREATER));
      case IN, NOT_IN ->
          truth(operators.contains(left, right, expr.span()).is(operation == Operation.IN));
      case BETWEEN, NOT_BETWEEN ->
          truth(operators.between(left, operands.get(1), right).is(operation == Operation.BETWEEN));
      case SUBSET, NOT_SUBSET ->
          truth(operators.subset(left, right).is(operation == Operation.SUBSET));
      case ADD -> numbers.sum(operands);
      case NEGATE -> numbers.negate(left);
      case TIMES -> operands.stream().reduce(numbers::times).orElseThrow();
      case DIVIDE -> numbers.times(left, numbers.reciprocal(operators.divisor(right, last)));
      case DIV -> numbers.apply(IntOperator.DIV, left, operators.divisor(right, last));
      case MOD -> numbers.apply(IntOperator.MOD, left, operators.divisor(right, last));
      case ABS -> numbers.abs(left);
      case NEXT -> operators.step(left, 1, expr);
      case PREV -> operators.step(left, -1, expr);
      case RANGE ->
          new Value.Members(IntSet.range(operators.end(left, first), operators.end(right, last)));
      case SINGLETON -> operators.singleton(left);
      case DIFF -> operators.diff(left, right);
      case SYMDIFF -> operators.symDiff(left, right);
      case CARD -> Value.of(context.terms.arithmetic().size(context.set(left)));
      case LENGTH -> new Value.Whole(Context.positional(left, span, "`length`").entries().size());
      case SUM -> functions.sum(entries(left, first));
      case PRODUCT -> functions.product(entries(left, first));
      case MIN, MAX -> functions.extremeOf(operation, left, first);
      case UNION -> functions.union(functions.setsOf(entries(left, first)));
      case INTER -> functions.interOf(entries(left, first), first);
      case DISJOINT -> truth(lists.disjoint(functions.setsOf(entries(left, first))));
      case PARTITION -> truth(lists.partition(entries(left, first), right, span));
      case ALL_DIFFERENT -> truth(lists.allDifferent(entries(left, first), span));
      case PERMUTATION -> truth(lists.permutation(entries(left, first), right, call));
      case INCREASING ->
          truth(lists.increasing(entries(left, first).inOrder(span, "`increasing`")));
      case LEX_LESS ->
          truth(
              lists.lexLess(
                  entries(left, first).inOrder(span, "`lex_less`"),
                  entries(right, last).inOrder(last.span(), "`lex_less`")));
      case NVALUE -> globals.countValues(entries(left, first), span);
      case TABLE -> truth(globals.table(call, operands));
      case CUMULATIVE -> truth(globals.cumulative(call, operands));
      case CIRCUIT -> truth(permutations.circuit(left, span));
      case INVERSE -> truth(permutations.inverse(left, right, expr.span()));
      case SUBSETS -> Subsets.of(call, operands, expr.span(), context);
      case COVER -> truth(globals.cover(call, operands));
      case PLACED -> truth(tilings.placed(call, operands));
      case CANONICAL -> truth(tilings.canonical(call, operands));
    };
  }

  private Entries entries(Value list, Expr written) {
    return Entries.of(list, written.span(), context);
  }

  private static Value truth(BoolTerm condition) {
    return new Value.Truth(condition);
  }
}
