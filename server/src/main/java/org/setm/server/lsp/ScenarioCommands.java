package org.setm.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.server.assist.Parameters;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** The commands that choose a model's scenario, and that tell what one can give a value. */
final class ScenarioCommands {
  private static final String SET = "setm.setScenario";
  private static final String PARAMETERS = "setm.parameters";
  private static final List<String> COMMANDS = List.of(SET, PARAMETERS);

  private final OpenModels models;
  private final Documents documents;

  ScenarioCommands(OpenModels models, Documents documents) {
    this.models = models;
    this.documents = documents;
  }

  /** Adds to the commands that are advertised already, and takes the scenarios to start with. */
  void advertise(InitializeParams params, ServerCapabilities capabilities) {
    ExecuteCommandOptions offered = capabilities.getExecuteCommandProvider();
    offered.setCommands(Stream.concat(offered.getCommands().stream(), COMMANDS.stream()).toList());
    Options.of(params.getInitializationOptions())
        .in("scenarios")
        .object()
        .asMap()
        .forEach(
            (uri, json) -> {
              Source model = EditorUris.source(uri, "");
              models.choose(model, ScenarioJson.read(json, model).orElse(null));
            });
  }

  boolean has(String command) {
    return COMMANDS.contains(command);
  }

  CompletableFuture<Object> execute(ExecuteCommandParams params) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (arguments.isEmpty() || !(arguments.get(0) instanceof JsonPrimitive uri)) {
      return refuse("`" + params.getCommand() + "` takes the URI of a document");
    } else if (params.getCommand().equals(PARAMETERS)) {
      return models
          .get(uri.getAsString())
          .map(this::parameters)
          .orElseGet(() -> refuse("`" + uri.getAsString() + "` is not open"));
    }
    Source model = EditorUris.source(uri.getAsString(), "");
    JsonElement json =
        arguments.size() > 1 && arguments.get(1) instanceof JsonElement given
            ? given
            : JsonNull.INSTANCE;
    try {
      documents.choose(model, ScenarioJson.read(json, model).orElse(null));
    } catch (ResponseErrorException malformed) {
      return CompletableFuture.failedFuture(malformed);
    }
    return CompletableFuture.completedFuture(true);
  }

  /** Waits for the text to be checked, or for the one that replaces it meanwhile. */
  private CompletableFuture<Object> parameters(Revision revision) {
    return revision
        .program()
        .thenComposeAsync(
            checked ->
                checked
                    .map(
                        program ->
                            CompletableFuture.<Object>completedFuture(describe(program, revision)))
                    .or(
                        () ->
                            models
                                .get(revision.uri())
                                .filter(next -> !next.equals(revision))
                                .map(this::parameters))
                    .orElseGet(() -> refuse("the model could not be read")),
            models.workers());
  }

  private static Map<String, Object> describe(Program program, Revision revision) {
    return Map.of(
        "model",
        Protocol.location(program.symbols().root().span(0, 0), revision).getUri(),
        "parameters",
        Parameters.of(program.symbols()).stream()
            .map(
                symbol ->
                    Map.of("name", symbol.name(), "declaration", Parameters.declaration(symbol)))
            .toList());
  }

  private static CompletableFuture<Object> refuse(String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(
            new ResponseError(ResponseErrorCode.InvalidParams, message, null)));
  }
}
