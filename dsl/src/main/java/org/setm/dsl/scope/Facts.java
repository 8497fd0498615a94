package org.setm.dsl.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.program.Type;

/**
 * What only the type checker and the data can tell about names.
 *
 * @param globalTypes by name
 * @param localTypes by the offset of the declaring name
 * @param suppliedValues the enum values that come from outside the model
 * @param dataNames the keys and strings in the data
 */
public record Facts(
    Map<String, Type> globalTypes,
    Map<Integer, Type> localTypes,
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
        supplied.add(symbol);
      } else if (type != null && !symbol.kind().isLocal()) {
        types.putIfAbsent(symbol.name(), type);
      }
    }
    return new Facts(types, Map.of(), supplied, List.of());
  }
}
