package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class TilingCommandTest {
  /** Three tilings, each with the six orders of its pieces. */
  private static final String DOMINOES =
      """
      enum Name = {a, b, '<i>&"'};
      set Piece[Name] of 1..6;
      constraint forall p in Name: placed(Piece[p], [[0, 0], [0, 1]], [2, 3]);
      constraint partition(Piece, 1..6);
      """;

  @TempDir Path folder;

  @Test
  void aSolutionIsDrawnAsComments() throws IOException {
    String model = "set S of {1, 2, 4}; constraint placed(S, [[0, 0], [0, 1], [1, 0]], [2, 3]);";

    assertThat(Run.on(folder, "solve", model).out())
        .startsWith("S = {1, 2, 4};\n// S S .\n// S . .\n");
  }

  @Test
  void anSvgHasEverySolutionAndItsFinalSize() throws Exception {
    Path file = folder.resolve("all.svg");

    Run run = Run.on(folder, "solve", DOMINOES, "--count", "--json", "--catalogue=" + file);

    assertThat(run.json().get("count").getAsInt()).isEqualTo(18);
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("path").getLength()).isEqualTo(18 * 3);
    assertThat(svg.getDocumentElement().getAttribute("viewBox")).isEqualTo("0 0 56 24");
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("Solution 18", "3 = <i>&\"", "Exactly 18 solutions");
    assertThat(names()).containsExactlyInAnyOrder("m.setm", "all.svg");
  }

  @Test
  void aPageReplacesTheOldOneAndEscapesLabels() throws IOException {
    Path file = Files.writeString(folder.resolve("some.HTML"), "old");

    assertThat(Run.on(folder, "solve", DOMINOES, "-n", "2", "--catalogue=" + file).status())
        .isZero();

    assertThat(Files.readString(file))
        .startsWith("<!DOCTYPE html>")
        .contains("Solution 2", "&lt;i&gt;&amp;&quot;", "there may be more")
        .doesNotContain("Solution 3", "<i>");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions.")
  void aPrivateCatalogueStaysPrivate() throws IOException {
    Path file = Files.writeString(folder.resolve("all.svg"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    assertThat(Run.on(folder, "solve", DOMINOES, "--catalogue=" + file).status()).isZero();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aReadOnlyCatalogueIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("all.svg"), "old");
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertThat(Run.on(folder, "solve", DOMINOES, "--catalogue=" + file).err())
        .contains("permission is denied");
    assertThat(file).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource({"all.png, must end in", "absent/all.svg, folder does not exist"})
  void aBadPlaceIsRefusedBeforeTheSearch(String name, String message) throws IOException {
    Run run = Run.on(folder, "solve", DOMINOES, "--catalogue=" + folder.resolve(name));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "bool b; # 2 # this model has none",
        "set S of 1..9; constraint placed(S, [[0, 0]], [101, 100]); # 2 # too large to draw",
        "set S of {1, 4}; constraint placed(S, [[0, 0], [0, 1]], [2, 2]); # 1 # is not written"
      })
  void theOldFileStaysIfThereIsNothingToDraw(String model, int status, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("all.svg"), "old");

    Run run = Run.on(folder, "solve", model, "--catalogue=" + file);

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
    assertThat(file).hasContent("old");
    assertThat(names()).containsExactlyInAnyOrder("m.setm", "all.svg");
  }

  private String[] names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toArray(String[]::new);
    }
  }
}
