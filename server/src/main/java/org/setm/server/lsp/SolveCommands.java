package org.setm.server.lsp;

import static java.util.Objects.requireNonNull;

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
import java.util.function.Function;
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
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.analysis.Fragments;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;
import org.setm.dsl.type.Inputs;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** The commands that solve a model, and the searches that they have running. */
final class SolveCommands {
  private static final String NEXT = "setm.nextSolution";
  private static final String END = "setm.endSearch";
  private static final String STOP = "setm.stopSearch";
  private static final List<String> COMMANDS = List.of("setm.solve", NEXT, STOP, END);

  private record Kept(String uri, PausingSearch search) {}

  private final OpenModels models;
  private final Supplier<LanguageClient> client;
  private final Map<Either<String, Integer>, Future<?>> solves = new ConcurrentHashMap<>();
  private boolean canCreateProgress;

  /** There is only one, so that a client which never ends its searches cannot fill the heap. */
  private @Nullable Kept kept;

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
    ExecuteCommandOptions commands = new ExecuteCommandOptions(COMMANDS);
    commands.setWorkDoneProgress(true);
    capabilities.setExecuteCommandProvider(commands);
  }

  synchronized CompletableFuture<Object> execute(ExecuteCommandParams params) {
    String command = params.getCommand();
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (!COMMANDS.contains(command)) {
      return refuse("there is no command `" + command + "`");
    }
    if (arguments.isEmpty() || !(arguments.get(0) instanceof JsonPrimitive uri)) {
      return refuse("`" + command + "` takes the URI of a document");
    }
    JsonObject options =
        arguments.size() > 1 && arguments.get(1) instanceof JsonObject given
            ? given
            : new JsonObject();
    return switch (command) {
      case NEXT -> next(uri.getAsString(), params);
      case STOP -> ifKept(uri.getAsString(), () -> requireNonNull(kept).search().stop());
      case END -> ifKept(uri.getAsString(), this::endKept);
      default -> solve(uri.getAsString(), options, params);
    };
  }

  private CompletableFuture<Object> solve(
      String uri, JsonObject options, ExecuteCommandParams params) {
    Source source;
    try {
      source = sourceOf(uri);
    } catch (ProblemException unreadable) {
      return refuse(String.valueOf(unreadable.getMessage()));
    }
    Inputs inputs = models.inputs();
    Supplier<Program> checked = () -> Fragments.check(source, inputs);
    if (!(options.get("view") instanceof JsonPrimitive view && view.getAsBoolean())) {
      return tracked(
          params, progress -> new SolveRequest(source, options, progress).start(checked));
    }
    double seconds =
        options.get("timeLimit") instanceof JsonPrimitive limit && limit.isNumber()
            ? limit.getAsDouble()
            : Double.POSITIVE_INFINITY;
    endKept();
    PausingSearch search =
        new PausingSearch(
            uri,
            source,
            seconds,
            SolveRequest.threadsOf(options),
            ((SetmClient) client.get())::standing);
    kept = new Kept(uri, search);
    return tracked(params, progress -> search.start(checked, progress));
  }

  private CompletableFuture<Object> next(String uri, ExecuteCommandParams params) {
    return kept != null && kept.uri().equals(uri) && kept.search().isPaused()
        ? tracked(params, kept.search()::next)
        : refuse("no search of `" + uri + "` is paused; solve the model again");
  }

  private CompletableFuture<Object> ifKept(String uri, Runnable action) {
    boolean isKept = kept != null && kept.uri().equals(uri);
    if (isKept) {
      action.run();
    }
    return CompletableFuture.completedFuture(isKept);
  }

  private synchronized void endKept() {
    if (kept != null) {
      kept.search().end();
      kept = null;
    }
  }

  /** Starts work that its progress token can cancel. */
  private CompletableFuture<Object> tracked(
      ExecuteCommandParams params, Function<Progress, CompletableFuture<Object>> work) {
    Progress progress = new Progress(client.get(), params.getWorkDoneToken(), canCreateProgress);
    CompletableFuture<Object> result = work.apply(progress);
    solves.put(progress.token(), result);
    CompletableFuture<?> unused =
        result.whenComplete((answer, failure) -> solves.remove(progress.token(), result));
    return result;
  }

  void cancel(Either<String, Integer> token) {
    Optional.ofNullable(solves.get(token)).ifPresent(solve -> solve.cancel(true));
  }

  void cancelAll() {
    endKept();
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
