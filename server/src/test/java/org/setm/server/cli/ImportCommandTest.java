package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
  @TempDir Path folder;

  private static final String TRIANGLE =
      "c a triangle and a lone vertex\r\np edge 4 6\r\ne 1 2\r\ne 2 1\r\ne 2 3\r\nc more\r\ne 3 2\r\ne 1 3\r\ne 3 1";

  @Test
  void aCoveringFileBecomesAModelWithItsOptimum() throws IOException {
    Run run = imported(" 3 4\n 5 2 2\n 9 2 1 2 3\n1 2 4 2 3 4\n", "--json");
    assertThat(run.json().get("format").getAsString()).isEqualTo("scp");
    assertThat(optimum()).isEqualTo(4);
    assertThat(Run.of("format", "--check", folder.resolve("in.setm").toString()).status()).isZero();
  }

  @Test
  void aGraphKeepsEachEdgeOnce() throws IOException {
    assertThat(imported(TRIANGLE).out()).endsWith(": 4 vertices and 3 edges.\n");
    assertThat(optimum()).isEqualTo(3);
    assertThat(Run.of("format", "--check", folder.resolve("in.setm").toString()).status()).isZero();
  }

  @Test
  void onlyForceReplacesAFile() throws IOException {
    Path data = Files.writeString(folder.resolve("in.json"), "mine");
    assertThat(imported(TRIANGLE).err()).contains("--force");
    assertThat(data).hasContent("mine");
    assertThat(folder.resolve("in.setm")).doesNotExist();
    assertThat(imported(TRIANGLE, "--force").status()).isZero();
    assertThat(Files.readString(data)).contains("\"vertices\": 4");
  }

  @Test
  void aReadOnlyModelKeepsItsDataToo() throws IOException {
    Path data = Files.writeString(folder.resolve("in.json"), "mine");
    assertThat(Files.writeString(folder.resolve("in.setm"), "").toFile().setReadOnly()).isTrue();
    assertThat(imported(TRIANGLE, "--force").err()).contains("permission is denied");
    assertThat(data).hasContent("mine");
  }

  @Test
  void evenForceLeavesTheFileToImport() throws IOException {
    Path file = Files.writeString(folder.resolve("g.json"), TRIANGLE);
    assertThat(Run.of("import", file.toString(), "-o", folder.toString(), "--force").status())
        .isEqualTo(2);
    assertThat(Files.readString(file)).isEqualTo(TRIANGLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "p edge 2 1/e 1 3 # in.txt:2:5: error: expected a vertex (a whole number, 1 to 2), but found `3`",
        "p edge 3 3/e 1 2 # announces 3 edges but lists 1",
        "1 2/1 1/2 1 # the file ends where a column that covers row 1 should follow",
        "1 1/1/1 1/7 # more text after the 1 row",
        "dear diary # name one with `--format`: col, cnf, prop, scp"
      })
  void aMistakeWritesNothing(String text, String message) throws IOException {
    Run run = imported(text.replace('/', '\n'));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.toFile().list()).containsExactly("in.txt");
  }

  @Test
  void theFormatCanBeForced() throws IOException {
    assertThat(imported(TRIANGLE, "--format", "scp").err()).contains("expected the number of rows");
  }

  private Run imported(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("in.txt"), text);
    return Run.of(
        Stream.concat(
                Stream.of("import", file.toString(), "-o", folder.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  private int optimum() {
    JsonObject answer = Run.of("solve", folder.resolve("in.setm").toString(), "--json").json();
    assertThat(answer.get("status").getAsString()).isEqualTo("optimal");
    return answer.get("objective").getAsInt();
  }
}
