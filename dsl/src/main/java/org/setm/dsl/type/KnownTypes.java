package org.setm.dsl.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.program.Type;
import org.setm.dsl.scope.Facts;
import org.setm.dsl.source.Span;

/** The types that checking finds for names, kept for the editor. */
final class KnownTypes {
  private final Syntax model;
  private final Map<String, Type> globals = new HashMap<>();

  /** A name in a {@code def} has no one type if the calls disagree. */
  private final Map<Span, Optional<Type>> locals = new HashMap<>();

  private final Map<Binder, Span> spans = new HashMap<>();

  KnownTypes(Syntax model) {
    this.model = model;
  }

  void global(String name, Type type) {
    if (type != Basic.NOTHING) {
      globals.putIfAbsent(name, type);
    }
  }

  /** The locals with one more name in them. */
  Locals bind(Locals outer, Binder binder, Type type, boolean constant) {
    if (outer.syntax().equals(model) && !isOpen(type)) {
      locals.merge(
          spans.computeIfAbsent(binder, model::span),
          Optional.of(type),
          (earlier, later) -> earlier.equals(later) ? earlier : Optional.empty());
    }
    return outer.with(binder, type, constant);
  }

  Facts with(List<Symbol> suppliedValues, List<Symbols.Occurrence> dataNames) {
    Map<Span, Type> agreed = new HashMap<>();
    locals.forEach((span, type) -> type.ifPresent(one -> agreed.put(span, one)));
    return new Facts(globals, agreed, suppliedValues, dataNames);
  }

  private static boolean isOpen(Type type) {
    return type == Basic.NOTHING
        || (type instanceof Type.TupleOf tuple
            && tuple.fields().stream().anyMatch(field -> isOpen(field.type())))
        || ((type instanceof Type.SetOf || type instanceof Type.ListOf) && isOpen(type.element()));
  }
}
