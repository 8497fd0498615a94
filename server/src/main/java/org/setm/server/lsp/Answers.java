package org.setm.server.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.IncludeGraph;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.scope.Facts;
import org.setm.dsl.source.ReadingBudget;
import org.setm.engine.base.Budget;
import org.setm.server.assist.RefusedException;
import org.setm.server.assist.Sharers;
import org.setm.server.assist.Snapshots;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** Answers a request from the text that was current when it came, on a thread of its own. */
final class Answers {
  private final OpenModels models;
  private final Snapshots snapshots = new Snapshots();

  Answers(OpenModels models) {
    this.models = models;
  }

  /** To be called when a document has a new text, or is closed. */
  void changed(String uri) {
    models.get(uri).ifPresentOrElse(snapshots::follow, () -> snapshots.forget(uri));
  }

  Facts facts(Revision revision) {
    return snapshots.facts(revision);
  }

  /** {@code ifClosed} is the answer for a document that is not open. */
  <T extends @Nullable Object> CompletableFuture<T> fromText(
      TextDocumentIdentifier document, T ifClosed, Function<Revision, T> feature) {
    Revision revision = models.get(document.getUri()).orElse(null);
    if (revision == null) {
      return CompletableFuture.<T>completedFuture(ifClosed);
    }
    Budget budget = Budget.unlimited();
    Supplier<T> work = () -> ReadingBudget.<T>within(budget, () -> feature.apply(revision));
    CompletableFuture<T> answer =
        CompletableFuture.<T>supplyAsync(() -> guarded(revision, work), models.workers());
    CompletableFuture<?> unused = answer.whenComplete((value, cancelled) -> budget.cancel());
    return answer;
  }

  <T extends @Nullable Object> CompletableFuture<T> fromNames(
      TextDocumentIdentifier document, T ifClosed, BiFunction<Revision, Symbols, T> feature) {
    return this.<T>fromText(
        document, ifClosed, revision -> feature.apply(revision, snapshots.of(revision)));
  }

  Sharers sharers(Symbols symbols, int offset) {
    return new Sharers(symbols, offset, models.inputs());
  }

  /**
   * For an answer that may lie in another file. If the text alone does not tell what the name at
   * the position stands for, this waits for checking.
   */
  <T> CompletableFuture<T> fromAllNames(
      TextDocumentPositionParams params, T ifClosed, BiFunction<Revision, Symbols, T> feature) {
    TextDocumentIdentifier document = params.getTextDocument();
    return this.<Boolean>fromNames(
            document,
            false,
            (revision, symbols) ->
                !IncludeGraph.namedIn(revision.source().text()).isEmpty()
                    || symbols
                        .occurrenceAt(Protocol.offset(symbols.source(), params.getPosition()))
                        .map(Symbols.Occurrence::symbol)
                        .filter(symbol -> symbols.isInModel(symbol.nameSpan()))
                        .isEmpty())
        .thenCompose(
            waits ->
                models
                    .get(document.getUri())
                    .filter(revision -> waits)
                    .map(Revision::program)
                    .orElseGet(() -> CompletableFuture.completedFuture(Optional.empty())))
        .thenCompose(checked -> this.<T>fromNames(document, ifClosed, feature));
  }

  /** For an answer that must not rest on remembered data. It waits for checking, but no more. */
  <T> CompletableFuture<T> fromCheckedNames(
      TextDocumentIdentifier document, BiFunction<Revision, Symbols, T> feature) {
    Revision revision = models.get(document.getUri()).orElse(null);
    if (revision == null) {
      return CompletableFuture.failedFuture(
          error(ResponseErrorCode.RequestFailed, "the document is not open"));
    }
    return revision
        .program()
        .thenApplyAsync(
            checked -> {
              Program program =
                  checked.orElseThrow(
                      () -> error(ResponseErrorCode.ContentModified, "the text has changed"));
              return guarded(revision, () -> feature.apply(revision, program.symbols()));
            },
            models.workers());
  }

  private static <T extends @Nullable Object> T guarded(Revision revision, Supplier<T> feature) {
    try {
      return feature.get();
    } catch (RefusedException refusal) {
      throw error(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | VirtualMachineError fault) {
      throw error(
          ResponseErrorCode.InternalError, Faults.describe(fault, revision.source()).message());
    }
  }

  private static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
