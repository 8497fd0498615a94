package org.setm.server.lsp;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.SetmValidator;
import org.setm.server.editor.OpenModels;

/** Xtext's language server, with requests that do not wait for its lock. */
public final class SetmServer extends LanguageServerImpl {
  @Inject private SetmValidator validator;
  private final Reports reports = new Reports(this::getLanguageClient);
  private final OpenModels models = new OpenModels(reports);
  private final Insights insights = new Insights(models, reports);
  private final Documents documents = new Documents(models, Suppliers.memoize(this::createBuilds));
  private final SolveCommands solves =
      new SolveCommands(models, this::getLanguageClient, documents::readAgain);
  private final ScenarioCommands scenarios = new ScenarioCommands(models, documents);
  private final Answers answers = new Answers(models);
  private final Suggestions suggestions = new Suggestions(answers);
  private final Navigation navigation = new Navigation(answers);
  private final Colouring colouring = new Colouring(answers);
  private final Rewrites rewrites = new Rewrites(answers);
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile boolean shutDown;

  CompletableFuture<Integer> exitStatus() {
    return exitStatus;
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    Optional.ofNullable(params.getProcessId())
        .ifPresent(client -> ClientProcess.whenGone(client, this::exit));
    documents.note(params);
    insights.advertise(params, capabilities);
    solves.advertise(params, capabilities);
    scenarios.advertise(params, capabilities);
    suggestions.advertise(params, capabilities);
    navigation.advertise(params, capabilities);
    colouring.advertise(capabilities);
    rewrites.advertise(params, capabilities);
    return capabilities;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params);
    followAll();
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents.change(params);
    followAll();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params);
    followAll();
    answers.changed(params.getTextDocument().getUri());
  }

  @Override
  public void initialized(InitializedParams params) {
    super.initialized(params);
    documents.watchData(getLanguageClient());
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    documents.configure(params);
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    documents.filesChanged(params);
    followAll();
  }

  /** A change to one file may have given others a new revision. */
  private void followAll() {
    models.all().forEach(revision -> answers.changed(revision.uri()));
  }

  @Override
  @SuppressWarnings(
      "NullAway") // The protocol's "nothing to show" is null, which LSP4J does not declare.
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return insights.hover(params);
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return insights.inlayHints(params);
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return insights.codeLenses(params);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return suggestions.completion(params);
  }

  @Override
  @SuppressWarnings("NullAway") // As for hover.
  public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return suggestions.signatureHelp(params);
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return navigation.definition(params);
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return navigation.references(params);
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return navigation.highlights(params);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return navigation.outline(params);
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return navigation.folds(params);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return colouring.tokens(params);
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return rewrites.prepareRename(params);
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return rewrites.rename(params);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return rewrites.quickFixes(params);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return rewrites.format(params);
  }

  /** Xtext's own would look for the document on disk. */
  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    return CompletableFuture.failedFuture(Failures.notOffered());
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (EditCommand.NAME.equals(params.getCommand())) {
      return EditCommand.execute(params, getLanguageClient());
    } else if (!scenarios.has(params.getCommand())) {
      return solves.execute(params);
    }
    CompletableFuture<Object> reply = scenarios.execute(params);
    followAll();
    return reply;
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    solves.cancel(params.getToken());
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on, and LSP4J's default would log an error.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    solves.cancelAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitStatus.complete(shutDown ? 0 : 1);
  }

  private Builds createBuilds() {
    return new Builds(getRequestManager(), getWorkspaceManager(), validator, models);
  }
}
