package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final int MOST_REMEMBERED = 200_000;

  private record Invocation(Form.Instance definition, List<Value> arguments) {}

  private final Context context;
  private final Logic logic;
  private final Definedness definedness;
  private final Function<Declaration, Value> globals;
  private final Choices choices;
  private final Operators operators;
  private final ListFunctions functions;
  private final ListConstraints constraints;
  private final GlobalConstraints globalConstraints;
  private final Indexing indexing;
  final Generators generators;

  /** Without it, a chain of definitions that each use the last one twice would never end. */
  private final Map<Invocation, Definedness.Partial> invoked = new HashMap<>();

  Expander(Context context, Function<Declaration, Value> globals) {
    this.context = context;
    this.logic = context.logic;
    this.definedness = context.definedness;
    this.globals = globals;
    choices = new Choices(context);
    operators = new Operators(context);
    functions = new ListFunctions(context, choices);
    constraints = new ListConstraints(context, operators, functions);
    globalConstraints = new GlobalConstraints(context, operators);
    indexing = new Indexing(context, choices);
    generators = new Generators(context, this);
  }

  Map<Span, GroundModel.Selection> selections() {
    return indexing.selections();
  }

  /** A Boolean expression is false wherever something inside it has no value. */
  BoolTerm condition(Expr expr, @Nullable Environment bindings) {
    Definedness.Partial partial = definedness.isolate(() -> unguarded(expr, bindings));
    BoolTerm result =
        partial.value() == null
            ? partial.defined()
            : logic.and(partial.defined(), Context.truth(partial.value()));
    context.sightings.add(expr, new Value.Truth(result), bindings);
    return result;
  }

  Value value(Expr expr, @Nullable Environment bindings) {
    if (expr.type() == Basic.BOOL) {
      return new Value.Truth(condition(expr, bindings));
    }
    Value value = unguarded(expr, bindings);
    context.sightings.add(expr, value, bindings);
    return value;
  }

  /** Goes through the parts of a {@code cover}, with the elements of each bound to a name. */
  void forEachNeed(
      Form.Apply cover,
      @Nullable Environment bindings,
      BiConsumer<@Nullable Environment, BoolTerm> visitor) {
    Type set = new Type.SetOf(cover.operands().get(2).type().element());
    Binding one = new Binding("element", set.element(), true);
    Binding many = new Binding("elements", set, true);
    for (Covers.Need need : globalConstraints.needs(cover, values(cover.operands(), bindings))) {
      IntSet elements = need.elements();
      visitor.accept(
          elements.isEmpty()
              ? bindings
              : elements.isSingleton()
                  ? new Environment(one, new Value.Whole(elements.min()), bindings)
                  : new Environment(many, new Value.Members(elements), bindings),
          need.met());
    }
  }

  private Value unguarded(Expr expr, @Nullable Environment bindings) {
    Form form = expr.form();
    if (form instanceof Form.Local local) {
      return Environment.lookUp(bindings, local.binding());
    } else if (form instanceof Form.Whole whole) {
      return new Value.Whole(whole.value());
    } else if (form instanceof Form.Global global) {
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
      return compound(expr, bindings);
    } catch (ArithmeticException overflow) {
      String message =
          expr.span().quoted()
              + (expr.constant()
                  ? " overflows 64 bits"
                  : " can overflow 64 bits; narrow the domains");
      throw new ProblemException(Code.OVERFLOW, expr.span(), message + ValueText.when(bindings));
    } catch (Definedness.Mistake mistake) {
      throw new ProblemException(
          Code.UNDEFINED, mistake.span, mistake.getMessage() + ValueText.when(bindings));
    }
  }

  private Value compound(Expr expr, @Nullable Environment bindings) {
    Form form = expr.form();
    if (form instanceof Form.Apply apply) {
      return apply(expr, apply, bindings);
    } else if (form instanceof Form.Index index) {
      return indexing.select(
          expr, index, value(index.array(), bindings), values(index.indices(), bindings));
    } else if (form instanceof Form.Items list) {
      return Value.Array.of(list.indices(), values(list.items(), bindings));
    } else if (form instanceof Form.Comprehension comprehension) {
      return comprehension(comprehension, expr.span(), bindings);
    } else if (form instanceof Form.Quantified quantified) {
      return new Value.Truth(quantified(expr, quantified, bindings));
    } else if (form instanceof Form.If choice) {
      return conditional(choice, bindings);
    } else if (form instanceof Form.Bind let) {
      return value(
          let.body(), new Environment(let.binding(), value(let.value(), bindings), bindings));
    }
    Form.Invoke call = (Form.Invoke) form;
    return invoke(
        new Invocation(call.definition(), values(call.arguments(), bindings)), expr.span());
  }

  private Value apply(Expr expr, Form.Apply apply, @Nullable Environment bindings) {
    Operation operation = apply.operation();
    if (operation == Operation.AND || operation == Operation.OR) {
      return new Value.Truth(connective(operation == Operation.AND, apply.operands(), bindings));
    }
    List<Value> operands = values(apply.operands(), bindings);
    if (expr.type() == Basic.BOOL) {
      BoolTerm result = operators.test(operation, operands, expr.span());
      result = result != null ? result : globalConstraints.test(apply, operands);
      return new Value.Truth(result != null ? result : constraints.test(apply, operands));
    } else if (operation == Operation.NVALUE) {
      Span list = apply.operands().get(0).span();
      return globalConstraints.countValues(Entries.of(operands.get(0), list, context), list);
    }
    Value result = operators.compute(expr, apply, operands);
    return result != null
        ? result
        : functions.compute(operation, operands.get(0), apply.operands().get(0));
  }

  /** Stops at an operand that settles the result, as it guards those after it. */
  private BoolTerm connective(boolean all, List<Expr> operands, @Nullable Environment bindings) {
    List<BoolTerm> conjuncts = new ArrayList<>(operands.size());
    for (Expr operand : operands) {
      BoolTerm conjunct = condition(operand, bindings).is(all);
      if (conjunct.isFalse()) {
        return conjunct.is(all);
      }
      conjuncts.add(conjunct);
    }
    return logic.and(conjuncts).is(all);
  }

  private BoolTerm quantified(Expr expr, Form.Quantified form, @Nullable Environment bindings) {
    List<BoolTerm> conjuncts = new ArrayList<>();
    generators.forEachCase(
        expr,
        form,
        bindings,
        logic.constant(true),
        (bound, present) ->
            conjuncts.add(
                logic.implies(present, condition(form.body(), bound).is(form.universal()))));
    return logic.and(conjuncts).is(form.universal());
  }

  private Value comprehension(Form.Comprehension form, Span span, @Nullable Environment bindings) {
    List<Value> entries = new ArrayList<>();
    List<BoolTerm> presence = new ArrayList<>();
    boolean contingent =
        generators.forEach(
            form.loops(),
            bindings,
            logic.constant(true),
            (bound, present) -> {
              context.limits.countEntry(span);
              Value entry = definedness.under(present, () -> value(form.item(), bound));
              if (entry != null) {
                entries.add(entry);
                presence.add(present);
              }
            });
    return contingent ? Value.Array.contingent(entries, presence) : Value.Array.of(entries);
  }

  private Value conditional(Form.If form, @Nullable Environment bindings) {
    BoolTerm condition = condition(form.condition(), bindings);
    if (condition.isConstant()) {
      return value(condition.isTrue() ? form.whenTrue() : form.whenFalse(), bindings);
    }
    Value whenTrue = definedness.under(condition, () -> value(form.whenTrue(), bindings));
    Value whenFalse = definedness.under(condition.not(), () -> value(form.whenFalse(), bindings));
    if (whenTrue != null && whenFalse != null) {
      return choices.ifElse(condition, whenTrue, whenFalse);
    }
    Value only = whenTrue != null ? whenTrue : whenFalse;
    return definedness.adopt(new Definedness.Partial(only, logic.constant(only != null)));
  }

  private Value invoke(Invocation invocation, Span span) {
    Definedness.Partial result = invoked.get(invocation);
    if (result == null) {
      context.limits.countCall(span);
      Environment arguments = null;
      for (int i = 0; i < invocation.arguments.size(); i++) {
        arguments =
            new Environment(
                invocation.definition.parameters().get(i), invocation.arguments.get(i), arguments);
      }
      Environment bindings = arguments;
      result = definedness.isolate(() -> value(invocation.definition.body(), bindings));
      if (invoked.size() >= MOST_REMEMBERED) {
        invoked.clear();
      }
      invoked.put(invocation, result);
    }
    return definedness.adopt(result);
  }

  private List<Value> values(List<Expr> expressions, @Nullable Environment bindings) {
    List<Value> values = new ArrayList<>(expressions.size());
    for (Expr expr : expressions) {
      values.add(value(expr, bindings));
    }
    return values;
  }
}
