package org.setm.dsl.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Covers;
import org.setm.engine.model.Logic;

/** Works out the value of an expression, as far as the constants allow. */
final class Expander {

  private final Context context;
  private final Logic logic;
  private final Definedness definedness;
  private final Function<Declaration, Value> globals;
  private final Choices choices;
  private final Operations operations;
  private final Indexing indexing;
  final Generators generators;

  Expander(Context context, Function<Declaration, Value> globals) {
    this.context = context;
    this.logic = context.logic;
    this.definedness = context.definedness;
    this.globals = globals;
    choices = new Choices(context);
    operations = new Operations(context, choices);
    indexing = new Indexing(context, choices);
    generators = new Generators(context, this);
  }

  /** Each definition is worked out again when it is next used. */
  void forget() {
    context.calls.forget();
  }

  /** A Boolean expression is false wherever something inside it has no value. */
  BoolTerm condition(Expr expr, @Nullable Environment environment) {
    int mark = context.trace.begin();
    Definedness.Partial partial = definedness.isolate(() -> unguarded(expr, environment));
    BoolTerm result =
        partial.value() == null
            ? partial.defined()
            : logic.and(partial.defined(), Context.truth(partial.value()));
    note(mark, expr, new Value.Truth(result), environment);
    return result;
  }

  Value value(Expr expr, @Nullable Environment environment) {
    if (expr.type() == Basic.BOOL) {
      return new Value.Truth(condition(expr, environment));
    }
    int mark = context.trace.begin();
    Value value = unguarded(expr, environment);
    note(mark, expr, value, environment);
    return value;
  }

  private void note(int mark, Expr expr, Value value, @Nullable Environment environment) {
    context.sightings.add(expr, value, environment);
    context.trace.end(mark, expr, value, environment);
  }

  /** Goes through the parts of a {@code cover}, with the elements of each bound to a name. */
  void forEachNeed(
      Form.Apply cover,
      @Nullable Environment environment,
      BiConsumer<@Nullable Environment, BoolTerm> visitor) {
    Type set = new Type.SetOf(cover.operands().get(2).type().element());
    Binding one = new Binding("element", set.element(), true);
    Binding many = new Binding("elements", set, true);
    for (Covers.Need need :
        operations.globals.needs(cover, values(cover.operands(), environment))) {
      IntSet elements = need.elements();
      visitor.accept(
          elements.isEmpty()
              ? environment
              : elements.isSingleton()
                  ? new Environment(one, new Value.Whole(elements.min()), environment)
                  : new Environment(many, new Value.Members(elements), environment),
          need.met());
    }
  }

  private Value unguarded(Expr expr, @Nullable Environment environment) {
    Form form = expr.form();
    if (form instanceof Form.Local local) {
      return Environment.lookUp(environment, local.binding());
    } else if (form instanceof Form.Whole whole) {
      return new Value.Whole(whole.value());
    } else if (form instanceof Form.Global global) {
      if (context.reads != null) {
        context.reads.accept(global.declaration(), List.of());
      }
      return globals.apply(global.declaration());
    } else if (form instanceof Form.Fraction fraction) {
      return new Value.Fraction(fraction.value());
    } else if (form instanceof Form.Truth truth) {
      return new Value.Truth(logic.constant(truth.value()));
    } else if (form instanceof Form.Members set) {
      return new Value.Members(set.members());
    }
    context.limits.tick();
    try {
      return compound(expr, environment);
    } catch (ArithmeticException overflow) {
      String message =
          expr.span().quoted()
              + (expr.constant()
                  ? " overflows 64 bits"
                  : " can overflow 64 bits; narrow the domains");
      throw new ProblemException(Code.OVERFLOW, expr.span(), message + ValueText.when(environment));
    } catch (Definedness.Mistake mistake) {
      throw new ProblemException(
          Code.UNDEFINED, mistake.span, mistake.getMessage() + ValueText.when(environment));
    }
  }

  private Value compound(Expr expr, @Nullable Environment environment) {
    Form form = expr.form();
    if (form instanceof Form.Apply apply) {
      return apply(expr, apply, environment);
    } else if (form instanceof Form.Index index) {
      return indexing.select(
          expr, index, value(index.array(), environment), values(index.indices(), environment));
    } else if (form instanceof Form.Items list) {
      return Value.Array.of(list.indices(), values(list.items(), environment));
    } else if (form instanceof Form.Tuple tuple) {
      return new Value.Tuple(values(tuple.fields(), environment));
    } else if (form instanceof Form.Field field) {
      return ((Value.Tuple) value(field.tuple(), environment)).fields().get(field.position());
    } else if (form instanceof Form.Tabulated array) {
      return tabulate(array.axes(), array.entry(), environment);
    } else if (form instanceof Form.Comprehension comprehension) {
      return comprehension(comprehension, expr.span(), environment);
    } else if (form instanceof Form.Quantified quantified) {
      return new Value.Truth(quantified(expr, quantified, environment));
    } else if (form instanceof Form.If choice) {
      return conditional(choice, environment);
    } else if (form instanceof Form.Bind let) {
      return value(
          let.body(),
          Environment.matching(let.pattern(), value(let.value(), environment), environment));
    }
    Form.Invoke call = (Form.Invoke) form;
    return invoke(
        new Sightings.Call(call.definition(), values(call.arguments(), environment)), expr.span());
  }

