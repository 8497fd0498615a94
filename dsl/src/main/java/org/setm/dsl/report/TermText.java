package org.setm.dsl.report;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.engine.base.IntSet;
import org.setm.engine.linear.Inequality;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Op;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;

/**
 * Names variables, and writes the formulas that setm derives itself: solved forms and projections.
 * Deep or long ones are cut short. What the user wrote is quoted by {@link TermSources} instead.
 */
public record TermText(GroundModel ground) {
  private static final int DEEPEST = 4;
  private static final int MOST_OPERANDS = 4;

  /** {@code x[2, ada]}. */
  public static String name(Place.OfVariable place) {
    return place.name();
  }

  /** {@code x[2,ada]}, with no quotes, as JSON output has it. */
  public static String key(Place.OfVariable place) {
    String base = place.declaration().name();
    StringJoiner text = new StringJoiner(",", base + "[", "]").setEmptyValue(base);
    for (int axis = 0; axis < place.indices().size(); axis++) {
      text.add(bare(place.indices().get(axis), place.indexType(axis)));
    }
    return text.toString();
  }

  /** An integer or an enum value, with no quotes. */
  static String bare(long value, Type type) {
    return type instanceof Type.Enumeration names ? names.valueAt(value) : Long.toString(value);
  }

  /** Nothing, unless the term is a variable, or says of one that it has a value or a member. */
  Optional<String> plain(Term term) {
    boolean isAtom = term.op() instanceof BoolOp.Within || term.op() instanceof BoolOp.Member;
    return ground.placeOf(term).isPresent()
            || (isAtom
                && term.op().operands().stream().allMatch(one -> one.op().operands().isEmpty()))
        ? Optional.of(write(term, 0))
        : Optional.empty();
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
    } else if (depth >= DEEPEST
        && !(term.op() instanceof IntOp.Constant || term.op() instanceof SetOp.Constant)) {
      return "...";
    } else if (term instanceof RealTerm real) {
      return real.op().accept(new RealText(real, depth + 1));
    } else if (term instanceof BoolTerm condition) {
      Type operands = commonType(condition.op().operands(), 0);
      return condition.op().accept(new ConditionText(condition, depth + 1, operands));
    }
    IntOrSetText text = new IntOrSetText(depth + 1, type);
    return term instanceof IntTerm number
        ? number.op().accept(text)
        : ((SetTerm) term).op().accept(text);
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

  /** {@code type} is that of the operands. */
  private final class ConditionText implements BoolOp.Visitor<String> {
    private final BoolTerm term;
    private final int depth;
    private final Type type;

    ConditionText(BoolTerm term, int depth, Type type) {
      this.term = term;
      this.depth = depth;
      this.type = type;
    }

    @Override
    public String visit(BoolOp.True op) {
      return Boolean.toString(term.isTrue());
    }

    @Override
    public String visit(BoolOp.Unknown op) {
      return "...";
    }

    @Override
    public String visit(BoolOp.And and) {
      return joined(
          and.operands().stream().map(one -> one.is(!term.isNegated())).toList(),
          term.isNegated() ? " or " : " and ",
          depth,
          type);
    }

    @Override
    public String visit(BoolOp.Iff op) {
      return joined(op.operands(), term.isNegated() ? " xor " : " <-> ", depth, type);
    }

    @Override
    public String visit(BoolOp.Within within) {
      return comparison(within.value(), within.allowed(term.isNegated()), depth);
    }

    @Override
    public String visit(BoolOp.Member op) {
      return joined(op.operands(), " " + not() + "in ", depth, type);
    }

    @Override
    public String visit(BoolOp.Subset op) {
      return joined(op.operands(), " " + not() + "subset ", depth, type);
    }

    @Override
    public String visit(BoolOp.SameSet op) {
      return joined(op.operands(), term.isNegated() ? " != " : " = ", depth, type);
    }

    @Override
    public String visit(BoolOp.Disjoint disjoint) {
      return not() + call("disjoint", disjoint.parts(), depth, type);
    }

    @Override
    public String visit(BoolOp.Overlaps op) {
      return not()
          + "(any "
          + op.arity()
          + " of ["
          + list(op.operands(), ", ", one -> write(one, depth))
          + "] share at most "
          + op.most()
          + ")";
    }

    @Override
    public String visit(BoolOp.AllDifferent op) {
      return not() + call("alldifferent", op.operands(), depth, type);
    }

    @Override
    public String visit(BoolOp.Circuit op) {
      return not() + call("circuit", op.operands(), depth, type);
    }

    @Override
    public String visit(BoolOp.Table op) {
      return not() + "table([" + list(op.operands(), ", ", one -> write(one, depth)) + "], ...)";
    }

    @Override
    public String visit(BoolOp.Cumulative cumulative) {
      return not()
          + "cumulative(["
          + list(
              cumulative.tasks().stream().map(BoolOp.Cumulative.Task::start).toList(),
              ", ",
              one -> write(one, depth))
          + "], ..., "
          + write(cumulative.capacity(), depth)
          + ")";
    }

