package org.setm.engine.automorphism;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.Term;
import org.setm.engine.model.TermMap;
import org.setm.engine.model.Variable;

/**
 * A model as a {@link Dag} whose points are its variables and the values of its free {@link Sorts}.
 * A permutation of the points that keeps the graph maps each solution to one that is as good. An
 * operation that is not known here pins its operands.
 */
final class ModelGraph {
  private enum Role {
    OPERAND,
    SORT,
    VALUE,
    AMONG,
    ALL_BUT,
    NOT,
    EQUAL,
    EITHER_SIGN,
    CASE,
    ROW,
    TASK,
    DECLARED,
    ROOT
  }

  final Dag dag = new Dag();
  private final Sorts sorts;
  private final Budget budget;
  private final TermMap<Integer> nodes = new TermMap<>();
  private final Map<Sorts.Sort, NavigableMap<Long, Integer>> values = new LinkedHashMap<>();
  private final Map<List<Object>, Integer> subsets = new HashMap<>();

  ModelGraph(Model model, Budget budget) {
    this.budget = budget;
    sorts = new Sorts(model);
    LongStream.Builder edges = LongStream.builder();
    for (Variable variable : model.variables()) {
      edges.add(dag.edge(Role.DECLARED, declaration(variable.term())));
    }
    model.conjuncts().stream()
        .mapToLong(one -> dag.edge(Role.OPERAND, node(one)))
        .distinct()
        .forEach(edges);
    Arrays.stream(ordered(model.objectiveTerms(), null)).forEach(edges);
    dag.node(Role.ROOT, edges.build().toArray());
  }

  int pointOf(Variable variable) {
    return node(variable.term());
  }

  /** The variables in this order, and then the values of each sort in ascending order. */
  List<Integer> points(List<Variable> order) {
    return Stream.concat(
            order.stream().map(this::pointOf),
            values.values().stream().flatMap(points -> points.values().stream()))
        .toList();
  }

  /**
   * The values of a variable that an exchange renames, ascending, with its image's names for them.
   */
  Map<Long, Long> renamed(Variable variable, Variable image, Map<Integer, Integer> exchange) {
    Map<Long, Integer> own = valuesOf(variable);
    if (own.values().stream().noneMatch(exchange::containsKey)) {
      return Map.of();
    }
    Map<Integer, Long> names = new HashMap<>();
    valuesOf(image).forEach((value, point) -> names.put(point, value));
    Map<Long, Long> renamed = new TreeMap<>();
    own.forEach(
        (value, point) -> {
          Long name = requireNonNull(names.get(exchange.getOrDefault(point, point)));
          if (!name.equals(value)) {
            renamed.put(value, name);
          }
        });
    return renamed;
  }

  private Map<Long, Integer> valuesOf(Variable variable) {
    Sorts.Sort sort = sorts.of(List.of(variable.term()));
    return sort == null ? Map.of() : pointsOf(sort);
  }

  private int declaration(Term variable) {
    int point = dag.point(variable.op().getClass());
    nodes.put(variable, point);
    Sorts.Sort sort = sorts.of(List.of(variable));
    long own = dag.edge(Role.OPERAND, point);
    if (variable.op() instanceof SetOp.Unknown set) {
      SetBounds bounds = set.declared();
      return dag.node(
          List.of(Role.DECLARED, bounds.minSize(), bounds.maxSize()),
          own,
          dag.edge(0, subset(bounds.lower(), sort)),
          dag.edge(1, subset(bounds.upper(), sort)));
    } else if (variable.op() instanceof IntOp.Unknown number) {
      return dag.node(Role.DECLARED, own, dag.edge(0, subset(number.domain(), sort)));
    }
    return dag.node(variable instanceof BoolTerm ? Role.DECLARED : variable, own);
  }

  private int node(Term term) {
    Integer known = nodes.get(term);
    if (known == null) {
      budget.tick();
      known = describe(term);
      nodes.put(term, known);
    }
    return known;
  }

