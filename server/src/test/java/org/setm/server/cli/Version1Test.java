package org.setm.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.setm.api.JavaExample;

/**
 * What was written for version 1 still works: its models, data, solution files, command lines and
 * Java example. The answers in {@code version-1} are that version's own, and are never to be
 * edited.
 */
class Version1Test {
  private static final Path FIXTURES = Path.of("src/test/resources/version-1").toAbsolutePath();
  private static final Path ANSWERS = FIXTURES.resolve("answers");

  /** These keep their fields and types. Their values depend on the search or on the wording. */
  private static final Set<String> FREE =
      Set.of("solutions", "cases", "stats", "message", "text", "reasons", "related");

  /** Of {@code export}: the size of the encoding is free too. */
  private static final Set<String> FREE_NUMBERS = Set.of("variables", "clauses");

  static Stream<String> commands() throws IOException {
    return Files.readAllLines(FIXTURES.resolve("commands.txt")).stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"));
  }

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(FIXTURES.resolve("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".setm"))
          .map(name -> name.replace(".setm", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandLineHasTheSameAnswer(String line, @TempDir Path out) throws IOException {
    List<String> words = List.of(line.split(" "));
    String name = words.get(0);
    Run run = Run.of(words.stream().skip(1).map(word -> located(word, out)).toArray(String[]::new));
    String now = run.out().replace(FIXTURES + File.separator, "").replace(out.toString(), "OUT");
    String before = Files.readString(ANSWERS.resolve(name));

    assertThat(run.status()).as(now + run.err()).isEqualTo(statusOf(name));
    if (!name.endsWith(".json")) {
      assertThat(withoutTimes(now)).isEqualTo(withoutTimes(before));
      return;
    }
    JsonObject old = withErrorsOnly(before);
    JsonObject current = withErrorsOnly(now);
    assertKept(name, old, current, true);
    for (String list : List.of("solutions", "cases")) {
      if (old.has(list) && old.get("complete").getAsBoolean() && listsAll(words)) {
        assertThat(current.getAsJsonArray(list))
            .containsExactlyInAnyOrderElementsOf(old.getAsJsonArray(list));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aStoredSolutionPassesVerifyAndNeedsNoChange(String example, @TempDir Path folder)
      throws IOException {
    String model = FIXTURES.resolve("examples/" + example + ".setm").toString();
    Path answer = ANSWERS.resolve(example + ".json");
    JsonObject old = JsonParser.parseString(Files.readString(answer)).getAsJsonObject();
    Path entry = folder.resolve("entry.json");
    Files.writeString(entry, old.getAsJsonArray("solutions").get(0).toString());

    for (Path plan : List.of(answer, entry)) {
      Run verdict = Run.of("verify", model, plan.toString());
      assertThat(verdict.status()).as(verdict.out() + verdict.err()).isZero();
    }
    JsonObject near = Run.of("solve", model, "--near", answer.toString(), "--json").json();
    assertThat(near.get("distance").getAsInt()).isZero();
    assertThat(near.get("objective")).isEqualTo(old.get("objective"));
  }

  @Test
  void theJavaExampleCompilesAndPrintsTheSame(@TempDir Path folder) throws Exception {
    assertThat(JavaExample.linesPrinted(Files.readString(FIXTURES.resolve("Teams.java")), folder))
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(ANSWERS.resolve("Teams.txt")));
  }

  private static boolean listsAll(List<String> words) {
    return Stream.of("--all", "--all-optimal", "project").anyMatch(words::contains);
  }

  /** Every old field is still there, with its value or, if not {@code exactly}, with its type. */
  private static void assertKept(String path, JsonElement old, JsonElement now, boolean exactly) {
    assertThat(now).as(path).isNotNull().hasSameClassAs(old);
    if (old instanceof JsonObject fields) {
      for (String key : fields.keySet()) {
        JsonElement value = fields.get(key);
        boolean free =
            FREE.contains(key) || (FREE_NUMBERS.contains(key) && value.isJsonPrimitive());
        assertKept(path + "." + key, value, now.getAsJsonObject().get(key), exactly && !free);
      }
    } else if (old instanceof JsonArray items) {
      JsonArray current = now.getAsJsonArray();
      if (exactly) {
        assertThat(current).as(path).hasSameSizeAs(items);
      }
      for (int i = 0; i < Math.min(items.size(), current.size()); i++) {
        assertKept(path + "[" + i + "]", items.get(i), current.get(i), exactly);
      }
    } else if (exactly) {
      assertThat(now).as(path).isEqualTo(old);
    } else if (old.isJsonPrimitive()) {
      assertThat(now.getAsJsonPrimitive().isNumber())
          .as(path)
          .isEqualTo(old.getAsJsonPrimitive().isNumber());
    }
  }

  /** A later version may give more advice, or less, but not other errors. */
  private static JsonObject withErrorsOnly(String json) {
    JsonObject answer = JsonParser.parseString(json).getAsJsonObject();
    if (answer.get("diagnostics") instanceof JsonArray all) {
      all.asList()
          .removeIf(one -> !one.getAsJsonObject().get("severity").getAsString().equals("error"));
    }
    return answer;
  }

  private static String located(String word, Path out) {
    if (word.startsWith("OUT/")) {
      return out.resolve(word.substring("OUT/".length())).toString();
    }
    return word.matches("(examples|data|answers)/.*") ? FIXTURES.resolve(word).toString() : word;
  }

  private static int statusOf(String name) throws IOException {
    Properties statuses = new Properties();
    try (Reader file = Files.newBufferedReader(ANSWERS.resolve("statuses.properties"), UTF_8)) {
      statuses.load(file);
    }
    return Integer.parseInt(statuses.getProperty(name));
  }

  private static List<String> withoutTimes(String text) {
    return text.replaceAll(" \\([\\d.]+ s\\)", "").lines().toList();
  }
}