  private Value apply(Expr expr, Form.Apply apply, @Nullable Environment environment) {
    Operation operation = apply.operation();
    if (operation == Operation.AND || operation == Operation.OR) {
      return new Value.Truth(connective(operation == Operation.AND, apply.operands(), environment));
    }
    return operations.apply(expr, apply, values(apply.operands(), environment));
  }

  /** Stops at an operand that settles the result, as it guards those after it. */
  private BoolTerm connective(boolean all, List<Expr> operands, @Nullable Environment environment) {
    List<BoolTerm> conjuncts = new ArrayList<>(operands.size());
    for (Expr operand : operands) {
      BoolTerm conjunct = condition(operand, environment).is(all);
      if (conjunct.isFalse()) {
        return conjunct.is(all);
      }
      conjuncts.add(conjunct);
    }
    return logic.and(conjuncts).is(all);
  }

  private BoolTerm quantified(Expr expr, Form.Quantified form, @Nullable Environment environment) {
    List<BoolTerm> conjuncts = new ArrayList<>();
    generators.forEachCase(
        expr,
        form,
        environment,
        logic.constant(true),
        (extended, present) ->
            conjuncts.add(
                logic.implies(present, condition(form.body(), extended).is(form.universal()))));
    return logic.and(conjuncts).is(form.universal());
  }

  private Value comprehension(
      Form.Comprehension form, Span span, @Nullable Environment environment) {
    List<Value> entries = new ArrayList<>();
    List<BoolTerm> presence = new ArrayList<>();
    boolean contingent =
        generators.forEach(
            form.loops(),
            environment,
            logic.constant(true),
            (extended, present) -> {
              context.limits.countEntry(span);
              Value entry = definedness.under(present, () -> value(form.item(), extended));
              if (entry != null) {
                entries.add(entry);
                presence.add(present);
              }
            });
    return contingent ? Value.Array.contingent(entries, presence) : Value.Array.of(entries);
  }

  private Value tabulate(
      List<Declaration.Axis> axes, Expr entry, @Nullable Environment environment) {
    if (axes.isEmpty()) {
      return value(entry, environment);
    }
    Expr indices = axes.get(0).indices();
    Binding index = requireNonNull(axes.get(0).binding());
    Value keys = value(indices, environment);
    List<Value> entries = new ArrayList<>();
    Entries.forEach(
        keys,
        indices.span(),
        context,
        (key, always) -> {
          context.limits.countEntry(indices.span());
          entries.add(
              tabulate(
                  axes.subList(1, axes.size()), entry, new Environment(index, key, environment)));
        });
    return Value.Array.of(Context.extent(keys), entries);
  }

  private Value conditional(Form.If form, @Nullable Environment environment) {
    BoolTerm condition = condition(form.condition(), environment);
    if (condition.isConstant()) {
      return value(condition.isTrue() ? form.whenTrue() : form.whenFalse(), environment);
    }
    Value whenTrue = definedness.under(condition, () -> value(form.whenTrue(), environment));
    Value whenFalse =
        definedness.under(condition.not(), () -> value(form.whenFalse(), environment));
    if (whenTrue != null && whenFalse != null) {
      return choices.ifElse(condition, whenTrue, whenFalse);
    }
    Value only = whenTrue != null ? whenTrue : whenFalse;
    return definedness.adopt(new Definedness.Partial(only, logic.constant(only != null)));
  }

  Value invoke(Sightings.Call invocation, Span span) {
    context.sightings.addCall(span, invocation);
    Definedness.Partial result = context.calls.get(invocation);
    if (result == null) {
      context.limits.countCall(span);
      Environment arguments = null;
      for (int i = 0; i < invocation.arguments().size(); i++) {
        arguments =
            new Environment(
                invocation.definition().parameters().get(i),
                invocation.arguments().get(i),
                arguments);
      }
      Environment environment = arguments;
      result = definedness.isolate(() -> value(invocation.definition().body(), environment));
      context.calls.put(invocation, result);
    }
    return definedness.adopt(result);
  }

  private List<Value> values(List<Expr> expressions, @Nullable Environment environment) {
    List<Value> values = new ArrayList<>(expressions.size());
    for (Expr expr : expressions) {
      values.add(value(expr, environment));
    }
    return values;
  }
}