    @Override
    public String visit(BoolOp.Below below) {
      Inequality row =
          Inequality.below(LinearForm.of(below.value()), below.limit(), below.strict());
      return linearText(depth).inequality(term.isNegated() ? row.negated() : row, null);
    }

    @Override
    public String visit(BoolOp.OneOf oneOf) {
      return not() + "placed(" + write(oneOf.set(), depth) + ", ...)";
    }

    @Override
    public String visit(BoolOp.Least op) {
      return not()
          + "canonical(["
          + list(op.operands(), ", ", one -> write(one, depth))
          + "], ...)";
    }

    private String not() {
      return term.isNegated() ? "not " : "";
    }
  }

  /** {@code type} is that of the integer, or of the set's members. */
  private final class IntOrSetText implements IntOp.Visitor<String>, SetOp.Visitor<String> {
    private final int depth;
    private final Type type;

    IntOrSetText(int depth, Type type) {
      this.depth = depth;
      this.type = type;
    }

    @Override
    public String visit(IntOp.Constant constant) {
      return ValueText.element(constant.value(), type);
    }

    @Override
    public String visit(IntOp.Unknown op) {
      return "...";
    }

    @Override
    public String visit(IntOp.Indicator indicator) {
      return operand(indicator.condition(), depth, type);
    }

    @Override
    public String visit(IntOp.Linear sum) {
      return linear(sum, depth);
    }

    @Override
    public String visit(IntOp.Binary binary) {
      String operator =
          switch (binary.operator()) {
            case TIMES -> " * ";
            case DIV -> " div ";
            case MOD -> " mod ";
          };
      return joined(binary.operands(), operator, depth, type);
    }

    @Override
    public String visit(IntOp.Abs op) {
      return call("abs", op.operands(), depth, type);
    }

    @Override
    public String visit(IntOp.Extreme extreme) {
      return call(extreme.end() == End.LEAST ? "min" : "max", extreme.operands(), depth, type);
    }

    @Override
    public String visit(IntOp.Select select) {
      return choice(select.choice(), depth, type);
    }

    @Override
    public String visit(IntOp.Size size) {
      if (size.set().op() instanceof SetOp.Union union
          && union.operands().stream().allMatch(one -> one.op() instanceof SetOp.Singleton)) {
        return call(
            "nvalue",
            union.operands().stream().map(one -> one.op().operands().get(0)).toList(),
            depth,
            type);
      }
      return "|" + write(size.set(), depth) + "|";
    }

    @Override
    public String visit(IntOp.ExtremeMember extreme) {
      return call(extreme.end() == End.LEAST ? "min" : "max", extreme.operands(), depth, type);
    }

    @Override
    public String visit(SetOp.Constant constant) {
      return ValueText.set(constant.members(), type, 2 * MOST_OPERANDS);
    }

    @Override
    public String visit(SetOp.Unknown op) {
      return "...";
    }

    @Override
    public String visit(SetOp.Singleton singleton) {
      return "{" + write(singleton.member(), depth, type) + "}";
    }

    @Override
    public String visit(SetOp.Union op) {
      return joined(op.operands(), " union ", depth, type);
    }

    @Override
    public String visit(SetOp.Inter op) {
      return joined(op.operands(), " inter ", depth, type);
    }

    @Override
    public String visit(SetOp.Diff op) {
      return joined(op.operands(), " diff ", depth, type);
    }

    @Override
    public String visit(SetOp.SymDiff op) {
      return joined(op.operands(), " symdiff ", depth, type);
    }

    @Override
    public String visit(SetOp.Select select) {
      return choice(select.choice(), depth, type);
    }
  }

  private final class RealText implements RealOp.Visitor<String> {
    private final RealTerm term;
    private final int depth;

    RealText(RealTerm term, int depth) {
      this.term = term;
      this.depth = depth;
    }

    @Override
    public String visit(RealOp.Constant op) {
      return linearText(depth).form(LinearForm.of(term));
    }

    @Override
    public String visit(RealOp.Unknown op) {
      return linearText(depth).form(LinearForm.of(term));
    }

    @Override
    public String visit(RealOp.OfInteger integer) {
      return write(integer.value(), depth);
    }

    @Override
    public String visit(RealOp.Linear op) {
      return linearText(depth).form(LinearForm.of(term));
    }

    @Override
    public String visit(RealOp.Product product) {
      return factor(product.left(), depth) + " * " + factor(product.right(), depth);
    }

    @Override
    public String visit(RealOp.Reciprocal inverse) {
      return "1 / "
          + (inverse.value().op() instanceof RealOp.Product
              ? "(" + write(inverse.value(), depth) + ")"
              : factor(inverse.value(), depth));
    }

    @Override
    public String visit(RealOp.Select select) {
      return choice(select.choice(), depth, Basic.RATIONAL);
    }
  }
}
