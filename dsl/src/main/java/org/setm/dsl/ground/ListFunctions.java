package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Type;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.Logic;
import org.setm.engine.model.SetTerm;

/** The functions that combine the entries of a list into a number or a set. */
final class ListFunctions {
  private static final Value NO_MEMBERS = new Value.Members(IntSet.EMPTY);

  private final Context context;
  private final Numbers numbers;
  private final Arithmetic math;
  private final Choices choices;

  ListFunctions(Context context, Choices choices) {
    this.context = context;
    this.numbers = context.numbers;
    this.math = context.terms.arithmetic();
    this.choices = choices;
  }

  Value sum(Entries entries) {
    return numbers.sum(entries.orElse(new Value.Whole(0), choices));
  }

  Value product(Entries entries) {
    return entries.orElse(new Value.Whole(1), choices).stream()
        .reduce(new Value.Whole(1), numbers::times);
  }

  /** {@code min} or {@code max}, of a list or a set. */
  Value extremeOf(Operation operation, Value list, Expr written) {
    End end = operation == Operation.MIN ? End.LEAST : End.GREATEST;
    return Context.isSet(list)
        ? extremeMember(end, list, written, operation)
        : extreme(end, nonEmpty(Entries.of(list, written.span(), context), written, operation));
  }

  Value interOf(Entries entries, Expr written) {
    return inter(nonEmpty(entries, written, Operation.INTER));
  }

  /** The sets, with an empty one wherever one is absent. */
  List<Value> setsOf(Entries entries) {
    return entries.orElse(NO_MEMBERS, choices);
  }

  Value union(List<Value> sets) {
    List<SetTerm> open = new ArrayList<>();
    IntSetBuilder known = new IntSetBuilder();
    for (Value set : sets) {
      if (set instanceof Value.Members constant) {
        known.addAll(constant.members());
      } else {
        open.add(context.set(set));
      }
    }
    Value constant = new Value.Members(known.build());
    if (open.isEmpty()) {
      return constant;
    }
    open.add(context.set(constant));
    return Value.of(context.terms.sets().union(open));
  }

  private Value inter(Entries entries) {
    Value everything =
        new Value.Members(IntSet.unionOf(entries.values().stream().map(Context::extent).toList()));
    return Value.of(
        context
            .terms
            .sets()
            .inter(entries.orElse(everything, choices).stream().map(context::set).toList()));
  }

  private Value extreme(End end, Entries entries) {
    if (entries.values().stream().anyMatch(Numbers::isRational)) {
      return rationalExtreme(end, entries);
    }
    long worst =
        entries.values().stream()
            .mapToLong(value -> end.opposite().of(numbers.integer(value).extent()))
            .reduce(end.opposite()::of)
            .orElseThrow();
    return Value.of(
        math.extreme(
            end,
            entries.orElse(new Value.Whole(worst), choices).stream()
                .map(numbers::integer)
                .toList()));
  }

  private Value rationalExtreme(End end, Entries entries) {
    Logic logic = context.logic;
    Value best = entries.values().get(0);
    BoolTerm any = entries.presence().get(0);
    for (int i = 1; i < entries.values().size(); i++) {
      Value value = entries.values().get(i);
      BoolTerm better = end == End.LEAST ? numbers.less(value, best) : numbers.less(best, value);
      best =
          choices.ifElse(
              logic.and(entries.presence().get(i), logic.implies(any, better)), value, best);
      any = logic.or(List.of(any, entries.presence().get(i)));
    }
    return best;
  }

  private Value extremeMember(End end, Value set, Expr written, Operation operation) {
    if (Context.extent(set).isEmpty()) {
      throw ofNothing(written.constant(), written, operation);
    } else if (set instanceof Value.Members known) {
      return new Value.Whole(end.of(known.members()));
    }
    context.definedness.require(
        context.terms.comparisons().within(math.size(context.set(set)), IntSet.atLeast(1)));
    return Value.of(math.extremeMember(end, context.set(set)));
  }

  private Entries nonEmpty(Entries entries, Expr written, Operation operation) {
    if (entries.values().isEmpty()) {
      throw ofNothing(!entries.contingent() && hasConstantShape(written), written, operation);
    }
    context.definedness.require(context.logic.or(entries.presence()));
    return entries;
  }

  /**
   * Whether constants alone decide which entries a list has, though the entries may be variables.
   */
  private static boolean hasConstantShape(Expr list) {
    if (list.form() instanceof Form.Comprehension comprehension) {
      return comprehension.loops().stream()
          .allMatch(
              loop ->
                  hasConstantShape(loop.source())
                      && (loop.filter() == null || loop.filter().constant()));
    } else if (list.form() instanceof Form.Index row) {
      return hasConstantShape(row.array()) && Expr.allConstant(row.indices());
    }
    return list.constant()
        || (list.type() instanceof Type.ListOf && list.form() instanceof Form.Global);
  }

  private static RuntimeException ofNothing(
      boolean byConstants, Expr written, Operation operation) {
    return Definedness.never(
        byConstants,
        written.span(),
        () ->
            "`"
                + operation.name().toLowerCase(Locale.ROOT)
                + "` has no value here, as "
                + written.span().quoted()
                + " is empty");
  }
}
