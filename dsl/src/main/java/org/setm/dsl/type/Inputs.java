package org.setm.dsl.type;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;

/**
 * What a model is given from outside.
 *
 * @param dataFiles files that replace those the model names, if there are any
 * @param definitions each of the form {@code name=expression}
 * @param unsaved the texts of files that an editor has open, by normalised path
 * @param additions texts whose statements are added to the model
 * @param condition the text of a condition that becomes the model's last constraint
 * @param scenarios what an editor's user has chosen for each model; null outside an editor
 * @param cache what earlier checks have made of the data; null outside an editor
 */
public record Inputs(
    List<Path> dataFiles,
    List<String> definitions,
    Map<Path, String> unsaved,
    List<String> additions,
    @Nullable String condition,
    @Nullable Scenarios scenarios,
    @Nullable DataCache cache) {

  /** The name of the source of each addition. */
  public static final String ADDITION = "--with";

  public static final Inputs NONE = new Inputs(List.of(), List.of());

  public Inputs(List<Path> dataFiles, List<String> definitions) {
    this(dataFiles, definitions, Map.of());
  }

  public Inputs(List<Path> dataFiles, List<String> definitions, Map<Path, String> unsaved) {
    this(dataFiles, definitions, unsaved, List.of());
  }

  public Inputs(
      List<Path> dataFiles,
      List<String> definitions,
      Map<Path, String> unsaved,
      List<String> additions) {
    this(dataFiles, definitions, unsaved, additions, null, null, null);
  }

  /** What an editor gives all its models. */
  public static Inputs ofEditor(Map<Path, String> unsaved, Scenarios scenarios) {
    return new Inputs(List.of(), List.of(), unsaved, List.of(), null, scenarios, null);
  }

  /** The same, with data that is read and checked only when it has changed. */
  public Inputs keepingDataIn(DataCache kept) {
    return new Inputs(dataFiles, definitions, unsaved, additions, condition, scenarios, kept);
  }

  Memo memoFor(Syntax model) {
    return cache == null ? new Memo(model.sources(), Map.of(), null) : cache.open(model);
  }

  /** The same, with more statements for the model. */
  public Inputs adding(List<String> statements) {
    List<String> all = Stream.concat(additions.stream(), statements.stream()).toList();
    return new Inputs(dataFiles, definitions, unsaved, all, condition, scenarios, cache);
  }

  public Optional<Scenario> scenarioOf(Source model) {
    return scenarios == null ? Optional.empty() : scenarios.of(model);
  }

  /** Whether advice must speak of scenarios, as there is no command line. */
  boolean isOfEditor() {
    return scenarios != null;
  }

  /** The values from outside, each of the form {@code name=expression}. */
  List<String> definitionsOf(Source model) {
    return scenarioOf(model).map(Scenario::definitions).orElse(definitions);
  }

  /** The same, with the condition of {@code why-not}. */
  public Inputs asking(String wanted) {
    return new Inputs(dataFiles, definitions, unsaved, additions, wanted, scenarios, cache);
  }

  /** The editor's text of a file, under whichever name it was opened. */
  Optional<String> openText(Path file) {
    Object identity = ModelPaths.identity(file);
    return unsaved.entrySet().stream()
        .filter(open -> ModelPaths.identity(open.getKey()).equals(identity))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The editor's text of a file, or else what is saved. */
  Source read(Path file, Span mention, Problems problems) {
    String text = unsaved.get(file.normalize());
    return text == null
        ? TextFiles.read(file, mention, problems)
        : new Source(file.toString(), file, text);
  }
}
