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

  private final Map<String, List<Receiver>> byFoldedName;

  Headers(List<Receiver> receivers) {
    byFoldedName =
        receivers.stream().collect(Collectors.groupingBy(one -> Cell.folded(one.name())));
  }

  List<Receiver> candidates(String header) {
    List<Receiver> found = byFoldedName.get(Cell.folded(header));
    return found != null
        ? found
        : byFoldedName.getOrDefault(Cell.folded(UNIT.matcher(header).replaceFirst("")), List.of());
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
