package org.setm.dsl.type;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Span;

/** Where an expression is written, and the local names that it can see there. */
record Locals(Syntax syntax, @Nullable Entry innermost) {
  record Entry(Binder binder, Binding binding, @Nullable Entry outer) {}

  static Locals of(Syntax syntax) {
    return new Locals(syntax, null);
  }

  Locals with(Binder binder, Type type, boolean constant) {
    Expect.validName(binder, syntax);
    return new Locals(
        syntax, new Entry(binder, new Binding(binder.getName(), type, constant), innermost));
  }

  Binding find(Binder binder) {
    Entry entry = requireNonNull(innermost);
    while (entry.binder != binder) {
      entry = requireNonNull(entry.outer);
    }
    return entry.binding;
  }

  List<String> names() {
    return Stream.iterate(innermost, Objects::nonNull, entry -> requireNonNull(entry).outer)
        .map(entry -> requireNonNull(entry).binding.name())
        .toList();
  }

  Span span(EObject element) {
    return syntax.span(element);
  }
}
