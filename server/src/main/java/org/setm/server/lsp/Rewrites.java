package org.setm.server.lsp;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.server.assist.Edit;
import org.setm.server.assist.Formatting;
import org.setm.server.assist.QuickFixes;
import org.setm.server.assist.Rename;
import org.setm.server.assist.ScenarioFixes;
import org.setm.server.editor.Revision;

/** Answers the requests whose result changes a text. */
final class Rewrites {
  private static final String REPAIR_TITLE = "Find the least repair";

  /** An editor with no panel has no Stop that gives the best repair so far. */
  private static final int REPAIR_SECONDS = 30;

  private final Answers answers;
  private String repairCommand = SolveCommands.REPAIR;

  /** The client's own, which asks its user for a scenario. */
  private @Nullable String scenarioCommand;

  private boolean actionLiterals;
  private boolean appliesEdits;

  Rewrites(Answers answers) {
    this.answers = answers;
  }

  void advertise(InitializeParams params, ServerCapabilities capabilities) {
    repairCommand =
        Options.of(params.getInitializationOptions()).text("repairCommand").orElse(repairCommand);
    scenarioCommand =
        Options.of(params.getInitializationOptions()).text("scenarioCommand").orElse(null);
    Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
    boolean prepares =
        client
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getRename)
            .map(RenameCapabilities::getPrepareSupport)
            .orElse(false);
    capabilities.setRenameProvider(
        prepares ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    actionLiterals =
        client
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCodeAction)
            .map(CodeActionCapabilities::getCodeActionLiteralSupport)
            .isPresent();
    appliesEdits =
        client
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getApplyEdit)
            .orElse(false);
    capabilities.setCodeActionProvider(
        actionLiterals
            ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
            : Either.forLeft(true));
    if (!actionLiterals && appliesEdits) {
      ExecuteCommandOptions commands = capabilities.getExecuteCommandProvider();
      commands.setCommands(
          Stream.concat(commands.getCommands().stream(), Stream.of(EditCommand.NAME)).toList());
    }
    capabilities.setDocumentFormattingProvider(true);
  }

  CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answers.fromCheckedNames(
        params.getTextDocument(),
        (revision, symbols) ->
            Either3.forFirst(
                Protocol.range(
                    Rename.prepare(
                        symbols, Protocol.offset(symbols.source(), params.getPosition())))));
  }

  CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answers.fromCheckedNames(
        params.getTextDocument(),
        (revision, symbols) -> {
          int offset = Protocol.offset(symbols.source(), params.getPosition());
          revision.scenario().ifPresent(scenario -> Rename.refuseUnder(scenario, symbols, offset));
          return change(answers.sharers(symbols, offset).renamed(params.getNewName()), revision);
        });
  }

  CompletableFuture<List<Either<Command, CodeAction>>> quickFixes(CodeActionParams params) {
    boolean wanted =
        Optional.ofNullable(params.getContext())
            .map(CodeActionContext::getOnly)
            .map(kinds -> kinds.isEmpty() || kinds.contains(CodeActionKind.QuickFix))
            .orElse(true);
    return answers.fromText(
        params.getTextDocument(),
        List.of(),
        revision -> {
          Source source = revision.source();
          Span selection =
              source.span(
                  Protocol.offset(source, params.getRange().getStart()),
                  Protocol.offset(source, params.getRange().getEnd()));
          List<Problem> problems = wanted ? revision.published() : List.of();
          return Streams.concat(
                  repair(problems, selection, revision).stream(),
                  scenarioActions(problems, selection, revision),
                  QuickFixes.at(problems, selection).stream().map(fix -> action(fix, revision)))
              .flatMap(action -> forClient(action).stream())
              .toList();
        });
  }

  CompletableFuture<List<? extends TextEdit>> format(DocumentFormattingParams params) {
    return answers.fromText(
        params.getTextDocument(),
        List.of(),
        revision -> Formatting.of(revision.source()).stream().map(Rewrites::textEdit).toList());
  }

  /** Nothing, if the client could not carry it out. */
  private Optional<Either<Command, CodeAction>> forClient(CodeAction action) {
    if (actionLiterals) {
      return Optional.of(Either.forRight(action));
    } else if (action.getCommand() != null) {
      return Optional.of(Either.forLeft(action.getCommand()));
    }
    return appliesEdits ? Optional.of(Either.forLeft(EditCommand.of(action))) : Optional.empty();
  }

  /** On a member of a conflict, if the model has no errors that would keep it from being solved. */
  private Optional<CodeAction> repair(List<Problem> problems, Span selection, Revision revision) {
    List<Problem> conflict =
        QuickFixes.near(
            problems.stream()
                .filter(Findings::isConflict)
                .map(one -> Protocol.shownIn(revision, one))
                .toList(),
            selection);
    if (conflict.isEmpty() || Problem.anyBadInput(problems)) {
      return Optional.empty();
    }
    CodeAction action = new CodeAction(REPAIR_TITLE);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(
        conflict.stream().map(one -> Protocol.diagnostic(one, revision)).toList());
    action.setCommand(
        new Command(
            REPAIR_TITLE,
            repairCommand,
            List.of(revision.uri(), Map.of("message", true, "timeLimit", REPAIR_SECONDS))));
    return Optional.of(action);
  }

  private Stream<CodeAction> scenarioActions(
      List<Problem> problems, Span selection, Revision revision) {
    String command = scenarioCommand;
    Program program = revision.program().getNow(Optional.empty()).orElse(null);
    if (command == null || program == null) {
      return Stream.empty();
    }
    Map<Problem, List<ScenarioFixes.Offer>> offers = new LinkedHashMap<>();
    for (Problem problem : problems) {
      List<ScenarioFixes.Offer> some = ScenarioFixes.of(problem, program, revision.scenario());
      if (!some.isEmpty()) {
        offers.put(Protocol.shownIn(revision, problem), some);
      }
    }
    Map<ScenarioFixes.Offer, CodeAction> actions = new LinkedHashMap<>();
    for (Problem problem : QuickFixes.near(List.copyOf(offers.keySet()), selection)) {
      for (ScenarioFixes.Offer offer : offers.getOrDefault(problem, List.of())) {
        Map<String, String> step = new HashMap<>();
        step.put("step", offer.step().name().toLowerCase(Locale.ROOT));
        Optional.ofNullable(offer.parameter()).ifPresent(name -> step.put("parameter", name));
        CodeAction action = new CodeAction(offer.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Protocol.diagnostic(problem, revision)));
        action.setCommand(new Command(offer.title(), command, List.of(revision.uri(), step)));
        actions.putIfAbsent(offer, action);
      }
    }
    return actions.values().stream();
  }

  private static CodeAction action(QuickFixes.QuickFix fix, Revision revision) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Protocol.diagnostic(fix.problem(), revision)));
    action.setIsPreferred(fix.isPreferred());
    action.setEdit(change(List.of(fix.edit()), revision));
    return action;
  }

  private static WorkspaceEdit change(List<Edit> edits, Revision revision) {
    return new WorkspaceEdit(
        edits.stream()
            .collect(
                Collectors.groupingBy(
                    edit -> Protocol.location(edit.span(), revision).getUri(),
                    Collectors.mapping(Rewrites::textEdit, Collectors.toList()))));
  }

  private static TextEdit textEdit(Edit edit) {
    return new TextEdit(Protocol.range(edit.span()), edit.replacement());
  }
}
