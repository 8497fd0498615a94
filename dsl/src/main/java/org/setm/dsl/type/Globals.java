package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.grammar.ast.DefDecl;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.EnumValue;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.ParamDecl;
import org.setm.dsl.grammar.ast.ShowDecl;
import org.setm.dsl.grammar.ast.VariableDecl;
import org.setm.dsl.parse.Habits;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.SetmScopeProvider;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Type;
import org.setm.dsl.scope.Facts;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/**
 * The names at the top of a model. Each is checked when it is first used, so order does not matter.
 */
final class Globals {
  private static final int MOST_INSTANCES = 100_000;
  private static final int MOST_DIMENSIONS = 1000;

  /** What a {@code def} is checked for: the type of each argument, and whether it is constant. */
  private record Use(Named definition, List<Binding> arguments) {}

  private final Syntax model;
  private final Supplies supplies;
  private final Problems problems;
  private final ExpressionChecker expressions = new ExpressionChecker(this);
  private final Map<String, Named> byName = new LinkedHashMap<>();
  private final Map<Named, List<VariableDecl>> repeats = new HashMap<>();
  private final Map<Named, Optional<Declaration>> declarations = new HashMap<>();
  private final Map<Named, Optional<Form.Instance>> general = new HashMap<>();
  private final Map<Use, Form.Instance> instances = new HashMap<>();
  private final Set<Named> underway = new LinkedHashSet<>();
  private final Set<Program.Mention> mentions = new LinkedHashSet<>();
  private final Enums enums;
  private final KnownTypes types;
  private final OrderWarnings orders;
  private final boolean hasHomonyms;

  Globals(Syntax model, Supplies supplies, Problems problems) {
    this.model = model;
    this.supplies = supplies;
    this.problems = problems;
    types = new KnownTypes(model);
    SetmScopeProvider.declarations(model.parsed().file())
        .forEach(named -> problems.succeeds(() -> register(named)));
    enums = new Enums(model, supplies, problems);
    orders = new OrderWarnings(enums, problems);
    hasHomonyms = enums.valueNames().stream().anyMatch(name -> meanings(name).size() > 1);
  }

  ExpressionChecker expressions() {
    return expressions;
  }

  Problems problems() {
    return problems;
  }

  List<Program.Mention> mentions() {
    return List.copyOf(mentions);
  }

  KnownTypes types() {
    return types;
  }

  /** What checking has found out about names so far. */
  Facts facts() {
    declarations.forEach(
        (named, found) -> found.ifPresent(one -> types.global(named.getName(), one.type())));
    general.forEach(
        (named, found) -> found.ifPresent(one -> types.global(named.getName(), one.body().type())));
    for (String value : enums.valueNames()) {
      enums
          .value(value, model.source().span(0, 0))
          .ifPresent(one -> types.global(value, one.type()));
    }
    return types.with(enums.suppliedValues(), supplies.names());
  }

  /** Whether this is the first declaration of its name. */
  boolean counts(Named named) {
    return byName.get(named.getName()) == named;
  }

  /** The declaration of a parameter, enum or variable, unless it has an error. */
  Optional<Declaration> declaration(Named named) {
    return once(declarations, named, () -> declare(named));
  }

  /** A {@code def} or {@code show}, checked for arguments of any type, unless it has an error. */
  Optional<Form.Instance> definition(Named named) {
    return once(
        general,
        named,
        () ->
            instantiate(
                named,
                parametersOf(named).stream()
                    .map(one -> new Binding("", Basic.NOTHING, true))
                    .toList()));
  }

  OrderWarnings orders() {
    return orders;
  }

  /** Whether data has given some name a second meaning. */
  boolean hasHomonyms() {
    return hasHomonyms;
  }

  /**
   * For a label from data: {@link Homonyms#DECLARED} if it is that too, and the enums that have it.
   */
  List<Type> meanings(String name) {
    Named named = byName.get(name);
    if (enums.owners(name).stream().noneMatch(enums::isSupplied)) {
      return List.of();
    }
    return named == null || named instanceof EnumValue
        ? enums.owners(name)
        : Stream.concat(Stream.of(Homonyms.DECLARED), enums.owners(name).stream()).toList();
  }

  Expr value(String name, Span span, Type enumeration) {
    return enums.value(name, span, enumeration).orElseThrow();
  }

