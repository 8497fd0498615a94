package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model from a stranger may name any file as its data, or include it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link takes a privilege.")
class PrivateFilesTest {
  @TempDir Path folder;

  static Stream<Arguments> privateFiles() {
    return Stream.of(
            "hunter2 is the password\n",
            "Dear diary, hunter2\nis what I\ncall it\nthese days\n",
            "root:hunter2:0:0\n",
            "TOKEN=hunter2\n",
            "TOKEN=a\nOTHER=hunter2 é\n",
            "{\"token\": \"hunter2 é\"}",
            "{\"hunter2\": 1, \"hunter2\": 2}",
            "{\"token\": \"hunter2\"}\n{\"token\": \"hunter2\"}\n",
            "{\\rtf1 hunter2}",
            "[\"hunter2\"]")
        .flatMap(
            text ->
                Stream.of("x", "x.json", "x.csv", "x.tsv", "x.txt", "x.dzn")
                    .map(name -> Arguments.of(name, text)));
  }

  @ParameterizedTest
  @MethodSource("privateFiles")
  void aFileThatIsNotDataIsNeverShown(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1);
    assertHidden(name, "param n: int; param x[1..2, 1..2]: int;");
    Files.createSymbolicLink(file, Files.move(file, folder.resolve("private")));
    assertHidden(name, "param n: int; param x[1..2, 1..2]: int;");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hunter2 is the password\n",
        "root:hunter2:0:0\n",
        "TOKEN=hunter2 é;\n",
        "{\"token\": \"hunter2\"}",
        "hunter2\0"
      })
  void aFileThatIsNotAModelIsNeverShown(String text) throws IOException {
    for (String name : List.of("x", "x.txt", "x.setm")) {
      Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1);
      assertNotIncluded(name);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"password hunter2;\n", "set password hunter2\n", "bool a;\nhunter2 = 1\n"})
  void aLinkDoesNotMakeAModelOfAFile(String text) throws IOException {
    Files.createSymbolicLink(
        folder.resolve("x.setm"), Files.writeString(folder.resolve("rc"), text));
    assertNotIncluded("rc");
    assertNotIncluded("x.setm");
  }

  private void assertNotIncluded(String name) throws IOException {
    Run run = Run.on(folder, "solve", "include \"" + name + "\";");
    assertThat(run.out() + run.err()).doesNotContain("hunter2").contains("m.setm:1:9: ");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aLinkDoesNotMakeATableOfAFile() throws IOException {
    Path key = Files.writeString(folder.resolve("key"), "--BEGIN KEY--\nhunter2\n");
    Files.createSymbolicLink(folder.resolve("x.csv"), key);
    assertThat(assertHidden("x.csv", "enum BeginKey; show all: BeginKey;"))
        .contains("a link to another kind of file", "--data");
  }

  @Test
  void aLinkToDataIsFollowed() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("x.csv"), Files.writeString(folder.resolve("y.csv"), "n,3\n"));
    assertThat(Run.on(folder, "solve", "data \"x.csv\"; param n: int; show m: n;").out())
        .contains("m = 3");
  }

  @Test
  void aMisspeltNameStillGetsItsSuggestion() throws IOException {
    Files.writeString(folder.resolve("x.json"), "{\"weks\": 3}");
    assertThat(Run.on(folder, "solve", "data \"x.json\"; param weeks = 1;").err())
        .contains("names no parameter or enum of the model; did you mean `weeks`?");
  }

  private String assertHidden(String name, String model) throws IOException {
    Run run = Run.on(folder, "solve", "data \"" + name + "\";" + model);
    assertThat(run.out() + run.err()).doesNotContain("hunter2").contains("m.setm:1:6: ");
    assertThat(run.status()).isEqualTo(2);
    return run.err();
  }
}
