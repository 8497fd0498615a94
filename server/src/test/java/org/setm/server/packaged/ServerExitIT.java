package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.server.Endless;

/** The server does not outlive its client, even in the middle of a search. */
class ServerExitIT {
  @TempDir Path folder;

  @Test
  void whenItsInputCloses() throws Exception {
    try (Editor editor = new Editor(folder, "{capabilities: {}}")) {
      search(editor);
      editor.server.getOutputStream().close();
      assertExits(editor);
    }
  }

  @Test
  void whenTheClientsProcessIsGone() throws Exception {
    // Any process that waits will do for a client.
    Process client = Jar.command(List.of(), "lsp").start();
    try (Editor editor =
        new Editor(folder, "{capabilities: {}, processId: " + client.pid() + "}")) {
      search(editor);
      client.destroyForcibly();
      assertExits(editor);
    } finally {
      client.destroyForcibly();
    }
  }

  @Test
  void whenTheProcessOnItsCommandLineIsGone() throws Exception {
    Process client = Jar.command(List.of(), "lsp").start();
    Process server = Jar.command(List.of(), "lsp", "--clientProcessId=" + client.pid()).start();
    try {
      // Any reply shows that the server has started.
      server
          .getOutputStream()
          .write("Content-Length: 2\r\n\r\n{}".getBytes(StandardCharsets.UTF_8));
      server.getOutputStream().flush();
      assertThat(server.getInputStream().read()).isEqualTo('C');
      client.destroyForcibly();
      assertThat(server.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(server.exitValue()).isEqualTo(1);
    } finally {
      client.destroyForcibly();
      server.destroyForcibly();
    }
  }

  @Test
  void butNotBecauseItCannotSeeThatProcess() throws Exception {
    try (Editor editor =
        new Editor(folder, "{capabilities: {}, processId: " + Integer.MAX_VALUE + "}")) {
      assertThat(editor.open("untitled:a", "constraint x;")).hasSize(1);
    }
  }

  private static void search(Editor editor) {
    editor.openOnly("untitled:a", Endless.NEVER_PROVED);
    editor.awaitProgress(editor.startSolve("untitled:a"), "report");
  }

  private static void assertExits(Editor editor) throws InterruptedException {
    assertThat(editor.server.waitFor(60, TimeUnit.SECONDS)).isTrue();
    assertThat(editor.server.exitValue()).isEqualTo(1);
  }
}
