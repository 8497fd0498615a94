package org.setm.server.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** The commands that solve a model, and the searches that they have running. */
final class SolveCommands {
  private final OpenModels models;
  private final Supplier<LanguageClient> client;
  private final Map<Either<String, Integer>, Future<?>> solves = new ConcurrentHashMap<>();
  private boolean canCreateProgress;

  SolveCommands(OpenModels models, Supplier<LanguageClient> client) {
    this.models = models;
    this.client = client;
  }

  void advertise(InitializeParams params, ServerCapabilities capabilities) {
    Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
    canCreateProgress =
        client
            .map(ClientCapabilities::getWindow)
            .map(WindowClientCapabilities::getWorkDoneProgress)
            .orElse(false);
    ExecuteCommandOptions commands = new ExecuteCommandOptions(List.of(SolveRequest.COMMAND));
    commands.setWorkDoneProgress(true);
    capabilities.setExecuteCommandProvider(commands);
  }

  CompletableFuture<Object> execute(ExecuteCommandParams params) {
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
    Progress progress = new Progress(client.get(), params.getWorkDoneToken(), canCreateProgress);
    CompletableFuture<Object> result = new SolveRequest(source, options, progress).start();
    solves.put(progress.token(), result);
    CompletableFuture<?> unused =
        result.whenComplete((answer, failure) -> solves.remove(progress.token(), result));
    return result;
  }

  void cancel(Either<String, Integer> token) {
    Optional.ofNullable(solves.get(token)).ifPresent(solve -> solve.cancel(true));
  }

  void cancelAll() {
    solves.values().forEach(solve -> solve.cancel(true));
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

  private static CompletableFuture<Object> refuse(String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(
            new ResponseError(ResponseErrorCode.InvalidParams, message, null)));
  }
}
