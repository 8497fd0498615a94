package org.setm.server.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.setm.dsl.program.Symbols;
import org.setm.server.assist.Folds;
import org.setm.server.assist.Outline;
import org.setm.server.assist.Usages;
import org.setm.server.editor.Revision;

/** Answers the requests that find the way around a model. */
final class Navigation {
  private final Answers answers;
  private boolean nestedOutline;

  /** Those that the client names. It knows the first 18 in any case. */
  private List<SymbolKind> kinds = List.of();

  Navigation(Answers answers) {
    this.answers = answers;
  }

  void advertise(InitializeParams params, ServerCapabilities capabilities) {
    Optional<DocumentSymbolCapabilities> client =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getDocumentSymbol);
    nestedOutline =
        client.map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport).orElse(false);
    kinds =
        client
            .map(DocumentSymbolCapabilities::getSymbolKind)
            .map(SymbolKindCapabilities::getValueSet)
            .orElse(List.of());
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentHighlightProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setFoldingRangeProvider(true);
  }

  CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
      DefinitionParams params) {
    return answers.fromAllNames(
        params,
        Either.forLeft(List.of()),
        (revision, symbols) ->
            Either.forLeft(
                Usages.declarationsAt(
                        symbols, Protocol.offset(symbols.source(), params.getPosition()))
                    .stream()
                    .map(span -> Protocol.location(span, revision))
                    .distinct()
                    .toList()));
  }

  CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclarations =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return answers.fromAllNames(
        params,
        List.of(),
        (revision, symbols) ->
            answers
                .sharers(symbols, Protocol.offset(symbols.source(), params.getPosition()))
                .usages()
                .stream()
                .filter(usage -> withDeclarations || !usage.declares())
                .map(usage -> Protocol.location(usage.span(), revision))
                .distinct()
                .toList());
  }

  CompletableFuture<List<? extends DocumentHighlight>> highlights(DocumentHighlightParams params) {
    return answers.fromNames(
        params.getTextDocument(),
        List.of(),
        (revision, symbols) ->
            usages(symbols, params)
                .filter(usage -> symbols.isInModel(usage.span()))
                .map(
                    usage ->
                        new DocumentHighlight(
                            Protocol.range(usage.span()),
                            usage.declares()
                                ? DocumentHighlightKind.Write
                                : DocumentHighlightKind.Read))
                .toList());
  }

  CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> outline(
      DocumentSymbolParams params) {
    return answers.fromNames(
        params.getTextDocument(),
        List.of(),
        (revision, symbols) ->
            Outline.of(symbols).stream()
                .flatMap(
                    entry ->
                        nestedOutline
                            ? Stream.of(
                                Either.<SymbolInformation, DocumentSymbol>forRight(nested(entry)))
                            : flat(entry, revision))
                .toList());
  }

  CompletableFuture<List<FoldingRange>> folds(FoldingRangeRequestParams params) {
    return answers.fromText(
        params.getTextDocument(),
        List.of(),
        revision -> Folds.in(revision.source()).stream().map(Navigation::range).toList());
  }

  private static Stream<Usages.Usage> usages(Symbols symbols, TextDocumentPositionParams params) {
    return Usages.at(symbols, Protocol.offset(symbols.source(), params.getPosition())).stream();
  }

  private static FoldingRange range(Folds.Fold fold) {
    FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
    if (fold.isComment()) {
      range.setKind(FoldingRangeKind.Comment);
    }
    return range;
  }

  private DocumentSymbol nested(Outline.Entry entry) {
    return new DocumentSymbol(
        entry.title(),
        kind(entry),
        Protocol.range(entry.span()),
        Protocol.range(entry.selection()),
        entry.detail(),
        entry.children().stream().map(this::nested).toList());
  }

  @SuppressWarnings("deprecation") // It is all that a client with no nested outline understands.
  private Stream<Either<SymbolInformation, DocumentSymbol>> flat(
      Outline.Entry entry, Revision revision) {
    return Stream.concat(Stream.of(entry), entry.children().stream())
        .map(
            one ->
                Either.forLeft(
                    new SymbolInformation(
                        one.title(), kind(one), Protocol.location(one.span(), revision))));
  }

  private SymbolKind kind(Outline.Entry entry) {
    return switch (entry.kind()) {
      case ENUM -> SymbolKind.Enum;
      case ENUM_VALUE ->
          kinds.contains(SymbolKind.EnumMember) ? SymbolKind.EnumMember : SymbolKind.Constant;
      case PARAM -> SymbolKind.Constant;
      case DEF -> SymbolKind.Function;
      case SHOW -> SymbolKind.Property;
      case LABEL -> SymbolKind.Boolean;
      default -> SymbolKind.Variable;
    };
  }
}
