package org.setm.server.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.Scenario;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;
import org.setm.server.editor.StatusLine;

/** Sends the editor what the analysis of each text finds. */
final class Reports implements OpenModels.Publisher {
  private final Supplier<LanguageClient> client;

  /** By data file or included file, then by the URI of the model that reads it. */
  private final Map<Path, Map<String, List<Problem>>> inData = new HashMap<>();

  private record Shown(Revision revision, List<Problem> problems) {}

  /** What each open model that is a file has found itself. */
  private final Map<Path, Shown> shown = new HashMap<>();

  /** The status of each open model in a few words, with the name of its scenario. */
  private final Map<String, String> statuses = new ConcurrentHashMap<>();

  private boolean wantsStatus;
  private boolean refreshesHints;
  private boolean refreshesLenses;

  Reports(Supplier<LanguageClient> client) {
    this.client = client;
  }

  void configure(InitializeParams params) {
    wantsStatus = Options.of(params.getInitializationOptions()).flag("status");
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getWorkspace);
    refreshesHints =
        workspace
            .map(WorkspaceClientCapabilities::getInlayHint)
            .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
            .orElse(false);
    refreshesLenses =
        workspace
            .map(WorkspaceClientCapabilities::getCodeLens)
            .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
            .orElse(false);
  }

  boolean refreshesHints() {
    return refreshesHints;
  }

  String statusOf(String uri) {
    return statuses.getOrDefault(uri, StatusLine.ANALYSING.text());
  }

  @Override
  public void publish(Revision revision, List<Problem> problems) {
    Optional<Symbols> symbols = revision.program().getNow(Optional.empty()).map(Program::symbols);
    boolean fragment = symbols.filter(Symbols::isFragment).isPresent();
    // An included file gets no remarks from its users, and a fragment shows nothing of the rest.
    Predicate<Problem> isRemark =
        problem ->
            problem.code().severity().compareTo(Code.Severity.WARNING) > 0
                && symbols.filter(names -> names.isInParts(problem.span())).isPresent();
    Shown own =
        new Shown(
            revision,
            problems.stream()
                .filter(
                    one -> Protocol.isIn(revision, one.span()) || !(fragment || isRemark.test(one)))
                .toList());
    Path path = revision.source().path();
    if (path == null) {
      client.get().publishDiagnostics(Protocol.diagnostics(revision, own.problems));
    } else if (revision.isRetired()) {
      shown.remove(path.normalize());
      client.get().publishDiagnostics(Protocol.diagnostics(revision, List.of()));
    } else {
      shown.put(path.normalize(), own);
      publishIn(path.normalize(), revision);
    }
    publishInData(
        revision,
        fragment ? List.of() : problems.stream().filter(one -> !isRemark.test(one)).toList());
    if (revision.isRetired()) {
      statuses.remove(revision.uri());
    }
  }

  @Override
  public void publish(Revision revision, StatusLine status) {
    Optional<Scenario> scenario = revision.scenario();
    String words =
        status.text() + scenario.map(one -> " · " + Names.printable(one.name())).orElse("");
    String last = statuses.put(revision.uri(), words);
    if (wantsStatus) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("uri", revision.uri());
      fields.put("version", revision.version());
      fields.put("state", status.state().name().toLowerCase(Locale.ROOT));
      fields.put("text", status.text());
      fields.put("detail", status.detail());
      scenario.ifPresent(
          one -> fields.put("scenario", Map.of("name", one.name(), "summary", one.summary())));
      ((SetmClient) client.get()).status(fields);
    }
    // A client asks for the lenses anew after each edit.
    if (refreshesLenses && status != StatusLine.ANALYSING && !words.equals(last)) {
      CompletableFuture<?> unused = client.get().refreshCodeLenses();
    }
  }

  @Override
  public void hintsChanged() {
    if (refreshesHints) {
      CompletableFuture<?> unused = client.get().refreshInlayHints();
    }
  }

  private void publishIn(Path file, Revision cause) {
    Stream<Problem> found =
        inData.getOrDefault(file, Map.of()).values().stream().flatMap(List::stream);
    Shown open = shown.get(file);
    if (open == null) {
      client.get().publishDiagnostics(Protocol.diagnostics(file, found.toList(), cause));
    } else if (!open.revision.isRetired()) {
      // The wording of a place differs from model to model, so a problem is known by its range.
      Set<List<?>> seen = new HashSet<>();
      open.problems.forEach(problem -> seen.add(keyOf(problem)));
      String text = open.revision.source().text();
      Stream<Problem> others =
          found.filter(one -> one.span().source().text().equals(text) && seen.add(keyOf(one)));
      client
          .get()
          .publishDiagnostics(
              Protocol.diagnostics(
                  open.revision, Stream.concat(open.problems.stream(), others).toList()));
    }
  }

  private static List<?> keyOf(Problem problem) {
    Span span = problem.span();
    return List.of(problem.code(), span.source().name(), span.start(), span.end());
  }

  /** A data file or an included file shows what each open model that reads it has found there. */
  private void publishInData(Revision revision, List<Problem> problems) {
    Map<Path, List<Problem>> found =
        problems.stream()
            .filter(
                problem ->
                    !Protocol.isIn(revision, problem.span())
                        && problem.span().source().sheet() == null
                        && problem.span().source().path() != null)
            .collect(
                Collectors.groupingBy(
                    problem -> requireNonNull(problem.span().source().path()).normalize()));
    Set<Path> touched = new HashSet<>(found.keySet());
    inData.forEach(
        (file, byModel) -> {
          if (byModel.remove(revision.uri()) != null) {
            touched.add(file);
          }
        });
    found.forEach(
        (file, own) ->
            inData.computeIfAbsent(file, key -> new TreeMap<>()).put(revision.uri(), own));
    for (Path file : touched) {
      publishIn(file, revision);
    }
    inData.values().removeIf(Map::isEmpty);
  }
}
