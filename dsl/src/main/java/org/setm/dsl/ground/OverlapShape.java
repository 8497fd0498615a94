package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Pattern;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Terms;

/**
 * A statement that limits an intersection in each of its cases, seen through its {@code forall}s,
 * premises, {@code let}s and {@code def}s.
 */
final class OverlapShape {
  /** What is done, in order, on the way to a case. */
  sealed interface Step {}

  /** The pattern takes each value of the source. */
  record Each(Pattern pattern, Expr source) implements Step {}

  record Let(Pattern pattern, Expr value) implements Step {}

  /** It goes on only if the constant condition has this truth value. */
  record Only(Expr condition, boolean truth) implements Step {}

  final List<Step> steps = new ArrayList<>();

  /** The sets that are intersected, or lists of them. */
  final List<Expr> operands = new ArrayList<>();

  final List<Span> foralls = new ArrayList<>();

  /** The expressions from the comparison down to the intersection: each case has its own value. */
  final List<Expr> spine = new ArrayList<>();

  /** The last step whose names tell the cases apart in messages, or -1. */
  int named = -1;

  /** The body of the innermost {@code forall}, and the number of steps before it. */
  Expr body;

  int beforeBody;

  /** The size, or else the set itself, stands in this relation to the limit. */
  Operation relation = Operation.DISJOINT;

  @Nullable Expr limit;
  boolean negated;

  private boolean bodyNegated;

  /** Names for intersections and their sizes, which get no value. */
  private final IdentityHashMap<Binding, Expr> unfolded = new IdentityHashMap<>();

  private final Set<Binding> unused = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Form.Instance> entered = new HashSet<>();

  private OverlapShape(Expr body) {
    this.body = body;
  }

  static Optional<OverlapShape> of(Expr statement) {
    OverlapShape shape = new OverlapShape(statement);
    return shape.readCondition(statement, true) && shape.beforeBody > 0 && shape.isClosed()
        ? Optional.of(shape)
        : Optional.empty();
  }

  /** Whether the body is that of an {@code exists} that is denied. */
  boolean isBodyNegated() {
    return bodyNegated;
  }

  /** Whether an expression uses a name that passes the test. */
  static boolean mentions(Expr expr, Predicate<Binding> test) {
    return expr.form() instanceof Form.Local local
        ? test.test(local.binding())
        : expr.operands().stream().anyMatch(operand -> mentions(operand, test));
  }

  /** Whether all that must be worked out does without the names that get no value. */
  private boolean isClosed() {
    Stream<Expr> ofSteps =
        steps.stream()
            .map(
                step ->
                    step instanceof Each each
                        ? each.source
                        : step instanceof Let let ? let.value : ((Only) step).condition);
    return unused.isEmpty()
        && Stream.of(ofSteps, operands.stream(), Stream.ofNullable(limit))
            .flatMap(some -> some)
            .noneMatch(expr -> mentions(expr, unfolded::containsKey));
  }

  private boolean readCondition(Expr written, boolean onTop) {
    Expr expr = unfold(written);
    if (expr.form() instanceof Form.Quantified all && all.universal() != negated) {
      for (Form.Loop loop : all.loops()) {
        loop.patterns().forEach(pattern -> steps.add(new Each(pattern, loop.source())));
        named = onTop && expr == written ? steps.size() - 1 : named;
        if (loop.filter() != null) {
          steps.add(new Only(loop.filter(), true));
        }
      }
      if (all.universal()) {
        foralls.add(expr.span());
      }
      body = all.body();
      beforeBody = steps.size();
      bodyNegated = negated;
      return unfolded.isEmpty() && readCondition(body, onTop && expr == written);
    }
    if (!(expr.form() instanceof Form.Apply apply)) {
      return false;
    }
    List<Expr> parts = apply.operands();
    Expr last = parts.get(parts.size() - 1);
    spine.add(written);
    spine.add(expr);
    return switch (apply.operation()) {
      case NOT -> {
        negated = !negated;
        yield readCondition(last, false);
      }
      case OR -> {
        parts.subList(0, parts.size() - 1).forEach(part -> steps.add(new Only(part, false)));
        yield !negated && readCondition(last, false);
      }
      case DISJOINT ->
          last.form() instanceof Form.Items two && two.items().size() == 2 && readSets(last);
      case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST, IN, NOT_IN, SUBSET ->
          readComparison(apply.operation(), parts.get(0), last);
      default -> false;
    };
  }

