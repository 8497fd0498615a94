package org.setm.server.lsp;

import com.google.common.base.Suppliers;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.analysis.SetmValidator;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;
import org.setm.server.editor.HoverText;
import org.setm.server.editor.Hovers;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** Xtext's language server, with hover and solving that never wait for its lock. */
public final class SetmServer extends LanguageServerImpl {
  /** How long a hover waits for the analysis of the current text. */
  private static final long HOVER_SECONDS = 3;

  @Inject private SetmValidator validator;

  private final OpenModels models =
      new OpenModels(
          (revision, problems, data) ->
              getLanguageClient()
                  .publishDiagnostics(Protocol.diagnostics(revision, problems, data)));
  private final Supplier<Builds> builds = Suppliers.memoize(this::createBuilds);
  private final Map<Either<String, Integer>, Future<?>> solves = new ConcurrentHashMap<>();
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile boolean shutDown;
  private boolean markdown = true;
  private boolean canCreateProgress;

  CompletableFuture<Integer> exitStatus() {
    return exitStatus;
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
    markdown =
        client
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .map(formats -> formats.contains(MarkupKind.MARKDOWN))
            .orElse(true);
    canCreateProgress =
        client
            .map(ClientCapabilities::getWindow)
            .map(WindowClientCapabilities::getWorkDoneProgress)
            .orElse(false);
    ExecuteCommandOptions commands = new ExecuteCommandOptions(List.of(SolveRequest.COMMAND));
    commands.setWorkDoneProgress(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    capabilities.setHoverProvider(true);
    capabilities.setExecuteCommandProvider(commands);
    return capabilities;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem document = params.getTextDocument();
    builds.get().update(new Revision(document.getUri(), document.getVersion(), document.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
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

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    builds.get().close(params.getTextDocument().getUri());
  }

  /** A changed file may be the data of any model that has its name in it. */
  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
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

  @Override
  @SuppressWarnings(
      "NullAway") // The protocol's "nothing to show" is null, which LSP4J does not declare.
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    Revision revision = models.get(params.getTextDocument().getUri()).orElse(null);
    if (revision == null) {
      return CompletableFuture.completedFuture(null);
    }
    int offset = Protocol.offset(revision.source(), params.getPosition());
    return revision
        .analysis()
        .copy()
        .completeOnTimeout(Optional.empty(), HOVER_SECONDS, TimeUnit.SECONDS)
        .<@Nullable Hover>thenApplyAsync(
            analysis ->
                analysis.flatMap(done -> Hovers.at(done, offset)).map(this::render).orElse(null),
            models.workers());
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (!params.getCommand().equals(SolveRequest.COMMAND)) {
      return refuse("there is no command `" + params.getCommand() + "`");
    }
    if (arguments.isEmpty() || !(arguments.get(0) instanceof JsonPrimitive uri)) {
      return refuse("`" + SolveRequest.COMMAND + "` takes the URI of a document");
    }
    Source source;
    try {
      source = sourceOf(uri.getAsString());
    } catch (ProblemException unreadable) {
      return refuse(String.valueOf(unreadable.getMessage()));
    }
    JsonObject options =
        arguments.size() > 1 && arguments.get(1) instanceof JsonObject given
            ? given
            : new JsonObject();
    Progress progress =
        new Progress(getLanguageClient(), params.getWorkDoneToken(), canCreateProgress);
    CompletableFuture<Object> result = new SolveRequest(source, options, progress).start();
    solves.put(progress.token(), result);
    CompletableFuture<?> unused =
        result.whenComplete((answer, failure) -> solves.remove(progress.token(), result));
    return result;
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    Optional.ofNullable(solves.get(params.getToken())).ifPresent(solve -> solve.cancel(true));
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on, and LSP4J's default would log an error.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    solves.values().forEach(solve -> solve.cancel(true));
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitStatus.complete(shutDown ? 0 : 1);
  }

  private Builds createBuilds() {
    return new Builds(getRequestManager(), getWorkspaceManager(), validator, models);
  }

  /** The text in the editor, or else the file. */
  private Source sourceOf(String uri) {
    Optional<Revision> open = models.get(uri);
    if (open.isPresent()) {
      return open.get().source();
    }
    Path file =
        EditorUris.pathOf(uri)
            .filter(Files::isRegularFile)
            .orElseThrow(
                () ->
                    new ProblemException(
                        Code.FILE, Span.ofName(uri), "`" + uri + "` is neither open nor a file"));
    // The client may spell the URI of an open file in another way than it did when it opened it.
    return models.all().stream()
        .map(Revision::source)
        .filter(source -> file.equals(source.path()))
        .findFirst()
        .orElseGet(() -> TextFiles.read(file, new Problems()));
  }

  private Hover render(HoverText text) {
    MarkupContent content =
        markdown
            ? new MarkupContent(MarkupKind.MARKDOWN, text.markdown())
            : new MarkupContent(MarkupKind.PLAINTEXT, text.plain());
    return new Hover(content, Protocol.range(text.span()));
  }

  private static CompletableFuture<Object> refuse(String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(
            new ResponseError(ResponseErrorCode.InvalidParams, message, null)));
  }
}
