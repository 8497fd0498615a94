package org.setm.dsl.report;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.engine.base.IntSet;
import org.setm.engine.linear.Inequality;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Op;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;

/** Writes ground terms as a model would, for messages. Deep or long ones are cut short. */
public record TermText(GroundModel ground) {
  private static final int DEEPEST = 4;
  private static final int MOST_OPERANDS = 4;

  /** {@code x[2, ada]}. */
  public static String name(Place.OfVariable place) {
    return name(place, Names.write(place.declaration().name()), ", ", ValueText::element);
  }

  /** {@code x[2,ada]}, with no quotes, as JSON output has it. */
  public static String key(Place.OfVariable place) {
    return name(place, place.declaration().name(), ",", TermText::bare);
  }

  /** An integer or an enum value, with no quotes. */
  static String bare(long value, Type type) {
    return type instanceof Type.Enumeration names ? names.valueAt(value) : Long.toString(value);
  }

  private static String name(
      Place.OfVariable place, String base, String separator, BiFunction<Long, Type, String> index) {
    StringJoiner text = new StringJoiner(separator, base + "[", "]").setEmptyValue(base);
    for (int i = 0; i < place.indices().size(); i++) {
      text.add(
          index.apply(
              place.indices().get(i),
              place.declaration().axes().get(i).indices().type().element()));
    }
    return text.toString();
  }

  public String quoted(Term term) {
    return "`" + write(term, 0) + "`";
  }

  /** A real that stands in a sum or a product. */
  String factor(RealTerm term) {
    return factor(term, 0);
  }

  private String factor(RealTerm term, int depth) {
    if (term.op() instanceof RealOp.OfInteger integer) {
      return operand(integer.value(), depth, Basic.INT);
    }
    return term.op() instanceof RealOp.Linear || term.op() instanceof RealOp.Select
        ? "(" + write(term, depth) + ")"
        : write(term, depth);
  }

  private String real(RealTerm term, int depth) {
    if (term.op() instanceof RealOp.Product product) {
      return factor(product.left(), depth) + " * " + factor(product.right(), depth);
    } else if (term.op() instanceof RealOp.Reciprocal inverse) {
      return "1 / "
          + (inverse.value().op() instanceof RealOp.Product
              ? "(" + write(inverse.value(), depth) + ")"
              : factor(inverse.value(), depth));
    } else if (term.op() instanceof RealOp.Select select) {
      return choice(select.choice(), depth, Basic.RATIONAL);
    }
    return term.op() instanceof RealOp.OfInteger integer
        ? write(integer.value(), depth)
        : linearText(depth).form(LinearForm.of(term));
  }

  private LinearText linearText(int depth) {
    return new LinearText(leaf -> factor(leaf, depth), MOST_OPERANDS);
  }

  /** The type of an integer term, or of a set's members: an enum where a variable shows it. */
  public Type elementType(Term term) {
    return elementType(term, 0);
  }

  private Type elementType(Term term, int depth) {
    Optional<Place.OfVariable> place = ground.placeOf(term);
    if (place.isPresent()) {
      return term instanceof SetTerm ? place.get().type().element() : place.get().type();
    }
    Op op = term.op();
    List<? extends Term> alike =
        op instanceof IntOp.Select select
            ? select.choice().values()
            : op instanceof SetOp.Select select ? select.choice().values() : op.operands();
    boolean passesOn =
        term instanceof SetTerm
            || op instanceof IntOp.Select
            || op instanceof IntOp.Extreme
            || op instanceof IntOp.ExtremeMember;
    return passesOn && depth < DEEPEST ? commonType(alike, depth + 1) : Basic.INT;
  }

  private Type commonType(List<? extends Term> terms, int depth) {
    return terms.stream()
        .limit(MOST_OPERANDS)
        .map(term -> elementType(term, depth))
        .filter(Type.Enumeration.class::isInstance)
        .findFirst()
        .orElse(Basic.INT);
  }

  private String write(Term term, int depth) {
    return write(term, depth, elementType(term));
  }

  private String write(Term term, int depth, Type type) {
    Optional<Place.OfVariable> place = ground.placeOf(term);
    if (place.isPresent()) {
      return (term.unsigned() == term ? "" : "not ") + name(place.get());
    } else if (term.op() instanceof IntOp.Constant constant) {
      return ValueText.element(constant.value(), type);
    } else if (term.op() instanceof SetOp.Constant constant) {
      return ValueText.set(constant.members(), type, 2 * MOST_OPERANDS);
    } else if (depth >= DEEPEST) {
      return "...";
    } else if (term instanceof RealTerm real) {
      return real(real, depth + 1);
    }
    return term instanceof BoolTerm condition
        ? condition(condition, depth + 1)
        : term instanceof IntTerm number
            ? number(number.op(), depth + 1, type)
            : set((SetOp) term.op(), depth + 1, type);
  }

