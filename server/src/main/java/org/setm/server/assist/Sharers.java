package org.setm.server.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.setm.dsl.analysis.IncludeGraph;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.Inputs;

/** The models that have a name in common, because they include a file in which it is written. */
public final class Sharers {
  /** A model, seen from a text that has the name at the offset. */
  private record Sharer(Symbols symbols, int offset) {}

  private record Place(Object file, int start) {}

  private final List<Sharer> sharers = new ArrayList<>();

  public Sharers(Symbols symbols, int offset, Inputs inputs) {
    sharers.add(new Sharer(symbols, offset));
    if (symbols.at(offset).filter(symbol -> !symbol.kind().isLocal()).isEmpty()) {
      return;
    }
    IncludeGraph graph = new IncludeGraph(inputs);
    Set<Object> files = new HashSet<>();
    Set<Object> models = new HashSet<>(Set.of(fileOf(symbols.parts().get(0).source().span(0, 0))));
    for (int i = 0; i < sharers.size(); i++) {
      Sharer known = sharers.get(i);
      Symbol symbol = known.symbols.at(known.offset).orElseThrow();
      for (Symbols.Occurrence one : known.symbols.occurrencesOf(symbol)) {
        Path file = one.span().source().path();
        if (file != null && files.add(file)) {
          for (Path includer : graph.includersOf(file)) {
            if (models.add(ModelPaths.identity(includer))) {
              graph
                  .read(includer)
                  .flatMap(text -> Language.check(text, inputs).symbols().seenFrom(file))
                  .filter(seen -> seen.at(one.span().start()).isPresent())
                  .ifPresent(seen -> sharers.add(new Sharer(seen, one.span().start())));
            }
          }
        }
      }
    }
  }

  public List<Usages.Usage> usages() {
    return collect(Usages::at, Usages.Usage::span);
  }

  /** Throws {@link RefusedException} if the name will not do in one of the models. */
  public List<Edit> renamed(String wanted) {
    return collect((symbols, offset) -> Rename.to(symbols, offset, wanted), Edit::span);
  }

  private <T> List<T> collect(BiFunction<Symbols, Integer, List<T>> find, Function<T, Span> span) {
    if (sharers.size() == 1) {
      return find.apply(sharers.get(0).symbols, sharers.get(0).offset);
    }
    Set<Place> seen = new HashSet<>();
    List<T> all = new ArrayList<>();
    for (Sharer sharer : sharers) {
      for (T found : find.apply(sharer.symbols, sharer.offset)) {
        Span at = span.apply(found);
        if (seen.add(new Place(fileOf(at), at.start()))) {
          all.add(found);
        }
      }
    }
    return all;
  }

  private static Object fileOf(Span span) {
    return Optional.ofNullable(span.source().path())
        .map(ModelPaths::identity)
        .orElse(span.source().name());
  }
}
