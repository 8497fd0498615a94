package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Unix launcher, installed as the archive has it. */
@Timeout(300)
@EnabledOnOs(value = OS.LINUX, disabledReason = "it needs `setsid` and glibc's locales")
class LauncherIT {
  @TempDir static Path home;
  private static String setm;
  private static String picnic;
  private static Path cache;
  private static List<String> afterFirstRun;

  private record Result(int status, String output) {}

  /** The first run is ended with its whole process group, as MiniZinc ends it. */
  @BeforeAll
  static void installAndRunOnce() throws Exception {
    setm = install(Path.of("src/dist/bin/setm"), "bin");
    install(Jar.FILE, "lib");
    install(Path.of("../examples/fire-stations.setm"), "examples");
    picnic = install(Path.of("../examples/picnic.setm"), "examples");
    Result first =
        run(Map.of(), "setsid", "-w", "sh", "-c", "\"$0\" --version; kill -KILL 0", setm);
    assertThat(first.output).startsWith("setm ");
    try (Stream<Path> folders = Files.list(home.resolve("cache/setm"))) {
      cache = folders.findFirst().orElseThrow();
    }
    afterFirstRun = cached();
    while (cached().contains("draft") || cached().stream().noneMatch(one -> one.endsWith(".jsa"))) {
      Thread.sleep(100);
    }

    // What a build leaves if it is killed.
    Files.writeString(Files.createDirectory(cache.resolve("draft")).resolve("pid"), "2147483647\n");
    Files.writeString(cache.resolve("classes.123.list"), "");
    Files.writeString(cache.resolve("setm-1-1+.jsa"), "");
    assertThat(run(Map.of(), setm, "--prepare", "lsp").status).isZero();
    assertThat(run(Map.of("SETM_JAVA_OPTS", "-Xmx8g"), setm, "--prepare").status).isZero();
  }

  @Test
  void theFirstRunDoesNotWaitForTheClassDataAndNoDraftStays() throws IOException {
    assertThat(afterFirstRun).noneMatch(name -> name.endsWith(".jsa"));
    assertThat(cached().stream().map(name -> name.replaceAll("\\d+-\\d+", "")))
        .containsExactlyInAnyOrder("setm-+.jsa", "setm--.jsa", "setm-.pointers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-Xmx40g", "-XX:MaxRAM=80g", "-XX:+UseG1GC"})
  void aSmallModelLoadsEveryClassFromTheClassDataAndMakesNoInjector(String options)
      throws Exception {
    List<String> loaded = classesLoaded(options + " -Xms64m", "solve", picnic);
    assertThat(loaded).anyMatch(line -> line.contains("EObject source: shared objects file"));
    assertThat(loaded.stream().filter(line -> line.matches(".*(setm\\.jar|InjectorImpl .*)")))
        .isEmpty();
  }

  @Test
  void theLanguageServerUsesClassDataToo() throws Exception {
    assertThat(classesLoaded("", "lsp"))
        .anyMatch(line -> line.contains("lsp.SetmServer source: shared objects file"));
  }

  @ParameterizedTest
  @CsvSource({
    "SETM_JAVA_OPTS, -XX:+UseSerialGC, 0, Found 1 solution",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, 0, Found 1 solution",
    "SETM_JAVA_OPTS, -Xmx2gb, 4, Invalid maximum heap size",
    "JAVA_TOOL_OPTIONS, -XX:+NoSuchOption, 4, Unrecognized VM option"
  })
  void javaStartsWithTheUsersOptionsOrTheStatusIsAFault(
      String variable, String value, int status, String said) throws Exception {
    Result result = run(Map.of(variable, value), setm, "solve", picnic);
    assertThat(result.output).contains(said);
    assertThat(result.status).isEqualTo(status);
  }

  @Test
  void aJavaThatIsTooOldIsAFault(@TempDir Path old) throws Exception {
    Path java = Files.createDirectory(old.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho UnsupportedClassVersionError >&2\nexit 1\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Result result = run(Map.of("JAVA_HOME", old.toString()), setm, "solve", picnic);
    assertThat(result.output).contains("Java 17 or later", "UnsupportedClassVersionError");
    assertThat(result.status).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX.UTF-8"})
  void aPathMayHaveAccentsWhateverTheLocale(String locale) throws Exception {
    // The shell spells the name, as this Java's own locale may not.
    String script =
        "d=$(printf 'Gr\\303\\266\\303\\237e'); mkdir \"$d\"; cp \"$1\" \"$d/m.setm\";"
            + " \"$0\" solve \"$d/m.setm\"; rm -r \"$d\"";
    assertThat(run(Map.of("LANG", locale), "sh", "-c", script, setm, picnic).output)
        .contains("Found 1 solution");
  }

  private static List<String> classesLoaded(String options, String... arguments) throws Exception {
    Path log = Files.createTempDirectory(home, "log").resolve("classes");
    List<String> command = new ArrayList<>(List.of(setm));
    command.addAll(List.of(arguments));
    run(
        Map.of("SETM_JAVA_OPTS", options + " -Xlog:class+load:file=" + log + "::filecount=0"),
        command.toArray(String[]::new));
    return Files.readAllLines(log);
  }

  private static String install(Path file, String folder) throws IOException {
    Path target = Files.createDirectories(home.resolve(folder)).resolve(file.getFileName());
    return Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES).toString();
  }

  private static List<String> cached() throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private static Result run(Map<String, String> variables, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectInput(new File("/dev/null"));
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("LANG|LC_.*|.*JAVA_.*OPT.*"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", home.resolve("cache").toString());
    environment.putAll(variables);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(process.waitFor(), output);
  }
}
