package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteStreams;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A bare LSP client. It frames the JSON itself, so that it sees exactly what any editor would. */
final class Editor implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 120;

  /** The client capability with which code actions may hold edits. */
  static final String ACTION_LITERALS =
      "codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}";

  final Process server;
  JsonObject capabilities = new JsonObject();
  private final Path log;
  private final BlockingQueue<JsonObject> arrivals = new LinkedBlockingQueue<>();
  private final List<JsonObject> unread = new ArrayList<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private int requests;

  Editor(Path folder, String initializeParams, String... javaOptions) throws IOException {
    this(folder, List.of(javaOptions));
    initialize(initializeParams);
  }

  /** Starts the server, and sends it nothing. */
  Editor(Path folder, List<String> javaOptions) throws IOException {
    log = folder.resolve("stderr.txt");
    server = Jar.command(javaOptions, "lsp").redirectError(log.toFile()).start();
    Thread reader = new Thread(this::readMessages);
    reader.setDaemon(true);
    reader.start();
  }

  void initialize(String initializeParams) {
    capabilities = result(request("initialize", initializeParams)).getAsJsonObject("capabilities");
    assertThat(capabilities.get("executeCommandProvider").toString()).contains("setm.solve");
    notify("initialized", "{}");
  }

  /** Returns the diagnostics of the new text. */
  JsonArray open(String uri, String text) {
    openOnly(uri, text);
    return diagnostics(uri, all -> true);
  }

  void openOnly(String uri, String text) {
    versions.put(uri, 1);
    notify(
        "textDocument/didOpen",
        "{textDocument: {uri: %s, languageId: setm, version: 1, text: %s}}",
        uri,
        text);
  }

  void type(String uri, int line, int from, int to, String text) {
    notify(
        "textDocument/didChange",
        "{textDocument: {uri: %s, version: %s}, contentChanges: [{range: {start: {line: %s, character: %s}, end: {line: %s, character: %s}}, text: %s}]}",
        uri,
        versions.merge(uri, 1, Integer::sum),
        line,
        from,
        line,
        to,
        text);
  }

  /** Waits for diagnostics of the current text that pass a test. */
  JsonArray diagnostics(String uri, Predicate<JsonArray> wanted) {
    JsonObject message =
        await(
            one -> {
              JsonObject params = one.getAsJsonObject("params");
              return is(one, "method", "textDocument/publishDiagnostics")
                  && is(params, "uri", uri)
                  && params.get("version").getAsInt() == versions.get(uri)
                  && wanted.test(params.getAsJsonArray("diagnostics"));
            });
    return message.getAsJsonObject("params").getAsJsonArray("diagnostics");
  }

  /** Waits for exactly this many diagnostics. */
  JsonArray diagnostics(String uri, int count) {
    return diagnostics(uri, all -> all.size() == count);
  }

  String hover(String uri, int line, int character) {
    JsonElement hover =
        response(
                request(
                    "textDocument/hover",
                    "{textDocument: {uri: %s}, position: {line: %s, character: %s}}",
                    uri,
                    line,
                    character))
            .get("result");
    return hover.isJsonNull()
        ? ""
        : hover.getAsJsonObject().getAsJsonObject("contents").get("value").getAsString();
  }

  /** Waits for reduction, as a request for hints does. Diagnostics may come before its end. */
  void awaitReduction(String uri) {
    response(
        request(
            "textDocument/inlayHint",
            "{textDocument: {uri: %s}, range: {start: {line: 0, character: 0}, end: {line: 0, character: 0}}}",
            uri));
  }

  int startSolve(String uri) {
    return request(
        "workspace/executeCommand",
        "{command: setm.solve, arguments: [%s], workDoneToken: %s}",
        uri,
        "solve" + (requests + 1));
  }

  void awaitProgress(int solve, String text) {
    await(
        one ->
            is(one, "method", "$/progress")
                && is(one.getAsJsonObject("params"), "token", "solve" + solve)
                && one.toString().contains(text));
  }

  int request(String method, String params, Object... values) {
    JsonObject message = message(method, params, values);
    message.addProperty("id", ++requests);
    send(message);
    return requests;
  }

  void notify(String method, String params, Object... values) {
    send(message(method, params, values));
  }

  JsonObject response(int id) {
    return await(one -> !one.has("method") && is(one, "id", Integer.toString(id)));
  }

  JsonObject result(int id) {
    JsonObject response = response(id);
    assertThat(response.get("error")).isNull();
    return response.getAsJsonObject("result");
  }

  JsonObject await(Predicate<JsonObject> wanted) {
    try {
      for (int i = 0; ; i++) {
        if (i == unread.size()) {
          JsonObject next = arrivals.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
          assertThat(next).as("a further message after %s", unread).isNotNull();
          unread.add(next);
        }
        if (wanted.test(unread.get(i))) {
          return unread.remove(i);
        }
      }
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  void send(JsonObject message) {
    send(message.toString());
  }

  void send(String message) {
    byte[] body = message.getBytes(StandardCharsets.UTF_8);
    try {
      server
          .getOutputStream()
          .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
      server.getOutputStream().write(body);
      server.getOutputStream().flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static boolean is(JsonObject object, String key, String value) {
    return object.get(key) instanceof JsonPrimitive && object.get(key).getAsString().equals(value);
  }

  /** Each {@code %s} in the lenient JSON stands for a value. */
  private static JsonObject message(String method, String params, Object... values) {
    Object[] quoted =
        Stream.of(values)
            .map(value -> value instanceof String text ? new JsonPrimitive(text) : value)
            .toArray();
    JsonObject message = new JsonObject();
    message.addProperty("jsonrpc", "2.0");
    message.addProperty("method", method);
    message.add("params", JsonParser.parseString(params.formatted(quoted)));
    return message;
  }

  private void readMessages() {
    try (InputStream in = server.getInputStream()) {
      StringBuilder header = new StringBuilder();
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (header.append((char) next).indexOf("\r\n\r\n") >= 0) {
          int length = Integer.parseInt(header.toString().replace("Content-Length:", "").strip());
          byte[] body = new byte[length];
          ByteStreams.readFully(in, body);
          arrivals.add(
              JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject());
          header.setLength(0);
        }
      }
    } catch (IOException ended) {
      // The test that waits for a message says what is missing.
    }
  }

  @Override
  public void close() throws IOException {
    server.destroyForcibly();
    assertThat(log).content(StandardCharsets.UTF_8).doesNotContain("Exception", "\tat ");
  }
}
