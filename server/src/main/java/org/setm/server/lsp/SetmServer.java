package org.setm.server.lsp;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.SetmValidator;
import org.setm.server.editor.OpenModels;

/** Xtext's language server, with hover and solving that never wait for its lock. */
public final class SetmServer extends LanguageServerImpl {
  @Inject private SetmValidator validator;
  private final Reports reports = new Reports(this::getLanguageClient);
  private final OpenModels models = new OpenModels(reports);
  private final Insights insights = new Insights(models, reports);
  private final Documents documents = new Documents(models, Suppliers.memoize(this::createBuilds));
  private final SolveCommands solves = new SolveCommands(models, this::getLanguageClient);
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile boolean shutDown;

  CompletableFuture<Integer> exitStatus() {
    return exitStatus;
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    documents.note(params);
    insights.advertise(params, capabilities);
    solves.advertise(params, capabilities);
    return capabilities;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params);
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents.change(params);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params);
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
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return solves.execute(params);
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
