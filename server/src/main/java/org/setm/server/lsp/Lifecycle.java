package org.setm.server.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Lets messages through to the server only between {@code initialize} and {@code shutdown}. */
final class Lifecycle implements Endpoint {
  private enum State {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final Endpoint server;

  /** One thread reads all messages. */
  private State state = State.NEW;

  Lifecycle(Endpoint server) {
    this.server = server;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    boolean initializes = method.equals("initialize");
    if (state == State.SHUT_DOWN) {
      return refuse(ResponseErrorCode.InvalidRequest, "only `exit` may follow `shutdown`");
    } else if (state == State.NEW && !initializes) {
      return refuse(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
    } else if (state == State.RUNNING && initializes) {
      return refuse(ResponseErrorCode.InvalidRequest, "`initialize` may be sent only once");
    }
    CompletableFuture<?> reply = server.request(method, params);
    state = method.equals("shutdown") ? State.SHUT_DOWN : State.RUNNING;
    return reply;
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    if (state != State.RUNNING && !method.equals("exit")) {
      return;
    }
    try {
      server.notify(method, params);
    } catch (RuntimeException failure) {
      Optional<String> lack = Failures.lackIn(method, params);
      System.err.println("setm lsp: " + lack.orElseThrow(() -> failure));
    }
  }

  private static CompletableFuture<?> refuse(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }
}
