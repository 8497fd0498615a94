package org.setm.server.lsp;

import com.google.common.base.Throwables;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.source.Span;

/** Words the answer to a request that failed. LSP4J's own has a stack trace, and logs it too. */
final class Failures {
  private Failures() {}

  static ResponseError describe(Throwable failure) {
    Throwable cause = Throwables.getRootCause(failure);
    if (cause instanceof ResponseErrorException worded) {
      return worded.getResponseError();
    } else if (cause instanceof UnsupportedOperationException && isFromProtocol(cause)) {
      return notOffered().getResponseError();
    }
    return new ResponseError(
        ResponseErrorCode.InternalError,
        Faults.describe(cause, Span.ofName("setm lsp").source()).message(),
        null);
  }

  static ResponseErrorException notOffered() {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.MethodNotFound, "setm does not offer this", null));
  }

  /** That is how LSP4J and Xtext answer whatever is not overridden. */
  private static boolean isFromProtocol(Throwable cause) {
    StackTraceElement[] frames = cause.getStackTrace();
    return frames.length > 0 && frames[0].getClassName().startsWith("org.eclipse.");
  }
}