  Expr use(Named linked, Span span) {
    // The linker may have picked a statement such as `show x;`, which declares nothing.
    Named named = byName.getOrDefault(linked.getName(), linked);
    if (named instanceof EnumValue) {
      return enums
          .value(named.getName(), span)
          .filter(value -> !declarations.containsKey(named))
          .orElseThrow(ProblemException::alreadyReported);
    } else if (named instanceof DefDecl || named instanceof ShowDecl) {
      return invoke(named, List.of(), span);
    }
    refuseCycle(named, span);
    Declaration declaration = declaration(named).orElseThrow(ProblemException::alreadyReported);
    mentions.add(new Program.Mention(span, declaration));
    return new Expr(
        span, declaration.type(), !declaration.isVariable(), new Form.Global(declaration));
  }

  Expr invoke(Named named, List<Expr> arguments, Span span) {
    refuseCycle(named, span);
    int count = parametersOf(named).size();
    if (count != arguments.size()) {
      throw new ProblemException(
          Code.TYPE,
          span,
          "`"
              + named.getName()
              + "` takes "
              + Words.count(count, "argument", "arguments")
              + ", but is given "
              + arguments.size());
    }
    Form.Instance instance = definition(named).orElseThrow(ProblemException::alreadyReported);
    if (count > 0) {
      instance =
          specialised(
              new Use(
                  named,
                  arguments.stream()
                      .map(one -> new Binding("", one.type(), one.constant()))
                      .toList()),
              span);
    }
    Expr body = instance.body();
    return new Expr(
        span,
        body.type(),
        body.constant() && Expr.allConstant(arguments),
        new Form.Invoke(instance, arguments));
  }

  /** A name that the model does not declare: a value of an enum from data, or a mistake. */
  Expr undeclared(Span span, Locals locals) {
    String name = Names.read(span.text());
    Optional<Expr> value = enums.value(name, span);
    if (value.isPresent()) {
      return value.get();
    } else if (model.parsed().mayHaveLost(name) || !enums.isComplete()) {
      throw ProblemException.alreadyReported();
    } else if (FunctionChecker.NAMES.contains(name)) {
      throw new ProblemException(
          Code.UNKNOWN_NAME,
          span,
          "`" + name + "` is a function; give it its arguments in round brackets");
    }
    List<String> known =
        Stream.of(locals.names(), byName.keySet(), enums.valueNames(), List.of("true", "false"))
            .flatMap(Collection::stream)
            .toList();
    throw Fixes.offering(
        new ProblemException(
            Code.UNKNOWN_NAME,
            span,
            "`"
                + name
                + "` is not declared"
                + Habits.ofName(name)
                    .map(advice -> "; " + advice)
                    .orElseGet(() -> Words.suggestion(name, known))),
        Fixes.ofName(span, name, known));
  }

  /** For a call that no {@code def} answers. */
  void requireBuiltIn(String name, Span span, Span call, Locals locals, Supplier<Type> argument) {
    if (FunctionChecker.NAMES.contains(name)) {
      return;
    } else if (model.parsed().mayHaveLost(name)) {
      throw ProblemException.alreadyReported();
    } else if (byName.containsKey(name) || locals.names().contains(name)) {
      throw Fixes.offering(
          new ProblemException(
              Code.TYPE,
              span,
              "`" + name + "` is not a function; an index goes in square brackets"),
          Fixes.ofRoundIndex(call, span));
    }
    List<String> known = new ArrayList<>(FunctionChecker.NAMES);
    byName.values().stream()
        .filter(DefDecl.class::isInstance)
        .forEach(def -> known.add(def.getName()));
    throw Fixes.offering(
        new ProblemException(
            Code.UNKNOWN_NAME,
            span,
            "there is no function `"
                + name
                + "`"
                + Habits.ofFunction(name)
                    .map(advice -> "; " + advice)
                    .orElseGet(() -> Words.suggestion(name, known))),
        Fixes.ofFunction(span, name, known, argument));
  }

