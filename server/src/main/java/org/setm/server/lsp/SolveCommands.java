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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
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
import org.setm.engine.search.SearchOptions;
import org.setm.server.editor.ForegroundSearch;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;
import org.setm.server.output.SolvePlaces;

/** The commands that solve, repair or question a model, and the searches that they have running. */
final class SolveCommands {
  static final String REPAIR = "setm.repair";
  private static final String NEXT = "setm.nextSolution";
  private static final String END = "setm.endSearch";
  private static final String STOP = "setm.stopSearch";
  private static final String WHY_NOT = "setm.whyNot";
  private static final String SAVE = "setm.savePlan";
  private static final List<String> COMMANDS =
      List.of("setm.solve", NEXT, STOP, END, REPAIR, WHY_NOT, SAVE);

  private record Kept(String uri, KeptSearch search) {}

  private final OpenModels models;
  private final Supplier<LanguageClient> client;
  private final Consumer<Revision> readAgain;
  private final Map<Either<String, Integer>, Future<?>> solves = new ConcurrentHashMap<>();
  private final PlanDesk desk = new PlanDesk();
  private boolean canCreateProgress;

  /** There is only one, so that a client which never ends its searches cannot fill the heap. */
  private @Nullable Kept kept;

  SolveCommands(OpenModels models, Supplier<LanguageClient> client, Consumer<Revision> readAgain) {
    this.readAgain = readAgain;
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
    try {
      return switch (command) {
        case NEXT -> next(uri.getAsString(), params);
        case STOP -> ifKept(uri.getAsString(), () -> requireNonNull(kept).search().stop());
        case END -> ifKept(uri.getAsString(), this::endKept);
        case SAVE -> desk.save(new Options(options));
        default -> start(uri.getAsString(), options, params);
      };
    } catch (ResponseErrorException refused) {
      return CompletableFuture.failedFuture(refused);
    }
  }

  private CompletableFuture<Object> start(
      String uri, JsonObject options, ExecuteCommandParams params) {
    Optional<Revision> open = revisionOf(uri);
    Source source;
    try {
      source = open.map(Revision::source).orElseGet(() -> saved(uri));
    } catch (ProblemException unreadable) {
      return refuse(String.valueOf(unreadable.getMessage()));
    }
    ForegroundSearch editor = new ForegroundSearch(models, open.orElse(null), readAgain);
    SearchOptions search = SolveRequest.searchOf(options);
    Options given = new Options(options);
    return switch (params.getCommand()) {
      case REPAIR -> {
        List<String> keep =
            given
                .texts("keep")
                .orElseThrow(
                    () ->
                        Refusals.of(
                            "the `keep` of `"
                                + REPAIR
                                + "` is a list of the names of constraints"));
        Basis basis = desk.begin(given);
        List<String> held = Stream.concat(keep.stream(), basis.pins().names().stream()).toList();
        Question question = new Question.LeastRepair(held, search, editor);
        yield ask(
            new QuestionRequest(question, uri, source, given, basis, client.get()),
            basis.pins().addedTo(models.inputs()),
            params);
      }
      case WHY_NOT -> {
        String condition =
            given
                .text("condition")
                .orElseThrow(
                    () ->
                        Refusals.of(
                            "`" + WHY_NOT + "` takes a `condition` in its second argument"));
        Basis basis = desk.begin(given);
        Question question = new Question.Condition(search, basis);
        yield ask(
            new QuestionRequest(question, uri, source, given, basis, client.get()),
            basis.pins().addedTo(models.inputs()).asking(condition),
            params);
      }
      default -> solve(uri, source, editor, options, params);
    };
  }

  private CompletableFuture<Object> ask(
      QuestionRequest request, Inputs inputs, ExecuteCommandParams params) {
    endKept();
    kept = new Kept(request.uri(), request);
    return tracked(params, progress -> request.start(inputs, progress));
  }

  private CompletableFuture<Object> solve(
      String uri,
      Source source,
      ForegroundSearch editor,
      JsonObject options,
      ExecuteCommandParams params) {
    Inputs inputs = models.inputs();

    if (!(options.get("view") instanceof JsonPrimitive view && view.getAsBoolean())) {
      return tracked(
          params,
          progress ->
              new SolveRequest(source, options, editor, progress)
                  .start(() -> Fragments.check(source, inputs)));
    }
    double seconds =
        options.get("timeLimit") instanceof JsonPrimitive limit && limit.isNumber()
            ? limit.getAsDouble()
            : Double.POSITIVE_INFINITY;
    Basis basis = desk.begin(new Options(options));
    Supplier<Program> checked = () -> Fragments.check(source, basis.pins().addedTo(inputs));
    endKept();
    PausingSearch search =
        new PausingSearch(
            new SolvePlaces(uri, source, null, basis.pins()),
            seconds,
            SolveRequest.threadsOf(options),
            basis,
            editor,
            (SetmClient) client.get());
    kept = new Kept(uri, search);
    return tracked(params, progress -> search.start(checked, progress));
  }

  private CompletableFuture<Object> next(String uri, ExecuteCommandParams params) {
    return kept != null
            && kept.uri().equals(uri)
            && kept.search() instanceof PausingSearch search
            && search.isPaused()
        ? tracked(params, search::next)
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

  /**
   * Starts work that its progress token can cancel. The progress ends before the reply, as the
   * client's token is valid only until then.
   */
  private CompletableFuture<Object> tracked(
      ExecuteCommandParams params, Function<Progress, CompletableFuture<Object>> work) {
    Progress progress = new Progress(client.get(), params.getWorkDoneToken(), canCreateProgress);
    CompletableFuture<Object> result = work.apply(progress);
    solves.put(progress.token(), result);
    CompletableFuture<Object> reply =
        new CompletableFuture<>() {
          @Override
          public boolean cancel(boolean mayInterrupt) {
            return result.cancel(mayInterrupt);
          }
        };
    CompletableFuture<?> unused =
        result.whenComplete(
            (answer, failure) -> {
              solves.remove(progress.token(), result);
              progress.end();
              if (failure == null) {
                reply.complete(answer);
              } else {
                reply.completeExceptionally(failure);
              }
            });
    return reply;
  }

  void cancel(Either<String, Integer> token) {
    Optional.ofNullable(solves.get(token)).ifPresent(solve -> solve.cancel(true));
  }

  void cancelAll() {
    endKept();
    solves.values().forEach(solve -> solve.cancel(true));
  }

  /** The client may spell the URI of an open file in another way than it did when it opened it. */
  private Optional<Revision> revisionOf(String uri) {
    return models
        .get(uri)
        .or(
            () ->
                EditorUris.pathOf(uri)
                    .flatMap(
                        file ->
                            models.all().stream()
                                .filter(open -> file.equals(open.source().path()))
                                .findFirst()));
  }

  private static Source saved(String uri) {
    Path file =
        EditorUris.pathOf(uri)
            .filter(Files::isRegularFile)
            .orElseThrow(
                () ->
                    new ProblemException(
                        Code.FILE, Span.ofName(uri), "`" + uri + "` is neither open nor a file"));
    return TextFiles.read(file, new Problems());
  }

  private static CompletableFuture<Object> refuse(String message) {
    return CompletableFuture.failedFuture(Refusals.of(message));
  }
}
