package org.setm.server;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.parse.Parsers;
import org.setm.server.cli.Exit;
import org.setm.server.cli.SetmCommand;
import org.setm.server.cli.Terminal;

/** Starts setm. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    // Whatever a library prints must not get into the answer or the protocol.
    System.setOut(System.err);
    // Guice's generated classes only slow the start, and newer Javas warn of how it defines them.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // No option is a date or a connection, and picocli would load their classes to convert them.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    // Loading the grammar takes longer than reading the arguments, so the two overlap.
    Language.threads("setm-setup").newThread(new FutureTask<>(Parsers::parser)).start();
    Terminal terminal = new Terminal(System.in, out, new FileOutputStream(FileDescriptor.err));
    AtomicInteger status = new AtomicInteger(Exit.FAULT.status());
    Thread worker =
        Language.threads("setm").newThread(() -> status.set(SetmCommand.run(terminal, arguments)));
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> finishInterrupted(terminal, worker, status)));
    worker.start();
    worker.join();
    System.exit(status.get());
  }

  /** After Ctrl-C, a search still prints the best that it has, and exits as after a time limit. */
  private static void finishInterrupted(Terminal terminal, Thread worker, AtomicInteger status) {
    if (worker.isAlive() && terminal.interrupt()) {
      Uninterruptibles.joinUninterruptibly(worker, Duration.ofSeconds(5));
      if (!worker.isAlive()) {
        Runtime.getRuntime().halt(status.get());
      }
    }
  }
}
