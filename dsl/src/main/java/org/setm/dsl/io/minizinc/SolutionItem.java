package org.setm.dsl.io.minizinc;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Value;
import org.setm.dsl.program.Type;
import org.setm.engine.model.Term;

/** The {@code output} item, which prints the variables as one entry of setm's {@code solutions}. */
final class SolutionItem {
  private final Function<Term, String> names;
  private final Map<Type.Enumeration, String> enums = new LinkedHashMap<>();

  private SolutionItem(Function<Term, String> names) {
    this.names = names;
  }

  static String of(GroundModel ground, Function<Term, String> names) {
    SolutionItem item = new SolutionItem(names);
    String fields =
        ground.values().entrySet().stream()
            .filter(one -> one.getKey().isVariable())
            .map(
                one ->
                    "\n  "
                        + jsonString(one.getKey().name())
                        + " ++ \": \" ++ "
                        + item.value(one.getValue(), one.getKey().type()))
            .collect(Collectors.joining(","));
    return item.enums.entrySet().stream()
            .map(
                one ->
                    "array[int] of string: "
                        + one.getValue()
                        + " = "
                        + one.getKey().values().stream()
                            .map(SolutionItem::jsonString)
                            .collect(Collectors.joining(", ", "[", "];\n")))
            .collect(Collectors.joining())
        + "output [\"{\", join(\", \", ["
        + fields
        + "]), \"}\\n\"];\n";
  }

  private String value(Value value, Type type) {
    if (value instanceof Value.Array array) {
      return list(
          array.entries().stream()
              .map(entry -> value(entry, type.element()))
              .collect(Collectors.joining(", ")));
    }
    List<Term> terms = new ArrayList<>();
    value.forEachTerm(terms::add);
    String fixed = "fix(" + names.apply(terms.get(0)) + ")";
    return type instanceof Type.SetOf
        ? list(element("member", type.element()) + " | member in " + fixed)
        : element(fixed, type);
  }

  private String element(String value, Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      enums.putIfAbsent(enumeration, "names" + (enums.size() + 1));
      return enums.get(enumeration) + "[" + value + "]";
    }
    return "show(" + value + ")";
  }

  private static String list(String entries) {
    return "\"[\" ++ join(\", \", [" + entries + "]) ++ \"]\"";
  }

  /** A MiniZinc string that holds the text as a JSON string. */
  private static String jsonString(String text) {
    String json = "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    return "\"" + json.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
