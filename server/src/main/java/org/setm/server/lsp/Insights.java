package org.setm.server.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.server.editor.DataHover;
import org.setm.server.editor.GoalHints;
import org.setm.server.editor.HoverText;
import org.setm.server.editor.Hovers;
import org.setm.server.editor.InlayHints;
import org.setm.server.editor.NameHovers;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.PlanHover;
import org.setm.server.editor.Revision;

/** Answers the requests that read what analysis knows of a text. */
final class Insights {
  /**
   * How long a hover waits for the current text to be reduced, before it makes do with its
   * declarations.
   */
  private static final long HOVER_MILLIS = 15;

  private static final double NARROWING_SECONDS = 0.03;

  private final OpenModels models;
  private final Reports reports;
  private boolean markdown = true;
  private String solveCommand = "setm.solve";

  Insights(OpenModels models, Reports reports) {
    this.models = models;
    this.reports = reports;
  }

  void advertise(InitializeParams params, ServerCapabilities capabilities) {
    markdown =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .map(
                formats ->
                    formats.stream()
                        .takeWhile(format -> !MarkupKind.PLAINTEXT.equals(format))
                        .anyMatch(MarkupKind.MARKDOWN::equals))
            .orElse(true);
    Options options = Options.of(params.getInitializationOptions());
    solveCommand = options.text("solveCommand").orElse(solveCommand);
    options.in("search").seconds("seconds").ifPresent(models::searchFor);
    reports.configure(params);
    capabilities.setHoverProvider(true);
    capabilities.setInlayHintProvider(true);
    capabilities.setCodeLensProvider(new CodeLensOptions(false));
  }

  CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    Revision revision = models.get(params.getTextDocument().getUri()).orElse(null);
    if (revision == null) {
      return CompletableFuture.<@Nullable Hover>completedFuture(null);
    }
    int offset = Protocol.offset(revision.source(), params.getPosition());
    return revision
        .program()
        .thenCompose(
            program ->
                revision
                    .reduced()
                    .thenApply(done -> program)
                    .completeOnTimeout(program, HOVER_MILLIS, TimeUnit.MILLISECONDS))
        .<@Nullable Hover>thenApplyAsync(
            program ->
                hoverAt(revision, program, offset).map(text -> render(text, revision)).orElse(null),
            models.workers());
  }

  private static Optional<HoverText> hoverAt(
      Revision revision, Optional<Program> program, int offset) {
    Optional<HoverText> inPlan = revision.plan().flatMap(plan -> PlanHover.at(plan, offset));
    return revision
        .findings()
        .map(findings -> Hovers.at(findings, offset, NARROWING_SECONDS))
        .orElseGet(() -> program.flatMap(checked -> Hovers.before(checked, offset)))
        .map(
            analysed ->
                program
                    .map(checked -> NameHovers.with(analysed, checked.symbols(), offset))
                    .orElse(analysed))
        .or(() -> program.flatMap(checked -> DataHover.at(checked, offset)))
        .or(() -> program.flatMap(checked -> NameHovers.at(checked.symbols(), offset)))
        .map(text -> inPlan.map(text::after).orElse(text))
        .or(() -> inPlan);
  }

  CompletableFuture<List<InlayHint>> inlayHints(InlayHintParams params) {
    Revision revision = models.get(params.getTextDocument().getUri()).orElse(null);
    // The costs of an outdated plan go at once. The editor is told when there are new hints.
    if (revision == null
        || (revision.followsPlan() && revision.findings().isEmpty() && reports.refreshesHints())) {
      return CompletableFuture.completedFuture(List.of());
    }
    return revision
        .reduced()
        .thenApplyAsync(
            done -> {
              if (revision.isRetired()) {
                // An empty answer would make the editor drop the hints that it still shows.
                throw new ResponseErrorException(
                    new ResponseError(
                        ResponseErrorCode.ContentModified, "the text has changed", null));
              }
              return revision
                  .findings()
                  .map(findings -> hints(revision, findings, params.getRange()))
                  .orElse(List.of());
            },
            models.workers());
  }

  /** "Solve", and beside it the status, which a client with no status line of ours can show too. */
  CompletableFuture<List<? extends CodeLens>> codeLenses(CodeLensParams params) {
    String uri = params.getTextDocument().getUri();
    Range top = new Range(new Position(0, 0), new Position(0, 0));
    return CompletableFuture.completedFuture(
        models.get(uri).isEmpty()
            ? List.of()
            : List.of(
                new CodeLens(top, new Command("Solve", solveCommand, List.of(uri)), null),
                new CodeLens(top, new Command(reports.statusOf(uri), ""), null)));
  }

  private List<InlayHint> hints(Revision revision, Findings findings, Range range) {
    Source source = findings.analysis().program().source();
    Span visible =
        source.span(
            Protocol.offset(source, range.getStart()), Protocol.offset(source, range.getEnd()));
    List<InlayHint> hints = new ArrayList<>();
    for (GoalHints.Hint goal :
        revision.plan().map(plan -> GoalHints.in(plan, visible)).orElse(List.of())) {
      InlayHint hint = hint(source, goal.offset(), goal.label());
      hint.setTooltip(markup(goal.details(), revision));
      hints.add(hint);
    }
    InlayHints.in(findings, visible)
        .forEach(one -> hints.add(hint(source, one.offset(), one.label())));
    return hints;
  }

  private static InlayHint hint(Source source, int offset, String label) {
    InlayHint hint = new InlayHint(Protocol.position(source, offset), Either.forLeft(label));
    hint.setPaddingLeft(true);
    return hint;
  }

  private Hover render(HoverText text, Revision revision) {
    return new Hover(markup(text, revision), Protocol.range(text.span()));
  }

  private MarkupContent markup(HoverText text, Revision revision) {
    return markdown
        ? new MarkupContent(MarkupKind.MARKDOWN, text.markdown(revision.uri()))
        : new MarkupContent(MarkupKind.PLAINTEXT, text.plain());
  }
}
