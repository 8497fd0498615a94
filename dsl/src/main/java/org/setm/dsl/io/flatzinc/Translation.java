package org.setm.dsl.io.flatzinc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Limits;
import org.setm.dsl.ground.Place;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

/**
 * Turns items into a model. A variable that MiniZinc introduced for the result of a built-in is
 * replaced by that expression, so that the engine sees the structure that the user wrote.
 */
final class Translation implements Scope {
  /** The domain of an integer that has no declared or implied one, as in Gecode. */
  static final IntSet UNBOUNDED = IntSet.range(-(Integer.MAX_VALUE - 1), Integer.MAX_VALUE - 1);

  private final Terms terms = new Terms();
  private final Builtins builtins = new Builtins(terms, this::require);
  private boolean isNarrowed;
  private final Limits limits;
  private final Problems problems;
  private final Map<String, Item.Declaration> declarations = new LinkedHashMap<>();
  private final Map<String, Item.Constraint> definitions = new HashMap<>();
  private final Set<Span> defining = new HashSet<>();
  private final Set<String> open = new HashSet<>();
  private final Map<String, Term> meanings = new HashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final Function<String, Optional<IntSet>> implied;

  /** {@code implied} gives the bounds that an integer has in every solution, if it knows both. */
  Translation(Function<String, Optional<IntSet>> implied, Problems problems, Budget budget) {
    this.implied = implied;
    this.problems = problems;
    limits = new Limits(terms, budget);
  }

  FlatModel run(List<Item> items) {
    for (Item item : items) {
      if (item instanceof Item.Declaration declaration) {
        declare(declaration);
      } else if (item instanceof Item.Constraint constraint) {
        definedBy(constraint)
            .filter(name -> definitions.putIfAbsent(name, constraint) == null)
            .ifPresent(name -> defining.add(constraint.call().span()));
      }
    }
    List<FlatModel.Output> outputs = new ArrayList<>();
    for (Item.Declaration declaration : declarations.values()) {
      Expression name = new Expression.Name(declaration.span());
      List<Term> values =
          (declaration.isArray() ? entries(name) : List.of(name)).stream().map(this::term).toList();
      values.forEach(value -> restrict(value, declaration));
      FlatModel.Output.of(declaration, values).ifPresent(outputs::add);
    }
    for (Item item : items) {
      if (item instanceof Item.Constraint constraint
          && !defining.contains(constraint.call().span())) {
        post(constraint.call());
      }
    }
    Objective objective = objective((Item.Solve) items.get(items.size() - 1));
    return new FlatModel(new Model(terms.variables(), constraints, objective), outputs, isNarrowed);
  }

  @Override
  public Term term(Expression scalar) {
    if (scalar instanceof Expression.Whole whole) {
      return terms.arithmetic().constant(whole.value());
    } else if (scalar instanceof Expression.Members set) {
      return guarded(set.span(), () -> terms.sets().constant(set.members()));
    }
    String name = scalar.span().text();
    if (name.equals("true") || name.equals("false")) {
      return terms.logic().constant(name.equals("true"));
    }
    Term known = meanings.get(name);
    return known != null && scalar instanceof Expression.Name
        ? known
        : meaningOf(declarationOf(scalar, false));
  }

  @Override
  public List<Expression> entries(Expression array) {
    Expression written =
        array instanceof Expression.Entries ? array : declarationOf(array, true).value();
    if (written instanceof Expression.Entries list) {
      list.entries().forEach(entry -> limits.countEntry(array.span()));
      return list.entries();
    }
    throw new ProblemException(
        Code.TYPE, array.span(), "the array " + array.span().quoted() + " must list its entries");
  }

  @Override
  public IntSet declaredDomain(Expression integer) {
    return integer instanceof Expression.Whole whole
        ? IntSet.of(whole.value())
        : requireNonNullElse(declarationOf(integer, false).domain(), IntSet.ALL);
  }

  private void declare(Item.Declaration declaration) {
    if (declaration.kind() == Item.Kind.FLOAT) {
      throw new ProblemException(
          Code.UNSUPPORTED,
          declaration.span(),
          "setm does not support floats in FlatZinc, such as " + declaration.span().quoted());
    } else if (declarations.putIfAbsent(declaration.name(), declaration) != null) {
      throw new ProblemException(
          Code.DUPLICATE_NAME,
          declaration.span(),
          declaration.span().quoted() + " is declared twice");
    }
  }

