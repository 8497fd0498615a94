package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.ListType;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.ParamDecl;
import org.setm.dsl.grammar.ast.SetType;
import org.setm.dsl.grammar.ast.TypeSpec;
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
      if (named instanceof EnumDecl) {
        receivers.add(new Receiver(named.getName(), Receiver.Kind.ENUM, List.of(), ""));
      } else if (named instanceof ParamDecl param) {
        receivers.add(of(model, param));
      }
    }
    return receivers;
  }

  private static Receiver of(Syntax model, ParamDecl param) {
    List<String> axes = new ArrayList<>();
    param.getDimensions().forEach(axis -> axes.add(name(model.span(axis))));
    TypeSpec type = param.getType();
    while (type instanceof ListType list) {
      axes.add("");
      type = list.getElement();
    }
    boolean sets = type instanceof SetType;
    if (type == null && param.getValue() != null) {
      String written = model.span(param.getValue()).shortened().replace(" ", "");
      int levels = (int) written.chars().takeWhile(c -> c == '[').count();
      axes.addAll(Collections.nCopies(Math.max(0, levels - axes.size()), ""));
      sets = written.startsWith("{", levels);
    }
    TypeSpec element = type instanceof SetType set ? set.getElement() : type;
    boolean open = type == null && param.getValue() == null && axes.isEmpty();
    return new Receiver(
        param.getName(),
        sets ? Receiver.Kind.SETS : open ? Receiver.Kind.ANYTHING : Receiver.Kind.VALUES,
        axes,
        element == null ? "" : name(model.span(element)));
  }

  private static String name(Span written) {
    return Names.read(written.text().strip());
  }
}
