package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Pattern;
import org.setm.dsl.source.Span;
import org.setm.engine.model.SetTerm;

/**
 * Goes through the cases of an {@link OverlapShape} and makes no terms for them. Each expression is
 * worked out once for each value of the names that it uses, so a case costs a few reads of arrays.
 */
final class CaseWalk {
  /** Thrown if the statement must be grounded case by case after all. */
  static final class Irregular extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Irregular() {
      super(null, null, false, false);
    }
  }

  /** So many cases are grounded as usual too, for hover to show. */
  private static final int SAMPLES = 9;

  /** Past this many cells, values are no longer remembered. */
  private static final int MOST_CELLS = 4_000_000;

  /** A value, and its number among those that one step has bound. */
  private record Numbered(Value value, int number) {}

  private interface Test {
    boolean holds(@Nullable Environment environment);
  }

  private interface Action {
    void run(@Nullable Environment environment);
  }

  final CaseLog log;
  final List<SetTerm> sets = new ArrayList<>();
  final List<@Nullable Environment> samples = new ArrayList<>();

  /** The numbers of the sets of each case, one case after another. */
  int[] chosen = new int[64];

  int count;
  int arity;
  long most;

  private final Context context;
  private final Expander expander;
  private final OverlapShape shape;
  private final Map<SetTerm, Integer> numbers = new HashMap<>();

  /** For each step, the number of the value that it has bound now. */
  private final int[] current;

  private @Nullable Environment aroundName;
  private Value name = new Value.Whole(0);
  private @Nullable Environment atBody;
  private long bindings;
  private int filled;
  private long cells;

  CaseWalk(Context context, Expander expander, OverlapShape shape) {
    this.context = context;
    this.expander = expander;
    this.shape = shape;
    current = new int[shape.steps.size()];
    log =
        new CaseLog(
            shape.named < 0 ? null : ((OverlapShape.Each) shape.steps.get(shape.named)).pattern());
    from(0).run(null);
  }

  private Action from(int place) {
    Action action = place == shape.steps.size() ? atCase() : step(place, from(place + 1));
    return place != shape.beforeBody
        ? action
        : environment -> {
          atBody = environment;
          action.run(environment);
        };
  }

  private Action step(int place, Action next) {
    OverlapShape.Step step = shape.steps.get(place);
    Map<Value, Numbered> known = new HashMap<>();
    Function<Value, Numbered> numbered =
        value -> known.computeIfAbsent(value, key -> new Numbered(key, known.size()));
    if (step instanceof OverlapShape.Only only) {
      Test test = test(only.condition(), place);
      return environment -> {
        if (test.holds(environment) == only.truth()) {
          next.run(environment);
        }
      };
    } else if (step instanceof OverlapShape.Let let) {
      Memo<Numbered> value = new Memo<>(let.value(), place, numbered);
      return environment -> {
        Numbered bound = value.in(environment);
        current[place] = bound.number;
        next.run(Environment.matching(let.pattern(), bound.value, environment));
      };
    }
    OverlapShape.Each each = (OverlapShape.Each) step;
    Span span = each.source().span();
    Memo<Numbered[]> source = new Memo<>(each.source(), place, all -> entries(all, span, numbered));
    return environment -> {
      Numbered[] entries = source.in(environment);
      bindings += entries.length;
      if (!context.limits.allowsBindings(bindings)) {
        throw new Irregular();
      }
      for (Numbered entry : entries) {
        current[place] = entry.number;
        if (place == shape.named) {
          aroundName = environment;
          name = entry.value;
        }
        next.run(Environment.matching(each.pattern(), entry.value, environment));
      }
    };
  }

  private Numbered[] entries(Value source, Span span, Function<Value, Numbered> numbered) {
    if (Entries.isContingent(source) || Entries.count(source) > MOST_CELLS) {
      throw new Irregular();
    }
    List<Numbered> entries = new ArrayList<>();
    Entries.forEach(source, span, context, (entry, always) -> entries.add(numbered.apply(entry)));
    cells += entries.size();
    return entries.toArray(Numbered[]::new);
  }

  /** The parts of a connective each use fewer names than the whole. */
  private Test test(Expr condition, int place) {
    if (condition.form() instanceof Form.Apply apply && apply.operation() == Operation.NOT) {
      Test denied = test(apply.operands().get(0), place);
      return environment -> !denied.holds(environment);
    } else if (condition.form() instanceof Form.Apply apply
        && (apply.operation() == Operation.AND || apply.operation() == Operation.OR)) {
      Test[] parts = apply.operands().stream().map(part -> test(part, place)).toArray(Test[]::new);
      boolean all = apply.operation() == Operation.AND;
      return environment -> {
        for (Test part : parts) {
          if (part.holds(environment) != all) {
            return !all;
          }
        }
        return all;
      };
    }
    Memo<Boolean> truth =
        new Memo<>(
            condition,
            place,
            value -> {
              if (!Context.truth(value).isConstant()) {
                throw new Irregular();
              }
              return Context.truth(value).isTrue();
            });
    return truth::in;
  }

  private Action atCase() {
    int place = shape.steps.size();
    List<Memo<int[]>> operands =
        shape.operands.stream()
            .map(set -> new Memo<>(set, place, value -> numbersOf(value).toArray()))
            .toList();
    Memo<Long> limit = shape.limit == null ? null : new Memo<>(shape.limit, place, shape::most);
    long unwritten = shape.most(null);
    Span span = shape.body.span();
    return environment -> {
      int start = filled;
      for (int i = 0; i < operands.size(); i++) {
        for (int set : operands.get(i).in(environment)) {
          choose(set, start);
        }
      }
      long allowed = limit == null ? unwritten : limit.in(environment);
      if (count++ == 0) {
        arity = filled;
        most = allowed;
      }
      if (filled - start != arity || arity < 2 || allowed != most || most < 0) {
        throw new Irregular();
      }
      context.limits.countCase(count, span);
      log.add(aroundName, name);
      if (samples.size() < SAMPLES) {
        samples.add(atBody);
      }
    };
  }

  private void choose(int set, int start) {
    for (int earlier = start; earlier < filled; earlier++) {
      if (chosen[earlier] == set) {
        throw new Irregular();
      }
    }
    if (filled == chosen.length) {
      chosen = Arrays.copyOf(chosen, filled + filled / 2);
    }
    chosen[filled++] = set;
  }

  private IntStream numbersOf(Value value) {
    if (value instanceof Value.Array list && !list.isContingent()) {
      return list.entries().stream().flatMapToInt(this::numbersOf);
    }
    if (!(value instanceof Value.OpenSet set)) {
      throw new Irregular();
    }
    if (numbers.putIfAbsent(set.term(), sets.size()) == null) {
      sets.add(set.term());
    }
    return IntStream.of(requireNonNull(numbers.get(set.term())));
  }

  private static boolean binds(Pattern pattern, Binding binding) {
    return pattern instanceof Pattern.Name name
        ? name.binding() == binding
        : ((Pattern.Parts) pattern).parts().stream().anyMatch(part -> binds(part, binding));
  }

  /** What an expression comes to, in a trie by the values of the steps that it depends on. */
  private final class Memo<T> {
    private final Expr expr;
    private final Function<Value, T> meaning;
    private final int[] keys;

    /** One that uses every generator is never asked the same twice. */
    private final boolean repeats;

    private final Node<T> root = new Node<>();

    Memo(Expr expr, int place, Function<Value, T> meaning) {
      this.expr = expr;
      this.meaning = meaning;
      keys = IntStream.range(0, place).filter(step -> uses(shape.steps.get(step))).toArray();
      repeats =
          shape.steps.subList(0, place).stream()
              .anyMatch(step -> step instanceof OverlapShape.Each && !uses(step));
    }

    T in(@Nullable Environment environment) {
      Node<T> node = repeats ? root : null;
      for (int i = 0; i < keys.length && node != null; i++) {
        node = child(node, current[keys[i]]);
      }
      T value = node == null ? null : node.value;
      if (value == null) {
        value = workOut(environment);
        if (node != null) {
          node.value = value;
        }
      }
      return value;
    }

    private T workOut(@Nullable Environment environment) {
      Definedness.Partial partial =
          context.definedness.isolate(() -> expander.value(expr, environment));
      if (partial.value() == null || !partial.defined().isTrue()) {
        throw new Irregular();
      }
      return meaning.apply(partial.value());
    }

    private @Nullable Node<T> child(Node<T> node, int key) {
      Node<T> child = key < node.children.size() ? node.children.get(key) : null;
      if (child == null && cells < MOST_CELLS) {
        for (cells += 8; node.children.size() <= key; cells++) {
          node.children.add(null);
        }
        child = new Node<>();
        node.children.set(key, child);
      }
      return child;
    }

    private boolean uses(OverlapShape.Step step) {
      Pattern pattern =
          step instanceof OverlapShape.Each each
              ? each.pattern()
              : step instanceof OverlapShape.Let let ? let.pattern() : null;
      return pattern != null && OverlapShape.mentions(expr, binding -> binds(pattern, binding));
    }
  }

  private static final class Node<T> {
    final List<@Nullable Node<T>> children = new ArrayList<>();
    @Nullable T value;
  }
}
