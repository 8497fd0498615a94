package org.setm.server.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.server.fuzz.Mutations.pick;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.server.fuzz.Fuzzing;
import org.setm.server.fuzz.Mutations;
import org.setm.server.fuzz.Mutations.Change;
import org.setm.server.fuzz.Samples;
import org.setm.server.workbook.Xlsx;

/**
 * Bursts of random edits, requests and cancellations. After each, every request has its answer, and
 * the errors on show are those that a fresh look at the texts finds.
 */
class ServerFuzzIT {
  private static final int STEPS_IN_A_BURST = 25;
  private static final int INTERNAL_ERROR = -32603;

  /** The last three are not on offer. */
  private static final List<String> FEATURES =
      List.of(
          ("hover completion signatureHelp definition references documentHighlight documentSymbol"
                  + " foldingRange semanticTokens/full prepareRename rename codeAction formatting"
                  + " inlayHint codeLens rangeFormatting typeDefinition noSuchFeature")
              .split(" "));

  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "solve",
          "nextSolution",
          "stopSearch",
          "endSearch",
          "repair",
          "whyNot",
          "savePlan");

  private static final List<String> SHEETS =
      List.of(
          "Person,hours,free¶ada,3,1¶bo,-1,2",
          "Person,hours,free¶ada,many,1",
          "Person,free¶ada,1¶ada,2",
          "");
  private static final Pattern PLAN = Pattern.compile("\"plan\":\"([^\"]+)");

  private static final Set<String> BAD_INPUT =
      Arrays.stream(Code.values())
          .filter(Code::isBadInput)
          .map(Code::label)
          .collect(Collectors.toSet());

  private static final class Document {
    final Path file;
    final String uri;
    final List<String> samples;
    @Nullable String text;
    int version;
    int versionShown;
    List<String> errorsShown = List.of();

    Document(Path file, List<String> samples) {
      this.file = file;
      this.uri = file.toUri().toString();
      this.samples = samples;
    }
  }

  @TempDir Path folder;

  private final Mutations mutations = new Mutations(Samples.MODELS);
  private final Map<Integer, String> unanswered = new HashMap<>();
  private final Set<String> answered = new HashSet<>();
  private final List<Document> documents = new ArrayList<>();

  /** The name of the last plan in a reply. The server may have dropped it since. */
  private String plan = "";

  @Test
  void survivesAnyOrderOfEditsRequestsAndCancellations() throws IOException {
    Path data = Files.writeString(folder.resolve("d.json"), Samples.JSON.get(0));
    documents.add(new Document(data, Samples.JSON));
    documents.add(new Document(folder.resolve("a.setm"), Samples.MODELS));
    documents.add(
        new Document(folder.resolve("b.setm"), List.of("data \"d.json\";\n" + Samples.STAFF)));
    documents.add(
        new Document(folder.resolve("c.setm"), List.of("data \"w.xlsx\";\n" + Samples.STAFF)));
    new Xlsx().sheet("staff", SHEETS.get(0)).save(folder.resolve("w.xlsx"));
    try (Editor editor =
        new Editor(
            folder,
            "{capabilities: {textDocument: {"
                + Editor.ACTION_LITERALS
                + "}}, initializationOptions: {status: true, search: {seconds: 0.2}}}",
            "-XX:TieredStopAtLevel=1")) {
      for (long burst = 0; burst < Fuzzing.cases(30); burst++) {
        Random random = Fuzzing.random(burst);
        for (int step = 0; step < STEPS_IN_A_BURST; step++) {
          act(editor, pick(documents, random), random);
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(pause(random)));
        }
        try {
          settle(editor);
        } catch (AssertionError failure) {
          List<String> texts =
              documents.stream()
                  .map(
                      one ->
                          one.text
                              + " shows "
                              + one.errorsShown
                              + (one.samples.equals(Samples.JSON) ? "" : " for " + errorsIn(one)))
                  .toList();
          throw new AssertionError("in burst " + burst + ", with " + texts + unanswered, failure);
        }
      }
    }
    assertThat(answered).contains("hover", "completion", "codeAction", "formatting", "solve");
  }

  /** Now and then long enough for the background search to start. */
  private static int pause(Random random) {
    return random.nextInt(200) == 0 ? 250 : random.nextInt(3) == 0 ? random.nextInt(8) : 0;
  }

  private void act(Editor editor, Document document, Random random) {
    String text = document.text;
    int choice = random.nextInt(40);
    if (text == null && choice < 30) {
      document.text = pick(document.samples, random);
      editor.notify(
          "textDocument/didOpen",
          "{textDocument: {uri: %s, languageId: setm, version: %s, text: %s}}",
          document.uri,
          ++document.version,
          document.text);
    } else if (text != null && choice < 8) {
      edit(editor, document, text, mutations.change(text, random));
    } else if (text != null && choice < 11) {
      edit(editor, document, text, new Change(0, text.length(), pick(document.samples, random)));
    } else if (choice == 11) {
      document.text = null;
      editor.notify("textDocument/didClose", "{textDocument: {uri: %s}}", document.uri);
    } else if (choice == 12) {
      editor.notify(
          "workspace/didChangeWatchedFiles", "{changes: [{uri: %s, type: 2}]}", document.uri);
    } else if (choice == 13) {
      saveWorkbook(editor, random);
    } else if (choice < 19) {
      solve(editor, document, random);
    } else {
      ask(editor, document, random);
    }
  }

  private void saveWorkbook(Editor editor, Random random) {
    byte[] zip = Xlsx.zipped(new Xlsx().sheet("staff", pick(SHEETS, random)).parts());
    Path file =
        Xlsx.write(
            folder.resolve("w.xlsx"),
            random.nextInt(6) == 0 ? Arrays.copyOf(zip, random.nextInt(zip.length)) : zip);
    editor.notify(
        "workspace/didChangeWatchedFiles",
        "{changes: [{uri: %s, type: 2}]}",
        file.toUri().toString());
  }

  private static void edit(Editor editor, Document document, String text, Change change) {
    String changed = change.on(text);
    // The protocol can neither carry half a character nor point between CR and LF.
    if (UTF_8.newEncoder().canEncode(changed)
        && !text.startsWith("\r\n", change.start() - 1)
        && !text.startsWith("\r\n", change.end() - 1)
        && UTF_8.newEncoder().canEncode(change.replacement())) {
      document.text = changed;
      editor.notify(
          "textDocument/didChange",
          "{textDocument: {uri: %s, version: %s}, contentChanges: [{range: {start: %s, end: %s}, text: %s}]}",
          document.uri,
          ++document.version,
          position(text, change.start()),
          position(text, change.end()),
          change.replacement());
    }
  }

  private void ask(Editor editor, Document document, Random random) {
    // Editors do ask about places that an edit has just removed.
    String text = requireNonNullElse(document.text, "") + "  \n\n ";
    int start = random.nextInt(text.length());
    String feature = pick(FEATURES, random);
    int id =
        editor.request(
            "textDocument/" + feature,
            "{textDocument: {uri: %s}, position: %s, range: {start: %2$s, end: %s}, newName: %s,"
                + " context: {includeDeclaration: true, diagnostics: [], triggerKind: 1}, options: {tabSize: 2}}",
            document.uri,
            position(text, start),
            position(text, start + random.nextInt(text.length() - start)),
            pick(List.of("other", "x", "in", "New York", "O'Neil", ""), random));
    unanswered.put(id, feature + " at " + start + " of " + new JsonPrimitive(text));
    if (random.nextInt(6) == 0) {
      editor.notify("$/cancelRequest", "{id: %s}", id);
    }
  }

  private void solve(Editor editor, Document document, Random random) {
    String command = pick(COMMANDS, random);
    int id =
        editor.request(
            "workspace/executeCommand",
            "{command: %s, arguments: [%s, {view: %s, text: true, timeLimit: 0.2,"
                + " condition: %s, file: %s, plan: %s, from: {plan: %6$s, use: %s}}], workDoneToken: t}",
            "setm." + command,
            document.uri,
            random.nextBoolean(),
            pick(List.of("true", "x[1] = 1", "|Team| > 1", "("), random),
            folder
                .resolve(pick(List.of("p.xlsx", "p.csv", "p.json", "p.html"), random))
                .toUri()
                .toString(),
            plan,
            pick(List.of("compare", "compare", "start", "near"), random));
    unanswered.put(id, command + " of " + document.text);
    switch (random.nextInt(4)) {
      case 0 -> editor.notify("$/cancelRequest", "{id: %s}", id);
      case 1 -> editor.notify("window/workDoneProgress/cancel", "{token: t}");
      default -> {}
    }
  }

  private void settle(Editor editor) {
    Map<Document, List<String>> due = new HashMap<>();
    documents.stream().skip(1).forEach(model -> due.put(model, errorsIn(model)));
    while (!unanswered.isEmpty()
        || !due.keySet().stream().allMatch(model -> isUpToDate(model, due.get(model)))) {
      note(editor.await(any -> true));
    }
  }

  private boolean isUpToDate(Document model, @Nullable List<String> errors) {
    Document data = documents.get(0);
    return (model.text == null || model.versionShown == model.version)
        && model.errorsShown.equals(errors)
        && (data.errorsShown.isEmpty()
            || documents.stream().skip(1).anyMatch(one -> !one.errorsShown.isEmpty()));
  }

  private void note(JsonObject message) {
    if (!message.has("method")) {
      String request = unanswered.remove(message.get("id").getAsInt());
      assertThat(request).as("a second answer: %s", message).isNotNull();
      assertThat(message.toString())
          .as(request)
          .doesNotContain("\"code\":" + INTERNAL_ERROR, "a fault in setm");
      if (message.has("result")) {
        PLAN.matcher(message.toString()).results().forEach(name -> plan = name.group(1));
        answered.add(request.substring(0, request.indexOf(' ')));
      }
    } else if (Editor.is(message, "method", "textDocument/publishDiagnostics")) {
      assertThat(message.toString()).doesNotContain("a fault in setm");
      JsonObject params = message.getAsJsonObject("params");
      documents.stream()
          .filter(document -> Editor.is(params, "uri", document.uri))
          .forEach(document -> show(document, params));
    }
  }

  private static void show(Document document, JsonObject params) {
    if (params.has("version")) {
      assertThat(params.get("version").getAsInt()).isGreaterThanOrEqualTo(document.versionShown);
      document.versionShown = params.get("version").getAsInt();
    }
    document.errorsShown =
        params.getAsJsonArray("diagnostics").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(one -> BAD_INPUT.contains(one.get("code").getAsString()))
            .map(
                one ->
                    one.get("message")
                        .getAsString()
                        .replaceFirst("^(d.json, line \\d+|w.xlsx, (line|sheet) [^:]+): ", ""))
            .map(ServerFuzzIT::withoutAdvice)
            .sorted()
            .toList();
  }

  private List<String> errorsIn(Document model) {
    if (model.text == null) {
      return List.of();
    }
    Document data = documents.get(0);
    Inputs inputs =
        new Inputs(
            List.of(), List.of(), data.text == null ? Map.of() : Map.of(data.file, data.text));
    Source source = new Source(model.file.toString(), model.file, model.text);
    return CompletableFuture.supplyAsync(
            () -> Analysis.reduced(Language.check(source, inputs), Budget.unlimited()),
            work -> Language.threads("oracle").newThread(work).start())
        .join()
        .problems()
        .stream()
        .filter(problem -> problem.code().isBadInput())
        .map(problem -> withoutAdvice(problem.message()))
        .sorted()
        .toList();
  }

  /** The editor advises a scenario where the terminal advises `-D`. */
  private static String withoutAdvice(String message) {
    return message.replaceFirst("(?s); .*", "");
  }

  private static JsonObject position(String text, int offset) {
    Source source = new Source("", null, text);
    JsonObject position = new JsonObject();
    position.addProperty("line", source.lineOf(offset));
    position.addProperty("character", offset - source.lineStart(source.lineOf(offset)));
    return position;
  }
}
