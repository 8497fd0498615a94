package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** CP-SAT lies beside the jar, which does not need it. */
@Timeout(300)
class PackagingIT {
  @Test
  void orToolsIsInAJarOfItsOwn() throws IOException {
    assertThat(entries(Jar.FILE))
        .noneMatch(name -> name.matches("(com/google/(ortools|protobuf)|org/setm/cpsat)/.*"));
    assertThat(entries(Jar.FILE.resolveSibling("cp-sat/setm-cpsat.jar")))
        .contains("com/google/ortools/sat/CpSolver.class", "com/google/protobuf/Message.class")
        .anyMatch(name -> name.startsWith("org/setm/cpsat/"))
        .noneMatch(name -> name.matches("(org/setm/engine|org/sat4j|com/sun/jna|ortools-.*)/.*"));
  }

  @Test
  void theJarAloneSolvesOnTheOtherEngines(@TempDir Path folder) throws Exception {
    Path jar = Files.copy(Jar.FILE, folder.resolve("setm.jar"));
    Process process =
        Jar.command(jar, List.of(), "solve", "../examples/job-shop.setm", "--json")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(process.getInputStream().readAllBytes())
        .asString(StandardCharsets.UTF_8)
        .contains("\"status\":\"optimal\"")
        .doesNotContain("\"method\":\"cp-sat\"");
    assertThat(process.waitFor()).isZero();
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
