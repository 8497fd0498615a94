package org.setm.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.source.TextFiles;

class FormatCommandTest {
  private static final String UNTIDY = "int  é in 1 .. 3;bool b;\r\n";
  private static final String TIDY = "int é in 1..3;\r\nbool b;\r\n";
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  @Test
  void rewritesOnlyTheFilesThatChange() throws IOException {
    Path untidy = file("a.setm", UNTIDY);
    Path tidy = file("b.setm", TIDY);
    assertThat(format(untidy, tidy)).isEqualTo(new Run(0, untidy + ": formatted\n", ""));
    assertThat(Files.readString(untidy)).isEqualTo(TIDY);
    assertThat(Files.getLastModifiedTime(untidy)).isGreaterThan(LONG_AGO);
    assertThat(Files.getLastModifiedTime(tidy)).isEqualTo(LONG_AGO);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.setm", "b.setm");
  }

  @Test
  void checkOnlyReports() throws IOException {
    Path untidy = file("a.setm", UNTIDY);
    Path tidy = file("b.setm", TIDY);
    assertThat(format("--check", untidy, tidy))
        .isEqualTo(new Run(1, untidy + ": unformatted\n", ""));
    assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
    assertThat(format("--check", tidy)).isEqualTo(new Run(0, "", ""));
    assertThat(format("--check", untidy, folder).status).isEqualTo(2);
  }

  @Test
  void aBadFileIsLeftAloneAndDoesNotStopTheOthers() throws IOException {
    Path broken = file("a.setm", "bool  a\nbool b;");
    Path untidy = file("b.setm", UNTIDY);
    Run run = format(broken, folder.resolve("none.setm"), folder, untidy);
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err)
        .contains(broken + ":1:7: error: expected `;`", "no such file", "it is a folder");
    assertThat(Files.readString(broken)).isEqualTo("bool  a\nbool b;");
    assertThat(Files.readString(untidy)).isEqualTo(TIDY);
  }

  @Test
  void jsonIsOneObjectWithEachFileAndTheDiagnostics() throws IOException {
    Path broken = file("c.setm", "bool");
    Run run = format("--json", file("a.setm", UNTIDY), file("b.setm", TIDY), broken);
    JsonObject json = JsonParser.parseString(run.out).getAsJsonObject();
    assertThat(json.getAsJsonArray("files"))
        .map(file -> file.getAsJsonObject().get("status").getAsString())
        .containsExactly("formatted", "unchanged", "failed");
    assertThat(json.getAsJsonArray("diagnostics"))
        .map(problem -> problem.getAsJsonObject().get("file").getAsString())
        .containsExactly(broken.toString());
    assertThat(run.err).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void keepsTheEncodingAndItsMark(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Path file = Files.write(folder.resolve("m.setm"), (mark + UNTIDY).getBytes(charset));
    assertThat(format(file).status).isZero();
    assertThat(file).hasBinaryContent((mark + TIDY).getBytes(charset));
  }

  /** A byte that Windows-1252 lacks, and the UTF-8 for `à` in a file that is not all UTF-8. */
  @ParameterizedTest
  @ValueSource(strings = {"bool  b; // \u0081", "bool voil\u00C3\u00A0; // \u00E9"})
  void refusesAFileWhoseBytesItCouldNotKeep(String bytes) throws IOException {
    Path file = Files.write(folder.resolve("m.setm"), bytes.getBytes(ISO_8859_1));
    Run run = format(file);
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).contains("save it as UTF-8 first");
    assertThat(file).hasBinaryContent(bytes.getBytes(ISO_8859_1));
  }

  @Test
  void aFileThatWasSavedMeanwhileIsNotOverwritten() throws IOException {
    Path file = file("m.setm", "bool newer;");
    assertThatThrownBy(() -> TextFiles.rewrite(file, UNTIDY, TIDY))
        .hasMessageContaining("changed since it was read");
    assertThat(file).hasContent("bool newer;");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions.")
  void followsALinkAndKeepsPermissions() throws IOException {
    Path target = file("m.setm", UNTIDY);
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxrw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.setm"), target.getFileName());
    assertThat(format(link).status).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(target)).isEqualTo(TIDY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rwxrw----");
  }

  @Test
  void refusesAReadOnlyFile() throws IOException {
    Path file = file("m.setm", UNTIDY);
    assertThat(file.toFile().setReadOnly()).isTrue();
    Run run = format(file);
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).contains("cannot write", "permission is denied");
    assertThat(Files.readString(file)).isEqualTo(UNTIDY);
  }

  private Path file(String name, String text) throws IOException {
    return Files.setLastModifiedTime(Files.writeString(folder.resolve(name), text), LONG_AGO);
  }

  private static Run format(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        SetmCommand.run(
            new Terminal(InputStream.nullInputStream(), out, err),
            Stream.concat(Stream.of("format"), Stream.of(arguments).map(Object::toString))
                .toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
