package org.setm.dsl.type;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Source;

/** The scenario that is in force for each model that has one. Immutable. */
public final class Scenarios {
  public static final Scenarios NONE = new Scenarios(Map.of());

  private final Map<String, Scenario> byModel;

  private Scenarios(Map<String, Scenario> byModel) {
    this.byModel = byModel;
  }

  public Optional<Scenario> of(Source model) {
    return Optional.ofNullable(byModel.get(keyOf(model)));
  }

  /** With no scenario, the model goes back to its own data. */
  public Scenarios with(Source model, @Nullable Scenario scenario) {
    Map<String, Scenario> changed = new HashMap<>(byModel);
    changed.compute(keyOf(model), (key, last) -> scenario);
    return new Scenarios(changed);
  }

  public List<Path> dataFiles() {
    return byModel.values().stream()
        .flatMap(scenario -> scenario.dataFiles().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static String keyOf(Source model) {
    Path file = model.path();
    return file == null ? model.name() : file.toAbsolutePath().normalize().toString();
  }
}
