package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.DomainType;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.Field;
import org.setm.dsl.grammar.ast.ListType;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.ParamDecl;
import org.setm.dsl.grammar.ast.Parenthesized;
import org.setm.dsl.grammar.ast.SetType;
import org.setm.dsl.io.data.Receiver;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.source.Span;

/** Reads from a declaration what a table has to know of it, before any type is known. */
final class Receivers {
  private Receivers() {}

  static List<Receiver> of(Syntax model, Collection<Named> declarations) {
    List<Receiver> receivers = new ArrayList<>();
    for (Named named : declarations) {
      if (named instanceof EnumDecl declared) {
        Receiver.Kind kind = declared.isListed() ? Receiver.Kind.LISTED_ENUM : Receiver.Kind.ENUM;
        receivers.add(new Receiver(named.getName(), kind, List.of(), "", List.of(), false));
      } else if (named instanceof ParamDecl param) {
        receivers.add(of(model, param));
      }
    }
    return receivers;
  }

  static Receiver of(Syntax model, ParamDecl param) {
    List<String> axes = new ArrayList<>();
    param.getDimensions().forEach(axis -> axes.add(name(model.span(axis))));
    boolean hasDefault = param.getBlank() != null;
    if (param.getType() != null) {
      return typed(model, param.getName(), axes, param.getType(), hasDefault);
    }
    Receiver.Kind kind = axes.isEmpty() ? Receiver.Kind.ANYTHING : Receiver.Kind.VALUES;
    EObject example = hasDefault ? param.getBlank() : param.getValue();
    if (example != null) {
      String written = model.span(example).shortened().replace(" ", "");
      int levels = (int) written.chars().takeWhile(c -> c == '[').count();
      axes.addAll(Collections.nCopies(Math.max(0, levels - (hasDefault ? 0 : axes.size())), ""));
      kind = written.startsWith("{", levels) ? Receiver.Kind.SETS : Receiver.Kind.VALUES;
    }
    return new Receiver(param.getName(), kind, axes, "", List.of(), hasDefault);
  }

  private static Receiver typed(
      Syntax model, String name, List<String> indices, EObject written, boolean hasDefault) {
    List<String> axes = new ArrayList<>(indices);
    EObject type = bare(written);
    while (type instanceof ListType list) {
      axes.add("");
      type = bare(list.getElement());
    }
    List<Receiver> fields = new ArrayList<>();
    if (type instanceof Parenthesized tuple) {
      for (Field field : tuple.getFields()) {
        fields.add(typed(model, nameOrNone(field.getLabel()), List.of(), typeOf(field), false));
      }
    }
    return new Receiver(
        name,
        type instanceof SetType ? Receiver.Kind.SETS : Receiver.Kind.VALUES,
        axes,
        fields.isEmpty()
            ? name(model.span(type instanceof SetType set ? set.getElement() : type))
            : "",
        fields,
        hasDefault);
  }

  /** The type without the brackets that make no tuple. */
  private static EObject bare(EObject type) {
    if (type instanceof DomainType domain) {
      return bare(domain.getDomain());
    }
    return type instanceof Parenthesized brackets && brackets.getFields().size() == 1
        ? bare(typeOf(brackets.getFields().get(0)))
        : type;
  }

  private static EObject typeOf(Field field) {
    return field.getType() != null ? field.getType() : field.getValue();
  }

  private static String nameOrNone(@Nullable String label) {
    return label == null ? "" : label;
  }

  private static String name(Span written) {
    return Names.read(written.text().strip());
  }
}
