package org.setm.dsl.io.minizinc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.Term;

/**
 * Terms in MiniZinc's syntax. Each is as total there as it is here, so it may stand in any context.
 */
final class Expressions {
  private static final int MOST_TABULATED = 10_000;
  private static final int LONGEST_PLAIN_SUM = 20;

  /** The library files that the texts so far need. */
  final Set<String> includes = new TreeSet<>();

  private final Function<Term, String> operands;
  private final Syntax syntax = new Syntax();

  /** {@code operands} gives a name, or the text from {@link #of}. */
  Expressions(Function<Term, String> operands) {
    this.operands = operands;
  }

  /** Whether the text has each operand just once. */
  static boolean mentionsOnce(Op op) {
    return !(op instanceof IntOp.Select
        || op instanceof SetOp.Select
        || op instanceof BoolOp.OneOf
        || op instanceof BoolOp.Cumulative
        || (op instanceof IntOp.Binary binary && binary.operator() != IntOperator.TIMES));
  }

  static String set(IntSet members) {
    if (members.size() <= 3L * members.rangeCount()) {
      return Arrays.stream(members.toArray())
          .mapToObj(Long::toString)
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return IntStream.range(0, members.rangeCount())
        .mapToObj(i -> "(" + members.low(i) + ".." + members.high(i) + ")")
        .collect(
            Collectors.joining(
                " union ",
                members.rangeCount() > 1 ? "(" : "",
                members.rangeCount() > 1 ? ")" : ""));
  }

  /** For a term that is no variable. It needs no brackets around it. */
  String of(Term term) {
    return term instanceof BoolTerm condition
        ? condition(condition)
        : term.op() instanceof IntOp op ? op.accept(syntax) : ((SetOp) term.op()).accept(syntax);
  }

  /** For a condition that must hold, where MiniZinc's stronger forms can be used. */
  String required(BoolTerm condition) {
    if (!condition.isNegated() && condition.op() instanceof BoolOp.OneOf one) {
      return "let { var 1.."
          + one.candidates().size()
          + ": pick; } in "
          + text(one.set())
          + " = "
          + joined(one.candidates().stream().map(Expressions::set))
          + "[pick]";
    } else if (!condition.isNegated()
        && condition.op() instanceof BoolOp.Cumulative machine
        && machine.capacity().extent().min() >= 0
        && machine.tasks().stream()
            .allMatch(
                task -> task.duration().extent().min() > 0 && task.demand().extent().min() > 0)) {
      return global("cumulative", tasks(machine));
    }
    return text(condition);
  }

  private String condition(BoolTerm term) {
    if (!term.isNegated()) {
      return term.op().accept(syntax);
    } else if (term.op() instanceof BoolOp.Within within) {
      return within(within.value(), within.allowed(true));
    } else if (term.op() instanceof BoolOp.And and) {
      return "exists(" + list(and.operands().stream().map(BoolTerm::not).toList()) + ")";
    }
    return "(not " + term.op().accept(syntax) + ")";
  }

  private String within(IntTerm value, IntSet wanted) {
    IntSet hull = value.extent().hull();
    IntSet allowed = wanted.inter(hull);
    IntSet barred = hull.minus(wanted);
    if (allowed.isEmpty() || barred.isEmpty()) {
      return Boolean.toString(barred.isEmpty());
    }
    boolean isRay = allowed.rangeCount() == 1 && barred.rangeCount() == 1;
    return "("
        + text(value)
        + (allowed.isSingleton()
            ? " = " + allowed.min()
            : isRay && allowed.min() == hull.min()
                ? " <= " + allowed.max()
                : isRay
                    ? " >= " + allowed.min()
                    : barred.isSingleton() ? " != " + barred.min() : " in " + set(allowed))
        + ")";
  }

  /** A divisor of zero gives zero. */
  private String binary(IntOp.Binary binary) {
    String operator =
        binary.operator() == IntOperator.TIMES
            ? "*"
            : binary.operator().name().toLowerCase(Locale.ROOT);
    if (binary.operator() == IntOperator.TIMES || !binary.right().extent().contains(0)) {
      return infix(binary.left(), operator, binary.right());
    }
    String divisor = text(binary.right());
    return "(("
        + text(binary.left())
        + " "
        + operator
        + " ("
        + divisor
        + " + bool2int("
        + divisor
        + " = 0))) * bool2int("
        + divisor
        + " != 0))";
  }

  /** A table over the index's range, or else over the numbers of the cases. */
  private String choice(Choice<? extends Term> choice) {
    IntSet range = choice.index().extent().hull();
    List<? extends Choice.Case<? extends Term>> cases = choice.cases();
    if (range.size() > MOST_TABULATED) {
      return list(choice.values())
          + "[sum("
          + joined(
              IntStream.range(0, cases.size())
                  .mapToObj(
                      i ->
                          (i + 1)
                              + " * bool2int("
                              + within(choice.index(), cases.get(i).when())
                              + ")"))
          + ")]";
    }
    Term[] table = new Term[(int) range.size()];
    cases.forEach(
        one ->
            Arrays.stream(one.when().inter(range).toArray())
                .forEach(key -> table[(int) (key - range.min())] = one.value()));
    return "array1d("
        + range.min()
        + ".."
        + range.max()
        + ", "
        + list(List.of(table))
        + ")["
        + text(choice.index())
        + "]";
  }

  private String tasks(BoolOp.Cumulative machine) {
    return Stream.<Function<BoolOp.Cumulative.Task, IntTerm>>of(
                BoolOp.Cumulative.Task::start,
                BoolOp.Cumulative.Task::duration,
                BoolOp.Cumulative.Task::demand)
            .map(part -> list(machine.tasks().stream().map(part).toList()) + ", ")
            .collect(Collectors.joining())
        + text(machine.capacity());
  }

  private String global(String name, String arguments) {
    includes.add(name);
    return name + "(" + arguments + ")";
  }

  private String infix(Term left, String operator, Term right) {
    return "(" + text(left) + " " + operator + " " + text(right) + ")";
  }

  private String list(List<? extends Term> terms) {
    return joined(terms.stream().map(this::text));
  }

  private static String joined(Stream<String> entries) {
    return entries.collect(Collectors.joining(", ", "[", "]"));
  }

  private String text(Term term) {
    return operands.apply(term);
  }

  private final class Syntax
      implements BoolOp.Visitor<String>, IntOp.Visitor<String>, SetOp.Visitor<String> {
    @Override
    public String visit(BoolOp.True op) {
      return "true";
    }

    @Override
    public String visit(BoolOp.Unknown op) {
      throw new IllegalArgumentException("a variable is written by its name");
    }

    @Override
    public String visit(BoolOp.And and) {
      return "forall(" + list(and.operands()) + ")";
    }

    @Override
    public String visit(BoolOp.Iff iff) {
      return infix(iff.left(), "<->", iff.right());
    }

    @Override
    public String visit(BoolOp.Within within) {
      return within(within.value(), within.allowed());
    }

    @Override
    public String visit(BoolOp.Member member) {
      return infix(member.element(), "in", member.set());
    }

    @Override
    public String visit(BoolOp.Subset subset) {
      return infix(subset.part(), "subset", subset.whole());
    }

    @Override
    public String visit(BoolOp.SameSet same) {
      return infix(same.left(), "=", same.right());
    }

    @Override
    public String visit(BoolOp.Disjoint disjoint) {
      return global("all_disjoint", list(disjoint.parts()));
    }

    @Override
    public String visit(BoolOp.Overlaps op) {
      List<String> indices = IntStream.rangeClosed(1, op.arity()).mapToObj(i -> "i" + i).toList();
      return "(let { array[int] of var set of int: sets = "
          + list(op.operands())
          + "; array[int] of int: rows = "
          + IntStream.range(0, op.rows().size())
              .boxed()
              .flatMap(row -> op.rows().get(row).stream().map(set -> row))
              .toList()
          + " } in forall("
          + String.join(", ", indices)
          + " in index_set(sets) where "
          + IntStream.range(1, op.arity())
              .mapToObj(i -> "rows[i" + i + "] < rows[i" + (i + 1) + "]")
              .collect(Collectors.joining(" /\\ "))
          + ")(card("
          + indices.stream().map(i -> "sets[" + i + "]").collect(Collectors.joining(" intersect "))
          + ") <= "
          + op.most()
          + "))";
    }

    @Override
    public String visit(BoolOp.AllDifferent all) {
      return global("all_different", list(all.operands()));
    }

    @Override
    public String visit(BoolOp.Circuit op) {
      includes.add("circuit");
      return "setm_tour(array1d("
          + op.indices().min()
          + ".."
          + op.indices().max()
          + ", "
          + list(op.operands())
          + "))";
    }

    @Override
    public String visit(BoolOp.Table table) {
      return global(
          "table",
          list(table.operands())
              + ", array2d(1.."
              + table.rows().size()
              + ", 1.."
              + table.operands().size()
              + ", "
              + joined(table.rows().stream().flatMap(List::stream).map(String::valueOf))
              + ")");
    }

    @Override
    public String visit(BoolOp.Cumulative machine) {
      return "setm_fits(" + tasks(machine) + ")";
    }

    @Override
    public String visit(BoolOp.Below op) {
      throw new IllegalArgumentException("a model with reals is refused before it is written");
    }

    @Override
    public String visit(BoolOp.OneOf one) {
      return "exists("
          + joined(
              one.candidates().stream().map(candidate -> text(one.set()) + " = " + set(candidate)))
          + ")";
    }

    @Override
    public String visit(BoolOp.Least op) {
      throw new IllegalArgumentException(
          "a model with `canonical` is refused before it is written");
    }

    @Override
    public String visit(IntOp.Constant constant) {
      return constant.value() < 0 ? "(" + constant.value() + ")" : Long.toString(constant.value());
    }

    @Override
    public String visit(IntOp.Unknown op) {
      throw new IllegalArgumentException("a variable is written by its name");
    }

    @Override
    public String visit(IntOp.Indicator indicator) {
      return "bool2int(" + text(indicator.condition()) + ")";
    }

    @Override
    public String visit(IntOp.Linear sum) {
      List<String> parts =
          Stream.concat(
                  sum.summands().stream()
                      .map(
                          one ->
                              (one.weight() == 1 ? "" : one.weight() + " * ") + text(one.term())),
                  Stream.of(sum.constant()).filter(constant -> constant != 0).map(String::valueOf))
              .toList();
      return parts.size() > LONGEST_PLAIN_SUM
          ? "sum(" + joined(parts.stream()) + ")"
          : "(" + String.join(" + ", parts) + ")";
    }

    @Override
    public String visit(IntOp.Binary binary) {
      return binary(binary);
    }

    @Override
    public String visit(IntOp.Abs abs) {
      return "abs(" + text(abs.value()) + ")";
    }

    @Override
    public String visit(IntOp.Extreme extreme) {
      return (extreme.end() == End.LEAST ? "min(" : "max(") + list(extreme.operands()) + ")";
    }

    @Override
    public String visit(IntOp.Select select) {
      return choice(select.choice());
    }

    @Override
    public String visit(IntOp.Size size) {
      return "card(" + text(size.set()) + ")";
    }

    @Override
    public String visit(IntOp.ExtremeMember extreme) {
      return (extreme.end() == End.LEAST ? "min(" : "max(")
          + text(extreme.set())
          + " union {"
          + extreme.whenEmpty()
          + "})";
    }

    @Override
    public String visit(SetOp.Constant constant) {
      return set(constant.members());
    }

    @Override
    public String visit(SetOp.Unknown op) {
      throw new IllegalArgumentException("a variable is written by its name");
    }

    @Override
    public String visit(SetOp.Singleton one) {
      return "setm_singleton(" + text(one.member()) + ")";
    }

    @Override
    public String visit(SetOp.Union union) {
      return "array_union(" + list(union.operands()) + ")";
    }

    @Override
    public String visit(SetOp.Inter inter) {
      return inter.operands().stream()
          .map(Expressions.this::text)
          .collect(Collectors.joining(" intersect ", "(", ")"));
    }

    @Override
    public String visit(SetOp.Diff diff) {
      return infix(diff.left(), "diff", diff.right());
    }

    @Override
    public String visit(SetOp.SymDiff diff) {
      return infix(diff.left(), "symdiff", diff.right());
    }

    @Override
    public String visit(SetOp.Select select) {
      return choice(select.choice());
    }
  }
}
