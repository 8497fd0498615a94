package org.setm.dsl.type;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** Types one call of a built-in function. */
final class FunctionChecker {
  static final List<String> NAMES =
      List.of(Builtin.values()).stream().map(Builtin::word).sorted().toList();

  private final String name;
  private final String quoted;
  private final Span span;
  private final List<Expr> arguments;

  FunctionChecker(String name, Span span, List<Expr> arguments) {
    this.name = name;
    this.quoted = "`" + name + "`";
    this.span = span;
    this.arguments = arguments;
  }

  static Expr size(Span span, String written, Expr set) {
    if (!set.type().isSet()) {
      String advice =
          set.type().isNumber()
              ? "`abs` gives an absolute value"
              : set.type() instanceof Type.ListOf ? "`length` gives a list's length" : "";
      throw Fixes.offering(
          Expect.mismatch(set, written + " gives the size of a set", advice),
          advice.isEmpty()
              ? List.of()
              : Fixes.ofCall(span, set.type().isNumber() ? "abs" : "length"));
    }
    return Expr.apply(span, Basic.INT, Operation.CARD, List.of(set));
  }

  Expr check() {
    return switch (Builtin.named(name).orElseThrow()) {
      case CARD -> size(span, quoted, only());
      case ABS -> OperatorChecker.arithmetic(span, Operation.ABS, name, List.of(only()));
      case LENGTH -> length();
      case ORD -> Expr.apply(span, Basic.INT, Operation.ADD, List.of(enumValue()));
      case NEXT -> apply(enumValue().type(), Operation.NEXT, only());
      case PREV -> apply(enumValue().type(), Operation.PREV, only());
      case SUM -> total(Operation.SUM);
      case PRODUCT -> total(Operation.PRODUCT);
      case COUNT -> count();
      case MIN -> extreme(Operation.MIN);
      case MAX -> extreme(Operation.MAX);
      case UNION -> ofSets(Operation.UNION);
      case INTER -> ofSets(Operation.INTER);
      case DISJOINT -> ofSets(Operation.DISJOINT).as(Basic.BOOL);
      case PARTITION -> partition();
      case PERMUTATION -> permutation();
      case ALLDIFFERENT ->
          apply(Basic.BOOL, Operation.ALL_DIFFERENT, entries(list(), type -> true, "takes a list"));
      case INCREASING -> apply(Basic.BOOL, Operation.INCREASING, ordered(list()));
      case LEX_LESS -> lexLess();
      case NVALUE ->
          apply(Basic.INT, Operation.NVALUE, entries(list(), type -> true, "takes a list"));
      case TABLE -> table();
      case CUMULATIVE -> cumulative();
      case CIRCUIT -> apply(Basic.BOOL, Operation.CIRCUIT, indexing(only(), only()));
      case INVERSE -> inverse();
      case SUBSETS -> subsets();
      case COVER -> cover();
      case PLACED -> tiling(Operation.PLACED);
      case CANONICAL -> tiling(Operation.CANONICAL);
    };
  }

  private Expr count() {
    if (arguments.size() == 2
        && arguments.get(0).type() instanceof Type.ListOf
        && !(arguments.get(1).type() instanceof Type.ListOf)) {
      throw new ProblemException(
          Code.TYPE,
          span,
          "`count` counts the conditions that hold, and takes no value to look for; write `count(entry = "
              + arguments.get(1).span().text()
              + " for entry in "
              + arguments.get(0).span().text()
              + ")`");
    }
    return apply(
        Basic.INT,
        Operation.SUM,
        entries(
            list(),
            type -> type == Basic.BOOL || type == Basic.NOTHING,
            "counts the true ones in a list of conditions"));
  }

  private Expr length() {
    Expr list = only();
    if (list.type() instanceof Type.SetOf) {
      throw Fixes.offering(
          Expect.mismatch(list, quoted + " takes a list", "`card` gives the size of a set"),
          Fixes.ofCall(span, "card"));
    }
    entries(list, type -> true, "takes a list");
    return new Expr(span, Basic.INT, true, new Form.Apply(Operation.LENGTH, List.of(list)));
  }

  private Expr enumValue() {
    return Expect.that(
        only(),
        type -> type instanceof Type.Enumeration || type == Basic.NOTHING,
        quoted + " takes an enum value");
  }

