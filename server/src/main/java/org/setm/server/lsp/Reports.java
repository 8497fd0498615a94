package org.setm.server.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;
import org.setm.server.editor.StatusLine;

/** Sends the editor what the analysis of each text finds. */
final class Reports implements OpenModels.Publisher {
  private final Supplier<LanguageClient> client;

  /** By data file, then by the URI of the model that reads it. */
  private final Map<Path, Map<String, List<Problem>>> inData = new HashMap<>();

  private final Map<String, StatusLine> statuses = new ConcurrentHashMap<>();
  private boolean wantsStatus;
  private boolean refreshesHints;
  private boolean refreshesLenses;

  Reports(Supplier<LanguageClient> client) {
    this.client = client;
  }

  void configure(InitializeParams params) {
    wantsStatus = Options.of(params.getInitializationOptions()).flag("status");
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getWorkspace);
    refreshesHints =
        workspace
            .map(WorkspaceClientCapabilities::getInlayHint)
            .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
            .orElse(false);
    refreshesLenses =
        workspace
            .map(WorkspaceClientCapabilities::getCodeLens)
            .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
            .orElse(false);
  }

  StatusLine statusOf(String uri) {
    return statuses.getOrDefault(uri, StatusLine.ANALYSING);
  }

  @Override
  public void publish(Revision revision, List<Problem> problems) {
    Span dataStatement =
        revision.program().getNow(Optional.empty()).map(Program::dataStatement).orElse(null);
    client.get().publishDiagnostics(Protocol.diagnostics(revision, problems, dataStatement));
    publishInData(revision, problems);
    if (revision.isRetired()) {
      statuses.remove(revision.uri());
    }
  }

  @Override
  public void publish(Revision revision, StatusLine status) {
    StatusLine last = statuses.put(revision.uri(), status);
    if (wantsStatus) {
      ((SetmClient) client.get())
          .status(
              Map.of(
                  "uri",
                  revision.uri(),
                  "version",
                  revision.version(),
                  "state",
                  status.state().name().toLowerCase(Locale.ROOT),
                  "text",
                  status.text(),
                  "detail",
                  status.detail()));
    }
    // A client asks for the lenses anew after each edit.
    if (refreshesLenses
        && status != StatusLine.ANALYSING
        && (last == null || !last.text().equals(status.text()))) {
      CompletableFuture<?> unused = client.get().refreshCodeLenses();
    }
  }

  @Override
  public void hintsChanged() {
    if (refreshesHints) {
      CompletableFuture<?> unused = client.get().refreshInlayHints();
    }
  }

  /** A data file shows what each open model that reads it has found there. */
  private void publishInData(Revision revision, List<Problem> problems) {
    Map<Path, List<Problem>> found =
        problems.stream()
            .filter(
                problem ->
                    !Protocol.isIn(revision, problem.span())
                        && problem.span().source().path() != null)
            .collect(
                Collectors.groupingBy(
                    problem -> requireNonNull(problem.span().source().path()).normalize()));
    Set<Path> touched = new HashSet<>(found.keySet());
    inData.forEach(
        (file, byModel) -> {
          if (byModel.remove(revision.uri()) != null) {
            touched.add(file);
          }
        });
    found.forEach(
        (file, own) ->
            inData.computeIfAbsent(file, key -> new TreeMap<>()).put(revision.uri(), own));
    for (Path file : touched) {
      List<Problem> all =
          requireNonNull(inData.get(file)).values().stream().flatMap(List::stream).toList();
      client.get().publishDiagnostics(Protocol.diagnostics(file, all, revision));
    }
    inData.values().removeIf(Map::isEmpty);
  }
}
