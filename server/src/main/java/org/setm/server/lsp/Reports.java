package org.setm.server.lsp;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.server.editor.OpenModels;
import org.setm.server.editor.Revision;

/** Sends the editor what the analysis of each text finds. */
final class Reports implements OpenModels.Publisher {
  private final Supplier<LanguageClient> client;

  Reports(Supplier<LanguageClient> client) {
    this.client = client;
  }

  @Override
  public void publish(Revision revision, List<Problem> problems, @Nullable Span data) {
    client.get().publishDiagnostics(Protocol.diagnostics(revision, problems, data));
  }
}
