package org.setm.server.lsp;

import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** A client that may also show where a model stands. */
public interface SetmClient extends LanguageClient {
  /** Sent only to a client that asked for it when it initialized. */
  @JsonNotification("setm/status")
  void status(Map<String, Object> status);

  /** A better solution or bound, in a search that the client draws. */
  @JsonNotification("setm/standing")
  void standing(Map<String, @Nullable Object> standing);

  /** The best plan so far of that search. */
  @JsonNotification("setm/plan")
  void plan(Object plan);
}