  private int describe(Term term) {
    Op op = term.op();
    Object kind = op.getClass();
    Sorts.Sort sort = sorts.of(Sorts.compared(op));
    if (op instanceof BoolOp.Within within && !Sorts.isEquality(within)) {
      return comparison(within.value(), within.allowed(((BoolTerm) term).isNegated()), sort);
    } else if (term.unsigned() != term) {
      return dag.node(Role.NOT, dag.edge(Role.OPERAND, node(term.unsigned())));
    } else if (op instanceof BoolOp.Within) {
      return dag.node(Role.EQUAL, unordered(Sorts.compared(op), sort));
    } else if (op instanceof IntOp.Linear sum) {
      return sum(sum, BigInteger.ONE);
    } else if (op instanceof IntOp.Abs abs && abs.value().op() instanceof IntOp.Linear sum) {
      return dag.node(
          kind,
          dag.edge(Role.EITHER_SIGN, node(abs.value())),
          dag.edge(Role.EITHER_SIGN, sum(sum, BigInteger.ONE.negate())));
    } else if (op instanceof IntOp.Select select) {
      return choice(term, select.choice());
    } else if (op instanceof SetOp.Select select) {
      return choice(term, select.choice());
    } else if (op instanceof BoolOp.Disjoint disjoint) {
      return dag.node(kind, unordered(disjoint.parts(), sort));
    } else if (op instanceof BoolOp.Overlaps family) {
      return dag.node(
          List.of(kind, family.arity(), family.most()),
          family.rows().stream()
              .mapToLong(row -> dag.edge(Role.ROW, dag.node(Role.ROW, unordered(row, sort))))
              .toArray());
    } else if (op instanceof BoolOp.Cumulative cumulative) {
      return cumulative(cumulative);
    } else if (op instanceof IntOp.Extreme extreme) {
      return dag.node(List.of(kind, extreme.end()), unordered(op.operands(), null));
    } else if (op instanceof IntOp.Binary binary) {
      return dag.node(
          binary.operator(),
          binary.operator() == IntOperator.TIMES
              ? unordered(op.operands(), null)
              : ordered(op.operands(), null));
    } else if (op instanceof BoolOp.Table table) {
      return dag.node(List.of(kind, table.rows()), ordered(op.operands(), null));
    } else if (op instanceof BoolOp.OneOf oneOf) {
      return dag.node(List.of(kind, Set.copyOf(oneOf.candidates())), ordered(op.operands(), null));
    } else if (op instanceof IntOp.ExtremeMember member) {
      return dag.node(
          List.of(kind, member.end(), member.set().extent()), ordered(op.operands(), null));
    } else if (isCommutative(op)) {
      return dag.node(kind, unordered(op.operands(), sort));
    }
    return dag.node(isToldByItsOperands(op) ? kind : term, ordered(op.operands(), sort));
  }

  private static boolean isCommutative(Op op) {
    return op instanceof BoolOp.And
        || op instanceof BoolOp.Iff
        || op instanceof BoolOp.SameSet
        || op instanceof BoolOp.AllDifferent
        || op instanceof SetOp.Union
        || op instanceof SetOp.Inter
        || op instanceof SetOp.SymDiff;
  }

  private static boolean isToldByItsOperands(Op op) {
    return op instanceof BoolOp.Member
        || op instanceof BoolOp.Subset
        || op instanceof IntOp.Indicator
        || op instanceof IntOp.Abs
        || op instanceof IntOp.Size
        || op instanceof SetOp.Singleton
        || op instanceof SetOp.Diff;
  }

  /** The normal form of a sum takes its sign from its first term, so both signs are described. */
  private int comparison(IntTerm value, IntSet allowed, Sorts.@Nullable Sort sort) {
    IntSet possible = allowed.inter(value.extent());
    int own = among(operand(value, sort), subset(possible, sort));
    if (value.op() instanceof IntOp.Linear sum
        && value.extent().min() > Long.MIN_VALUE
        && sum.summands().stream().anyMatch(summand -> summand.weight() < 0)) {
      IntSet opposites =
          IntSet.unionOf(
              IntStream.range(0, possible.rangeCount())
                  .mapToObj(i -> IntSet.range(-possible.high(i), -possible.low(i)))
                  .toList());
      int opposite = among(sum(sum, BigInteger.ONE.negate()), subset(opposites, null));
      return dag.node(
          Role.EITHER_SIGN, dag.edge(Role.EITHER_SIGN, own), dag.edge(Role.EITHER_SIGN, opposite));
    }
    return own;
  }

