package org.setm.server.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.setm.server.lsp.ServerSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Run the language server on standard input and output.",
    footerHeading = "%nExample:%n",
    footer = {"  Give your editor `setm lsp` as the server command for .setm files."})
final class LspCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--stdio", description = "Accepted, as many editors add it.")
  boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "Exit when this process ends.")
  @Nullable Long client;

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return ServerSession.serve(terminal.in, terminal.rawOut, client);
  }
}
