package org.setm.server.lsp;

/** A search that the client can stop by its document. */
interface KeptSearch {
  /** Ends the search, but lets the request that is running have the best answer so far. */
  void stop();

  /** Cancels its request, and lets its thread run out, which frees all that it holds. */
  void end();
}