  private Expr total(Operation operation) {
    Expr list = list();
    if (!(list.type() instanceof Type.SetOf && list.type().element().isNumber())) {
      entries(list, Type::isNumber, "takes a list of numbers");
    }
    return apply(
        list.type().leaf() == Basic.RATIONAL ? Basic.RATIONAL : Basic.INT, operation, list);
  }

  private Expr extreme(Operation operation) {
    Expr list = list();
    Type type =
        list.type() instanceof Type.SetOf ? list.type().element() : ordered(list).type().leaf();
    return apply(type == Basic.BOOL ? Basic.INT : type, operation, list);
  }

  private Expr ofSets(Operation operation) {
    Expr list = entries(list(), Type::isSet, "takes a list of sets");
    return apply(new Type.SetOf(list.type().leaf().element()), operation, list);
  }

  private Expr partition() {
    requireCount(2, "a list of sets, and the set that they make up");
    Expr parts = entries(arguments.get(0), Type::isSet, "takes a list of sets first");
    Expr whole =
        Expect.set(arguments.get(1), quoted + " takes the set that the parts make up second");
    Expect.that(
        whole,
        type -> Type.join(type, parts.type().leaf()) != null,
        "the parts are " + parts.type().leaf().plural());
    return apply(Basic.BOOL, Operation.PARTITION, parts, whole);
  }

  private Expr permutation() {
    requireCount(2, "a list, and the set of values that it takes");
    Expr list =
        entries(arguments.get(0), Type::isElement, "takes a list of integers or enum values first");
    Expr values = Expect.set(arguments.get(1), quoted + " takes a set of values second");
    Expect.that(
        values,
        type -> Type.join(type.element(), list.type().leaf()) != null,
        "the list holds " + list.type().leaf().plural());
    return apply(Basic.BOOL, Operation.PERMUTATION, list, values);
  }

  private Expr inverse() {
    requireCount(2, "two arrays");
    return apply(
        Basic.BOOL,
        Operation.INVERSE,
        indexing(arguments.get(0), arguments.get(1)),
        indexing(arguments.get(1), arguments.get(0)));
  }

  /** An array of one dimension whose values are of the type of another's indices. */
  private Expr indexing(Expr array, Expr indexed) {
    for (Expr one : List.of(array, indexed)) {
      Expect.that(
          one,
          type -> type instanceof Type.ListOf && type.element().isElement(),
          quoted + " takes an array of integers or enum values, with one index");
    }
    Type index = ((Type.ListOf) indexed.type()).index();
    return Expect.that(
        array,
        type ->
            Type.join(type.element(), index) != null || indexed.type().element() == Basic.NOTHING,
        "the indices of " + indexed.span().quoted() + " are " + index.plural());
  }

  private Expr subsets() {
    requireCount(2, "a set, and the size of its subsets");
    Expr whole = Expect.set(arguments.get(0), quoted + " takes a set first");
    Expr size =
        Expect.that(
            arguments.get(1),
            type -> type == Basic.INT || type == Basic.NOTHING,
            quoted + " takes a number of members second");
    return apply(
        new Type.ListOf(Basic.INT, new Type.SetOf(whole.type().element())),
        Operation.SUBSETS,
        whole,
        size);
  }

  private Expr lexLess() {
    requireCount(2, "two lists");
    Type first = ordered(arguments.get(0)).type().leaf();
    Expect.that(
        ordered(arguments.get(1)),
        type -> Type.join(type.leaf(), first) != null,
        "the first list holds " + first.plural());
    return Expr.apply(span, Basic.BOOL, Operation.LEX_LESS, arguments);
  }

  private Expr table() {
    requireCount(2, "a list, and the rows that it may equal");
    Type entry = entries(arguments.get(0), type -> true, "takes a list first").type().leaf();
    if (arguments.get(1).type().element() instanceof Type.TupleOf) {
      throw Expect.mismatch(
          arguments.get(1),
          quoted + " takes rows that are lists",
          "for tuples, write `(x, y) in rows`");
    }
    Expr rows =
        Expect.that(
            arguments.get(1),
            type ->
                type instanceof Type.ListOf
                    && (type.element() instanceof Type.ListOf || type.element() == Basic.NOTHING),
            quoted + " takes a list of rows second");
    Expect.that(
        rows,
        type -> Type.join(type.leaf(), entry) != null,
        "the first list holds " + entry.plural());
    return Expr.apply(span, Basic.BOOL, Operation.TABLE, arguments);
  }

