package org.setm.server.editor;

import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Type;

/** Short descriptions of names, as plain text. */
public final class Headlines {
  private Headlines() {}

  /** "parameter: a set of integers". */
  public static String sort(Symbol symbol) {
    Type type = symbol.type();
    String noun = symbol.kind().noun().replace("`", "");
    if (symbol.kind() == Symbol.Kind.ENUM_VALUE && type instanceof Type.Enumeration enumeration) {
      return "value of " + Names.write(enumeration.name());
    }
    return type == null || symbol.kind() == Symbol.Kind.ENUM
        ? noun
        : noun + ": " + Names.printable(type.singular().replace("`", ""));
  }

  public static String documentation(Builtin builtin) {
    return builtin.documentation().replace("`", "");
  }
}
