package org.setm.dsl.ground;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Logic;

/** Goes through the values of generators. */
final class Generators {
  /** Receives each combination of generator values, and the condition under which it counts. */
  @FunctionalInterface
  interface Visitor {
    void visit(@Nullable Environment environment, BoolTerm present);
  }

  private final Context context;
  private final Logic logic;
  private final Expander expander;

  Generators(Context context, Expander expander) {
    this.context = context;
    this.logic = context.logic;
    this.expander = expander;
  }

  /** Goes through the cases of a {@code forall} or an {@code exists}. */
  void forEachCase(
      Expr expr,
      Form.Quantified form,
      @Nullable Environment environment,
      BoolTerm guard,
      Visitor visitor) {
    boolean[] any = {false};
    boolean contingent =
        forEach(
            form.loops(),
            environment,
            guard,
            (extended, present) -> {
              any[0] = true;
              visitor.visit(extended, present);
            });
    if (form.universal()) {
      context.foralls.merge(expr.span(), any[0] || contingent, Boolean::logicalOr);
    }
  }

  /** For a {@code forall} whose cases were gone through in another way. */
  void noteCase(Span forall) {
    context.foralls.put(forall, true);
  }

  /** Refuses at once the loops at the top of a statement, if they surely take too many values. */
  void expect(List<Form.Loop> loops) {
    Expr first = loops.get(0).source();
    if (isPlainConstant(first)) {
      context.limits.expectBindings(surelyTaken(loops, expander.value(first, null)), first.span());
    }
  }

  /** The {@code forall}s that had no case, wherever they were reached. */
  List<Span> emptyForalls() {
    return context.foralls.entrySet().stream()
        .filter(one -> !one.getValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns whether variables had a say in which combinations there are. */
  boolean forEach(
      List<Form.Loop> loops, @Nullable Environment environment, BoolTerm present, Visitor visitor) {
    if (loops.isEmpty()) {
      visitor.visit(environment, present);
      return false;
    }
    Form.Loop loop = loops.get(0);
    Value source =
        context.definedness.under(present, () -> expander.value(loop.source(), environment));
    if (source == null) {
      return true;
    }
    context.limits.expectBindings(surelyTaken(loops, source), loop.source().span());
    List<Form.Loop> inner = loops.subList(1, loops.size());
    boolean[] contingent = {Entries.isContingent(source)};
    bind(
        loop,
        0,
        source,
        environment,
        present,
        (extended, inSource) -> {
          BoolTerm passes =
              loop.filter() == null
                  ? logic.constant(true)
                  : expander.condition(loop.filter(), extended);
          contingent[0] |= !passes.isConstant();
          if (!passes.isFalse()) {
            contingent[0] |= forEach(inner, extended, logic.and(inSource, passes), visitor);
          }
        });
    return contingent[0];
  }

  /**
   * The combinations of the first loop, and of those after it that no `where` or name of theirs can
   * thin out.
   */
  private long surelyTaken(List<Form.Loop> loops, Value first) {
    long combinations = 1;
    Value source = first;
    for (int next = 1; ; next++) {
      Form.Loop loop = loops.get(next - 1);
      for (int i = 0; i < loop.patterns().size(); i++) {
        combinations = Saturating.multiply(combinations, Entries.count(source));
      }
      if (combinations == 0
          || next == loops.size()
          || loop.filter() != null
          || Entries.isContingent(source)
          || !isPlainConstant(loops.get(next).source())) {
        return combinations;
      }
      source = expander.value(loops.get(next).source(), null);
    }
  }

  /** Whether it is a parameter, or a range with such ends, and so always has the same value. */
  private static boolean isPlainConstant(Expr expr) {
    return expr.constant()
        && (expr.form() instanceof Form.Whole
            || expr.form() instanceof Form.Global
            || expr.form() instanceof Form.Members
            || (expr.form() instanceof Form.Apply range
                && range.operation() == Operation.RANGE
                && range.operands().stream().allMatch(Generators::isPlainConstant)));
  }

  private void bind(
      Form.Loop loop,
      int next,
      Value source,
      @Nullable Environment environment,
      BoolTerm present,
      Visitor visitor) {
    if (next == loop.patterns().size()) {
      visitor.visit(environment, present);
      return;
    }
    Span span = loop.source().span();
    Entries.forEach(
        source,
        span,
        context,
        (entry, there) -> {
          context.limits.countBinding(span);
          bind(
              loop,
              next + 1,
              source,
              Environment.matching(loop.patterns().get(next), entry, environment),
              logic.and(present, there),
              visitor);
        });
  }
}