  private void register(Named named) {
    VariableChecker.refuseForeignType(named, model);
    Named first = byName.putIfAbsent(named.getName(), named);
    Expect.validName(named, model);
    if (first != null
        && VariableChecker.isScalarInteger(first)
        && VariableChecker.isScalarInteger(named)) {
      repeats.computeIfAbsent(first, key -> new ArrayList<>()).add((VariableDecl) named);
      String message =
          "`" + named.getName() + "` is declared twice, so it must lie in both domains";
      problems.add(
          new Problem(Code.REDECLARED, model.nameSpan(named), message)
              .noting(model.nameSpan(first), "it is first declared here"));
    } else if (first != null) {
      // Its uses may mean either declaration, so they are not checked against this one.
      declarations.put(first, Optional.empty());
      general.put(first, Optional.empty());
      throw duplicate(named.getName(), model.nameSpan(named), model.nameSpan(first));
    }
  }

  static ProblemException duplicate(String name, Span span, Span first) {
    String where =
        " on line "
            + first.line()
            + (first.source() == span.source() ? "" : " of `" + first.source().name() + "`");
    return new ProblemException(
        new Problem(Code.DUPLICATE_NAME, span, "`" + name + "` is already declared" + where)
            .noting(first, "it is first declared here"));
  }

  private Declaration declare(Named named) {
    Declaration.Heading heading =
        new Declaration.Heading(
            named.getName(), model.nameSpan(named), model.span(named), model.documentation(named));
    if (named instanceof ParamDecl param) {
      return new ParamChecker(param, expressions, Locals.of(model)).check(heading, supplies, enums);
    } else if (named instanceof VariableDecl variable) {
      return new VariableChecker(variable, expressions, Locals.of(model))
          .check(heading, repeats.getOrDefault(named, List.of()));
    }
    Type.Enumeration type = enums.typeOf((EnumDecl) named);
    Expr all = Expr.literal(heading.nameSpan(), new Type.SetOf(type), new Form.Members(type.all()));
    return new Declaration(heading, all.type(), List.of(), new Declaration.Constant(all));
  }

  /** The body has passed for arguments of any type, so an error now is the caller's. */
  private Form.Instance specialised(Use use, Span call) {
    Form.Instance instance = instances.get(use);
    if (instance == null) {
      if (instances.size() > MOST_INSTANCES
          || use.arguments.stream()
              .anyMatch(one -> TupleChecker.parts(one.type()) > MOST_DIMENSIONS)) {
        throw new ProblemException(
            Code.TOO_LARGE,
            call,
            "these definitions keep calling each other with new types, such as ever deeper lists");
      }
      try {
        instance = instantiate(use.definition, use.arguments);
      } catch (ProblemException failure) {
        Problem inner = failure.problem().orElseThrow(() -> failure);
        String message =
            inner.notes().isEmpty()
                ? "in `" + use.definition.getName() + "`, " + inner.message()
                : inner.message();
        throw new ProblemException(
            new Problem(inner.code(), call, message, inner.notes())
                .noting(inner.span(), "the argument is used here"));
      }
      instances.put(use, instance);
    }
    return instance;
  }

  private Form.Instance instantiate(Named named, List<Binding> arguments) {
    List<Binder> binders = parametersOf(named);
    Expect.distinct(binders, model);
    Locals locals = Locals.of(model);
    for (int i = 0; i < binders.size(); i++) {
      locals =
          types.bind(locals, binders.get(i), arguments.get(i).type(), arguments.get(i).constant());
    }
    Expr body =
        named instanceof DefDecl def
            ? expressions.check(def.getBody(), locals)
            : ShowChecker.check((ShowDecl) named, expressions, locals);
    return new Form.Instance(binders.stream().map(locals::find).toList(), body);
  }

  private static List<Binder> parametersOf(Named named) {
    return named instanceof DefDecl def ? def.getParameters() : List.of();
  }

  private <T> Optional<T> once(Map<Named, Optional<T>> done, Named named, Supplier<T> check) {
    Optional<T> result = done.get(named);
    if (result == null) {
      underway.add(named);
      result = problems.attempt(check);
      underway.remove(named);
      done.put(named, result);
    }
    return result;
  }

  private void refuseCycle(Named named, Span span) {
    if (underway.contains(named)) {
      List<String> through =
          underway.stream()
              .dropWhile(one -> one != named)
              .skip(1)
              .limit(5)
              .map(one -> "`" + one.getName() + "`")
              .toList();
      throw new ProblemException(
          Code.CIRCULAR,
          span,
          "`"
              + named.getName()
              + "` is defined in terms of itself"
              + (through.isEmpty() ? "" : ", through " + String.join(", ", through)));
    }
  }
}
