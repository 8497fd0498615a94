package org.setm.cpsat.process;

import com.google.ortools.sat.SolveWrapper;
import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.setm.engine.base.Budget;
import org.setm.engine.search.EngineException;

/** The parent's end of a {@link Child}. The process is killed when the budget ends. */
public final class ChildProcess implements AutoCloseable {
  private static final long POLL_MILLIS = 10;

  /** Ctrl-C reaches the child too, and may end it just before the parent hears of it. */
  private static final long GRACE_MILLIS = 200;

  private static final long LEAST_MEMORY = 2L << 30;

  /** Where a system has it. It becomes the program that it runs. */
  private static final Path NICE = Path.of("/usr/bin/nice");

  private final Process process;
  private final CodedInputStream replies;
  private final Budget budget;

  /** Throws {@link EngineException} if it cannot start. */
  public ChildProcess(Path home, boolean yields, Budget budget) {
    this.budget = budget;
    Path natives = NativeLibraries.folderIn(home);
    if (!Files.isDirectory(natives)) {
      throw EngineException.failing("its native libraries are not in `" + natives + "`");
    }
    try {
      List<String> command = new ArrayList<>(command(natives));
      if (yields && Files.isExecutable(NICE)) {
        command.addAll(0, List.of(NICE.toString(), "-n", "6"));
      }
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
      // These are meant for setm's own JVM, and may clash with the child's options.
      builder
          .environment()
          .keySet()
          .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
      process = builder.start();
    } catch (IOException | URISyntaxException failure) {
      throw EngineException.failing("its process cannot be started: " + failure.getMessage());
    }
    replies = CodedInputStream.newInstance(process.getInputStream());
    Thread watch = new Thread(this::killWhenStopped, "setm-cp-sat");
    watch.setDaemon(true);
    watch.start();
  }

  public void send(Request request) {
    try {
      request.writeTo(process.getOutputStream());
    } catch (IOException ended) {
      // The next reply, or the lack of one, says why.
    }
  }

  /**
   * Waits for a reply. Those that the child sent before it ended are not lost.
   *
   * @throws StoppedException if the budget has ended the child
   * @throws EngineException if anything else has
   */
  public Reply receive() {
    try {
      return Reply.readFrom(replies);
    } catch (IOException ended) {
      for (long waited = 0; waited < GRACE_MILLIS; waited += POLL_MILLIS) {
        budget.check();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
      close();
      throw EngineException.failing("its process ended with status " + process.exitValue());
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void killWhenStopped() {
    while (process.isAlive() && !budget.hasEnded()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    // Unlike the Process, its handle leaves the pipe open, with the replies that are still in it.
    process.toHandle().destroyForcibly();
  }

  private static List<String> command(Path natives) throws URISyntaxException {
    Set<String> classPath = new LinkedHashSet<>();
    for (Class<?> part : List.of(Child.class, SolveWrapper.class, ByteString.class)) {
      classPath.add(
          Path.of(part.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    Long megabytes = Long.getLong("setm.cpsat.megabytes");
    long memory =
        megabytes != null
            ? megabytes << 20
            : Math.max(LEAST_MEMORY, Runtime.getRuntime().maxMemory() / 2);
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-Xms16m",
        // Standard output carries the replies, and a crash should leave no file behind.
        "-Xlog:disable",
        "-XX:+DisplayVMOutputToStderr",
        "-XX:+SuppressFatalErrorMessage",
        "-XX:-CreateCoredumpOnCrash",
        "-cp",
        String.join(File.pathSeparator, classPath),
        Child.class.getName(),
        natives.toString(),
        Long.toString(memory));
  }
}