  private Expr cumulative() {
    requireCount(4, "starts, durations, demands and a capacity");
    Predicate<Type> whole = type -> type.isNumber() && type != Basic.RATIONAL;
    List<String> parts = List.of("starts", "durations", "demands");
    for (int i = 0; i < parts.size(); i++) {
      entries(arguments.get(i), whole, "takes its " + parts.get(i) + " as a list of integers");
    }
    Expect.that(arguments.get(3), whole, "the capacity is an integer");
    return Expr.apply(span, Basic.BOOL, Operation.CUMULATIVE, arguments);
  }

  private Expr tiling(Operation operation) {
    boolean one = operation == Operation.PLACED;
    requireCount(
        3, one ? "a set of cells, a shape and a box" : "a list of pieces, their shapes and a box");
    Predicate<Type> cells = type -> Type.join(type, new Type.SetOf(Basic.INT)) != null;
    if (one) {
      Expect.that(arguments.get(0), cells, quoted + " takes a set of cell numbers first");
    } else {
      entries(arguments.get(0), cells, "takes a list of sets of cell numbers first");
    }
    Expect.that(
        arguments.get(1),
        type ->
            one
                ? isIntegers(type, 2)
                : Stream.iterate(type, Type.ListOf.class::isInstance, Type::element)
                    .anyMatch(list -> isIntegers(list, 3)),
        quoted
            + " takes "
            + (one ? "a shape" : "a list of shapes")
            + " second, where a shape is a list of coordinate lists such as `[[0, 0], [0, 1]]`");
    Expect.that(
        arguments.get(2),
        type -> isIntegers(type, 1),
        quoted + " takes the side lengths of a box third, such as `[6, 10]`");
    return Expr.apply(span, Basic.BOOL, operation, arguments);
  }

  /** Whether it is integers, in this many levels of list. */
  private static boolean isIntegers(Type type, int levels) {
    return type == Basic.NOTHING
        || (levels == 0
            ? type == Basic.INT
            : type instanceof Type.ListOf && isIntegers(type.element(), levels - 1));
  }

  private Expr cover() {
    requireCount(3, "the chosen indices, a list of sets, and the set to cover");
    Expr chosen = Expect.set(arguments.get(0), quoted + " takes the set of chosen indices first");
    Expr sets =
        Expect.that(
            arguments.get(1),
            type -> type instanceof Type.ListOf && type.element().isSet(),
            quoted + " takes a list of sets second");
    Type index = ((Type.ListOf) sets.type()).index();
    Expect.that(
        chosen,
        type -> Type.join(type.element(), index) != null || sets.type().element() == Basic.NOTHING,
        "the indices of " + sets.span().quoted() + " are " + index.plural());
    Expr universe = Expect.set(arguments.get(2), quoted + " takes the set to cover third");
    Expect.that(
        universe,
        type -> Type.join(type, sets.type().element()) != null,
        "the list holds " + sets.type().element().plural());
    return Expr.apply(span, Basic.BOOL, Operation.COVER, arguments);
  }

  /** The one argument, or a list of all of them: {@code max(a, b)} is {@code max([a, b])}. */
  private Expr list() {
    if (arguments.size() > 1) {
      return Expr.list(
          span,
          Expect.common(arguments, "the arguments of " + quoted + " must be of one kind"),
          arguments);
    }
    return only();
  }

  private Expr ordered(Expr list) {
    return entries(list, Type::isOrdered, "takes a list of numbers or enum values");
  }

  private Expr entries(Expr list, Predicate<Type> fits, String purpose) {
    if (arguments.size() > 1 && list.span().equals(span)) {
      arguments.forEach(
          argument ->
              Expect.that(argument, type -> fits.test(type.leaf()), quoted + " " + purpose));
    }
    return Expect.that(
        list,
        type -> type == Basic.NOTHING || (type instanceof Type.ListOf && fits.test(type.leaf())),
        quoted + " " + purpose);
  }

  private Expr only() {
    requireCount(1, "one argument");
    return arguments.get(0);
  }

  private void requireCount(int count, String wanted) {
    if (arguments.size() != count) {
      throw new ProblemException(
          Code.TYPE,
          span,
          quoted
              + " takes "
              + wanted
              + ", but is given "
              + Words.count(arguments.size(), "argument", "arguments"));
    }
  }

  private Expr apply(Type type, Operation operation, Expr... operands) {
    return Expr.apply(span, type, operation, List.of(operands));
  }
}
