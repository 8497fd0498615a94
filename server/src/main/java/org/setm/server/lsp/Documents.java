package org.setm.server.lsp;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.setm.dsl.analysis.EditorUris;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** Follows the editor's texts, and the data files that they read. */
final class Documents {
  private final OpenModels models;
  private final Supplier<Builds> builds;

  Documents(OpenModels models, Supplier<Builds> builds) {
    this.models = models;
    this.builds = builds;
  }

  void open(DidOpenTextDocumentParams params) {
    TextDocumentItem document = params.getTextDocument();
    builds.get().update(new Revision(document.getUri(), document.getVersion(), document.getText()));
  }

  void change(DidChangeTextDocumentParams params) {
    models
        .get(params.getTextDocument().getUri())
        .ifPresent(
            last -> {
              int version =
                  Objects.requireNonNullElse(
                      params.getTextDocument().getVersion(), last.version() + 1);
              builds
                  .get()
                  .update(
                      new Revision(
                          last.uri(),
                          version,
                          Protocol.edited(last.source(), params.getContentChanges())));
            });
  }

  void close(DidCloseTextDocumentParams params) {
    builds.get().close(params.getTextDocument().getUri());
  }

  /** A changed file may be the data of any model that has its name in it. */
  void filesChanged(DidChangeWatchedFilesParams params) {
    List<String> names =
        params.getChanges().stream()
            .flatMap(change -> EditorUris.pathOf(change.getUri()).stream())
            .map(path -> String.valueOf(path.getFileName()))
            .distinct()
            .toList();
    for (Revision open : models.all()) {
      if (names.stream().anyMatch(open.source().text()::contains)) {
        builds.get().update(new Revision(open.uri(), open.version(), open.source().text()));
      }
    }
  }
}
