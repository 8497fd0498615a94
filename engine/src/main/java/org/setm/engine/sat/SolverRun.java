package org.setm.engine.sat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The process and the files of one run of another solver. None of them outlives it, or setm. */
final class SolverRun implements AutoCloseable {
  private static final long GRACE_MILLIS = 300;

  final Path input = Files.createTempFile("setm", ".cnf");
  final Path output = Files.createTempFile("setm", ".out");
  private final Thread atExit = new Thread(this::end);
  private volatile @Nullable Process process;

  SolverRun() throws IOException {
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Process start(List<String> words) throws IOException {
    Process started =
        new ProcessBuilder(words)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    process = started;
    started.getOutputStream().close();
    return started;
  }

  @Override
  public void close() {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left to do.
    }
  }

  /** It is asked first, so that a launcher such as `mpirun` can end its remote processes. */
  private void end() {
    Process running = process;
    if (running != null && running.isAlive()) {
      List<ProcessHandle> all =
          Stream.concat(Stream.of(running.toHandle()), running.descendants()).toList();
      all.forEach(ProcessHandle::destroy);
      running.onExit().completeOnTimeout(running, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
      all.forEach(ProcessHandle::destroyForcibly);
    }
    for (Path file : List.of(input, output)) {
      if (!file.toFile().delete()) {
        file.toFile().deleteOnExit();
      }
    }
  }
}
