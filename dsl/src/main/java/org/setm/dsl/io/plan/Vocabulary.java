package org.setm.dsl.io.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.CellNumbers;
import org.setm.dsl.program.Type;

/** The names of a model, as the headers and the labels of a table may spell them. */
final class Vocabulary {
  private final Map<String, Shape> shapes = new LinkedHashMap<>();
  private final Set<String> headings = new HashSet<>();
  private final Spellings names;
  private final Map<Type.Enumeration, Spellings> enums = new HashMap<>();

  Vocabulary(List<Shape> all) {
    for (Shape shape : all) {
      shapes.put(shape.name(), shape);
      headings.addAll(shape.headings());
      Type leaf = shape.type().leaf();
      Stream.concat(
              IntStream.range(0, shape.rank()).mapToObj(shape::indexType),
              Stream.of(leaf, leaf.element()))
          .filter(Type.Enumeration.class::isInstance)
          .forEach(type -> spellings((Type.Enumeration) type));
    }
    names = new Spellings(shapes.keySet());
  }

  Collection<Shape> shapes() {
    return shapes.values();
  }

  Set<String> names() {
    return shapes.keySet();
  }

  Spellings spellings(Type.Enumeration type) {
    return enums.computeIfAbsent(type, key -> new Spellings(key.values()));
  }

  /**
   * The variable or shown value that a header names. {@code Pet} heads the labels of {@code pet}.
   */
  Optional<Shape> named(Cell header) {
    return headings.contains(header.value())
        ? Optional.empty()
        : names.find(header).map(shapes::get);
  }

  /** The array of sets, for a header such as {@code Table[1]}. */
  Optional<Shape> ownerOfColumn(Cell header) {
    String text = Spellings.text(header).toLowerCase(Locale.ROOT);
    if (!text.endsWith("]")) {
      return Optional.empty();
    }
    List<Shape> owners =
        shapes.values().stream()
            .filter(
                one ->
                    one.holdsSets()
                        && one.rank() > 0
                        && text.startsWith(one.name().toLowerCase(Locale.ROOT) + "["))
            .toList();
    return owners.stream()
        .filter(one -> owners.size() == 1 || Spellings.text(header).startsWith(one.name() + "["))
        .findFirst();
  }

  boolean isHeader(Cell cell) {
    return headings.contains(cell.value())
        || named(cell).isPresent()
        || ownerOfColumn(cell).isPresent();
  }

  boolean isLabel(Cell cell) {
    return enums.values().stream().anyMatch(one -> one.find(cell).isPresent());
  }

  boolean isLabel(Cell cell, Type type) {
    return type instanceof Type.Enumeration values
        ? spellings(values).find(cell).isPresent()
        : CellNumbers.isNumber(cell);
  }

  /** Whether a header names an index, perhaps in the singular: {@code Day} for {@code Days}. */
  static boolean heads(Cell header, String heading) {
    String name = Cell.folded(Spellings.text(header));
    return Cell.folded(heading).equals(name) || Cell.folded(heading).equals(name + "s");
  }
}
