package org.setm.server.lsp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.analysis.Fragments;
import org.setm.dsl.analysis.SetmValidator;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.ReadingBudget;
import org.setm.engine.base.Budget;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/**
 * Passes each text through Xtext's builder, which parses, links and validates it, and hands the
 * checked program on to be reduced outside Xtext's lock.
 */
final class Builds {
  private final IRequestManager requests;
  private final WorkspaceManager workspace;
  private final SetmValidator validator;
  private final OpenModels models;

  /** The texts whose build was cancelled or is still to come. Only Xtext's write thread uses it. */
  private final Map<URI, Revision> unbuilt = new LinkedHashMap<>();

  private final AtomicReference<Budget> latest = new AtomicReference<>(Budget.unlimited());

  Builds(
      IRequestManager requests,
      WorkspaceManager workspace,
      SetmValidator validator,
      OpenModels models) {
    this.requests = requests;
    this.workspace = workspace;
    this.validator = validator;
    this.models = models;
  }

  /** Builds the same text again, unless another has taken its place. */
  synchronized void refresh(Revision open) {
    if (!open.isRetired()) {
      update(new Revision(open.uri(), open.version(), open.source().text()));
    }
  }

  synchronized void update(Revision revision) {
    models.replace(revision);
    URI uri = EditorUris.encode(revision.uri());
    submit(
        () -> {
          unbuilt.put(uri, revision);
          validator.checkOpenTextsWith(models.inputs());
          return workspace.didOpen(uri, revision.version(), revision.source().text());
        });
  }

  synchronized void close(String editorUri) {
    models.close(editorUri);
    URI uri = EditorUris.encode(editorUri);
    submit(
        () -> {
          unbuilt.remove(uri);
          return workspace.didClose(uri);
        });
  }

  private void submit(Supplier<Buildable> change) {
    // Xtext cancels the build before this one too, but looks only between its stages.
    Budget budget = Budget.unlimited();
    latest.getAndSet(budget).cancel();
    CompletableFuture<?> unused =
        requests.runWrite(
            change::get,
            (cancel, buildable) ->
                ReadingBudget.within(
                    budget,
                    () -> build(() -> budget.hasEnded() || cancel.isCanceled(), buildable)));
  }

  private boolean build(CancelIndicator cancel, Buildable buildable) {
    try {
      buildable.build(cancel);
      unbuilt.forEach(
          (uri, revision) -> {
            Program program =
                workspace.doRead(uri, (document, resource) -> validator.programOf(resource));
            models.analyse(revision, () -> program);
          });
    } catch (RuntimeException | VirtualMachineError failure) {
      if (cancel.isCanceled()) {
        return false;
      }
      System.err.println("setm lsp: a build failed: " + failure);
      // Left in the workspace, the text at fault would fail every later build. Alone, it fails
      // alone.
      unbuilt.forEach(
          (uri, revision) -> {
            workspace.didClose(uri);
            models.analyse(revision, () -> Fragments.check(revision.source(), models.inputs()));
          });
    }
    unbuilt.clear();
    return true;
  }
}
