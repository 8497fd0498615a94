package org.setm.server.lsp;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequest;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.setm.dsl.analysis.Language;

/**
 * Xtext's request queue, on a thread whose stack is deep enough to parse any model within the
 * limits.
 */
@Singleton
final class DeepRequests extends RequestManager {
  private final Executor deepQueue =
      Executors.newSingleThreadExecutor(Language.threads("setm-build"));

  @Inject
  DeepRequests(ExecutorService parallel, OperationCanceledManager cancellation) {
    super(parallel, cancellation);
  }

  @Override
  protected void submitRequest(AbstractRequest<?> request) {
    deepQueue.execute(request);
  }
}