  private Item.Declaration declarationOf(Expression use, boolean isArray) {
    Item.Declaration declaration =
        use instanceof Expression.Name ? declarations.get(use.span().text()) : null;
    if (declaration == null && use instanceof Expression.Name) {
      throw new ProblemException(
          Code.UNKNOWN_NAME, use.span(), use.span().quoted() + " is not declared");
    } else if (declaration == null || declaration.isArray() != isArray) {
      throw new ProblemException(
          Code.TYPE,
          use.span(),
          "expected "
              + (isArray ? "an array" : "an integer, a Boolean or a set")
              + ", but found "
              + use.span().quoted());
    }
    return declaration;
  }

  /** The variable that the constraint can stand in for. */
  private Optional<String> definedBy(Item.Constraint constraint) {
    Expression.Call call = constraint.call();
    int result = builtins.of(call).result();
    Optional<Expression> candidate =
        result != Builtins.NO_RESULT
            ? Optional.of(call.arguments().get(result))
            : Expression.named("defines_var", constraint.annotations())
                .filter(mark -> call.span().text().equals("int_lin_eq"))
                .flatMap(
                    mark ->
                        mark instanceof Expression.Call named
                            ? named.arguments().stream().findFirst()
                            : Optional.empty());
    return candidate
        .filter(Expression.Name.class::isInstance)
        .map(one -> declarations.get(one.span().text()))
        .filter(one -> one.isVariable() && !one.isArray() && one.value() == null)
        .filter(
            one ->
                Stream.of("is_defined_var", "var_is_introduced")
                    .anyMatch(mark -> Expression.named(mark, one.annotations()).isPresent()))
        .map(Item.Declaration::name);
  }

  /** A variable that its own definition comes back to stays a variable. */
  private Term meaningOf(Item.Declaration declaration) {
    String name = declaration.name();
    Term defined = open.add(name) ? definitionOf(declaration) : null;
    Term meaning = meanings.get(name);
    if (meaning == null) {
      // Bounds that grow from one definition to the next would soon overflow.
      boolean tooWide =
          defined instanceof IntTerm number
              && !number.isConstant()
              && (declaration.domain() != null || isNarrowed)
              && !UNBOUNDED.containsAll(number.extent());
      meaning = defined == null || tooWide ? variable(declaration) : defined;
      meanings.put(name, meaning);
    }
    if (defined != null && defined != meaning) {
      requireEqual(meaning, defined, declaration.span());
    }
    return meaning;
  }

  private @Nullable Term definitionOf(Item.Declaration declaration) {
    Item.Constraint definition = definitions.get(declaration.name());
    if (definition == null) {
      return declaration.value() == null ? null : term(declaration.value());
    }
    Expression.Call call = definition.call();
    Builtins.Builtin builtin = builtins.of(call);
    Arguments arguments = new Arguments(call, this);
    Term defined =
        guarded(
                call.span(),
                () ->
                    builtin.result() != Builtins.NO_RESULT
                        ? Optional.of(builtin.meaning().apply(arguments))
                        : solved(arguments, declaration.name()))
            .orElse(null);
    if (defined == null) {
      defining.remove(call.span());
    }
    return defined;
  }

