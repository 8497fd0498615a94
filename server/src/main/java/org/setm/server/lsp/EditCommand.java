package org.setm.server.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.services.LanguageClient;

/** Carries a quick fix's edit for a client that takes only commands as code actions. */
final class EditCommand {
  static final String NAME = "setm.applyEdit";

  private EditCommand() {}

  static Command of(CodeAction fix) {
    return new Command(fix.getTitle(), NAME, List.of(fix.getEdit()));
  }

  static CompletableFuture<Object> execute(ExecuteCommandParams params, LanguageClient client) {
    return editIn(Objects.requireNonNullElse(params.getArguments(), List.of()))
        .map(
            edit ->
                client
                    .applyEdit(new ApplyWorkspaceEditParams(edit))
                    .<Object>thenApply(ApplyWorkspaceEditResponse::isApplied))
        .orElseGet(
            () ->
                CompletableFuture.failedFuture(
                    Refusals.of("`" + NAME + "` takes the edit of a quick fix")));
  }

  private static Optional<WorkspaceEdit> editIn(List<Object> arguments) {
    try {
      return arguments.size() == 1 && arguments.get(0) instanceof JsonObject edit
          ? Optional.of(
              new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class))
          : Optional.empty();
    } catch (JsonParseException malformed) {
      return Optional.empty();
    }
  }
}
