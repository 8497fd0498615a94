package org.setm.bench.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A process that has ended.
 *
 * @param kibibytes the peak memory of the process and its children together
 */
public record Execution(int status, Output out, Output err, double seconds, long kibibytes) {
  private static final int TIMED_OUT = 124;
  private static final int KILLED = 137;
  private static final int SAMPLE_MILLISECONDS = 100;
  private static final int UNTIMED_SECONDS = 600;

  /** A line, and when it arrived. */
  public record Line(double seconds, String text) {}

  /** What was written to one stream. */
  public record Output(List<Line> lines) {
    public String text() {
      return lines.stream().map(line -> line.text() + "\n").collect(joining());
    }

    public @Nullable Double firstTime(Predicate<String> matches) {
      return lines.stream()
          .filter(line -> matches.test(line.text()))
          .map(Line::seconds)
          .findFirst()
          .orElse(null);
    }
  }

  /** Runs a command, and stops it after {@code limit} seconds. */
  public static Execution of(List<?> command, int limit) throws IOException, InterruptedException {
    Path usage = Files.createTempFile("setm-bench", ".usage");
    try {
      Stream<?> wrapper =
          Stream.of("/usr/bin/time", "-q", "-f", "%M", "-o", usage, "timeout", "-k", 2, limit);
      ProcessBuilder builder =
          new ProcessBuilder(
              Stream.concat(wrapper, command.stream()).map(String::valueOf).toList());
      long start = System.nanoTime();
      Process process = builder.start();
      process.getOutputStream().close();
      CompletableFuture<Output> out = read(process.inputReader(UTF_8), start);
      CompletableFuture<Output> err = read(process.errorReader(UTF_8), start);
      // GNU time gives the largest single process, so those that run together are added up here.
      long together = 0;
      while (!process.waitFor(SAMPLE_MILLISECONDS, MILLISECONDS)) {
        together = Math.max(together, process.descendants().mapToLong(Execution::peak).sum());
      }
      double seconds = since(start);
      long largest = Long.parseLong(Files.readString(usage).strip());
      return new Execution(
          process.exitValue(), out.join(), err.join(), seconds, Math.max(together, largest));
    } finally {
      Files.delete(usage);
    }
  }

  /** Runs a step that is not measured. */
  public static Execution untimed(Object... command) throws IOException, InterruptedException {
    return of(List.of(command), UNTIMED_SECONDS);
  }

  /** Throws, with what the process said, unless its status is 0. */
  public Execution orFail() throws IOException {
    if (status != 0) {
      throw new IOException(err.text() + out.text());
    }
    return this;
  }

  public boolean wasStopped() {
    return status == TIMED_OUT || status == KILLED;
  }

  private static CompletableFuture<Output> read(BufferedReader stream, long start) {
    return CompletableFuture.supplyAsync(
        () -> new Output(stream.lines().map(text -> new Line(since(start), text)).toList()),
        task -> new Thread(task).start());
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static long peak(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
