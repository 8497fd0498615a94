package org.setm.dsl.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

  /** The type of the fields with a name, if all that are known agree. */
  @Nullable Type fieldType(String name) {
    List<Type> types =
        globalTypes.values().stream()
            .flatMap(type -> fieldTypes(type, name))
            .distinct()
            .limit(2)
            .toList();
    return types.size() == 1 ? types.get(0) : null;
  }

  private static Stream<Type> fieldTypes(Type type, String name) {
    return type.leaf() instanceof Type.TupleOf tuple
        ? tuple.fields().stream()
            .flatMap(
                field ->
                    name.equals(field.name())
                        ? Stream.of(field.type())
                        : fieldTypes(field.type(), name))
        : Stream.empty();
  }

  /** What is likely to hold still after an edit. */
  public static Facts remembered(Symbols earlier) {
    Map<String, Type> types = new HashMap<>();
    List<Symbol> supplied = new ArrayList<>();
    for (Symbol symbol : earlier.all()) {
      Type type = symbol.type();
      if (!earlier.isInModel(symbol.nameSpan())) {
        if (symbol.kind().isGlobal()) {
          supplied.add(symbol);
        }
      } else if (type != null && symbol.kind().isGlobal()) {
        types.putIfAbsent(symbol.name(), type);
      }
    }
    return new Facts(types, Map.of(), supplied, List.of());
  }
}
