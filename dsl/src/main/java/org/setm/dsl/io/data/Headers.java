package org.setm.dsl.io.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;

/** Matches the headers of a table to a model's names, whatever their case, spaces and units. */
final class Headers {
  private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]$");

  private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d)[- ](?=\\d)");

  private final List<Receiver> receivers;
  private final Map<String, List<Receiver>> byFoldedName;

  Headers(List<Receiver> receivers) {
    this.receivers = receivers;
    byFoldedName =
        receivers.stream().collect(Collectors.groupingBy(one -> Cell.folded(one.name())));
  }

  List<Receiver> candidates(String header) {
    List<Receiver> found = spelled(header);
    return found.isEmpty() ? spelled(UNIT.matcher(header).replaceFirst("")) : found;
  }

  /** A plain name has only {@code _} to part digits with. */
  private List<Receiver> spelled(String header) {
    String folded = Cell.folded(header);
    List<Receiver> found = byFoldedName.get(folded);
    return found != null
        ? found
        : byFoldedName.getOrDefault(BETWEEN_DIGITS.matcher(folded).replaceAll("_"), List.of());
  }

  /** Whether a header names an index set, perhaps in the singular: {@code Day} for {@code Days}. */
  static boolean isNameOfIndex(Cell header, String axis) {
    String name = Cell.folded(header.value());
    return Cell.folded(axis).equals(name) || Cell.folded(axis).equals(name + "s");
  }

  List<Receiver> all() {
    return receivers;
  }

  boolean isEnum(String name) {
    return candidates(name).stream().anyMatch(one -> one.isEnum() && one.name().equals(name));
  }

  /** Whether it is an enum that takes its values from data. */
  boolean isOpenEnum(String name) {
    return candidates(name).stream()
        .anyMatch(one -> one.kind() == Receiver.Kind.ENUM && one.name().equals(name));
  }

  boolean isParameter(Cell header) {
    return candidates(header.value()).stream().anyMatch(one -> !one.isEnum());
  }

  boolean isName(Cell header) {
    return !header.isEmpty() && !candidates(header.value()).isEmpty();
  }

  /** Of several that match, one that is preferred, and then the one that is spelled the same. */
  Optional<Receiver> match(Cell header, Predicate<Receiver> preferred) {
    List<Receiver> all = isName(header) ? candidates(header.value()) : List.of();
    List<Receiver> found =
        narrowed(narrowed(all, preferred), one -> one.name().equals(header.value()));
    if (found.size() > 1) {
      throw new ProblemException(
          Code.DATA,
          header.span(),
          "`"
              + header.value()
              + "` could mean `"
              + found.get(0).name()
              + "` or `"
              + found.get(1).name()
              + "`; spell it as the model does");
    }
    return found.stream().findFirst();
  }

  private static List<Receiver> narrowed(List<Receiver> all, Predicate<Receiver> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }
}
