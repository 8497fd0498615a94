package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Type;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.IntTerm;

/** Takes entries from arrays, by constant or variable indices. */
final class Indexing {
  private final Context context;
  private final Choices choices;

  Indexing(Context context, Choices choices) {
    this.context = context;
    this.choices = choices;
  }

  Value select(Expr expr, Form.Index form, Value array, List<Value> indices) {
    Set<Value> reached = null;
    if (form.array().form() instanceof Form.Global global && global.declaration().isVariable()) {
      reached =
          context
              .selections
              .computeIfAbsent(
                  form.array().span(),
                  name -> new GroundModel.Selection(expr.span(), new LinkedHashSet<>()))
              .entries();
    }
    if (context.reads != null && form.array().form() instanceof Form.Global global) {
      context.reads.accept(global.declaration(), indices);
    }
    return descend(form, array, indices, 0, reached);
  }

  private Value descend(
      Form.Index form, Value value, List<Value> indices, int level, @Nullable Set<Value> reached) {
    if (level == indices.size()) {
      if (reached != null) {
        reached.add(value);
      }
      return value;
    }
    Value.Array array = Context.positional(value, form.array().span(), "an index");
    if (indices.get(level) instanceof Value.Whole index) {
      if (!array.indices().contains(index.value())) {
        throw outside(form, level, array, index.value());
      }
      return descend(form, array.at(index.value()), indices, level + 1, reached);
    }
    IntTerm index = context.numbers.integer(indices.get(level));
    LongStream.Builder usable = LongStream.builder();
    List<Value> options = new ArrayList<>();
    for (long key : array.indices().inter(index.extent()).toArray()) {
      context.limits.countEntry(form.array().span());
      Definedness.Partial option =
          context.definedness.isolate(
              () -> descend(form, array.at(key), indices, level + 1, reached));
      if (option.value() != null) {
        usable.add(key);
        options.add(option.value());
        if (!option.defined().isTrue()) {
          context.definedness.require(
              context.logic.implies(
                  context.terms.comparisons().within(index, IntSet.of(key)), option.defined()));
        }
      }
    }
    long[] keys = usable.build().toArray();
    if (!IntSet.of(keys).containsAll(index.extent())) {
      context.definedness.require(context.terms.comparisons().within(index, IntSet.of(keys)));
    }
    return choices.select(index, keys, options);
  }

  private static RuntimeException outside(
      Form.Index form, int level, Value.Array array, long index) {
    Expr written = form.indices().get(level);
    Form source = form.array().form();
    // The array's shape must be constant too: a variable may have chosen this row, or the array.
    boolean byConstants =
        Expr.allConstant(form.indices().subList(0, level + 1))
            && (form.array().constant()
                || !(source instanceof Form.If
                    || source instanceof Form.Invoke
                    || source instanceof Form.Bind));
    Type type = written.type();
    return Definedness.never(
        byConstants,
        written.span(),
        () ->
            "the index "
                + ValueText.element(index, type)
                + " is outside "
                + form.array().span().quoted()
                + ", "
                + (array.indices().isEmpty()
                    ? "which is empty"
                    : "whose indices"
                        + (form.indices().size() > 1 ? " here" : "")
                        + " are "
                        + ValueText.brief(array.indices(), type)));
  }
}
