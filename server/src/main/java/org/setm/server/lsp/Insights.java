package org.setm.server.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;
import org.setm.server.editor.HoverText;
import org.setm.server.editor.Hovers;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** Answers the requests that read what analysis knows of a text. */
final class Insights {
  /** How long a hover waits for the analysis of the current text. */
  private static final long HOVER_SECONDS = 3;

  private final OpenModels models;
  private final Reports reports;
  private boolean markdown = true;

  Insights(OpenModels models, Reports reports) {
    this.models = models;
    this.reports = reports;
  }

  void advertise(InitializeParams params, ServerCapabilities capabilities) {
    Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
    markdown =
        client
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .map(formats -> formats.contains(MarkupKind.MARKDOWN))
            .orElse(true);
    capabilities.setHoverProvider(true);
  }

  CompletableFuture<@Nullable Hover> hover(HoverParams params) {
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

  CompletableFuture<List<InlayHint>> inlayHints(InlayHintParams params) {
    return CompletableFuture.completedFuture(List.of());
  }

  CompletableFuture<List<? extends CodeLens>> codeLenses(CodeLensParams params) {
    return CompletableFuture.completedFuture(List.of());
  }

  private Hover render(HoverText text) {
    MarkupContent content =
        markdown
            ? new MarkupContent(MarkupKind.MARKDOWN, text.markdown())
            : new MarkupContent(MarkupKind.PLAINTEXT, text.plain());
    return new Hover(content, Protocol.range(text.span()));
  }
}
