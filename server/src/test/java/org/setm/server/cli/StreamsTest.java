package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamsTest {
  @TempDir Path folder;

  @Test
  void aDashIsStandardInput() throws IOException {
    String model =
        Files.writeString(folder.resolve("m.setm"), "param n; int x in n..n;").toString();

    assertThat(Run.fed("int x in 4..4;", "solve", "-").out()).startsWith("x = 4;");
    assertThat(Run.fed("p cnf 1 1\n1 0\n", "solve", "-", "--format", "cnf").status()).isZero();
    assertThat(Run.fed("{\"n\": 7}", "solve", model, "--data", "-").out()).startsWith("x = 7;");
    assertThat(Run.fed("{\"x\": 7}", "verify", model, "-", "-Dn=7").status()).isZero();
    assertThat(Run.fed("int   x in 1..2 ;", "format", "-").out()).isEqualTo("int x in 1..2;\n");
    assertThat(Run.fed("param n;", "solve", "-", "--data", "-").err()).contains("only one file");
  }

  @Test
  void completionKnowsTheCommandsAndTheirOptions() {
    assertThat(Run.of("completion").out())
        .contains("complete -F", "_picocli_setm_solve", "--all-optimal");
  }

  @Test
  void limitsCanBeRaised() {
    String model = "param P = 1..60000000; constraint exists i in P: 1 div (i - 1) = 0;";

    assertThat(Run.fed(model, "check", "-").out() + Run.fed(model, "check", "-").err())
        .contains("the limit is 50,000,000", "--limits");
    assertThat(Run.fed(model, "solve", "-", "--limits", "2").err())
        .contains("by zero")
        .doesNotContain("limit");
    assertThat(Run.fed(model, "solve", "-", "--limits", "0").err()).contains("from 1 to 1000");
  }

  @Test
  void aClosedPipeDoesNotHideAnUnformattedFile() throws IOException {
    String model = Files.writeString(folder.resolve("m.setm"), "int   x in 1..2 ;").toString();
    assertThat(failingWith("Broken pipe", "format", "--check", model)).isOne();
  }

  @Test
  void aClosedPipeIsNoFailureOfAnImportButAFullDiskIs() throws IOException {
    String graph = Files.writeString(folder.resolve("g.col"), "p edge 2 1\ne 1 2\n").toString();
    String[] command = {"import", graph, "-o", folder.toString(), "--force"};
    assertThat(failingWith("Broken pipe", command)).isZero();
    assertThat(folder.resolve("g.setm")).exists();
    assertThat(failingWith("No space left on device", command)).isEqualTo(2);
    assertThat(failingWith("Broken pipe", "import", graph, "--format=scp", "--json")).isEqualTo(2);
  }

  private static int failingWith(String cause, String... arguments) {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }

          @Override
          public void write(byte[] values, int start, int length) throws IOException {
            write(0);
          }
        };
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), closed, OutputStream.nullOutputStream());

    return SetmCommand.run(terminal, arguments);
  }
}
