package org.setm.server.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.io.xlsx.Workbooks;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Scenario;
import org.setm.server.editor.Dependents;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** Follows the editor's texts, the files that they read, the scenarios and the settings. */
final class Documents {
  private static final List<String> DATA_SUFFIXES = List.of("json", "csv", "tsv", "dzn");

  private final OpenModels models;
  private final Supplier<Builds> builds;
  private final Map<Path, String> openData = new HashMap<>();
  private final Map<Path, String> openModels = new HashMap<>();
  private final FileWatch watch = new FileWatch();

  Documents(OpenModels models, Supplier<Builds> builds) {
    this.models = models;
    this.builds = builds;
  }

  void note(InitializeParams params) {
    watch.note(params);
  }

  void watchData(LanguageClient client) {
    watch.start(
        client,
        Stream.of(DATA_SUFFIXES, Workbooks.SUFFIXES, List.of("setm"))
            .flatMap(List::stream)
            .toList());
    watch.follow(models.scenarios().dataFiles());
  }

  /** With no scenario, the model goes back to its own data. */
  void choose(Source model, @Nullable Scenario scenario) {
    if (!models.scenarios().of(model).equals(Optional.ofNullable(scenario))) {
      models.choose(model, scenario);
      watch.follow(models.scenarios().dataFiles());
      Dependents.ofScenario(models, model).forEach(this::analyseAgain);
    }
  }

  void open(DidOpenTextDocumentParams params) {
    TextDocumentItem document = params.getTextDocument();
    dataFile(document.getUri())
        .ifPresentOrElse(
            file -> editData(file, document.getText()),
            () ->
                editModel(
                    new Revision(document.getUri(), document.getVersion(), document.getText())));
  }

  void change(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    dataFile(uri)
        .filter(openData::containsKey)
        .ifPresent(
            file ->
                editData(
                    file,
                    Protocol.edited(
                        new Source(uri, file, requireNonNull(openData.get(file))),
                        params.getContentChanges())));
    models
        .get(uri)
        .ifPresent(
            last -> {
              int version =
                  Objects.requireNonNullElse(
                      params.getTextDocument().getVersion(), last.version() + 1);
              editModel(
                  new Revision(
                      uri, version, Protocol.edited(last.source(), params.getContentChanges())));
            });
  }

  void close(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    dataFile(uri).ifPresentOrElse(file -> editData(file, null), () -> closeModel(uri));
  }

  void filesChanged(DidChangeWatchedFilesParams params) {
    analyseReaders(
        params.getChanges().stream()
            .flatMap(change -> EditorUris.pathOf(change.getUri()).stream())
            .filter(file -> !openModels.containsKey(file.normalize()))
            .toList());
  }

  void configure(DidChangeConfigurationParams params) {
    if (Options.of(params.getSettings())
        .in("setm")
        .seconds("searchSeconds")
        .map(models::searchFor)
        .orElse(false)) {
      models.all().forEach(this::analyseAgain);
    }
  }

  /** For a text whose files may have changed unnoticed. Any thread may call this. */
  void readAgain(Revision open) {
    builds.get().refresh(open);
  }

  /** With no text, the file has been closed, and what is saved counts again. */
  private void editData(Path file, @Nullable String text) {
    openData.compute(file, (key, last) -> text);
    shareTexts();
    analyseReaders(List.of(file));
  }

  private void editModel(Revision revision) {
    Optional<Path> file = EditorUris.pathOf(revision.uri()).map(Path::normalize);
    file.ifPresent(path -> openModels.put(path, revision.source().text()));
    shareTexts();
    builds.get().update(revision);
    analyseReaders(file.stream().toList());
  }

  private void closeModel(String uri) {
    Optional<Path> file = EditorUris.pathOf(uri).map(Path::normalize);
    file.ifPresent(openModels::remove);
    shareTexts();
    builds.get().close(uri);
    analyseReaders(file.stream().toList());
  }

  private void shareTexts() {
    Map<Path, String> texts = new HashMap<>(openData);
    texts.putAll(openModels);
    models.unsaved(texts);
  }

  private void analyseReaders(List<Path> files) {
    Dependents.of(models, files).forEach(this::analyseAgain);
  }

  private void analyseAgain(Revision open) {
    builds.get().update(new Revision(open.uri(), open.version(), open.source().text()));
  }

  private static Optional<Path> dataFile(String uri) {
    String name = uri.toLowerCase(Locale.ROOT);
    return DATA_SUFFIXES.stream().anyMatch(suffix -> name.endsWith("." + suffix))
        ? EditorUris.pathOf(uri).map(Path::normalize)
        : Optional.empty();
  }
}
