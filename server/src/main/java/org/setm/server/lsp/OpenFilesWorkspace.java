package org.setm.server.lsp;

import com.google.inject.Singleton;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.jspecify.annotations.Nullable;

/**
 * A workspace of the open documents alone. Models never refer to each other, so no folder is
 * scanned, and a folder of a thousand models costs nothing.
 */
@Singleton
final class OpenFilesWorkspace extends WorkspaceManager {
  @Override
  public void initialize(
      @Nullable URI root,
      Procedure2<? super URI, ? super Iterable<Issue>> issues,
      CancelIndicator cancel) {
    initialize(List.of(), issues, cancel);
  }

  /**
   * Xtext's issues are dropped here: the same problems go out with a version and their related
   * places.
   */
  @Override
  public void initialize(
      List<WorkspaceFolder> folders,
      Procedure2<? super URI, ? super Iterable<Issue>> issues,
      CancelIndicator cancel) {
    super.initialize(List.of(), (uri, found) -> {}, cancel);
  }

  @Override
  public void didChangeWorkspaceFolders(
      DidChangeWorkspaceFoldersParams change, CancelIndicator cancel) {
    // Folders play no part.
  }

  @Override
  protected boolean exists(URI uri) {
    return false;
  }
}