  /** A linear equation, solved for a variable that it has once, with a weight of 1 or -1. */
  private Optional<Term> solved(Arguments equation, String name) {
    List<Expression> variables = entries(equation.at(1));
    List<Long> weights = equation.ofLength(variables.size(), equation.constants(0), 0);
    int[] places =
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).span().text().equals(name))
            .toArray();
    if (places.length != 1 || Math.absExact(weights.get(places[0])) != 1) {
      return Optional.empty();
    }
    long sign = weights.get(places[0]);
    List<Summand> parts = new ArrayList<>(List.of(new Summand(sign, equation.integer(2))));
    for (int i = 0; i < variables.size(); i++) {
      if (i != places[0]) {
        if (!(term(variables.get(i)) instanceof IntTerm other)) {
          throw equation.wrong(1, "integers");
        }
        parts.add(new Summand(Math.multiplyExact(-sign, weights.get(i)), other));
      }
    }
    return Optional.of(terms.arithmetic().sum(parts, 0));
  }

  private Term variable(Item.Declaration declaration) {
    Span span = declaration.span();
    Origin origin = new Place.InFormula(span, declaration.name());
    IntSet domain = declaration.domain();
    limits.expectVariables(1, span);
    if (!declaration.isVariable()) {
      throw new ProblemException(
          Code.DATA, span, "the parameter " + span.quoted() + " has no value");
    } else if (declaration.kind() == Item.Kind.BOOL) {
      return terms.boolVariable(origin);
    } else if (declaration.kind() == Item.Kind.SET) {
      if (domain == null) {
        throw new ProblemException(
            Code.UNSUPPORTED, span, "the set variable " + span.quoted() + " needs an upper bound");
      }
      IntSet upper = domain;
      return guarded(span, () -> terms.setVariable(SetBounds.within(upper), origin));
    }
    domain = domain != null ? domain : implied.apply(declaration.name()).orElse(null);
    if (domain == null) {
      problems.add(
          Code.UNBOUNDED,
          span,
          span.quoted()
              + " has no bounds, so only values within ±"
              + Words.number(UNBOUNDED.max())
              + " are tried, and nothing is proved; give it a domain");
      isNarrowed = true;
    }
    return terms.intVariable(requireNonNullElse(domain, UNBOUNDED), origin);
  }

  /** To the declared kind and domain. */
  private void restrict(Term value, Item.Declaration declaration) {
    IntSet domain = declaration.domain();
    Item.Kind kind =
        value instanceof BoolTerm
            ? Item.Kind.BOOL
            : value instanceof IntTerm ? Item.Kind.INT : Item.Kind.SET;
    if (kind != declaration.kind()) {
      throw new ProblemException(
          Code.TYPE,
          declaration.span(),
          declaration.span().quoted() + " is given a value of another type");
    } else if (domain != null
        && value instanceof IntTerm number
        && !domain.containsAll(number.extent())) {
      // A lower end that the expression cannot pass stays open, as in `card(S) <= 1`.
      long least = number.extent().min();
      require(
          terms
              .comparisons()
              .within(number, domain.contains(least) ? domain.union(IntSet.atMost(least)) : domain),
          declaration.span());
    } else if (domain != null
        && value instanceof SetTerm set
        && !domain.containsAll(set.extent())) {
      require(
          terms.sets().subset(set, terms.sets().constant(domain.inter(set.extent()))),
          declaration.span());
    }
  }

  private void post(Expression.Call call) {
    Builtins.Builtin builtin = builtins.of(call);
    Term meaning = guarded(call.span(), () -> builtin.meaning().apply(new Arguments(call, this)));
    if (builtin.result() == Builtins.NO_RESULT) {
      require((BoolTerm) meaning, call.span());
    } else {
      requireEqual(term(call.arguments().get(builtin.result())), meaning, call.span());
    }
  }

  private void requireEqual(Term result, Term meaning, Span span) {
    if (result.getClass() != meaning.getClass()) {
      throw new ProblemException(
          Code.TYPE, span, "the result of " + span.quoted() + " has the wrong type");
    }
    require(guarded(span, () -> builtins.equal(result, meaning)), span);
  }

  private void require(BoolTerm condition, Span span) {
    limits.countBinding(span);
    List<BoolTerm> parts =
        (!condition.isNegated() && condition.op() instanceof BoolOp.And all)
            ? all.operands()
            : List.of(condition);
    parts.stream()
        .filter(one -> !one.isTrue())
        .forEach(one -> constraints.add(new Constraint(one, new Place.InFormula(span, null))));
  }

  private @Nullable Objective objective(Item.Solve solve) {
    Expression written = solve.objective();
    if (written == null) {
      return null;
    } else if (term(written) instanceof IntTerm value) {
      return new Objective(
          value,
          terms.arithmetic().constant(1),
          requireNonNull(solve.best()),
          new Place.InFormula(solve.span(), null));
    }
    throw new ProblemException(Code.TYPE, written.span(), "the objective must be an integer");
  }

  private static <T> T guarded(Span span, Supplier<T> work) {
    try {
      return work.get();
    } catch (ArithmeticException overflow) {
      throw new ProblemException(
          Code.OVERFLOW, span, span.quoted() + " can overflow 64 bits; narrow the domains");
    }
  }
}
