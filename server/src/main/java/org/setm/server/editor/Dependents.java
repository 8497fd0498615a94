package org.setm.server.editor;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setm.dsl.analysis.Fragments;
import org.setm.dsl.analysis.IncludeGraph;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.Source;

/** Finds the open models whose analysis may not hold after some files have changed. */
public final class Dependents {
  private final IncludeGraph graph;
  private final Set<Object> changed;
  private final List<String> dataNames;

  /** The files that are now in one model with a changed one. */
  private final Set<Object> related = new HashSet<>();

  private Dependents(OpenModels models, List<Path> files) {
    graph = new IncludeGraph(models.inputs());
    changed = files.stream().map(ModelPaths::identity).collect(Collectors.toSet());
    dataNames =
        files.stream()
            .filter(file -> !ModelPaths.hasModelSuffix(file))
            .map(file -> String.valueOf(file.getFileName()))
            .distinct()
            .toList();
    files.stream()
        .filter(ModelPaths::hasModelSuffix)
        .forEach(file -> related.addAll(graph.reachedFrom(file)));
    for (Revision open : models.all()) {
      Set<Object> reached = graph.reachedFrom(open.source());
      if (!Collections.disjoint(reached, changed)) {
        related.addAll(reached);
      }
    }
  }

  /** A changed file is not among them itself, as its open text is what counts. */
  public static List<Revision> of(OpenModels models, List<Path> files) {
    return models.all().stream().filter(new Dependents(models, files)::depends).toList();
  }

  /** Those whose analysis may not hold once a model has another scenario. */
  public static List<Revision> ofScenario(OpenModels models, Source model) {
    Path file = model.path();
    Set<Object> included =
        file == null ? Set.of() : new IncludeGraph(models.inputs()).reachedFrom(file);
    return models.all().stream()
        .filter(
            open ->
                open.source().name().equals(model.name())
                    || (file != null && ModelPaths.isFile(open.source(), file))
                    || isAmong(open.source(), included))
        .toList();
  }

  private boolean depends(Revision open) {
    Source source = open.source();
    if (isAmong(source, changed)) {
      return false;
    }
    Set<Object> reached = graph.reachedFrom(source);
    if (!Collections.disjoint(reached, changed) || choosesChanged(open)) {
      return true;
    }
    Program program = open.program().getNow(Optional.empty()).orElse(null);
    if (program == null) {
      return namesData(source)
          || (!dataNames.isEmpty() && !reached.isEmpty())
          || isAmong(source, related);
    }
    return partsOf(program).anyMatch(part -> namesData(part) || isAmong(part, changed))
        || (Fragments.lacksSomething(program) && isAmong(source, related));
  }

  private boolean choosesChanged(Revision open) {
    return open.scenario().stream()
        .flatMap(scenario -> scenario.dataFiles().stream())
        .anyMatch(file -> changed.contains(ModelPaths.identity(file)));
  }

  private static Stream<Source> partsOf(Program program) {
    return program.symbols().parts().stream().map(Symbols.Part::source);
  }

  /** A file may be the data of any model that has its name in it. */
  private boolean namesData(Source source) {
    return dataNames.stream().anyMatch(source.text()::contains);
  }

  private static boolean isAmong(Source source, Set<Object> files) {
    Path path = source.path();
    return path != null && files.contains(ModelPaths.identity(path));
  }
}
