package org.setm.dsl.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Span;

/**
 * What only the type checker and the data can tell about names.
 *
 * @param globalTypes by name
 * @param localTypes by the declaring name
 * @param suppliedValues what is declared outside the texts at hand, such as enum values from data
 * @param dataNames the keys and strings in the data
 */
public record Facts(
    Map<String, Type> globalTypes,
    Map<Span, Type> localTypes,
    List<Symbol> suppliedValues,
    List<Symbols.Occurrence> dataNames) {
  public static final Facts NONE = new Facts(Map.of(), Map.of(), List.of(), List.of());

  /** What is likely to hold still after an edit. */
  public static Facts remembered(Symbols earlier) {
    Map<String, Type> types = new HashMap<>();
    List<Symbol> supplied = new ArrayList<>();
    for (Symbol symbol : earlier.all()) {
      Type type = symbol.type();
      if (!earlier.isInModel(symbol.nameSpan())) {
        if (!symbol.kind().isLocal() && symbol.kind() != Symbol.Kind.LABEL) {
          supplied.add(symbol);
        }
      } else if (type != null && !symbol.kind().isLocal()) {
        types.putIfAbsent(symbol.name(), type);
      }
    }
    return new Facts(types, Map.of(), supplied, List.of());
  }
}