  private int among(int value, int subset) {
    return dag.node(BoolOp.Within.class, dag.edge(0, value), dag.edge(1, subset));
  }

  private int sum(IntOp.Linear sum, BigInteger sign) {
    return dag.node(
        List.of(IntOp.Linear.class, sign.multiply(BigInteger.valueOf(sum.constant()))),
        sum.summands().stream()
            .mapToLong(
                one -> dag.edge(sign.multiply(BigInteger.valueOf(one.weight())), node(one.term())))
            .toArray());
  }

  private int choice(Term term, Choice<? extends Term> choice) {
    Sorts.Sort keys = sorts.of(List.of(choice.index()));
    Sorts.Sort results = sorts.of(List.of(term));
    LongStream.Builder edges = LongStream.builder();
    edges.add(dag.edge(Role.OPERAND, operand(choice.index(), keys)));
    for (Choice.Case<? extends Term> one : choice.cases()) {
      int when = subset(one.when().inter(choice.index().extent()), keys);
      int then = operand(one.value(), results);
      edges.add(dag.edge(Role.CASE, dag.node(Role.CASE, dag.edge(0, when), dag.edge(1, then))));
    }
    return dag.node(term.op().getClass(), edges.build().toArray());
  }

  private int cumulative(BoolOp.Cumulative cumulative) {
    LongStream.Builder edges = LongStream.builder();
    edges.add(dag.edge(Role.OPERAND, node(cumulative.capacity())));
    for (BoolOp.Cumulative.Task task : cumulative.tasks()) {
      long[] parts = ordered(List.of(task.start(), task.duration(), task.demand()), null);
      edges.add(dag.edge(Role.TASK, dag.node(Role.TASK, parts)));
    }
    return dag.node(BoolOp.Cumulative.class, edges.build().toArray());
  }

  private long[] ordered(List<? extends Term> operands, Sorts.@Nullable Sort sort) {
    return IntStream.range(0, operands.size())
        .mapToLong(i -> dag.edge(i, operand(operands.get(i), sort)))
        .toArray();
  }

  private long[] unordered(List<? extends Term> operands, Sorts.@Nullable Sort sort) {
    return operands.stream().mapToLong(one -> dag.edge(Role.OPERAND, operand(one, sort))).toArray();
  }

  private int operand(Term term, Sorts.@Nullable Sort sort) {
    if (sort == null || !Sorts.isConstant(term)) {
      return node(term);
    }
    return term instanceof IntTerm number
        ? requireNonNull(pointsOf(sort).get(number.extent().min()))
        : subset(Sorts.extentOf(term), sort);
  }

  /** Some values of a sort, told by themselves or by the others, whichever are fewer. */
  private int subset(IntSet some, Sorts.@Nullable Sort sort) {
    if (sort == null) {
      return dag.node(some);
    }
    Integer known = subsets.get(List.of(sort, some));
    if (known == null) {
      IntSet others = sort.values().minus(some);
      boolean inverts = others.size() < some.size();
      LongStream edges =
          LongStream.concat(
              edgesTo(inverts ? others : some, sort),
              LongStream.of(dag.edge(Role.SORT, whole(sort))));
      known = dag.node(inverts ? Role.ALL_BUT : Role.AMONG, edges.toArray());
      subsets.put(List.of(sort, some), known);
    }
    return known;
  }

  private int whole(Sorts.Sort sort) {
    return dag.node(Role.SORT, edgesTo(sort.values(), sort).toArray());
  }

  private LongStream edgesTo(IntSet some, Sorts.Sort sort) {
    Map<Long, Integer> points = pointsOf(sort);
    return Arrays.stream(some.toArray())
        .map(value -> dag.edge(Role.VALUE, requireNonNull(points.get(value))));
  }

  private NavigableMap<Long, Integer> pointsOf(Sorts.Sort sort) {
    return values.computeIfAbsent(
        sort,
        key -> {
          NavigableMap<Long, Integer> points = new TreeMap<>();
          for (long value : sort.values().toArray()) {
            points.put(value, dag.point(Role.VALUE));
          }
          return points;
        });
  }
}