  private String condition(BoolTerm term, int depth) {
    BoolOp op = term.op();
    String not = term.isNegated() ? "not " : "";
    Type type = commonType(op.operands(), 0);
    if (op instanceof BoolOp.And and) {
      return joined(
          and.operands().stream().map(one -> one.is(!term.isNegated())).toList(),
          term.isNegated() ? " or " : " and ",
          depth,
          type);
    } else if (op instanceof BoolOp.Iff) {
      return joined(op.operands(), term.isNegated() ? " xor " : " <-> ", depth, type);
    } else if (op instanceof BoolOp.Within within) {
      return comparison(within.value(), within.allowed(term.isNegated()), depth);
    } else if (op instanceof BoolOp.Member) {
      return joined(op.operands(), " " + not + "in ", depth, type);
    } else if (op instanceof BoolOp.Subset) {
      return joined(op.operands(), " " + not + "subset ", depth, type);
    } else if (op instanceof BoolOp.SameSet) {
      return joined(op.operands(), term.isNegated() ? " != " : " = ", depth, type);
    } else if (op instanceof BoolOp.Disjoint disjoint) {
      return not + call("disjoint", disjoint.parts(), depth, type);
    } else if (op instanceof BoolOp.Below below) {
      Inequality row =
          Inequality.below(LinearForm.of(below.value()), below.limit(), below.strict());
      return linearText(depth).inequality(term.isNegated() ? row.negated() : row, null);
    } else if (op instanceof BoolOp.OneOf oneOf) {
      return not + "placed(" + write(oneOf.set(), depth) + ", ...)";
    } else if (op instanceof BoolOp.Least) {
      return not + "canonical([" + list(op.operands(), ", ", one -> write(one, depth)) + "], ...)";
    } else if (op instanceof BoolOp.Table) {
      return not + "table([" + list(op.operands(), ", ", one -> write(one, depth)) + "], ...)";
    } else if (op instanceof BoolOp.Cumulative cumulative) {
      return not
          + "cumulative(["
          + list(
              cumulative.tasks().stream().map(BoolOp.Cumulative.Task::start).toList(),
              ", ",
              one -> write(one, depth))
          + "], ..., "
          + write(cumulative.capacity(), depth)
          + ")";
    }
    return op instanceof BoolOp.True
        ? Boolean.toString(term.isTrue())
        : not + call("alldifferent", op.operands(), depth, type);
  }

  private String comparison(IntTerm value, IntSet allowed, int depth) {
    Type type = elementType(value);
    IntSet barred = allowed.complement();
    String relation;
    long bound;
    if (allowed.isSingleton() || barred.isSingleton()) {
      relation = allowed.isSingleton() ? " = " : " != ";
      bound = (allowed.isSingleton() ? allowed : barred).min();
    } else if (allowed.rangeCount() == 1 && barred.rangeCount() == 1) {
      relation = allowed.min() == Long.MIN_VALUE ? " <= " : " >= ";
      bound = allowed.min() == Long.MIN_VALUE ? allowed.max() : allowed.min();
    } else {
      boolean open = allowed.contains(Long.MAX_VALUE);
      return write(value, depth)
          + (open ? " not in " : " in ")
          + ValueText.brief(open ? barred : allowed, type);
    }
    if (value.op() instanceof IntOp.Linear sum
        && sum.constant() == 0
        && Math.abs(bound) <= 1
        && sum.summands().stream().map(Summand::weight).toList().equals(List.of(1L, -1L))) {
      String plain =
          bound == 0
              ? relation
              : bound < 0 && relation.equals(" <= ")
                  ? " < "
                  : bound > 0 && relation.equals(" >= ") ? " > " : "";
      if (!plain.isEmpty()) {
        return joined(sum.operands(), plain, depth, Basic.INT);
      }
    }
    return write(value, depth) + relation + ValueText.element(bound, type);
  }

