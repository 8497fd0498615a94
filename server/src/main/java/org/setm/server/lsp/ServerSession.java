package org.setm.server.lsp;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.SetmValidator;

/** One run of the language server. */
public final class ServerSession {
  private ServerSession() {}

  /**
   * Serves until the client says {@code exit} or goes away. Returns 0 after an orderly shutdown,
   * else 1.
   */
  public static int serve(InputStream in, OutputStream out, @Nullable Long clientProcess) {
    SetmValidator validator = Language.validator();
    AbstractModule changes =
        new AbstractModule() {
          @Override
          protected void configure() {
            bind(SetmValidator.class).toProvider(() -> validator);
            bind(IResourceServiceProvider.Registry.class)
                .toProvider(() -> IResourceServiceProvider.Registry.INSTANCE);
            bind(WorkspaceManager.class).to(OpenFilesWorkspace.class);
            bind(IRequestManager.class).to(DeepRequests.class);
          }
        };
    SetmServer server =
        Guice.createInjector(Modules.override(new ServerModule()).with(changes))
            .getInstance(SetmServer.class);
    ExecutorService threads = Executors.newCachedThreadPool(Language.threads("setm-protocol"));
    Launcher<SetmClient> launcher =
        new Connection()
            .setLocalService(server)
            .setRemoteInterface(SetmClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .create();
    server.connect(launcher.getRemoteProxy());
    if (clientProcess != null) {
      ClientProcess.whenGone(clientProcess, server::exit);
    }
    Future<Void> listening = launcher.startListening();
    threads.execute(
        () -> {
          try {
            listening.get();
          } catch (ExecutionException | InterruptedException broken) {
            System.err.println("setm lsp: the connection broke: " + broken.getMessage());
          }
          server.exit();
        });
    return server.exitStatus().join();
  }
}
