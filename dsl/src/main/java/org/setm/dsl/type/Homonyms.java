package org.setm.dsl.type;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.DefDecl;
import org.setm.dsl.grammar.ast.Expression;
import org.setm.dsl.grammar.ast.ParamDecl;
import org.setm.dsl.grammar.ast.ShowDecl;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;

/**
 * Tells by types what a name means when data has given it a second meaning. Each meaning is tried
 * in ever larger expressions around the name, until only one of them passes.
 */
final class Homonyms {
  /** The meaning that is no enum's value, but the model's own declaration. */
  static final Type DECLARED = Basic.NOTHING;

  /** Beyond so many open choices, the names in an expression are tried all alike. */
  private static final int MOST_APART = 3;

  private record Choice(EObject within, Type meaning) {}

  /** Asks the expressions around a name to choose for it. */
  private static final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Expression name;
    final transient Span span;
    final transient List<Type> meanings;

    Undecided(Expression name, Span span, List<Type> meanings) {
      super(null, null, false, false);
      this.name = name;
      this.span = span;
      this.meanings = meanings;
    }
  }

  private final Deque<Choice> choices = new ArrayDeque<>();
  private @Nullable Expression current;

  /** One of the meanings. It must be asked for during {@link #around}. */
  Type choose(Expression name, Span span, List<Type> meanings) {
    for (Choice choice : choices) {
      if (meanings.contains(choice.meaning) && EcoreUtil.isAncestor(choice.within, name)) {
        return choice.meaning;
      }
    }
    throw new Undecided(name, span, meanings);
  }

  Expr around(Expression node, Locals locals, Supplier<Expr> check) {
    Expression outer = current;
    current = node;
    try {
      return decide(node, locals, outer == null || !EcoreUtil.isAncestor(outer, node), check);
    } finally {
      current = outer;
    }
  }

  private Expr decide(Expression node, Locals locals, boolean outermost, Supplier<Expr> check) {
    Undecided open;
    try {
      return check.get();
    } catch (Undecided undecided) {
      open = undecided;
    }
    EObject within = choices.size() < MOST_APART ? open.name : node;
    List<Type> viable = new ArrayList<>();
    List<ProblemException> failures = new ArrayList<>();
    List<Expr> results = new ArrayList<>();
    for (Type meaning : open.meanings) {
      try {
        results.add(with(within, meaning, () -> decide(node, locals, outermost, check)));
        viable.add(meaning);
      } catch (Undecided another) {
        viable.add(meaning);
      } catch (ProblemException failure) {
        if (failure.problem().filter(one -> one.code() == Code.DUPLICATE_NAME).isPresent()) {
          throw failure;
        }
        failures.add(failure);
      }
    }
    if (viable.isEmpty()) {
      throw failures.get(0);
    } else if (viable.size() == 1 && results.size() == 1) {
      return results.get(0);
    } else if (!outermost) {
      throw open;
    }
    Optional<Type> meant = byStatement(node, locals, viable);
    if (meant.isEmpty()) {
      throw ambiguous(open.span, viable);
    }
    return results.get(viable.indexOf(meant.get()));
  }

  private Expr with(EObject within, Type meaning, Supplier<Expr> check) {
    choices.push(new Choice(within, meaning));
    try {
      return check.get();
    } finally {
      choices.pop();
    }
  }

  /** What the statement around a whole expression says of it. */
  private static Optional<Type> byStatement(Expression node, Locals locals, List<Type> viable) {
    EObject statement = node.eContainer();
    Optional<Type> declared = viable.stream().filter(one -> one == DECLARED).findFirst();
    if (statement instanceof DefDecl def) {
      // A body is first checked for arguments of any type, and again for each call.
      boolean general =
          def.getParameters().stream().anyMatch(one -> locals.find(one).type() == Basic.NOTHING);
      return general ? Optional.of(viable.get(0)) : Optional.empty();
    } else if (statement instanceof ParamDecl param) {
      if (param.getType() == null) {
        return Optional.empty();
      }
      String element = Receivers.of(locals.syntax(), param).element();
      return viable.stream()
          .filter(one -> one instanceof Type.Enumeration type && type.name().equals(element))
          .findFirst()
          .or(() -> declared);
    }
    return statement instanceof ShowDecl ? Optional.empty() : declared;
  }

  private static ProblemException ambiguous(Span name, List<Type> meanings) {
    return new ProblemException(
        Code.DUPLICATE_NAME,
        name,
        "`"
            + Names.read(name.text())
            + "` may be "
            + meanings.stream()
                .map(one -> one == DECLARED ? "the name that the model declares" : one.singular())
                .collect(Collectors.joining(" or "))
            + ", and nothing here tells which; use it where only one fits, as in a parameter"
            + " with a type, or rename one");
  }
}