  private boolean readComparison(Operation operation, Expr left, Expr right) {
    boolean mirrored = !leadsToIntersection(left);
    limit = mirrored ? left : right;
    relation =
        !mirrored
            ? operation
            : switch (operation) {
              case LESS -> Operation.GREATER;
              case AT_MOST -> Operation.AT_LEAST;
              case GREATER -> Operation.LESS;
              case AT_LEAST -> Operation.AT_MOST;
              default -> operation;
            };
    Expr amount = unfold(mirrored ? right : left);
    spine.add(amount);
    if (amount.form() instanceof Form.Apply size && size.operation() == Operation.CARD) {
      amount = unfold(size.operands().get(0));
      spine.add(amount);
    }
    return !(mirrored
            && EnumSet.of(Operation.IN, Operation.NOT_IN, Operation.SUBSET).contains(operation))
        && amount.form() instanceof Form.Apply inter
        && inter.operation() == Operation.INTER
        && readSets(inter.operands().get(0));
  }

  private boolean readSets(Expr list) {
    for (Expr item : list.form() instanceof Form.Items items ? items.items() : List.of(list)) {
      Expr set = leadsToIntersection(item) ? unfold(item) : item;
      if (set.form() instanceof Form.Apply inter && inter.operation() == Operation.INTER) {
        readSets(inter.operands().get(0));
      } else {
        operands.add(set);
      }
    }
    return true;
  }

  /** What a name, a {@code let} or a call comes to. A {@code def} is entered only once. */
  private Expr unfold(Expr expr) {
    Form form = expr.form();
    if (form instanceof Form.Local local && unfolded.containsKey(local.binding())) {
      return unused.remove(local.binding())
          ? unfold(requireNonNull(unfolded.get(local.binding())))
          : expr;
    } else if (form instanceof Form.Bind let) {
      bind(let.pattern(), let.value());
      return unfold(let.body());
    } else if (form instanceof Form.Invoke call && entered.add(call.definition())) {
      for (int i = 0; i < call.arguments().size(); i++) {
        bind(new Pattern.Name(call.definition().parameters().get(i)), call.arguments().get(i));
      }
      return unfold(call.definition().body());
    }
    return expr;
  }

  private void bind(Pattern pattern, Expr value) {
    if (pattern instanceof Pattern.Name name && leadsToIntersection(value)) {
      unfolded.put(name.binding(), value);
      unused.add(name.binding());
    } else {
      steps.add(new Let(pattern, value));
    }
  }

  private boolean leadsToIntersection(Expr expr) {
    Form form = expr.form();
    if (expr.constant()) {
      return false;
    } else if (form instanceof Form.Bind let) {
      return leadsToIntersection(let.body()) || leadsToIntersection(let.value());
    } else if (form instanceof Form.Invoke call) {
      return leadsToIntersection(call.definition().body())
          || call.arguments().stream().anyMatch(this::leadsToIntersection);
    } else if (form instanceof Form.Apply apply) {
      return apply.operation() == Operation.INTER
          || (apply.operation() == Operation.CARD && leadsToIntersection(apply.operands().get(0)));
    }
    return form instanceof Form.Local local && unfolded.containsKey(local.binding());
  }

  /** The most members in common that a value of the limit allows, or -1 if it is no upper bound. */
  long most(@Nullable Value value) {
    boolean ofSize =
        spine.stream()
            .anyMatch(
                one ->
                    one.form() instanceof Form.Apply apply && apply.operation() == Operation.CARD);
    IntSet sizes;
    if (value == null) {
      sizes = IntSet.of(0);
    } else if (value instanceof Value.Members set && !ofSize && set.members().isEmpty()) {
      sizes = relation == Operation.NOT_EQUAL ? IntSet.atLeast(1) : IntSet.of(0);
    } else if (value instanceof Value.Members set && ofSize) {
      sizes = relation == Operation.IN ? set.members() : set.members().complement();
    } else if (value instanceof Value.Whole whole && ofSize) {
      sizes =
          switch (relation) {
            case EQUAL -> IntSet.of(whole.value());
            case NOT_EQUAL -> IntSet.of(whole.value()).complement();
            case AT_MOST -> IntSet.atMost(whole.value());
            case GREATER -> IntSet.atMost(whole.value()).complement();
            case AT_LEAST -> IntSet.atLeast(whole.value());
            default -> IntSet.atLeast(whole.value()).complement();
          };
    } else {
      return -1;
    }
    IntSet allowed = (negated ? sizes.complement() : sizes).inter(IntSet.atLeast(0));
    return allowed.rangeCount() == 1 && allowed.min() == 0 && allowed.max() < Terms.MAX_SET_SIZE
        ? allowed.max()
        : -1;
  }
}