  private String number(IntOp op, int depth, Type type) {
    if (op instanceof IntOp.Linear sum) {
      return linear(sum, depth);
    } else if (op instanceof IntOp.Binary binary) {
      return joined(
          op.operands(),
          binary.operator() == IntOperator.TIMES
              ? " * "
              : binary.operator() == IntOperator.DIV ? " div " : " mod ",
          depth,
          type);
    } else if (op instanceof IntOp.Indicator indicator) {
      return operand(indicator.condition(), depth, type);
    } else if (op instanceof IntOp.Size size
        && size.set().op() instanceof SetOp.Union union
        && union.operands().stream().allMatch(one -> one.op() instanceof SetOp.Singleton)) {
      return call(
          "nvalue",
          union.operands().stream().map(one -> one.op().operands().get(0)).toList(),
          depth,
          type);
    } else if (op instanceof IntOp.Size size) {
      return "|" + write(size.set(), depth) + "|";
    } else if (op instanceof IntOp.Select select) {
      return choice(select.choice(), depth, type);
    }
    End end =
        op instanceof IntOp.Extreme extreme
            ? extreme.end()
            : op instanceof IntOp.ExtremeMember extreme ? extreme.end() : null;
    return call(end == null ? "abs" : end == End.LEAST ? "min" : "max", op.operands(), depth, type);
  }

  private String linear(IntOp.Linear sum, int depth) {
    StringBuilder text = new StringBuilder();
    for (Summand summand :
        sum.summands().subList(0, Math.min(MOST_OPERANDS, sum.summands().size()))) {
      String magnitude = Long.toString(summand.weight()).replace("-", "");
      text.append(
          text.isEmpty()
              ? (summand.weight() < 0 ? "-" : "")
              : summand.weight() < 0 ? " - " : " + ");
      text.append(magnitude.equals("1") ? "" : magnitude + " * ")
          .append(operand(summand.term(), depth, Basic.INT));
    }
    text.append(sum.summands().size() > MOST_OPERANDS ? " + ..." : "");
    return sum.constant() == 0
        ? text.toString()
        : text
            + (sum.constant() < 0 ? " - " : " + ")
            + Long.toString(sum.constant()).replace("-", "");
  }

  private String set(SetOp op, int depth, Type type) {
    if (op instanceof SetOp.Select select) {
      return choice(select.choice(), depth, type);
    } else if (op instanceof SetOp.Singleton singleton) {
      return "{" + write(singleton.member(), depth, type) + "}";
    }
    return joined(
        op.operands(),
        op instanceof SetOp.Union
            ? " union "
            : op instanceof SetOp.Inter
                ? " inter "
                : op instanceof SetOp.Diff ? " diff " : " symdiff ",
        depth,
        type);
  }

  private String choice(Choice<?> choice, int depth, Type type) {
    List<? extends Term> values = choice.values();
    if (choice.index().op() instanceof IntOp.Indicator indicator) {
      return "if "
          + write(indicator.condition(), depth)
          + " then "
          + write(values.get(1), depth, type)
          + " else "
          + write(values.get(0), depth, type);
    }
    return "["
        + list(values, ", ", value -> write(value, depth, type))
        + "]["
        + write(choice.index(), depth)
        + "]";
  }

  private String call(String function, List<? extends Term> arguments, int depth, Type type) {
    return function + "(" + list(arguments, ", ", argument -> write(argument, depth, type)) + ")";
  }

  private String joined(List<? extends Term> operands, String operator, int depth, Type type) {
    boolean logical = operands.get(0) instanceof BoolTerm;
    boolean relation = operator.matches(" (not )?(in|subset|!?=|[<>]=?) ");
    return list(
        operands,
        operator,
        one ->
            relation
                    || (logical
                        && !(one.op() instanceof BoolOp.And || one.op() instanceof BoolOp.Iff))
                ? write(one, depth, type)
                : operand(one, depth, type));
  }

  /** In brackets, unless it is plainly one thing. */
  private String operand(Term term, int depth, Type type) {
    Op op = term.op();
    boolean infix =
        op instanceof IntOp.Linear
            || op instanceof IntOp.Binary
            || op instanceof IntOp.Select
            || (term instanceof BoolTerm && !op.operands().isEmpty())
            || (term instanceof SetTerm && op.operands().size() > 1);
    return infix && depth < DEEPEST
        ? "(" + write(term, depth, type) + ")"
        : write(term, depth, type);
  }

  private static String list(
      List<? extends Term> terms, String separator, Function<Term, String> text) {
    return terms.stream()
        .limit(MOST_OPERANDS)
        .map(text)
        .collect(
            Collectors.joining(
                separator, "", terms.size() > MOST_OPERANDS ? separator + "..." : ""));
  }
}
