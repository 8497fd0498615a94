package org.setm.server.lsp;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RelativePattern;
import org.eclipse.lsp4j.Unregistration;
import org.eclipse.lsp4j.UnregistrationParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Asks the client to tell of data and models that change on disk, if it can be asked. */
final class FileWatch {
  private static final String METHOD = "workspace/didChangeWatchedFiles";

  private boolean canWatch;
  private boolean hasRelativePatterns;
  private @Nullable LanguageClient client;
  private List<Path> chosen = List.of();
  private int registrations;

  void note(InitializeParams params) {
    Optional<DidChangeWatchedFilesCapabilities> watching =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles);
    canWatch =
        watching.map(DidChangeWatchedFilesCapabilities::getDynamicRegistration).orElse(false);
    hasRelativePatterns =
        watching.map(DidChangeWatchedFilesCapabilities::getRelativePatternSupport).orElse(false);
  }

  /** Watches the workspace's files that have one of the suffixes. */
  void start(LanguageClient initialized, List<String> suffixes) {
    if (canWatch) {
      client = initialized;
      register(
          initialized,
          "setm-data",
          suffixes.stream()
              .map(suffix -> new FileSystemWatcher(Either.forLeft("**/*." + suffix)))
              .toList());
    }
  }

  /** Watches the files of the scenarios, which may lie outside the workspace. */
  void follow(List<Path> files) {
    LanguageClient watching = client;
    if (watching == null || files.equals(chosen)) {
      return;
    }
    if (!chosen.isEmpty()) {
      CompletableFuture<?> unused =
          watching.unregisterCapability(
              new UnregistrationParams(List.of(new Unregistration(currentId(), METHOD))));
    }
    chosen = files;
    registrations++;
    if (!files.isEmpty()) {
      register(watching, currentId(), files.stream().map(this::watcherOf).toList());
    }
  }

  private String currentId() {
    return "setm-scenarios-" + registrations;
  }

  private FileSystemWatcher watcherOf(Path file) {
    Path folder = file.getParent();
    return new FileSystemWatcher(
        hasRelativePatterns && folder != null
            ? Either.forRight(
                new RelativePattern(
                    Either.forRight(folder.toUri().toString()),
                    glob(String.valueOf(file.getFileName()))))
            : Either.forLeft(glob(file.toString().replace(File.separatorChar, '/'))));
  }

  /** The protocol's globs have no escapes, so a wildcard stands for each special character. */
  private static String glob(String name) {
    return name.replaceAll("[*\\[\\]{}]", "?");
  }

  private static void register(LanguageClient client, String id, List<FileSystemWatcher> watchers) {
    CompletableFuture<?> unused =
        client.registerCapability(
            new RegistrationParams(
                List.of(
                    new Registration(
                        id, METHOD, new DidChangeWatchedFilesRegistrationOptions(watchers)))));
  }
}
