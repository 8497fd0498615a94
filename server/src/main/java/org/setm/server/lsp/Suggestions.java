package org.setm.server.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;
import org.setm.server.assist.Completion;
import org.setm.server.assist.Completions;
import org.setm.server.assist.Signatures;

/** Answers the requests that come while a word or a call is being typed. */
final class Suggestions {
  private final Answers answers;
  private boolean snippets;
  private boolean labelOffsets;

  /** Those that the client names. It knows the first 18 in any case. */
  private List<CompletionItemKind> kinds = List.of();

  Suggestions(Answers answers) {
    this.answers = answers;
  }

  void advertise(InitializeParams params, ServerCapabilities capabilities) {
    Optional<TextDocumentClientCapabilities> client =
        Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
    Optional<CompletionCapabilities> completion =
        client.map(TextDocumentClientCapabilities::getCompletion);
    snippets =
        completion
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    kinds =
        completion
            .map(CompletionCapabilities::getCompletionItemKind)
            .map(CompletionItemKindCapabilities::getValueSet)
            .orElse(List.of());
    labelOffsets =
        client
            .map(TextDocumentClientCapabilities::getSignatureHelp)
            .map(SignatureHelpCapabilities::getSignatureInformation)
            .map(SignatureInformationCapabilities::getParameterInformation)
            .map(ParameterInformationCapabilities::getLabelOffsetSupport)
            .orElse(false);
    // No sign opens the list: `.` would get in the way of `1..`.
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of()));
    capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
  }

  CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answers.fromText(
        params.getTextDocument(),
        Either.forLeft(List.of()),
        revision -> {
          Completions found =
              Completions.at(
                  revision.source(),
                  answers.facts(revision),
                  Protocol.offset(revision.source(), params.getPosition()));
          return Either.forLeft(
              IntStream.range(0, found.items().size())
                  .mapToObj(rank -> item(found, rank))
                  .toList());
        });
  }

  CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return answers.<@Nullable SignatureHelp>fromNames(
        params.getTextDocument(),
        null,
        (revision, symbols) ->
            Signatures.at(symbols, Protocol.offset(symbols.source(), params.getPosition()))
                .map(this::help)
                .orElse(null));
  }

  private CompletionItem item(Completions found, int rank) {
    Completion completion = found.items().get(rank);
    CompletionItem item = new CompletionItem(completion.label());
    item.setKind(
        switch (completion.kind()) {
          case KEYWORD -> CompletionItemKind.Keyword;
          case SNIPPET -> snippets ? CompletionItemKind.Snippet : CompletionItemKind.Keyword;
          case FUNCTION -> CompletionItemKind.Function;
          case VARIABLE -> CompletionItemKind.Variable;
          case CONSTANT -> known(CompletionItemKind.Constant, CompletionItemKind.Value);
          case ENUM -> CompletionItemKind.Enum;
          case ENUM_VALUE -> known(CompletionItemKind.EnumMember, CompletionItemKind.Value);
          case FIELD -> CompletionItemKind.Field;
          case FILE -> CompletionItemKind.File;
          case FOLDER -> known(CompletionItemKind.Folder, CompletionItemKind.File);
        });
    item.setDetail(completion.detail());
    if (!completion.documentation().isEmpty()) {
      item.setDocumentation(completion.documentation());
    }
    // Editors compare these as text, so all have the same number of digits.
    item.setSortText(Integer.toString(10_000_000 + rank));
    item.setFilterText(found.filterText(completion));
    item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(
                Protocol.range(found.replaced()),
                snippets ? completion.snippet() : completion.label())));
    return item;
  }

  private CompletionItemKind known(CompletionItemKind kind, CompletionItemKind basic) {
    return kinds.contains(kind) ? kind : basic;
  }

  private SignatureHelp help(Signatures signatures) {
    return new SignatureHelp(
        signatures.forms().stream()
            .map(form -> signature(form, signatures.documentation()))
            .toList(),
        signatures.active(),
        signatures.forms().get(signatures.active()).active());
  }

  private SignatureInformation signature(Signatures.Form form, String documentation) {
    List<ParameterInformation> parameters = new ArrayList<>();
    for (int i = 0; i < form.parameters().size(); i++) {
      String name = form.parameters().get(i);
      ParameterInformation parameter = new ParameterInformation(name);
      if (labelOffsets) {
        parameter.setLabel(Tuple.two(form.startOf(i), form.startOf(i) + name.length()));
      }
      parameters.add(parameter);
    }
    SignatureInformation signature =
        new SignatureInformation(form.label(), documentation, parameters);
    signature.setActiveParameter(form.active());
    return signature;
  }
}
